import { hasExactSums, type Box } from '../../../problem/box.js';
import { MAX_EXACT_SUM, type Problem, type Row } from '../../../problem/problem.js';
import type { Budget } from '../../../run/budget.js';
import { MAX_ROOT_CELLS } from '../../../run/limits.js';
import { isAtMost } from '../../dominance.js';
import { cornerRows, costRow, formulate } from '../../formulation.js';
import { enclose } from '../../unbounded/enclose.js';
import { weightedCosts, type Explorer, type ExplorerKind, type Region } from '../explorer.js';
import { BranchAndBound } from './branch-and-bound.js';
import { findLazyRows } from './lazy-rows.js';
import { Relaxation } from './relaxation.js';

/**
 * Branch and bound on the LP relaxation, for any problem whose tableau fits in memory. It needs finite bounds,
 * from the problem or from the region's corner. It prunes only on certified bounds, so it is exact at any
 * size of coefficient.
 */
export const lpExplorer: ExplorerKind = {
  name: 'branch and bound',
  appliesTo: (problem) => {
    const { rows, lower } = formulate(problem);
    return (rows.length - findLazyRows(rows).length + problem.costs.length) * lower.length <= MAX_ROOT_CELLS;
  },
  skipsCompletions: true,
  create: (problem) => new LpExplorer(formulate(problem)),
  tactics: [
    { zonesAtOnce: 8, overreach: 0.5, firstBand: 1.2, turnWork: 2e8 },
    { zonesAtOnce: 1, overreach: 0, firstBand: 1.2, cautious: true, turnWork: 3e8 },
  ],
};

class LpExplorer implements Explorer {
  readonly usesCorner = true;
  private readonly rows: Row[];
  private tree?: BranchAndBound;
  /** The tree's box holds every solution with costs up to this. */
  private covered: number[];

  constructor(private readonly problem: Problem) {
    this.rows = [...problem.rows, ...problem.costs.map((costs) => costRow(costs, Infinity))];
    this.tree = this.treeIn(problem);
    this.covered = problem.costs.map(() => Infinity);
  }

  aim(weights: number[], corner: number[], budget: Budget): number | undefined {
    const { problem } = this;
    if (!this.tree || !isAtMost(corner, 0, this.covered)) {
      // A box for the corners so far serves the later ones too, and the tree keeps its basis.
      const widened = corner.map((most, objective) => Math.max(most, this.covered[objective]));
      const covered = this.tree && !widened.includes(Infinity) ? widened : corner;
      const box = { lower: problem.lower.slice(), upper: problem.upper.slice() };
      if (!enclose(box, [...cornerRows(problem, covered), ...problem.rows], budget)) return Infinity;
      this.tree = this.treeIn(box);
      this.covered = covered;
    }
    return this.tree?.aim(weights, weightedCosts(problem, weights), corner, budget);
  }

  walk(region: Region, budget: Budget): void {
    this.tree?.walk(region, budget);
  }

  private treeIn(box: Box): BranchAndBound | undefined {
    const { problem, rows } = this;
    const isFinite = box.lower.every((lower, variable) => box.upper[variable] - lower <= MAX_EXACT_SUM);
    if (!isFinite || !hasExactSums(problem, box)) return undefined;
    return new BranchAndBound(new Relaxation(rows, box, problem.rows.length, problem.reals?.sizes), problem);
  }
}
