import type { Highs } from 'highs';
import type { Problem } from '../../problem/problem.js';
import { HIGHS } from '../evidence.js';
import type { Explorer, ExplorerKind } from '../explorers/explorer.js';
import { formulate } from '../formulation.js';
import { WrongAnswer } from '../highs/highs-program.js';
import { probeByRelaxation } from '../highs/highs-relaxation.js';
import type { SearchContext } from '../search-context.js';
import { SearchFailure } from '../search-failure.js';
import type { SearchState } from '../search/search-state.js';
import type { WeightChooser, Weighting } from '../search/weighting.js';
import type { Zone } from '../search/zones.js';
import { isBounded } from '../unbounded/cone.js';
import type { GapMeter } from './gap-meter.js';
import { Probe } from './probe.js';

/** How many times more an end's own objective counts than the others. */
const END_TILT = 256;
/** An explorer's work on one probe, as a share of its longest turn at a zone that is not a cautious one. */
const SHARE_OF_TURN = 0.75;
const [WORK_PER_ZONE, WORK_PER_ZONE_AND_POINT] = [60, 2];
const HIGHS_WORK = 2e9;
/** After this many probes in a row that an explorer gave up, it is asked only now and then. */
const MOST_FAILURES = 2;
const RETRY_EVERY = 32;

/** A zone whose gap a probe does not bring below this share is left to the search. */
const LEAST_PROGRESS = 0.95;

/** What the outliner borrows from the search. */
export interface Tools {
  /** The one that suits the problem best, of those that are ready. */
  explorer(): { kind: ExplorerKind; get(): Explorer } | undefined;
  weightChooser: WeightChooser;
  /** Has a local search look for good solutions, where the problem suits one. */
  guess(weights: number[]): void;
}

/**
 * Makes a front that is cut short a useful one. It finds any solution, then each objective's end, and from then on
 * always narrows the widest gap: by a weighted sum where that has not been tried, and else by a probe of the zone's
 * inner part.
 */
export class Outliner {
  /** The work that it has taken. */
  spent = 0;
  /** Without one it needs a corner to bound the variables, and leaves the ends to the search. */
  private readonly hasBox: boolean;
  private readonly opening: number[][];
  private readonly tried = new Set<string>();
  /** Zones that a probe of their inner part left as they were. */
  private readonly stuck = new WeakSet<Zone>();
  private failures = 0;
  private formulated?: Problem;

  constructor(
    private readonly problem: Problem,
    private readonly state: SearchState,
    private readonly meter: GapMeter,
    private readonly context: SearchContext,
    private readonly tools: Tools,
    private readonly isLarge: boolean,
  ) {
    const end = (objective: number, tilt: number): number[] =>
      problem.costs.map((_, other) => (other === objective ? 1 : tilt));
    const objectives = [...problem.costs.keys()];
    // An end with the others at a small weight is efficient, while the end alone gives the bound on that side.
    const ends = [
      end(0, 1),
      ...objectives.map((each) => end(each, 1 / END_TILT)),
      ...objectives.map((each) => end(each, 0)),
    ];
    this.hasBox = isBounded(problem);
    this.opening = this.hasBox ? ends : [];
  }

  /** False if it has nothing left to do above this gap. */
  async step(target: number): Promise<boolean> {
    const { budget } = this.context;
    const { archive, zones } = this.state;
    const [before, revision] = [budget.spent, archive.revision];
    try {
      return await this.advance(target);
    } finally {
      // With many objectives, most of a step goes into looking through the zones.
      budget.spent += zones.open.length * (WORK_PER_ZONE + WORK_PER_ZONE_AND_POINT * (archive.revision - revision));
      this.spent += budget.spent - before;
    }
  }

  private async advance(target: number): Promise<boolean> {
    const { state, meter, stuck, tools } = this;
    const everywhere = this.problem.costs.map(() => Infinity);
    const shares = this.opening.shift();
    if (shares) {
      await this.probe(tools.weightChooser.weightingBy(shares), everywhere);
      return true;
    }
    const counts = (each: Zone): boolean => !stuck.has(each) && !each.corner.includes(Infinity);
    const { zone, gap = 0 } = meter.widest(this.context.budget, counts) ?? {};
    if (!zone || gap <= target) return false;
    const weighting = tools.weightChooser.weightingFor(zone, state.archive);
    if (this.hasBox && !this.tried.has(weighting.weights.join())) {
      await this.probe(weighting, everywhere);
      return true;
    }
    const inset = Math.max(0.999 * target, Math.min(gap, 1) / 2);
    const corner = meter.innerCorner(zone, inset);
    await this.probe(weighting, corner);
    const left = meter.widest(undefined, (each) => each === zone)?.gap ?? 0;
    if (left >= LEAST_PROGRESS * gap) stuck.add(zone);
    return true;
  }

  private async probe({ weights, unit }: Weighting, corner: number[]): Promise<void> {
    const { state, context } = this;
    const isEverywhere = corner.every((most) => most === Infinity);
    if (isEverywhere) this.tried.add(weights.join());
    this.tools.guess(weights);
    // A relaxation outlines a large model many times sooner than the branch and bound.
    const first = isEverywhere && this.isLarge ? await context.services.loadHighs?.() : undefined;
    if (first) return this.askHighs(first, weights, corner);
    const hasTurn = this.failures < MOST_FAILURES || this.failures % RETRY_EVERY === 0 || !context.services.loadHighs;
    const explorer = this.tools.explorer();
    if (explorer && hasTurn) {
      state.noteMethod(explorer.kind.name);
      const work =
        SHARE_OF_TURN * Math.max(...explorer.kind.tactics.map(({ cautious, turnWork }) => (cautious ? 0 : turnWork)));
      let wasTaken = false;
      context.budget.tryWithin(
        work,
        () => (wasTaken = new Probe(state, weights, corner, unit).run(explorer.get(), context.budget)),
      );
      if (wasTaken) {
        this.failures = 0;
        return;
      }
    }
    this.failures++;
    const highs = this.hasBox ? await context.services.loadHighs?.() : undefined;
    if (highs) this.askHighs(highs, weights, corner);
  }

  private askHighs(highs: Highs, weights: number[], corner: number[]): void {
    const { state, context } = this;
    const problem = (this.formulated ??= formulate(this.problem));
    state.noteMethod(HIGHS);
    try {
      context.budget.tryWithin(HIGHS_WORK, () =>
        probeByRelaxation(highs, problem, state, { weights, corner }, context.budget),
      );
    } catch (error) {
      // The search itself decides what a failure of HiGHS means.
      if (!(error instanceof WrongAnswer || (error instanceof SearchFailure && error.limit === 'solver'))) throw error;
    }
  }
}
