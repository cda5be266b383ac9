import { hasExactSums } from '../../problem/box.js';
import { entryCountOf, type Problem } from '../../problem/problem.js';
import { lpExplorer } from '../explorers/lp/lp-explorer.js';
import type { GapGoal } from '../front.js';
import { withoutHighs, type SearchContext } from '../search-context.js';
import { SearchFailure } from '../search-failure.js';
import type { ZoneSearch } from '../search/zone-search.js';
import { isBounded } from '../unbounded/cone.js';
import { GapMeter } from './gap-meter.js';
import { Outliner } from './outliner.js';

/** A search that ends within this much work needs no outline. */
const WORK_ALONE = 8e8;
/** With more entries than this in its rows, a single step of the general search can take longer than that. */
const LARGE_ENTRIES = 3500;
/** So there the outline goes first, as if the search had done this much. */
const HEAD_START = 4 * WORK_ALONE;
/** The outline's work for each unit of the search's, while the gap is wide and time is short, and otherwise. */
const [EAGER_SHARE, LATER_SHARE] = [2, 0.1];
/** With two objectives. With more they are twice as wide, since those multiply the zones. */
const [FAIR_GAP, FINE_GAP] = [0.045, 0.005];
/** Measuring looks at every zone, so it waits for this much work for each. */
const WORK_PER_MEASURED_ZONE = 2000;

/** Shares the work out between the search for the whole front and its outline, and ends both at a requested gap. */
export class GapKeeper {
  private readonly meter: GapMeter;
  private readonly outliner?: Outliner;
  private readonly isLarge: boolean;
  private readonly startsAt: number;
  /** In seconds left. */
  private readonly eagerFrom: number;
  /** The gap that the outline has got below, or cannot. */
  private reached = Infinity;
  private nextMeasurement = 0;

  constructor(
    private readonly problem: Problem,
    private readonly search: ZoneSearch,
    private readonly context: SearchContext,
    private readonly goal: GapGoal,
    workAlone: number = WORK_ALONE,
  ) {
    const { state, tools } = search;
    const kind = tools.explorer()?.kind;
    const entries = entryCountOf(problem.rows);
    this.meter = new GapMeter(state, problem, goal.spansOf);
    this.isLarge = (kind ?? lpExplorer) === lpExplorer && entries > LARGE_ENTRIES;
    this.startsAt = this.isLarge ? 0 : context.budget.spent + workAlone;
    // The outline catches up in the time that is left, and a search that ends before then has not paid for it.
    this.eagerFrom = (context.budget.control.secondsLeft * EAGER_SHARE) / (1 + EAGER_SHARE);
    const isWorthIt = problem.costs.length > 1 && (goal.enough !== undefined || !kind?.isSlowToProbe);
    if (isWorthIt && (!isBounded(problem) || hasExactSums(problem, problem)))
      this.outliner = new Outliner(
        problem,
        state,
        this.meter,
        problem.reals ? withoutHighs(context) : context,
        tools,
        this.isLarge,
      );
  }

  /** Undefined while nothing is proven. */
  get gap(): number | undefined {
    const gap = this.meter.widest()?.gap;
    return gap === Infinity ? undefined : gap;
  }

  /** Call it before and between the search's steps. Throws `SearchFailure` once the requested gap is proven. */
  takeTurn(): Promise<void> {
    return this.goal.enough === undefined ? this.takeShare() : this.aimFor(this.goal.enough);
  }

  private async takeShare(): Promise<void> {
    const { outliner, isLarge } = this;
    const { budget } = this.context;
    const { open } = this.search.state.zones;
    if (!outliner || budget.spent < this.startsAt) return;
    const [fair, fine] = [FAIR_GAP, FINE_GAP].map((gap) => gap * Math.min(2, this.problem.costs.length - 1));
    while (open.length > 0 && this.reached > fine) {
      const target = this.reached > fair ? fair : fine;
      const share =
        target === fair && (isLarge || budget.control.secondsLeft < this.eagerFrom) ? EAGER_SHARE : LATER_SHARE;
      const searched = Math.max(isLarge ? HEAD_START : WORK_ALONE, budget.spent - outliner.spent);
      if (outliner.spent > share * searched) return;
      if (await outliner.step(target)) continue;
      // The search has yet to find the ends, after which there is more to outline.
      if (open.some(({ corner }) => corner.includes(Infinity))) return;
      this.reached = target;
    }
  }

  private async aimFor(enough: number): Promise<void> {
    const { budget } = this.context;
    const { open } = this.search.state.zones;
    while (open.length > 0 && (await this.outliner?.step(enough)));
    if (budget.spent < this.nextMeasurement || open.every(({ tiesOf }) => tiesOf)) return;
    this.nextMeasurement = budget.spent + WORK_PER_MEASURED_ZONE * open.length;
    if ((this.gap ?? Infinity) <= enough)
      throw new SearchFailure('gap', 'The search stopped at the gap that was asked for.');
  }
}
