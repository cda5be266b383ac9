import type { Stretch } from '../indicators/stretch.js';
import { toNumber } from '../math/exact.js';
import type { Norm, RepresentationSettings } from '../model.js';
import type { Scale } from '../problem/scale.js';

/**
 * The front as a quality measure sees it. Every measure is turned into a loss, of which less is better: uniformity is
 * negated.
 */
export interface QualityLoss {
  pointCount: number;
  objectiveCount: number;
  /** `cover`: a subset loses the most that any point loses to its best member. `spread`: the most among its pairs. */
  goal: 'cover' | 'spread';
  /** No subset loses less. */
  leastLoss: number;
  loss(point: number, member: number): number;
}

export function createQualityLoss(
  points: number[][],
  scales: Scale[],
  stretch: Stretch,
  { quality, norm, normalize }: Required<RepresentationSettings>,
): QualityLoss {
  const size = { pointCount: points.length, objectiveCount: scales.length };
  if (quality === 'epsilon') return { ...size, goal: 'cover', leastLoss: 1, loss: stretchBetween(points, stretch) };

  const ranges = scales.map((_, objective) => {
    const costs = points.map((point) => point[objective]);
    return costs.reduce((left, right) => Math.max(left, right)) - costs.reduce((left, right) => Math.min(left, right));
  });
  const units = Float64Array.from(scales, ({ factor }, objective) =>
    normalize ? 1 / (ranges[objective] || 1) : Math.abs(toNumber(factor)),
  );
  const diameter = ranges.reduce((sum, range, objective) => sum + range * units[objective], 0);
  const distance = distanceBetween(points, units, diameter, norm);
  if (quality === 'coverage') return { ...size, goal: 'cover', leastLoss: 0, loss: distance };
  return { ...size, goal: 'spread', leastLoss: -diameter, loss: (point, member) => -distance(point, member) };
}

/** The loss of a subset, given by its members' points. */
export function lossOf({ goal, pointCount, leastLoss, loss }: QualityLoss, members: number[]): number {
  const distinct = new Set(members).size;
  if (goal === 'cover' && distinct === pointCount) return leastLoss;
  if (goal === 'spread' && distinct < members.length) return 0;
  let worst = -Infinity;
  if (goal === 'spread') {
    members.forEach((member, index) => {
      for (let other = 0; other < index; other++) worst = Math.max(worst, loss(members[other], member));
    });
    return worst;
  }
  for (let point = 0; point < pointCount; point++) worst = Math.max(worst, lossToNearest(loss, point, members, worst));
  return worst;
}

/** The point's loss to its best member, or to any that is within `enough`. */
export function lossToNearest(loss: QualityLoss['loss'], point: number, members: number[], enough: number): number {
  let least = Infinity;
  for (let index = 0; index < members.length && least > enough; index++) {
    least = Math.min(least, loss(point, members[index]));
  }
  return least;
}

/** Differences are taken on the integer costs, where they are exact, and scaled afterwards. */
function distanceBetween(points: number[][], units: Float64Array, diameter: number, norm: Norm): QualityLoss['loss'] {
  const costs = Float64Array.from(points.flat());
  const count = units.length;
  // Keeps the squares of very large or very small distances within range. As a power of 2, it changes no digit.
  const scale = 2 ** Math.round(Math.log2(diameter || 1));
  const shares = units.map((unit) => unit / scale);
  return (left, right) => {
    let total = 0;
    for (let objective = 0; objective < count; objective++) {
      const gap = Math.abs(costs[left * count + objective] - costs[right * count + objective]) * shares[objective];
      if (norm === 'chebyshev') total = Math.max(total, gap);
      else total += norm === 'euclidean' ? gap * gap : gap;
    }
    return scale * (norm === 'euclidean' ? Math.sqrt(total) : total);
  };
}

function stretchBetween(points: number[][], stretch: Stretch): QualityLoss['loss'] {
  const costs = Float64Array.from(points.flat());
  const count = points[0].length;
  return (point, member) => {
    let largest = 0;
    for (let objective = 0; objective < count; objective++) {
      const term = stretch.term(costs[point * count + objective], costs[member * count + objective], objective);
      largest = Math.max(largest, term);
    }
    return largest;
  };
}
