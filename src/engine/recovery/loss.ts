import Fraction from 'fraction.js';
import { costAt } from '../indicators/gains.js';
import type { Stretch } from '../indicators/stretch.js';
import { toNumber } from '../math/exact.js';
import { MAX_EXACT_SUM } from '../problem/problem.js';
import { exactCost, type Scale } from '../problem/scale.js';

/** A point that repairs are measured against. A repair's loss is its least over some targets. */
export class Target {
  constructor(
    /** By objective, the greatest cost that loses nothing. */
    readonly free: number[],
    /** It rises with the cost. */
    private readonly shortfallAt: (cost: number, objective: number) => number,
  ) {}

  lossOf(costs: number[]): number {
    return costs.reduce((most, cost, objective) => Math.max(most, this.shortfallAt(cost, objective)), 0);
  }

  /** The greatest costs whose loss is at most this. */
  cornerAt(loss: number): number[] {
    return this.greatestCosts((shortfall) => shortfall <= loss);
  }

  /** The same for less than a loss above 0. */
  cornerBelow(loss: number): number[] {
    return this.greatestCosts((shortfall) => shortfall < loss);
  }

  /** By objective, about what a unit of cost adds to the loss. */
  get slopes(): number[] {
    return this.free.map(
      (cost, objective) => this.shortfallAt(cost, objective) - this.shortfallAt(cost - 1, objective),
    );
  }

  private greatestCosts(passes: (shortfall: number) => boolean): number[] {
    return this.free.map((free, objective) => {
      let step = 1;
      while (step <= MAX_EXACT_SUM && passes(this.shortfallAt(free + step, objective))) step *= 2;
      if (step > MAX_EXACT_SUM) return Infinity;
      let cost = free;
      for (step /= 2; step >= 1; step /= 2) if (passes(this.shortfallAt(cost + step, objective))) cost += step;
      return cost;
    });
  }
}

/** A feasible solution's own values. `costs` and `ranges` are in the model's `scales`, and repairs in the event's. */
export function ownTarget(costs: number[], ranges: Fraction[], scales: Scale[], eventScales: Scale[]): Target {
  const excesses = costs.map((cost, objective) => {
    const size = costAt(scales[objective], 0).sub(BigInt(cost)).abs();
    const unit = size.gt(ranges[objective]) ? size : ranges[objective];
    return excessOver(cost, unit, scales[objective], eventScales[objective]);
  });
  return new Target(
    excesses.map(({ free }) => free),
    (cost, objective) => excesses[objective].at(cost),
  );
}

/** For a plan that has no values of its own, the loss is the repair's stretch less 1. */
export function frontTargets(points: number[][], stretch: Stretch, scales: Scale[], eventScales: Scale[]): Target[] {
  return points.map((point) => {
    const excesses = point.map((cost, objective) =>
      excessOver(cost, new Fraction(1), scales[objective], eventScales[objective]),
    );
    return new Target(
      excesses.map(({ free }) => free),
      (cost, objective) =>
        stretch.term(point[objective], point[objective] + excesses[objective].at(cost), objective) - 1,
    );
  });
}

/**
 * By how many `unit`s of the model's cost an event's cost is worse than the model's `cost`. It is one division of
 * integers, so that its sign is exact, and equal losses in different objectives come out equal.
 */
function excessOver(
  cost: number,
  unit: Fraction,
  scale: Scale,
  eventScale: Scale,
): { free: number; at(cost: number): number } {
  const exact = scale.factor
    .mul(exactCost(scale, cost))
    .add(scale.constant)
    .sub(eventScale.constant)
    .div(eventScale.factor);
  // A repair that reaches the same real value has its cost rounded up too.
  const level = eventScale.exactCosts ? exact.ceil() : exact;
  const free = toNumber(level.floor());
  const rest = level.sub(level.floor());
  const rate = eventScale.factor.div(scale.factor).div(unit);
  const [perCost, offset, divisor] = [rest.d * rate.n, rest.n * rate.n, rest.d * rate.d].map(Number);
  return { free, at: (eventCost) => ((eventCost - free) * perCost - offset) / divisor };
}
