import { categorize } from '../electre/categorize.js';
import { deriveElectre } from '../electre/derive-electre.js';
import { combineEvidence } from '../front/evidence.js';
import type { Findings } from '../front/findings.js';
import type { Front } from '../front/front.js';
import { withExactCosts } from '../front/reals/exact-front.js';
import type { Services } from '../front/services.js';
import { solveFront } from '../front/solve-front.js';
import type { SolvedModel } from '../front/solved-model.js';
import { classifySupport } from '../front/support.js';
import { describeDeclared, judgeDeclared } from '../indicators/declared.js';
import { rateSolutions } from '../indicators/rate-solutions.js';
import { rangesOf } from '../indicators/stretch.js';
import type { Model } from '../model.js';
import { DecisionSpace } from '../neighbors/decision-space.js';
import { adjacencyOf, adjacencyText } from '../problem/adjacency.js';
import { hasAuxiliaries, stretchKindOf } from '../problem/decisions.js';
import { countsForRatings, DEFAULT_RECOVERY } from '../problem/events.js';
import { requireDistinctValues, restoreValues, type Normalized } from '../problem/scale.js';
import { rateEvents, type Listed } from '../recovery/rate-events.js';
import { addTradeOffs } from '../representation/add-trade-offs.js';
import type { Result, Support } from '../result.js';
import { withWarnings, type Notice } from '../run/notice.js';
import { DEFAULT_MAX_SOLUTIONS, type AnalysisOptions, type Observer } from '../run/options.js';
import { Stages } from '../run/stages.js';
import { withLimits } from '../run/status.js';
import { packSolution } from '../solutions/packed-solution.js';
import { admitModel } from './check-model.js';
import { explainFailure } from './explain-failure.js';
import { explainTies } from './explain-ties.js';
import { describeEvidence, emptyResult, fitToTime, listPoints, listSolutions } from './front-result.js';
import { showCompletions } from './show-completions.js';

/** The whole method, from a model to its result. Throws ModelError; a limit gives a partial result instead. */
export async function analyze(model: Model, options: AnalysisOptions, context: AnalysisContext): Promise<Analysis> {
  const stages = new Stages(options, context);
  const { warnings, ...normalized } = admitModel(model);
  stages.notices.push(...warnings);
  const front = context.front ?? (await stages.timed('front', () => findFront(normalized, options, context, stages)));
  for (const [cost, exact] of front.exactCosts ?? []) normalized.problem.reals?.objective?.exactCosts.set(cost, exact);
  // A copy, since the analysis adds the worst costs to it, and may list fewer of its solutions.
  const solved: SolvedModel = {
    ...normalized,
    model,
    options,
    services: context.services,
    stages,
    front: { ...front },
  };

  // A span of 0 gives way to the objective's value, whose constant may have changed since the front was found.
  const isFlat = (objective: number): boolean =>
    front.points.every(({ costs }) => costs[objective] === front.points[0].costs[objective]);
  if (context.front && options.gap === undefined && [...normalized.scales.keys()].some(isFlat)) delete solved.front.gap;

  const finish = (result: Result, causes: Notice[] = []): Analysis => ({
    result: { ...withWarnings(result, stages.notices), timings: stages.timings },
    notices: [...stages.notices, ...causes],
    front: { ...front, worstCosts: solved.front.worstCosts },
  });
  const onRated = (interim: Result): void => {
    const { result, notices } = finish(interim);
    context.onInterim?.({ result, notices });
  };
  if (front.outcome === 'solved') return finish(await analyzeFront(solved, onRated));

  const { causes, evidence, ...failure } = await stages.timed('conflict', () => explainFailure(solved));
  const verdicts = options.frontOnly ? [] : await judgeDeclared(solved, new DecisionSpace(model, solved.problem));
  const declared = verdicts.map((verdict) =>
    describeDeclared(verdict, Array.from(verdict.outcomes[0] ?? []), solved, []),
  );
  return finish({ ...emptyResult(model, front), ...failure, ...describeEvidence(front, evidence), declared }, causes);
}

export interface Analysis {
  result: Result;
  /** The result's warnings and an infeasible model's conflicting constraints, each with the part that it concerns. */
  notices: Notice[];
  /** Pass it to a later analysis of a model with the same `frontKey`, and the front is not solved again. */
  front: Front;
}

export interface AnalysisContext extends Observer {
  services: Services;
  /** The front of an earlier analysis with the same `frontKey`. */
  front?: Front;
  /** Hears of a newly solved front at once, so that it can be kept even if the rest fails or is abandoned. */
  onFront?: (front: Front) => void;
  /** The same while it is being solved. */
  onFindings?: (findings: Findings) => void;
  /** In a model with events, hears of all else before those are rated. */
  onInterim?: (interim: Omit<Analysis, 'front'>) => void;
}

/** The rest is for rating what was found. */
const FRONT_SHARE_OF_TIME = 0.85;

