import { greatestCommonDivisor } from '../../math/exact.js';
import { magnitudeOf } from '../../problem/box.js';
import { dot, MAX_EXACT_SUM, type Problem } from '../../problem/problem.js';
import type { Archive } from '../archive.js';
import { HullLocator } from '../hull.js';
import { weigh } from './weigh.js';
import type { Zone } from './zones.js';

/** A direction in which to search: the normal of a facet of the hull of the known points. */
export interface Weighting {
  weights: number[];
  /** The weighted cost on the facet. Anything lower lies beyond the known hull. */
  level: number;
  /** The weighted cost of a typical variable: the unit in which bands compare across weightings. */
  unit: number;
  /** Whether a zone's corner lies over the facet, or at most `overreach` of its widths beside it. */
  covers(corner: number[], overreach: number): boolean;
}

/** Finer weights than this change nothing that a search would notice. */
const RESOLUTION = 2 ** 16;
/** How many times more a facet's own weights count than those that tilt it. */
const TILT = 64;
/** Stands in for an open side of a zone. */
const FAR = 2 ** 50;

/** Finds the weights under which a zone is shallowest. Any weights are correct; good ones make the search short. */
export class WeightChooser {
  /** The size of a typical coefficient of each objective. */
  private readonly units: number[];
  private readonly locator: HullLocator;
  private readonly magnitudes: number[];

  constructor(problem: Problem) {
    this.units = problem.costs.map((costs) => {
      const sizes = costs
        .map((cost, at) => Math.abs(cost) * (problem.reals?.sizes[at] ?? 1))
        .filter((size) => size > 0);
      return Math.ceil(sizes.reduce((sum, size) => sum + size, 1) / (sizes.length + 1));
    });
    this.locator = new HullLocator(problem.costs.length);
    this.magnitudes = problem.costs.map((costs) => magnitudeOf(costs, problem));
  }

  /** With each objective at this share of its usual weight. */
  weightingBy(shares: number[]): Weighting {
    const largest = Math.max(...this.units);
    const weights = this.units.map((unit, objective) => (shares[objective] * largest) / unit);
    const smallest = Math.min(...weights.filter((weight) => weight > 0));
    return this.weighting(
      this.coarsen(
        weights.map((weight) => weight / Math.min(1, smallest)),
        0,
      ),
      [],
      () => true,
    );
  }

  weightingFor({ corner, tiesOf }: Zone, { points, flatCosts }: Archive): Weighting {
    const { units } = this;
    const even = units.map((unit) => Math.max(...units) / unit);
    if (points.length === 0) return this.weighting(this.coarsen(even, 0), [], () => true);
    const target = corner.map((most) => Math.min(most, FAR));
    const { normal, corners, borders } = this.locator.locate(flatCosts, points.length, { target, direction: units });
    const cornerCosts = corners.map((index) => points[index].costs);
    const divisor = normal.reduce(greatestCommonDivisor);
    const weights = normal.map((weight) => Number(weight / divisor));
    const largestCost = Math.max(...cornerCosts.flat().map(Math.abs));
    if (tiesOf && weights.includes(0)) {
      // An objective without weight would let in a plateau of dominated solutions.
      const boost = (TILT * Math.max(...units)) / dot(weights, units);
      const tilted = weights.map((weight, objective) => weight * boost + even[objective]);
      return this.weighting(this.coarsen(tilted, largestCost), cornerCosts, () => false);
    }
    const covers: Weighting['covers'] = (other, overreach) =>
      borders.every((border) => shareOf(border, other, target) >= -overreach - 1e-9);
    return this.weighting(this.coarsen(weights, largestCost), cornerCosts, covers);
  }

  private weighting(weights: number[], cornerCosts: number[][], covers: Weighting['covers']): Weighting {
    const level = Math.min(...cornerCosts.map((costs) => weigh(weights, costs)));
    return { weights, level, unit: dot(weights, this.units), covers };
  }

  /** Integers in about the same proportions, small enough that weighted costs stay exact. */
  private coarsen(weights: number[], largestCost: number): number[] {
    const magnitudes = this.magnitudes.map((magnitude) => (magnitude <= MAX_EXACT_SUM ? magnitude : 16 * largestCost));
    const shrink = Math.min(
      1,
      (RESOLUTION * Math.max(...this.units)) / dot(weights, this.units),
      MAX_EXACT_SUM / (dot(weights, magnitudes) + 1),
    );
    const heaviest = Math.max(...weights);
    return weights.map((weight) => Math.max(Math.round(weight * shrink), Number(weight === heaviest)));
  }
}

function shareOf(border: number[], corner: number[], target: number[]): number {
  let share = border[corner.length];
  for (let objective = 0; objective < corner.length; objective++) {
    share += border[objective] * (Math.min(corner[objective], FAR) - target[objective]);
  }
  return share;
}
