import type Fraction from 'fraction.js';
import { combineEvidence, type Evidence } from '../front/evidence.js';
import type { SearchContext } from '../front/search-context.js';
import { attemptSearch, type SolvedModel } from '../front/solved-model.js';
import { rangesOf } from '../indicators/stretch.js';
import { inSpreadOrder } from '../math/spread-order.js';
import { EVENT_INDICATOR_NAMES, type Model, type ModelEvent } from '../model.js';
import { familyOf, hasAuxiliaries } from '../problem/decisions.js';
import { countsForRatings, DEFAULT_RECOVERY } from '../problem/events.js';
import { toDense, type SparseSolution } from '../problem/problem.js';
import type { Completion, Declared, EventOutcome, EventSummary, Rating, Solution } from '../result.js';
import { MAX_SHOWN_ENTRIES } from '../run/limits.js';
import { OUTPUT_SECONDS } from '../run/output-time.js';
import { fromNamed } from '../solutions/named-values.js';
import { sizeOf, unpackSolution, type PackedSolution } from '../solutions/packed-solution.js';
import { compareRecoveries, eventIndicators, EventTally } from './event-tally.js';
import { ownTarget } from './loss.js';
import { recoverFrom, type Recovery } from './recover-from.js';
import { describeRepair, RepairSearch } from './repair-search.js';
import { Scenarios, subjectOf } from './scenarios.js';

/** A feasible solution of a result, with the plan and the costs that it stands for. */
export interface Listed {
  entry: Solution | Declared;
  plan: PackedSolution;
  costs: number[];
}

/** Adds to each solution how it fares in the model's events, as far as the limits allow: declared ones first, and then an even sample. */
export async function rateEvents(
  solved: Omit<SolvedModel, 'front'>,
  front: number[][],
  listed: Listed[],
): Promise<{ events: EventSummary[]; evidence: Evidence }> {
  const rater = new EventRater(solved, front);
  const isDeclared = ({ entry }: Listed): boolean => !('id' in entry);
  const inTurn = [...listed.filter(isDeclared), ...inSpreadOrder(listed.filter((each) => !isDeclared(each)))];
  await attemptSearch(
    solved,
    { goal: 'all solutions were tried against the events', affects: ['events'] },
    async (context) => {
      for (const [index, each] of inTurn.entries()) {
        solved.stages.progress('events', index, listed.length);
        if (!(await rater.rate(each, context))) return;
      }
    },
  );
  return rater.finish();
}

class EventRater {
  private readonly scenarios: Scenarios;
  private readonly tallies: EventTally[];
  private readonly ranges: Fraction[];
  private evidence = combineEvidence();
  private shownEntries = 0;
  private unprovenCount = 0;

  constructor(
    private readonly solved: Omit<SolvedModel, 'front'>,
    front: number[][],
  ) {
    const { model, scales } = solved;
    this.scenarios = new Scenarios(model);
    this.tallies = (model.events ?? []).filter(countsForRatings).map((event) => new EventTally(event));
    this.ranges = rangesOf(scales, front);
  }

  /** False if no more solutions can be rated. */
  async rate(listed: Listed, context: SearchContext): Promise<boolean> {
    const { model, options, stages } = this.solved;
    const { entry, plan } = listed;
    if (hasAuxiliaries(model) && !entry.auxiliaries) return this.stop('The solutions without auxiliaries');
    if (this.shownEntries > MAX_SHOWN_ENTRIES) {
      return this.stop(
        `The repairs have more than ${MAX_SHOWN_ENTRIES.toLocaleString('en')} items in all, so the other solutions`,
      );
    }
    const start = startOf(unpackSolution(plan), entry, model);
    const fates: { event: ModelEvent; tally: EventTally; recovery: Recovery }[] = [];
    for (const tally of this.tallies) {
      const recovery = await this.recover(tally.event, listed, start, context);
      if (recovery) fates.push({ event: tally.event, tally, recovery });
    }
    if (fates.length === 0) return false;

    const indicators = eventIndicators(fates);
    const listsAll = options.explain === true || !('id' in entry);
    const worstFirst = fates.toSorted((left, right) => compareRecoveries(right.recovery, left.recovery));
    const outcomes: EventOutcome[] = [];
    for (const { event, recovery } of listsAll ? worstFirst : worstFirst.slice(0, 1)) {
      outcomes.push(await this.describe(event, recovery, this.searchFor(event, listed, start, context)));
    }
    const unrepaired = fates.filter(({ recovery }) => !recovery.repair).length;
    const isProven = fates.every(({ recovery }) => recovery.isProven);
    Object.assign(entry, {
      ...(entry.indicators && { indicators: { ...entry.indicators, ...indicators } }),
      worstEvent: outcomes[0],
      ...(listsAll && { events: outcomes }),
      ...(unrepaired > 0 && { unrepairedEvents: unrepaired }),
      ...(!isProven && { upperBounds: [...EVENT_INDICATOR_NAMES] }),
    } satisfies Rating);
    if ('id' in entry) for (const { tally, recovery } of fates) tally.add(entry.id, recovery);
    this.unprovenCount += Number(!isProven);
    const size = outcomes.length * sizeOf(plan);
    this.shownEntries += size;
    stages.reserveForOutput(OUTPUT_SECONDS.shownEntry * size + OUTPUT_SECONDS.repair * outcomes.length);
    return true;
  }