async function findFront(
  { problem, scales }: Normalized,
  options: AnalysisOptions,
  { services, onProgress, onFront, onFindings }: AnalysisContext,
  { control }: Stages,
): Promise<Front> {
  onProgress?.({ stage: 'front', done: 0 });
  const { gap, frontOnly } = options;
  const spansOf = (points: number[][]): number[] => rangesOf(scales, points).map(Number);
  const search = (): Promise<Front> =>
    solveFront(problem, {
      gapGoal: { spansOf, enough: gap },
      pointsOnly: frontOnly ?? false,
      maxSolutions: options.maxSolutions ?? DEFAULT_MAX_SOLUTIONS,
      // What threads have found by a given moment does not repeat.
      threads: gap === undefined ? (options.threads ?? 1) : 1,
      exact: options.exact ?? false,
      control,
      services,
      onFindings,
      onProgress:
        onProgress &&
        ((points, gapSoFar) =>
          onProgress({
            stage: 'front',
            done: points.length,
            ...(gapSoFar !== undefined && { gap: gapSoFar }),
            points: points.map((each) => restoreValues(scales, each)),
          })),
    });
  const front = withExactCosts(await control.withShare(frontOnly ? 1 : FRONT_SHARE_OF_TIME, search), problem);
  onFront?.(front);
  return front;
}

/** `onRated` gets the result as it stands before the events, which can take longer than all the rest. */
async function analyzeFront(solved: SolvedModel, onRated: (result: Result) => void): Promise<Result> {
  const { model, front, scales, stages, options } = solved;
  requireDistinctPoints(solved);
  if (options.frontOnly) {
    const points = front.points.map(({ costs }) => ({ values: restoreValues(scales, costs) }));
    return withLimits({ ...emptyResult(model, front), points }, front.limits);
  }

  stages.notices.push(...explainTies(solved));
  fitToTime(front, stages);
  stages.limits.push(...front.limits);
  const points = await stages.timed('support', () => listPoints(front, scales, findSupport(solved)));
  const solutions = listSolutions(model, front, points);
  const space = new DecisionSpace(model, solved.problem);
  const verdicts = await judgeDeclared(solved, space);
  const { efficient, declared, rater, ...basis } = await stages.timed('indicators', () =>
    rateSolutions(solved, space, verdicts),
  );
  const declaredCosts = verdicts.map(({ outcomes }) =>
    Array.from((outcomes.length > 1 && rater?.bestOf(outcomes)) || (outcomes[0] ?? [])),
  );
  let result: Result = {
    ...emptyResult(model, front),
    ...describeEvidence(front, space.plans?.evidence),
    adjacency: adjacencyText(adjacencyOf(model)),
    stretch: stretchKindOf(model),
    ...basis,
    points,
    solutions: solutions.map((solution, index) => Object.assign(solution, efficient[index])),
    declared: verdicts.map((verdict, index) => ({
      ...describeDeclared(verdict, declaredCosts[index], solved, solutions),
      ...declared[index],
    })),
  };
  if (hasAuxiliaries(model) || model.expressions?.length || model.events?.length) {
    const listed: Listed[] = [
      ...verdicts.flatMap(({ solution, outcomes }, index) =>
        outcomes.length > 0
          ? { entry: result.declared[index], plan: packSolution(solution), costs: declaredCosts[index] }
          : [],
      ),
      ...front.points
        .flatMap(({ costs, solutions: plans }) => plans.map((plan) => ({ plan, costs })))
        .map((each, index) => ({ ...each, entry: solutions[index] })),
    ];
    await showCompletions(solved, listed);
    if (model.events?.some(countsForRatings) && front.points.length > 0) {
      onRated(withLimits(withCategories(result, model), stages.limits));
      const { events, evidence } = await stages.timed('events', () =>
        rateEvents(
          solved,
          front.points.map(({ costs }) => costs),
          listed,
        ),
      );
      const claims = combineEvidence(evidence, space.plans?.evidence ?? evidence);
      result = { ...result, ...describeEvidence(front, claims), events, recovery: model.recovery ?? DEFAULT_RECOVERY };
    }
  }

  result = withCategories(result, model);
  const { representation } = model;
  if (representation) result = await stages.timed('representation', () => addTradeOffs(result, representation, solved));
  return withLimits(result, stages.limits);
}

function withCategories(result: Result, model: Model): Result {
  const electre = model.electre ?? deriveElectre(result);
  return electre ? { ...categorize(result, electre), electre: { ...electre, derived: !model.electre } } : result;
}

/** Doubles are sparsest far from 0, so the ends of each objective's range tell for all of it. */
function requireDistinctPoints({ model, scales, front }: SolvedModel): void {
  for (const objective of scales.keys()) {
    const costs = Float64Array.from(front.points, (point) => point.costs[objective]).sort();
    if (costs[0] === costs.at(-1)) continue;
    for (const cost of [costs[0], costs[costs.length - 1]]) requireDistinctValues(model, scales, objective, cost);
  }
}

function findSupport({ front, stages }: SolvedModel): Support[] | undefined {
  const costs = front.points.map((point) => point.costs);
  return stages.attempt({ goal: 'the points were classed by support', affects: ['points'] }, (control) =>
    costs.length > 0 ? classifySupport(costs, control) : [],
  );
}
