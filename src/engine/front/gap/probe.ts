import { MAX_EXACT_SUM } from '../../problem/problem.js';
import type { Budget } from '../../run/budget.js';
import { isAtMost } from '../dominance.js';
import type { Explorer, Region } from '../explorers/explorer.js';
import type { SearchState } from '../search/search-state.js';
import { weigh } from '../search/weigh.js';

/** Each band is this many times as wide as the last. */
const WIDENING = 2;
const FIRST_BAND = 0.02;

/** Finds the least weighted cost within a corner, and so clears all below it. Unlike a sweep, it needs no ties. */
export class Probe implements Region {
  limit = Infinity;
  /** The least weighted cost of a known solution within the corner, less 1. */
  private ceiling: number;

  constructor(
    private readonly state: SearchState,
    private readonly weights: number[],
    readonly corner: number[],
    private readonly unit: number,
  ) {
    this.ceiling = state.archive.points.reduce(
      (least, { costs }) => (isAtMost(costs, 0, corner) ? Math.min(least, weigh(weights, costs) - 1) : least),
      weigh(weights, corner),
    );
  }

  /** False if the explorer declines. If it runs out of work, the bands that it has finished stay cleared. */
  run(explorer: Explorer, budget: Budget): boolean {
    const { weights, corner, state } = this;
    const floor = explorer.aim(weights, corner, budget);
    if (floor === undefined) return false;
    const bounds = explorer.usesCorner ? corner : corner.map(() => Infinity);
    for (let band = Math.max(1, FIRST_BAND * this.unit); ; band *= WIDENING) {
      this.limit = band > MAX_EXACT_SUM ? this.ceiling : Math.min(this.ceiling, Math.floor(floor + band));
      if (floor < Infinity) explorer.walk(this, budget);
      const isLast = this.limit >= this.ceiling || floor === Infinity;
      state.close({ weights, limit: floor < Infinity ? this.limit : Infinity, corner: bounds }, 'exact', true);
      if (isLast) return true;
    }
  }

  wants(costs: ArrayLike<number>): boolean {
    return weigh(this.weights, costs) <= this.limit && this.state.archive.wants(costs);
  }

  pointAtMost(costs: ArrayLike<number>): number[] | undefined {
    return this.state.archive.pointAtMost(costs)?.costs;
  }

  hasPlan(point: number[], values: ArrayLike<number>): boolean {
    return this.state.hasPlan(point, values);
  }

  offer(costs: ArrayLike<number>, values: ArrayLike<number>): void {
    this.state.admit(Array.from(costs), values);
    if (!isAtMost(costs, 0, this.corner)) return;
    this.ceiling = Math.min(this.ceiling, weigh(this.weights, costs) - 1);
    this.limit = Math.min(this.limit, this.ceiling);
  }
}
