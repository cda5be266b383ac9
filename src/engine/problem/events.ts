import type { Model, ModelEvent, Term } from '../model.js';
import { ModelError, type Subject } from '../run/notice.js';
import { normalize } from './normalize.js';
import type { Normalized } from './scale.js';

export const DEFAULT_RECOVERY = 2;

/** The model after an event, with no more than it takes to solve it. */
export function applyEvent(model: Model, event: ModelEvent): Model {
  const waived = new Set(event.waive);
  const variables = event.bounds ? [...model.variables] : model.variables;
  for (const { variable, lower, upper } of event.bounds ?? [])
    variables[variable] = { ...variables[variable], lower, upper };
  return {
    variables,
    objectives: model.objectives.map((own) => ({
      sense: own.sense,
      ...(event.objectives?.find(({ name }) => name === own.name) ?? own),
    })),
    constraints: [...model.constraints.filter(({ name }) => !waived.has(name)), ...(event.require ?? [])],
    structures: event.structures ?? model.structures,
    derived: [...(model.derived ?? []), ...(event.derived ?? [])],
  };
}

/** One after another. Each is written for the model as it was before them all. */
export function applyEvents(model: Model, events: ModelEvent[]): Model {
  const ownCount = model.variables.length + (model.derived?.length ?? 0);
  return events.reduce((changed, event) => {
    const shift = (changed.derived?.length ?? 0) - (model.derived?.length ?? 0);
    const renumber = <Form extends { terms: Term[] }>(form: Form): Form => ({
      ...form,
      terms: form.terms.map((term) => (term.variable < ownCount ? term : { ...term, variable: term.variable + shift })),
    });
    return applyEvent(changed, {
      ...event,
      require: event.require?.map(renumber),
      objectives: event.objectives?.map(renumber),
      derived: event.derived?.map(({ kind, arguments: linears }) => ({ kind, arguments: linears.map(renumber) })),
    });
  }, model);
}

/** Normalises an event's model, and lays any fault in it at the event. */
export function normalizeEvent(changed: Model, name: string, subject?: Subject): Normalized {
  try {
    return normalize(changed);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    throw new ModelError({ code: error.notice.code, message: `In '${name}': ${error.message}`, subject });
  }
}

export function countsForRatings({ weight = 1 }: ModelEvent): boolean {
  return weight > 0;
}
