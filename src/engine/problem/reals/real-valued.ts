import type { Derived, Model, Term } from '../../model.js';

type Quantities = Pick<Model, 'variables' | 'derived'>;

const known = new WeakMap<Derived, boolean>();

export function hasReals({ variables }: Quantities): boolean {
  return variables.some(({ real }) => real);
}

/** Whether a sum can change by any small amount. A comparison or a rounding of real variables cannot. */
export function isRealValued({ terms }: { terms: Term[] }, model: Quantities): boolean {
  return terms.some(({ variable, coefficient }) => coefficient !== 0 && isReal(variable, model));
}

/** For a variable or a derived value. */
export function isReal(variable: number, model: Quantities): boolean {
  const derived = model.derived?.[variable - model.variables.length];
  if (!derived) return model.variables[variable]?.real === true;
  if (derived.kind === 'ceil' || derived.kind === 'nonNegative') return false;
  if (!known.has(derived))
    known.set(
      derived,
      derived.arguments.some((each) => isRealValued(each, model)),
    );
  return known.get(derived) === true;
}
