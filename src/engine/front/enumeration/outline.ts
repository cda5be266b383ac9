import type { Problem } from '../../problem/problem.js';
import { Archive } from '../archive.js';
import type { GapGoal } from '../front.js';
import { GapKeeper } from '../gap/gap-keeper.js';
import { withoutHighs, type SearchContext } from '../search-context.js';
import { openSearch } from '../search/zone-method.js';

/** Proves a gap with a few points of its own, since zones around all that the enumeration finds would be too many. */
export class Outline {
  private readonly own: Archive;
  private readonly keeper: GapKeeper;
  private isShared = false;

  constructor(
    problem: Problem,
    private readonly archive: Archive,
    context: SearchContext,
    private readonly goal: GapGoal,
  ) {
    const ownMethods = withoutHighs(context);
    this.own = new Archive(problem.costs.length, false, Infinity);
    this.keeper = new GapKeeper(problem, openSearch(problem, this.own, ownMethods), ownMethods, goal, 0);
  }

  /** In the spans of all points. */
  get gap(): number | undefined {
    const gap = this.isShared ? this.keeper.gap : undefined;
    if (gap === undefined) return undefined;
    const [ownSpans, spans] = [this.own, this.archive].map(({ points }) =>
      this.goal.spansOf(points.map(({ costs }) => costs)),
    );
    return (1 + 1e-12) * gap * Math.max(...ownSpans.map((span, objective) => span / spans[objective]));
  }

  async draw(): Promise<void> {
    try {
      await this.keeper.takeTurn();
    } finally {
      for (const { costs, solutions } of this.own.points) this.archive.admit(costs, solutions[0]);
      this.isShared = true;
    }
  }
}
