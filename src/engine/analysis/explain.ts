import type { Services } from '../front/services.js';
import { searchContext } from '../front/solved-model.js';
import { Description } from '../indicators/describe.js';
import { Rater, type Survey } from '../indicators/rater.js';
import { recoverCosts, recoverPoints, recoverStretch } from '../indicators/recover.js';
import type { Model } from '../model.js';
import { DecisionSpace } from '../neighbors/decision-space.js';
import { moveByMove } from '../neighbors/neighborhood.js';
import { OversizedNeighborhood, StepCounter } from '../neighbors/step-counter.js';
import { adjacencyOf } from '../problem/adjacency.js';
import { findConstraintUse } from '../problem/constraint-use.js';
import { hasAuxiliaries } from '../problem/decisions.js';
import type { Scale } from '../problem/scale.js';
import type { SparseSolution } from '../problem/problem.js';
import { rateEvents, startOf } from '../recovery/rate-events.js';
import type { Declared, EventOutcome, Explanation, Neighbor, Result, Solution } from '../result.js';
import { Control } from '../run/control.js';
import { MAX_DRAWN_NEIGHBORS } from '../run/limits.js';
import { ModelError } from '../run/notice.js';
import type { AnalysisOptions, Observer } from '../run/options.js';
import { Stages } from '../run/stages.js';
import { fromNamed } from '../solutions/named-values.js';
import { packSolution } from '../solutions/packed-solution.js';
import { solutionByKey } from '../solutions/solution-key.js';
import { admitModel } from './check-model.js';

/**
 * The neighbours and repairs of one solution in the model's result: an efficient one by its id, or `declared:NAME`.
 * Throws ModelError if there is no such feasible solution or its neighbourhood passes a limit, and Interrupted.
 */
export async function explain(
  model: Model,
  result: Result,
  solution: string,
  { isCancelled, services = {} }: Observer & { services?: Services } = {},
): Promise<Explanation> {
  const { problem, scales } = admitModel(model);
  const { entry, values, costs } = findSolution(model, scales, result, solution);
  const space = new DecisionSpace(model, problem);
  const rater = new Rater(model.variables, space, recoverPoints(scales, result), recoverStretch(model, scales, result));
  const neighborhood = space.neighborhood(adjacencyOf(model));
  const control = new Control(Infinity, isCancelled);
  const context = searchContext({ services, options: { exact: result.proof === 'exact' } }, control);
  let survey: Survey;
  try {
    survey = await space.search((counter) => rater.rate(values, neighborhood, counter), context);
  } catch (error) {
    if (!(error instanceof OversizedNeighborhood)) throw error;
    const message = `The neighbourhood of this solution ${error.message}.`;
    throw new ModelError({ code: 'adjacency/too-many-neighbors', message, subject: { kind: 'adjacency' } });
  }

  const description = new Description(survey, costs, model, scales);
  const neighborCount = survey.indicators.feasibility;
  const worstNeighbor = survey.worst && description.neighbor(survey.worst);
  const stride = neighborCount <= MAX_DRAWN_NEIGHBORS ? 1 : Math.ceil(neighborCount / (MAX_DRAWN_NEIGHBORS - 1));
  const neighbors: Neighbor[] = [];
  let passed = 0;
  const sampler = moveByMove((move) => {
    if (passed++ % stride !== 0) return;
    neighbors.push(description.neighbor({ move, stretch: rater.stretchAt(survey.costs.after(move)) }));
  });
  neighborhood.explore(values, sampler, new StepCounter(control));
  if (worstNeighbor && stride > 1) {
    const worstChanges = JSON.stringify(worstNeighbor.changes);
    if (!neighbors.some(({ changes }) => JSON.stringify(changes) === worstChanges)) neighbors.push(worstNeighbor);
  }
  const isCompleted = entry.auxiliaries !== undefined || !hasAuxiliaries(model);
  const constraints = isCompleted ? findConstraintUse(model, problem, startOf(values, entry, model)) : [];
  return {
    neighborCount,
    neighbors,
    ...(worstNeighbor && { worstNeighbor }),
    repairs: description.repairs(),
    constraints,
  };
}

/** What each event does to one solution, worst first. Throws ModelError, also if a limit leaves it unknown. */
export async function explainEvents(
  model: Model,
  result: Result,
  solution: string,
  options: AnalysisOptions,
  { services = {}, ...observer }: Observer & { services?: Services } = {},
): Promise<EventOutcome[]> {
  const normalized = admitModel(model);
  const { entry: found, values, costs } = findSolution(model, normalized.scales, result, solution);
  const entry: Declared = { name: solution, feasible: true, auxiliaries: found.auxiliaries };
  const stages = new Stages(options, observer);
  const listed = { entry, plan: packSolution(values), costs };
  await rateEvents({ ...normalized, model, options, services, stages }, recoverPoints(normalized.scales, result), [
    listed,
  ]);
  const [limit] = stages.limits;
  if (!entry.events && limit) throw new ModelError({ code: `limit/${limit.limit}`, message: limit.message });
  return entry.events ?? [];
}

function findSolution(
  model: Model,
  scales: Scale[],
  result: Result,
  key: string,
): { entry: Solution | Declared; values: SparseSolution; costs: number[] } {
  const found = solutionByKey(result, key);
  if (found?.variables && found.values) {
    return { entry: found, values: fromNamed(found.variables, model), costs: recoverCosts(scales, found.values) };
  }
  const message = found ? 'An infeasible solution has no neighbours.' : `The result has no solution '${key}'.`;
  throw new ModelError({ code: 'result/no-solution', message });
}
