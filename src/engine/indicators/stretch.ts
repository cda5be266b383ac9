import Fraction from 'fraction.js';
import { toNumber } from '../math/exact.js';
import { exactCost, type Scale } from '../problem/scale.js';
import { costAt, Gains } from './gains.js';

/** One kind of stretch: the min over front points of the max over objectives of a term. */
export interface Stretch {
  /** How far a cost falls short of a front point's: 1 where they are equal. */
  term(point: number, cost: number, objective: number): number;
  /** To within rounding, the term is level(point) × slope(cost) + offset(cost). Levels and slopes are positive. */
  level(point: number, objective: number): number;
  slope(cost: number, objective: number): number;
  offset(cost: number, objective: number): number;
}

/** The kinds that need no reference point. */
export function stretchOfFront(kind: 'ratio' | 'range', scales: Scale[], points: number[][]): Stretch {
  return kind === 'ratio' ? new RatioStretch(scales) : new RangeStretch(scales, points);
}

/** `stretch ratio`. Every value on the front is positive. */
class RatioStretch implements Stretch {
  private readonly fromZero: Gains;
  private readonly isMaximized: boolean[];

  constructor(scales: Scale[]) {
    this.fromZero = new Gains(scales.map((scale) => costAt(scale, 0)));
    this.isMaximized = scales.map(({ factor }) => factor.s < 0);
  }

  term(point: number, cost: number, objective: number): number {
    const { fromZero } = this;
    if (this.isMaximized[objective]) return fromZero.term(point, cost, objective);
    return fromZero.level(cost, objective) / fromZero.level(point, objective);
  }

  level(point: number, objective: number): number {
    const gain = this.fromZero.level(point, objective);
    return this.isMaximized[objective] ? gain : -1 / gain;
  }

  slope(cost: number, objective: number): number {
    if (this.isMaximized[objective]) return this.fromZero.slope(cost, objective);
    return Math.max(Number.EPSILON, -this.fromZero.level(cost, objective));
  }

  offset(): number {
    return 0;
  }
}

/** `stretch range`. */
class RangeStretch implements Stretch {
  private readonly worstCosts: number[];
  private readonly ranges: number[];

  constructor(scales: Scale[], points: number[][]) {
    this.worstCosts = nadirOf(points);
    this.ranges = rangesOf(scales, points).map(toNumber);
  }

  term(point: number, cost: number, objective: number): number {
    return 1 + (cost - point) / this.ranges[objective];
  }

  level(point: number, objective: number): number {
    return this.term(point, this.worstCosts[objective], objective);
  }

  slope(): number {
    return 1;
  }

  offset(cost: number, objective: number): number {
    return (cost - this.worstCosts[objective]) / this.ranges[objective];
  }
}

/** Each objective's worst cost among the points. */
export function nadirOf(points: number[][]): number[] {
  return points.reduce(
    (worst, point) => worst.map((cost, objective) => Math.max(cost, point[objective])),
    [...points[0]],
  );
}

/** In costs, each objective's span on the front. Where that is 0 it is the value's size, and where that is too, 1. */
export function rangesOf(scales: Scale[], points: number[][]): Fraction[] {
  return nadirOf(points).map((worst, objective) => {
    const scale = scales[objective];
    const span = points.reduce((most, point) => Math.max(most, worst - point[objective]), 0);
    const sizes = [new Fraction(BigInt(span)), costAt(scale, 0).sub(exactCost(scale, worst)).abs()];
    return sizes.find((size) => !size.equals(0)) ?? scale.factor.abs().inverse();
  });
}
