import { MAX_EXACT_SUM, type Problem } from '../../problem/problem.js';
import type { RealPart } from '../../problem/reals/real-types.js';
import { VERIFICATION_WORK } from '../../run/limits.js';
import { HIGHS } from '../evidence.js';
import type { Explorer, ExplorerKind, Tactic } from '../explorers/explorer.js';
import { explorersFor } from '../explorers/registry.js';
import type { Tools } from '../gap/outliner.js';
import { WORK_PER_SOLVE } from '../highs/highs-program.js';
import { HighsZones } from '../highs/highs-zones.js';
import { whyUnproven } from '../highs/trust.js';
import { hasNoRealSolution } from '../reals/relaxation.js';
import type { SearchContext } from '../search-context.js';
import { SearchFailure } from '../search-failure.js';
import type { SearchUpdate } from '../threads/search-threads.js';
import { LocalSearch } from './local-search.js';
import type { SearchState } from './search-state.js';
import { Sweep } from './sweep.js';
import { Turns } from './turns.js';
import { WeightChooser } from './weighting.js';
import type { Zone } from './zones.js';

/** The first steps take the oldest zone, so that even a short run outlines the whole front. */
const OUTLINE_STEPS = 32;
/** HiGHS's turn: about as long as those of the branch and bound together. */
const HIGHS_TURN_WORK = 6e8;
/** After a stage gives up, the others get this many times the work that it has lately wasted. */
const REST = 2;
const FIRST_BAND = 0.02;
/** A search that ends sooner has little to gain from a set-up. */
const LEAST_SET_UP_WORK = 2e7;

interface Stage {
  kind: ExplorerKind;
  tactic: Tactic;
  turnWork: number;
  /** The band that its sweeps have lately needed. */
  typicalBand: number;
  /** The work that it has lately spent in vain. */
  waste: number;
  /** The search's useful work at which it gets its next turn. */
  restsUntil: number;
}

/**
 * The objective-space search: takes an open zone and has it cleared, until none is left. Each zone goes to the
 * quickest explorer that suits the problem, then to the next if that gives up, and then to HiGHS. If all
 * give up, they take longer turns. Zones on which HiGHS cannot be believed wait until it has suggested all that it
 * can, and then go back to the explorers.
 */
export class ZoneSearch {
  private readonly weightChooser: WeightChooser;
  private readonly turns: Turns;
  private readonly stages: Stage[];
  private readonly explorers = new Map<ExplorerKind, Explorer>();
  private guesser?: { search?: LocalSearch };
  private highs?: HighsZones;
  /** Once HiGHS has failed, it is not asked again. */
  private highsFailure?: SearchFailure;
  private sweeping?: Sweep;
  private steps = 0;
  private readonly spentAtStart: number;

  constructor(
    private readonly problem: Problem,
    readonly state: SearchState,
    private readonly context: SearchContext,
    kinds: ExplorerKind[] = explorersFor(problem),
    private readonly unbounded?: { clear(zone: Zone): Promise<boolean> },
  ) {
    this.spentAtStart = context.budget.spent;
    this.weightChooser = new WeightChooser(problem);
    this.turns = new Turns(problem, context.budget);
    this.stages = kinds.flatMap((kind) =>
      kind.tactics.map((tactic) => ({
        kind,
        tactic,
        turnWork: tactic.turnWork,
        typicalBand: FIRST_BAND,
        waste: 0,
        restsUntil: 0,
      })),
    );
  }

  /** Leaves the outline to the leading thread. */
  workAt(frontPosition: number): void {
    this.state.frontPosition = frontPosition;
    this.steps = OUTLINE_STEPS;
  }

  get tools(): Tools {
    const explorer = (): ReturnType<Tools['explorer']> => {
      const kind = this.stages.find((stage) => this.isReady(stage))?.kind;
      return kind && { kind, get: () => this.explorerOf(kind) };
    };
    return { explorer, weightChooser: this.weightChooser, guess: (weights) => this.guess(weights) };
  }

