import { magnitudeOf } from '../../../problem/box.js';
import { entryCountOf, MAX_EXACT_SUM, type Problem, type Row } from '../../../problem/problem.js';
import type { Budget } from '../../../run/budget.js';
import { weightedCosts, type Explorer, type ExplorerKind, type Region } from '../explorer.js';
import { ConflictGraph } from './conflict-graph.js';
import { PackingWalk } from './packing-walk.js';

/** Larger packings are the kind on which the simplex method and cuts pay. */
const MOST_VARIABLES = 1000;
const MOST_ENTRIES = 1e5;
/** With fewer rows a variable, as in a matching, the LP is nearly integral and does better. */
const FEWEST_ROWS_PER_VARIABLE = 3;

/**
 * For set packing and independent sets: binary variables, and rows that each allow one of their members at most.
 * Their LP gaps are wide, so trees are large, and many cheap, nearly optimal clique prices beat few exact ones.
 */
export const packingExplorer: ExplorerKind = {
  name: 'clique prices',
  appliesTo: (problem) =>
    problem.structures.length === 0 &&
    isEntangled(problem) &&
    problem.rows.every(isPackingRow) &&
    problem.lower.length <= MOST_VARIABLES &&
    problem.lower.every((least, variable) => least === 0 && problem.upper[variable] <= 1) &&
    problem.costs.every((costs) => magnitudeOf(costs, problem) <= MAX_EXACT_SUM),
  create: (problem) => new PackingExplorer(problem),
  isSlowToProbe: true,
  tactics: [
    { zonesAtOnce: Infinity, overreach: 0, firstBand: 0.7, isTrial: true, turnWork: 5e7 },
    { zonesAtOnce: Infinity, overreach: 1, firstBand: 0.7, guessesFirst: true, turnWork: 4e10 },
  ],
};

function isEntangled({ rows, lower }: Problem): boolean {
  const entries = entryCountOf(rows);
  return entries >= FEWEST_ROWS_PER_VARIABLE * lower.length && entries <= MOST_ENTRIES;
}

function isPackingRow({ coefficients, lower, upper }: Row): boolean {
  return lower <= 0 && upper === 1 && coefficients.every((coefficient) => coefficient === 1);
}

class PackingExplorer implements Explorer {
  readonly usesCorner = false;
  private readonly walker: PackingWalk;

  constructor(private readonly problem: Problem) {
    this.walker = new PackingWalk(problem, new ConflictGraph(problem));
  }

  aim(weights: number[], _corner: number[], budget: Budget): number {
    return this.walker.aim(weightedCosts(this.problem, weights), budget);
  }

  walk(region: Region, budget: Budget): void {
    this.walker.walk(region, budget);
  }
}
