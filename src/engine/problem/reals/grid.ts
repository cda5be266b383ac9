import Fraction from 'fraction.js';
import { boundFraction, parseExact, toExact, toNumber } from '../../math/exact.js';
import type { Constraint, Exact, Model, Term } from '../../model.js';
import { hasExactSums } from '../box.js';
import { MAX_EXACT_SUM, type Problem } from '../problem.js';

/** About how many grid points a real variable's typical size spans. Any grid is correct; a coarse one prunes less. */
export const FINENESSES = [1e6, 1e4, 1e2];
/** A variable is not taken to be smaller than this share of the most that it could be. */
const LEAST_SHARE = 1e-6;
/** Sums should stay exact until the variables are this many times their typical size. */
const HEADROOM = 256;

/**
 * A linear model with each real variable counted in whole multiples of a small spacing, and its rows widened by the
 * most that rounding to those can change them. It is a relaxation in integers: every solution rounds to one of its own.
 */
export interface Grid {
  model: Model;
  /** By variable, and 1 for an integer. */
  spacings: Fraction[];
  /** By variable: its typical size on the grid, and 1 for an integer. */
  sizes: Float64Array;
}

export function toGrid(model: Model, fineness: number = FINENESSES[FINENESSES.length - 1]): Grid {
  const typical = typicalSizes(model);
  const spacings = model.variables.map(({ real }, variable) =>
    new Fraction(10n).pow(real ? Math.round(Math.log10(typical[variable] / fineness)) : 0),
  );
  const onGrid = (terms: Term[]): Term[] =>
    terms.map(({ variable, coefficient }) => {
      const value = model.variables[variable].real && parseExact(coefficient);
      return { variable, coefficient: value ? toExact(value.mul(spacings[variable])) : coefficient };
    });
  const widen = (constraint: Constraint): Constraint => {
    const terms = onGrid(constraint.terms);
    const rounding = terms
      .filter(({ variable }) => model.variables[variable].real)
      .reduce((sum, { coefficient }) => sum.add(parseExact(coefficient)?.abs().div(2) ?? 0), new Fraction(0));
    const moved = (side: Exact | undefined, sign: number): Exact | undefined => {
      const value = side !== undefined && parseExact(side);
      return value ? toExact(value.add(rounding.mul(sign))) : side;
    };
    return { name: constraint.name, terms, lower: moved(constraint.lower, -1), upper: moved(constraint.upper, 1) };
  };
  const variables = model.variables.map((each, variable) =>
    each.real ? { name: each.name, auxiliary: true, ...gridBounds(each, spacings[variable]) } : each,
  );
  return {
    model: {
      ...model,
      variables,
      objectives: model.objectives.map((objective) => ({ ...objective, terms: onGrid(objective.terms) })),
      constraints: model.constraints.map(widen),
    },
    spacings,
    sizes: Float64Array.from(model.variables, ({ real }, at) => (real ? typical[at] / toNumber(spacings[at]) : 1)),
  };
}

/** Whether the grid leaves enough digits for the coefficients of its problem. */
export function hasRoomOn({ sizes }: Grid, problem: Problem): boolean {
  const [lower, upper] = [problem.lower, problem.upper].map((bounds) =>
    bounds.map((bound, at) => (Number.isFinite(bound) ? bound : HEADROOM * sizes[at] * Math.sign(bound))),
  );
  return hasExactSums(problem, { lower, upper });
}

interface Bounds {
  lower: number;
  upper: number;
}

/** Rounded outwards. One too far out for a double is left open. */
export function gridBounds({ lower, upper }: Bounds, spacing: Fraction): Bounds {
  const outwards = (bound: number, sign: number): number => {
    const steps = Number.isFinite(bound)
      ? toNumber(
          boundFraction(sign * bound)
            .div(spacing)
            .ceil(),
        )
      : Infinity;
    return sign * (steps > MAX_EXACT_SUM ? Infinity : steps) + 0;
  };
  return { lower: outwards(lower, -1), upper: outwards(upper, 1) };
}

/** The least that its bounds or any of its rows suggest, within reason. */
function typicalSizes({ variables, constraints }: Model): number[] {
  const sizeOf = (value: Exact | undefined): number => Math.abs(toNumber(parseExact(value ?? 0) ?? new Fraction(0)));
  const hints = variables.map(({ lower, upper }) => [
    Math.max(...[lower, upper].filter(Number.isFinite).map(Math.abs)),
  ]);
  for (const { terms, lower, upper } of constraints) {
    const reals = terms.filter(({ variable }) => variables[variable].real);
    if (reals.length === 0) continue;
    const rest = terms.reduce(
      (most, { variable, coefficient }) => (variables[variable].real ? most : Math.max(most, sizeOf(coefficient))),
      Math.max(sizeOf(lower), sizeOf(upper)),
    );
    for (const { variable, coefficient } of reals) hints[variable].push(rest / sizeOf(coefficient));
  }
  const sizes = hints.map((all, variable) => {
    const usable = variables[variable].real ? all.filter((hint) => hint > 0 && hint < Infinity) : [];
    usable.sort((left, right) => left - right);
    return usable.length > 0 ? Math.max(usable[0], usable[usable.length - 1] * LEAST_SHARE) : 0;
  });
  const known = sizes.filter((size) => size > 0).sort((left, right) => left - right);
  return sizes.map((size) => size || (known[known.length >> 1] ?? 1));
}
