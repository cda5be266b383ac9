import type { Model, Term } from '../model.js';
import { DEFAULT_MAX_SOLUTIONS, type AnalysisOptions } from '../run/options.js';

/** Text that is equal for two analyses when the front of one serves the other. It is no hash, so it cannot collide. */
export function frontKey(model: Model, options: AnalysisOptions): string {
  return JSON.stringify([
    options.frontOnly ?? false,
    options.exact ?? false,
    // A span can be an objective's own value, which its constant is part of.
    options.gap === undefined ? [] : [options.gap, ...model.objectives.map(({ constant }) => constant)],
    options.maxSolutions ?? DEFAULT_MAX_SOLUTIONS,
    model.variables.flatMap(({ lower, upper }) => [lower, upper]),
    model.variables.flatMap(({ auxiliary }, index) => (auxiliary ? index : [])),
    model.variables.flatMap(({ real }, index) => (real ? index : [])),
    model.derived ?? [],
    model.objectives.map(({ sense, terms }) => [sense, flatten(terms)]),
    model.constraints.map(({ lower, upper, terms }) => [lower, upper, flatten(terms)]),
    (model.structures ?? []).map((structure) => [
      structure.kind === 'path' ? [structure.directed, structure.source, structure.target] : structure.kind,
      structure.nodes.length,
      structure.edges.flatMap(({ tail, head, variable }) => [tail, head, variable]),
    ]),
  ]);
}

function flatten(terms: Term[]): (number | string)[] {
  return terms.flatMap(({ variable, coefficient }) => [variable, coefficient]);
}
