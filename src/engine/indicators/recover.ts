import Fraction from 'fraction.js';
import { simpleFraction, toExact, toNumber } from '../math/exact.js';
import type { Model } from '../model.js';
import { restoreValues, type Scale } from '../problem/scale.js';
import type { Result } from '../result.js';
import { ModelError } from '../run/notice.js';
import { costAt, Gains, oneUnitBeyond } from './gains.js';
import { stretchOfFront, type Stretch } from './stretch.js';

/** The way back in: a result's points as integer costs, so that later questions need no state and no solver. */
export function recoverPoints(scales: Scale[], { points }: Result): number[][] {
  return points.map(({ values }) => recoverCosts(scales, values));
}

export function recoverCosts(scales: Scale[], values: number[]): number[] {
  return values.map((value, objective) =>
    (scales[objective].exactCosts ? realCost : nearestCost)(scales[objective], value),
  );
}

/** A double is much finer than a unit of cost, but may lie a little above a cost that is whole. */
const PRINTING_ERROR = new Fraction(1n, 256n);

/** Also notes the exact cost, as far as the value tells it. */
function realCost(scale: Scale, value: number): number {
  const simple = simpleFraction(value);
  const exact = costAt(scale, simple ? toExact(simple) : value);
  const cost = toNumber(exact.sub(PRINTING_ERROR).ceil());
  if (!scale.exactCosts?.has(cost)) scale.exactCosts?.set(cost, [exact.gt(BigInt(cost)) ? cost : toExact(exact)]);
  return cost;
}

export function recoverStretch(model: Model, scales: Scale[], result: Result): Stretch {
  const { reference, referenceRules, stretch = 'gain' } = result;
  if (stretch !== 'gain') return stretchOfFront(stretch, scales, recoverPoints(scales, result));
  if (!reference) throw new ModelError({ code: 'result/not-rated', message: 'This result has no indicators.' });
  return new Gains(
    scales.map((scale, objective) => {
      const rule = referenceRules?.[objective];
      if (rule !== 'worst' && rule !== 'relevant') {
        return costAt(scale, model.reference?.[objective] ?? reference[objective]);
      }
      return oneUnitBeyond(scale, nearestCost(scale, reference[objective] - Number(scale.factor.s)));
    }),
  );
}

/** No two costs near the front print alike, but a value's last digit can put the nearest one off by a step or two. */
function nearestCost(scale: Scale, value: number): number {
  const nearest = toNumber(costAt(scale, value).round());
  return (
    [0, -1, 1, -2, 2].map((step) => nearest + step).find((cost) => restoreValues([scale], [cost])[0] === value) ??
    nearest
  );
}
