import Fraction from 'fraction.js';
import { fractionOf, toNumber } from '../../math/exact.js';
import type { Derived, Linear, Model } from '../../model.js';
import type { ExpressionValues } from '../expressions.js';

const EVALUATE: Record<Derived['kind'], (inputs: Fraction[]) => Fraction> = {
  max: (inputs) => inputs.reduce((most, input) => (input.gt(most) ? input : most)),
  nonNegative: ([input]) => new Fraction(Number(input.gte(0))),
  if: ([condition, whenTrue, whenFalse]) => (condition.equals(0) ? whenFalse : whenTrue),
  ceil: ([input]) => input.ceil(),
};

/** The values of the model's variables, which need not be whole, followed by its derived values. */
export function withExactDerived({ derived = [] }: Model, own: Fraction[]): Fraction[] {
  const values = [...own];
  for (const { kind, arguments: inputs } of derived)
    values.push(EVALUATE[kind](inputs.map((input) => valueOf(input, values))));
  return values;
}

/** Those that are not 0. */
export function exactExpressions(model: Model, own: Fraction[]): ReturnType<ExpressionValues> {
  const values = withExactDerived(model, own);
  const shown = (model.expressions ?? [])
    .map((each) => ({ name: each.name, value: toNumber(valueOf(each, values)) }))
    .filter(({ value }) => value !== 0);
  return { names: shown.map(({ name }) => name), values: shown.map(({ value }) => value) };
}

function valueOf({ terms, constant = 0 }: Linear, values: Fraction[]): Fraction {
  return terms.reduce(
    (sum, { variable, coefficient }) => sum.add(values[variable].mul(fractionOf(coefficient))),
    fractionOf(constant),
  );
}