  finish(): { events: EventSummary[]; evidence: Evidence } {
    const { model, stages } = this.solved;
    const { scenarios, tallies, unprovenCount } = this;
    if (unprovenCount > 0) {
      const message = `Some repairs could not be proven best within their limit of work, so the event indicators of ${unprovenCount === 1 ? '1 solution' : `${unprovenCount} solutions`} are only upper bounds. Lower 'recovery', or 'keep' more decisions.`;
      stages.limits.push({ limit: 'repairs', affects: ['events'], message });
    }
    const warn = (code: string, concerned: EventTally[], fact: string): void => {
      const byFamily = new Map<string, ModelEvent[]>();
      for (const { event } of concerned)
        byFamily.set(familyOf(event), [...(byFamily.get(familyOf(event)) ?? []), event]);
      for (const [first, ...others] of byFamily.values()) {
        const more =
          others.length > 0
            ? ` The same goes for ${others.length === 1 ? `'${others[0].name}'` : `${others.length} more like it`}.`
            : '';
        stages.notices.push({
          code,
          message: `After '${first.name}' ${fact}${more}`,
          subject: subjectOf(first, model),
        });
      }
    };
    warn(
      'event/infeasible',
      tallies.filter(({ event }) => scenarios.isHopeless(event)),
      'no plan at all is feasible, so it tells nothing about any, and is left out.',
    );
    warn(
      'event/no-repairs',
      tallies.filter(({ unrepaired, rated }) => 2 * unrepaired > rated),
      "most efficient solutions have no repair, which makes their setback ∞. They are ranked by how many such events they have. 'keep' less, or 'waive' a constraint.",
    );
    return {
      events: tallies.map((tally) => tally.summary(scenarios.isHopeless(tally.event))),
      evidence: combineEvidence(this.evidence, scenarios.evidence),
    };
  }

  /** Undefined for an event that is left out. */
  private async recover(
    event: ModelEvent,
    listed: Listed,
    start: Float64Array,
    context: SearchContext,
  ): Promise<Recovery | undefined> {
    const { model } = this.solved;
    context.budget.control.check();
    if (this.scenarios.isHopeless(event)) return undefined;
    const search = this.searchFor(event, listed, start, context);
    const recovery = await recoverFrom(
      search,
      model.recovery ?? DEFAULT_RECOVERY,
      hasAuxiliaries(model),
      context.budget,
    );
    this.evidence = combineEvidence(this.evidence, search.evidence);
    await this.scenarios.judge(event, recovery.repair !== undefined, context);
    return this.scenarios.isHopeless(event) ? undefined : recovery;
  }

  private searchFor(event: ModelEvent, { costs }: Listed, start: Float64Array, context: SearchContext): RepairSearch {
    const scenario = this.scenarios.of(event);
    return new RepairSearch(
      scenario,
      start,
      [ownTarget(costs, this.ranges, this.solved.scales, scenario.scales)],
      context,
    );
  }

  private async describe(event: ModelEvent, recovery: Recovery, search: RepairSearch): Promise<EventOutcome> {
    const { hit, repair, fewestChanges, isProven } = recovery;
    const outcome = { event: event.name, hit, ...(!isProven && { unproven: true }) };
    if (!repair) return outcome;
    const allowed = fewestChanges + (this.solved.model.recovery ?? DEFAULT_RECOVERY);
    const chosen = hit && isProven ? await search.breakTies(repair, allowed) : repair;
    return { ...outcome, repair: describeRepair(chosen, this.scenarios.of(event)), fewestChanges };
  }

  private stop(which: string): false {
    this.solved.stages.limits.push({
      limit: 'solutions',
      affects: ['events'],
      message: `${which} were not tried against the events.`,
    });
    return false;
  }
}

/** By variable: a plan's decisions, and the auxiliaries of its shown completion. */
export function startOf(plan: SparseSolution, { auxiliaries }: Completion, model: Model): Float64Array {
  const start = toDense(plan, model.variables.length);
  const shown = auxiliaries && fromNamed(auxiliaries, model);
  shown?.variables.forEach((variable, entry) => (start[variable] = shown.values[entry]));
  return start;
}