  get isSweeping(): boolean {
    return this.sweeping !== undefined;
  }

  /** Takes in what other threads have found. Only between steps, or while it `isSweeping`. */
  hear(updates: SearchUpdate[]): void {
    if (this.sweeping) this.sweeping.hear(updates);
    else this.state.replay(updates);
  }

  /** Runs until no zone is open. `betweenSteps` also runs first and last, and may change the state. */
  async run(betweenSteps?: () => void | Promise<void>): Promise<void> {
    await betweenSteps?.();
    for (let seed = this.nextSeed(); seed; seed = this.nextSeed()) {
      this.steps++;
      if (seed.isInDoubt) this.verify(seed);
      else if (!(await this.unbounded?.clear(seed))) {
        const outcome = this.sweepWithExplorers(seed);
        if (outcome !== 'advanced') await this.askHighs(seed, outcome === 'declined' ? Infinity : HIGHS_TURN_WORK);
      }
      await betweenSteps?.();
      this.context.budget.spend(2000 + 10 * this.state.zones.open.length);
    }
  }

  private nextSeed(): Zone | undefined {
    const { open } = this.state.zones;
    const { points } = this.state.archive;
    if (open.length <= 1) return open[0];
    const last = points[points.length - 1].costs[0];
    const spot = points[Math.round(this.state.frontPosition * (points.length - 1))].costs[0];
    const rankOf = ({ corner, serial, tiesOf }: Zone): number => {
      // Sweeps of the other zones clear most tie zones on their way.
      const delay = tiesOf ? 2 * MAX_EXACT_SUM : 0;
      // No gap is proven until the ends are.
      if (corner.includes(Infinity)) return serial - MAX_EXACT_SUM;
      if (this.steps < OUTLINE_STEPS) return delay + serial;
      return delay + Math.abs(Math.min(corner[0], last) - spot);
    };
    return (
      leastBy(open, rankOf, (zone) => !zone.isInDoubt && !this.state.isClaimed(zone)) ??
      leastBy(open, rankOf, (zone) => !zone.isInDoubt) ??
      leastBy(open, rankOf, () => true)
    );
  }

  /** `declined` if no explorer can take the zone, however long it may work. */
  private sweepWithExplorers(seed: Zone): 'advanced' | 'gave up' | 'declined' {
    let outcome: 'gave up' | 'declined' = 'declined';
    for (const stage of this.stages) {
      if (!this.isReady(stage)) continue;
      if (stage.restsUntil > this.turns.usefulWork) {
        outcome = 'gave up';
        continue;
      }
      const spentBefore = this.context.budget.spent;
      let wasTaken = false;
      if (!this.turns.allow(stage.turnWork, () => (wasTaken = this.sweep(stage, seed)))) {
        stage.waste += this.context.budget.spent - spentBefore;
        stage.restsUntil = stage.tactic.isTrial ? Infinity : this.turns.usefulWork + REST * stage.waste;
        outcome = 'gave up';
      }
      if (wasTaken || !this.state.zones.open.includes(seed)) return 'advanced';
    }
    return outcome;
  }

  /** The last word on a zone in doubt: if no explorer can clear it, the front stays unproven. */
  private verify(seed: Zone): void {
    const { stages, context } = this;
    for (const stage of stages) {
      if (!this.isReady(stage)) continue;
      const lastTurn = context.exact ? Infinity : VERIFICATION_WORK;
      const work = stage === stages.at(-1) ? lastTurn : stage.turnWork;
      let wasTaken = false;
      this.turns.allow(work, () => (wasTaken = this.sweep(stage, seed)));
      if (wasTaken || !this.state.zones.open.includes(seed)) return;
    }
    throw this.highsFailure ?? new SearchFailure('precision', whyUnproven(context.exact));
  }

