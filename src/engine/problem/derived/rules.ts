import type { Derived } from '../../model.js';
import { costsOf, type Problem } from '../problem.js';
import { ceilRule } from './ceil.js';
import { ifRule } from './if.js';
import { valueOfForm } from './integer-form.js';
import { maxRule } from './max.js';
import { nonNegativeRule } from './non-negative.js';
import type { DerivedRule } from './rule.js';

export const DERIVED_RULES: Record<Derived['kind'], DerivedRule> = {
  max: maxRule,
  nonNegative: nonNegativeRule,
  if: ifRule,
  ceil: ceilRule,
};

/** A copy of the values in which each derived variable has its true value. */
export function withTrueDerived({ lower, derived = [] }: Problem, given: ArrayLike<number>): Float64Array {
  const values = lower.map((_, variable) => given[variable] ?? 0);
  for (const { variable, kind, arguments: forms } of derived) {
    const inputs = forms.map((form) => valueOfForm(form, values));
    values[variable] = DERIVED_RULES[kind].evaluate(inputs, 0, inputs.length);
  }
  return values;
}

/** The rows let a derived variable be worse than its true value, and with it the `costs` that a search works out. */
export function trueCostsOf(problem: Problem, values: ArrayLike<number>, costs: number[]): number[] {
  return problem.derived?.length ? costsOf(problem, withTrueDerived(problem, values)) : costs;
}
