import Fraction from 'fraction.js';
import { fractionOf, toNumber } from '../math/exact.js';
import type { Model } from '../model.js';
import { ModelError } from '../run/notice.js';
import type { Problem } from './problem.js';
import type { ExactCosts } from './reals/real-types.js';
export interface Normalized {
  problem: Problem;
  /** One per objective. */
  scales: Scale[];
}

/** An objective's value is constant + factor × cost. The factor is negative for a maximised objective. */
export interface Scale {
  factor: Fraction;
  constant: Fraction;
  /** Present if the objective depends on real variables. */
  exactCosts?: ExactCosts;
}

/** The way out: costs as the objective values that the modeller reads. */
export function restoreValues(scales: Scale[], costs: ArrayLike<number>): number[] {
  return scales.map((scale, objective) =>
    valueAt(scale, scale.exactCosts ? exactCost(scale, costs[objective]) : BigInt(costs[objective])),
  );
}

/** The cost itself, unless it was rounded. */
export function exactCost({ exactCosts }: Scale, cost: number): Fraction {
  const exact = exactCosts?.get(cost);
  return exact ? fractionOf(exact[0]) : new Fraction(BigInt(cost));
}

/** Refuses an objective whose values near this cost would print alike. */
export function requireDistinctValues({ objectives }: Model, scales: Scale[], index: number, cost: number): void {
  const scale = scales[index];
  const values = [-2, -1, 0, 1, 2].map((step) => valueAt(scale, BigInt(cost + step)));
  if (new Set(values).size === values.length) return;
  const { name } = objectives[index];
  const message = scale.constant.equals(0)
    ? `The values of '${name}' have too many digits to tell apart. Shorten its numbers with round(value, decimals).`
    : `The constant ${toNumber(scale.constant)} in '${name}' is so large that values ${Math.abs(toNumber(scale.factor))} ` +
      'apart would print alike. Leave it out: it changes no efficient solution.';
  throw new ModelError({ code: 'number/overflow', message, subject: { kind: 'objective', index } });
}

function valueAt({ factor, constant }: Scale, cost: Fraction | bigint): number {
  return toNumber(factor.mul(cost).add(constant));
}
