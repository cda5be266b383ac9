import { MAX_EXACT_SUM, type Problem, type Row } from '../../problem/problem.js';
import type { Budget } from '../../run/budget.js';

/** One way to walk through the solutions in a region of objective space. The zone search decides which regions. */
export interface ExplorerKind {
  name: string;
  /** Decided from the problem's numbers and structure alone. */
  appliesTo(problem: Problem): boolean;
  /** Where not all variables are decisions, it needs only one completion of a plan at each point. */
  skipsCompletions?: boolean;
  /** Its least weighted cost takes about as long as a whole band, so an outline would only double the work. */
  isSlowToProbe?: boolean;
  /** Whether it is of any use shows only in a costly `setUp`, so the others begin without it. */
  needsSetUp?: boolean;
  create(problem: Problem): Explorer;
  /** The settings under which it is tried, in order, each when the one before gives up. */
  tactics: Tactic[];
}

export interface Tactic {
  /** How many zones one region may span. */
  zonesAtOnce: number;
  /** How far beyond a facet of the hull the region may reach, in widths of that facet. */
  overreach: number;
  /** The first band, as a share of what recent sweeps needed. Below 1 where a band too wide costs very much more. */
  firstBand: number;
  /** Ends a sweep at the best new point, which keeps clear of plateaus of equal solutions. */
  cautious?: boolean;
  /** Has a local search find the hull, where a sweep would take long to. */
  guessesFirst?: boolean;
  /** Is for easy problems only, and so is not tried again once it has given up. */
  isTrial?: boolean;
  /** The work after which it gives up on a region. */
  turnWork: number;
}

export interface Explorer {
  /** Whether it prunes by the region's corner. If not, it covers the whole band under the limit. */
  readonly usesCorner: boolean;
  /** Goes on with its set-up until that has taken this much work in all. True once it can aim. */
  setUp?(allowance: number, budget: Budget): boolean;
  /**
   * Prepares walks with these weights, within this corner. Returns a number near the least weighted cost there,
   * Infinity if it has proof that there is no solution, and undefined if it cannot handle the corner.
   */
  aim(weights: number[], corner: number[], budget: Budget): number | undefined;
  /** Offers every feasible solution in the region, and no infeasible one. Throws `OutOfBudget` to give up. */
  walk(region: Region, budget: Budget): void;
}

/** The solutions with costs ≤ corner and weights · costs ≤ limit. Both can shrink with each offer. */
export interface Region {
  readonly limit: number;
  readonly corner: number[];
  /** False if a solution with these costs would be of no use. */
  wants(costs: ArrayLike<number>): boolean;
  /** The costs of a known point that dominates or equals these. */
  pointAtMost(costs: ArrayLike<number>): number[] | undefined;
  /** Whether a known point has a solution with these decisions already. */
  hasPlan(point: number[], values: ArrayLike<number>): boolean;
  offer(costs: ArrayLike<number>, values: ArrayLike<number>): void;
}

/** Each variable's cost under the weights. */
export function weightedCosts(problem: Problem, weights: number[]): Float64Array {
  const weighted = new Float64Array(problem.lower.length);
  problem.costs.forEach((costs, objective) => {
    for (let variable = 0; variable < costs.length; variable++)
      weighted[variable] += weights[objective] * costs[variable];
  });
  return weighted;
}

/** Whether the row says that exactly one of its variables is 1, given that they are binary. */
export function choosesOne({ coefficients, lower, upper }: Row): boolean {
  return Math.abs(lower) === 1 && upper === lower && coefficients.every((coefficient) => coefficient === lower);
}

export function isAllBinary({ lower, upper, structures }: Problem): boolean {
  return structures.length === 0 && lower.every((least, variable) => least >= 0 && upper[variable] <= 1);
}

/** Whether sums and differences of a few sums of these costs are exact. */
export function leavesRoomForPrices(weighted: Float64Array): boolean {
  return weighted.reduce((sum, cost) => sum + Math.abs(cost), 0) <= MAX_EXACT_SUM / 4;
}

/** For a structure that both `appliesTo` and `create` need. */
export function oncePerProblem<Found>(find: (problem: Problem) => Found): (problem: Problem) => Found {
  const found = new WeakMap<Problem, Found>();
  return (problem) => {
    if (!found.has(problem)) found.set(problem, find(problem));
    return found.get(problem) as Found;
  };
}
