import { entryCountOf, type Problem } from '../../problem/problem.js';
import type { Budget } from '../../run/budget.js';

/** A problem that has proved hard earns every attempt more work: this share of the work that paid off so far. */
const EARNED_SHARE = 0.25;
/** An attempt that is given up starts again from nothing, so a few long steps waste less than many short ones. */
const GROWTH = 4;
/** In a problem with more entries than this, each node costs so much that turns start longer. */
const USUAL_ENTRIES = 5000;

/**
 * Decides how much work an attempt at a zone may take. No method is the quickest on every problem, and the gap can be
 * a thousandfold either way. So each gets a turn, and all turns grow longer when none was enough.
 */
export class Turns {
  /** The work of the attempts that were not given up. */
  usefulWork = 0;
  private factor: number;
  private overallCeiling = Infinity;

  constructor(
    { rows }: Problem,
    private readonly budget: Budget,
  ) {
    this.factor = Math.max(1, entryCountOf(rows) / USUAL_ENTRIES);
  }

  /** False if the attempt used up its work. The budget's own ceiling still throws. */
  allow(work: number, attempt: () => void): boolean {
    const { budget } = this;
    const spentBefore = budget.spent;
    this.overallCeiling = budget.ceiling;
    const hasEnded = budget.tryWithin(this.factor * work + EARNED_SHARE * this.usefulWork, attempt);
    if (hasEnded) this.usefulWork += budget.spent - spentBefore;
    return hasEnded;
  }

  /** Gives the running attempt more work. */
  extend(work: number): void {
    this.budget.ceiling = Math.min(this.overallCeiling, this.budget.ceiling + work);
  }

  grow(): void {
    this.factor *= GROWTH;
  }
}
