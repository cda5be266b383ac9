import { magnitudeOf } from '../../../problem/box.js';
import { dot, entryCountOf, MAX_EXACT_SUM, type Problem } from '../../../problem/problem.js';
import type { Budget } from '../../../run/budget.js';
import { weightedCosts, type Explorer, type ExplorerKind, type Region } from '../explorer.js';
import { DiagramWalk } from './diagram-walk.js';
import { Diagram } from './diagram.js';
import { freePartOf, orderLayers } from './layer-order.js';

/** The walk recurses once for each variable. */
const MOST_VARIABLES = 2000;
/** The count that an order gives is often far above the true one. */
const MOST_EXPECTED_ARCS = 3e8;
const WORK_PER_EXPECTED_ARC = 4;
const ORDERING_WORK_PER_ROW_AND_ENTRY = 10;
/** Leaves room for the sums of a few activities. */
const MOST_MAGNITUDE = MAX_EXACT_SUM / 4;

/**
 * A dynamic programme for models that are chains, or nearly: lot sizing, or timetables with few clashes across any
 * cut. After Bergman, Bodur, Cardonha and Cire (2022), "Network models for multiobjective discrete optimization".
 * Its bound is the least weighted cost itself, and all its numbers are integers.
 */
export const diagramExplorer: ExplorerKind = {
  name: 'decision diagram',
  appliesTo: (problem) =>
    problem.structures.length === 0 &&
    problem.lower.length <= MOST_VARIABLES &&
    problem.lower.every((least, variable) => problem.upper[variable] - least <= MOST_MAGNITUDE) &&
    problem.rows.every((row) => magnitudeOf(row.coefficients, problem, row.variables) <= MOST_MAGNITUDE) &&
    problem.costs.every((costs) => magnitudeOf(costs, problem) <= MOST_MAGNITUDE),
  skipsCompletions: true,
  needsSetUp: true,
  create: (problem) => new DiagramExplorer(problem),
  tactics: [
    {
      zonesAtOnce: 2048,
      overreach: 0.5,
      firstBand: 1,
      turnWork: 1e9,
    },
  ],
};

class DiagramExplorer implements Explorer {
  readonly usesCorner = true;
  private diagram?: Diagram;
  private walker?: DiagramWalk;
  /** The work that the set-up has taken. Infinite once the diagram has turned out too large. */
  private spent: number;
  private expectedWork = 0;

  constructor(private readonly problem: Problem) {
    const entries = entryCountOf(problem.rows);
    this.spent = ORDERING_WORK_PER_ROW_AND_ENTRY * problem.rows.length * entries;
  }

  setUp(allowance: number, budget: Budget): boolean {
    const { problem } = this;
    while (!this.walker && Math.max(this.spent, this.expectedWork) < allowance) {
      if (!this.diagram) {
        const part = freePartOf(problem, problem.rows);
        const { variables, mostArcs } = orderLayers(part);
        this.diagram = new Diagram(part, variables);
        this.expectedWork = mostArcs > MOST_EXPECTED_ARCS ? Infinity : WORK_PER_EXPECTED_ARC * mostArcs;
      } else if (this.diagram.isWhole) this.walker = new DiagramWalk(problem, this.diagram);
      else this.spent += this.diagram.addLayer(budget);
    }
    if (this.spent === Infinity) this.diagram = undefined;
    return this.walker !== undefined;
  }

  aim(weights: number[], _corner: number[], budget: Budget): number | undefined {
    const { problem } = this;
    const magnitudes = problem.costs.map((costs) => magnitudeOf(costs, problem));
    return dot(weights, magnitudes) <= Number.MAX_SAFE_INTEGER
      ? this.walker?.aim(weightedCosts(problem, weights), budget)
      : undefined;
  }

  walk(region: Region, budget: Budget): void {
    this.walker?.walk(region, budget);
  }
}
