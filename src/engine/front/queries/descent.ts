import { rangeOf } from '../../problem/box.js';
import { costsOf, MAX_EXACT_SUM, type Problem } from '../../problem/problem.js';
import { OutOfBudget } from '../../run/budget.js';
import { isAtLeast } from '../dominance.js';
import { combineEvidence } from '../evidence.js';
import type { Explorer, Region } from '../explorers/explorer.js';
import { lpExplorer } from '../explorers/lp/lp-explorer.js';
import { cornerRows } from '../formulation.js';
import type { SearchContext } from '../search-context.js';
import { requireExactSums } from '../search-failure.js';
import { findMinimum } from './minimum.js';

/** Takes a solution within the corner, and gives a smaller corner that leaves it out, or none to end the search. */
export type Improve = (values: ArrayLike<number>) => number[] | undefined;

/** After this much work on one descent, the zone search takes over, which also asks HiGHS. */
const DIRECT_WORK = 2e9;
/** Each band of the guiding cost, as a share of all that is open. Good solutions come sooner in a narrow one. */
const BANDS = [1 / 256, 1 / 64, 1 / 16, 1 / 4, 1];

/**
 * Finds ever better solutions of one problem, where "better" is any corner that shrinks. It serves many small
 * searches, so it goes straight to the branch and bound, which keeps its basis from one to the next.
 */
export class Descent {
  evidence = combineEvidence();
  private readonly explorer?: Explorer;

  constructor(
    private readonly problem: Problem,
    private readonly context: SearchContext,
  ) {
    if (lpExplorer.appliesTo(problem)) this.explorer = lpExplorer.create(problem);
  }

  /** Afterwards no solution is within the last corner. `guide` is the cost to minimise. Throws if it cannot be sure. */
  async run(guide: number, corner: number[], improve: Improve): Promise<void> {
    const region = new ShrinkingRegion(guide, corner, improve);
    const { budget } = this.context;
    try {
      if (await budget.limitedTo(DIRECT_WORK, async () => this.walk(guide, region))) return;
    } catch (error) {
      if (!(error instanceof OutOfBudget) || budget.spent > budget.ceiling) throw error;
    }
    await this.searchZones(guide, region);
  }

  /** False if the explorer declines. */
  private walk(guide: number, region: ShrinkingRegion): boolean {
    const { explorer, problem } = this;
    const { budget } = this.context;
    const weights = problem.costs.map((_, objective) => Number(objective === guide));
    const floor = explorer?.aim(weights, region.corner, budget);
    if (!explorer || floor === undefined) return false;
    const ceiling = Math.min(region.corner[guide], rangeOf(problem.costs[guide], problem).greatest, MAX_EXACT_SUM);
    let walked = Math.ceil(floor) - 1;
    for (const share of BANDS) {
      if (walked >= Math.min(ceiling, region.corner[guide])) break;
      const limit = share === 1 ? ceiling : Math.ceil(floor + share * (ceiling - floor));
      if (limit <= walked) continue;
      region.limit = Math.min(limit, region.corner[guide]);
      explorer.walk(region, budget);
      walked = limit;
    }
    return true;
  }

  private async searchZones(guide: number, region: ShrinkingRegion): Promise<void> {
    const { problem, context } = this;
    while (region.corner[guide] > -Infinity) {
      const within = { ...problem, rows: [...problem.rows, ...cornerRows(problem, region.corner)] };
      const { values, least, evidence, failure } = await findMinimum(within, problem.costs[guide], context);
      this.evidence = combineEvidence(this.evidence, evidence);
      if (values) {
        requireExactSums(problem, values);
        region.offer(costsOf(problem, values), values);
      }
      if (failure) throw failure;
      if (!values || region.corner[guide] < least) return;
    }
  }
}

class ShrinkingRegion implements Region {
  limit = Infinity;

  constructor(
    private readonly guide: number,
    public corner: number[],
    private readonly improve: Improve,
  ) {}

  wants(costs: ArrayLike<number>): boolean {
    return isAtLeast(this.corner, 0, costs);
  }

  pointAtMost(): undefined {
    return undefined;
  }

  hasPlan(): boolean {
    return false;
  }

  offer(costs: ArrayLike<number>, values: ArrayLike<number>): void {
    if (!this.wants(costs)) return;
    this.corner = this.improve(values) ?? this.corner.map(() => -Infinity);
    this.limit = Math.min(this.limit, this.corner[this.guide]);
  }
}