  /** A set-up may take as much work as the search has done without it, so at most half is ever lost. */
  private isReady({ kind }: Stage): boolean {
    if (!kind.needsSetUp) return true;
    const { budget } = this.context;
    const allowance = this.stages.length > 1 ? budget.spent - this.spentAtStart : Infinity;
    return allowance > LEAST_SET_UP_WORK && (this.explorerOf(kind).setUp?.(allowance, budget) ?? true);
  }

  /** False if the explorer declines. */
  private sweep(stage: Stage, seed: Zone): boolean {
    const { state } = this;
    state.noteMethod(stage.kind.name);
    const weighting = this.weightChooser.weightingFor(seed, state.archive);
    if (stage.tactic.guessesFirst && this.guess(weighting.weights)) return true;
    const sweep = new Sweep(state, weighting, stage.tactic, this.context.budget, seed);
    // HiGHS needs a solve for each tie, so an explorer that finds them more cheaply goes on.
    if (seed.tiesOf) sweep.onKept = (): void => this.turns.extend(WORK_PER_SOLVE);
    this.sweeping = sweep;
    try {
      if (!sweep.run(this.explorerOf(stage.kind), stage.tactic.firstBand * stage.typicalBand)) return false;
    } finally {
      this.sweeping = undefined;
    }
    if (sweep.finalBand) stage.typicalBand += 0.3 * (sweep.finalBand - stage.typicalBand);
    stage.waste /= 2;
    return true;
  }

  /** True if a local search has found a new point. */
  private guess(weights: number[]): boolean {
    this.guesser ??= { search: LocalSearch.of(this.problem, this.state) };
    return this.guesser.search?.improve(weights, this.context.budget) ?? false;
  }

  private async askHighs(seed: Zone, work: number): Promise<void> {
    const { problem, state, context } = this;
    if (!context.services.loadHighs || problem.reals) {
      if (work < Infinity) return this.lengthenTurns();
      if (problem.reals) return this.giveUpOnReals(problem.reals);
      throw new SearchFailure('solver', 'The model needs the HiGHS solver, which cannot run here.');
    }
    const highs = (this.highs ??= new HighsZones(await context.services.loadHighs(), problem, state, context));
    state.noteMethod(HIGHS);
    state.claim({ weights: seed.corner.map(() => 0), limit: 0, corner: seed.corner });
    try {
      if (this.highsFailure) seed.isInDoubt = true;
      else if (!this.turns.allow(work, () => highs.clear(seed))) this.lengthenTurns();
    } catch (error) {
      if (!(error instanceof SearchFailure && error.limit === 'solver')) throw error;
      this.highsFailure = error;
    }
  }

  private giveUpOnReals(reals: RealPart): void {
    const isTooLarge = this.stages.length === 0;
    if (!isTooLarge && hasNoRealSolution(this.problem, reals, this.context.budget))
      return this.state.zones.closeWhere(() => true);
    const cause = isTooLarge
      ? 'The model is too large for it'
      : 'Some variables have no bounds, or very wide ones. Give each the narrowest that you can';
    throw new SearchFailure('precision', `With real variables, only MOIP's own branch and bound is used. ${cause}.`);
  }

  private lengthenTurns(): void {
    this.turns.grow();
    for (const stage of this.stages) stage.restsUntil = stage.waste = 0;
  }

  private explorerOf(kind: ExplorerKind): Explorer {
    const explorer = this.explorers.get(kind) ?? kind.create(this.problem);
    this.explorers.set(kind, explorer);
    return explorer;
  }
}

function leastBy(zones: Zone[], rankOf: (zone: Zone) => number, counts: (zone: Zone) => boolean): Zone | undefined {
  let best: Zone | undefined;
  let bestRank = Infinity;
  for (const zone of zones) {
    const rank = rankOf(zone);
    if (rank >= bestRank || !counts(zone)) continue;
    best = zone;
    bestRank = rank;
  }
  return best;
}
