import { isAtLeast, isAtMost } from '../front/dominance.js';
import { compareLists } from '../math/compare-lists.js';
import { nearlyEqual } from '../math/tolerance.js';
import { Move } from '../solutions/move.js';
import type { NeighborCosts } from './move-costs.js';

/**
 * The best of the moves that replace one item. Among those of least stretch it is one that no other dominates; then
 * that with the fewest changes; then the best by each objective in turn; then the first in the order of solutions.
 */
export class BestRepair {
  /** ∞ also where there is none. */
  stretch = Infinity;
  /** The first `count` are those that no other dominates, one for each point. The rest are kept for reuse. */
  private readonly candidates: Candidate[] = [];
  private count = 0;
  /** Most repairs have no rival, and need no costs. */
  private hasCosts = false;

  get exists(): boolean {
    return this.count > 0;
  }

  get move(): Move {
    return this.candidates
      .slice(0, this.count)
      .reduce((best, each) =>
        (each.move.changeCount - best.move.changeCount || compareLists(each.costs, best.costs)) < 0 ? each : best,
      ).move;
  }

  reset(): void {
    this.stretch = Infinity;
    this.count = 0;
  }

  offer(move: Move, stretch: number, costs: NeighborCosts): void {
    if (this.count > 0 && isSameStretch(stretch, this.stretch)) this.offerRival(move, costs);
    else if (this.count > 0 && stretch > this.stretch) return;
    else {
      this.count = 0;
      this.hasCosts = false;
      this.add(move);
    }
    this.stretch = Math.min(stretch, this.stretch);
  }

  private offerRival(move: Move, neighborCosts: NeighborCosts): void {
    const { candidates } = this;
    if (!this.hasCosts) candidates[0].costs = Array.from(neighborCosts.after(candidates[0].move));
    this.hasCosts = true;
    const costs = neighborCosts.after(move);
    for (let index = this.count - 1; index >= 0; index--) {
      const other = candidates[index];
      const isNoBetter = isAtMost(other.costs, 0, costs);
      const isNoWorse = isAtLeast(other.costs, 0, costs);
      if (isNoBetter && isNoWorse && (move.changeCount - other.move.changeCount || move.compare(other.move)) < 0)
        other.move.copyFrom(move);
      if (isNoBetter) return;
      if (!isNoWorse) continue;
      candidates[index] = candidates[--this.count];
      candidates[this.count] = other;
    }
    this.add(move).costs = Array.from(costs);
  }

  private add(move: Move): Candidate {
    const candidate = (this.candidates[this.count++] ??= { move: new Move(), costs: [] });
    candidate.move.copyFrom(move);
    return candidate;
  }
}

interface Candidate {
  move: Move;
  costs: number[];
}

/** Equal but for rounding. Only an efficient neighbour has the stretch 1, so that is equal to no other. */
export function isSameStretch(left: number, right: number): boolean {
  return left === right || (left !== 1 && right !== 1 && nearlyEqual(left, right));
}
