import { fractionOf, parseExact, toExact } from '../engine/index.js';
import type { Derived, Model, Objective } from '../engine/model.js';
import { listSome } from '../formats/exchange/names.js';
import { FileError, quote } from '../formats/file-error.js';
import { auxiliaryTest, matcherOf, stepOf, type Overrides } from '../formats/overrides.js';

/** For a model from an LP or a MOP file, which has no derived values of its own. */
export function applyOverrides(model: Model, overrides: Overrides): Model {
  const isAuxiliary = auxiliaryTest(overrides);
  const variables = model.variables.map((each) => (isAuxiliary(each.name) ? { ...each, auxiliary: true } : each));
  const derived: Derived[] = [];
  const objectives = model.objectives.map((objective): Objective => {
    const { name, sense, terms, constant = 0 } = objective;
    const step = stepOf(overrides, name);
    if (step === undefined) return objective;
    const worsening = fractionOf(step).mul(sense === 'minimize' ? 1 : -1);
    const inSteps = terms.map((term) => ({
      ...term,
      coefficient: toExact(fractionOf(term.coefficient).div(worsening)),
    }));
    derived.push({
      kind: 'ceil',
      arguments: [{ terms: inSteps, constant: toExact(fractionOf(constant).div(worsening)) }],
    });
    return {
      name,
      sense,
      terms: [{ variable: variables.length + derived.length - 1, coefficient: toExact(worsening) }],
    };
  });
  return { ...model, variables, objectives, ...(derived.length > 0 && { derived }) };
}

/** Throws `FileError`. */
export function requireValidSteps({ steps = {} }: Overrides): void {
  for (const [name, step] of Object.entries(steps)) {
    if (!parseExact(step)?.gt(0))
      throw refusal(`The step of ${quote(name)} must be a number above 0, not ${quote(String(step))}.`);
  }
}

/** Throws `FileError` for a name that fits nothing, since a misspelt one would change the analysis without a word. */
export function requireUsed({ auxiliary = [], steps = {} }: Overrides, { variables, objectives }: Model): void {
  const namesOf = (parts: { name: string }[]): string => listSome(parts.map(({ name }) => quote(name)));
  for (const pattern of auxiliary) {
    const matches = matcherOf(pattern);
    if (!variables.some(({ name }) => matches(name)))
      throw refusal(
        `No variable fits ${quote(pattern)}, so none is made auxiliary. The model has ${namesOf(variables)}.`,
      );
  }
  for (const [given, step] of Object.entries(steps)) {
    if (!objectives.some(({ name }) => stepOf({ steps: { [given]: step } }, name)))
      throw refusal(`There is no objective ${quote(given)} to give a step. The model has ${namesOf(objectives)}.`);
  }
}

function refusal(message: string): FileError {
  return new FileError({ code: 'override/invalid', message });
}
