import Fraction from 'fraction.js';
import { parseExact, toNumber } from '../math/exact.js';
import type { Exact } from '../model.js';
import type { Scale } from '../problem/scale.js';
import type { Stretch } from './stretch.js';

/**
 * `stretch gain`: measures how much better costs are than the reference point. The point is split into an integer and a remainder in
 * (0, 1], so that a gain loses no digits to cancellation and its sign is exact.
 */
export class Gains implements Stretch {
  /** By objective, the highest cost that still has a positive gain. */
  readonly highestCosts: Float64Array;
  readonly remainders: Float64Array;

  constructor(referenceCosts: Fraction[]) {
    const highest = referenceCosts.map((cost) => cost.ceil().sub(1));
    this.highestCosts = Float64Array.from(highest, toNumber);
    this.remainders = Float64Array.from(referenceCosts, (cost, objective) => toNumber(cost.sub(highest[objective])));
  }

  term(point: number, cost: number, objective: number): number {
    return this.level(point, objective) / Math.max(0, this.level(cost, objective));
  }

  /** The gain. */
  level(cost: number, objective: number): number {
    return this.highestCosts[objective] - cost + this.remainders[objective];
  }

  slope(cost: number, objective: number): number {
    return 1 / Math.max(0, this.level(cost, objective));
  }

  offset(): number {
    return 0;
  }
}

/** The cost at which an objective has the given value. It need not be an integer. */
export function costAt({ factor, constant }: Scale, value: Exact): Fraction {
  return (parseExact(value) ?? new Fraction(0)).sub(constant).div(factor);
}

/** The cost at which an objective is worse by 1, in its own units, than at the given cost. */
export function oneUnitBeyond({ factor }: Scale, cost: number): Fraction {
  return factor.abs().inverse().add(BigInt(cost));
}
