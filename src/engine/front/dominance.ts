// Comparisons with vectors of costs that lie one after another in a flat array.

export const [AT_MOST, AT_LEAST] = [1, -1];

export function isAtMost(flat: ArrayLike<number>, start: number, costs: ArrayLike<number>): boolean {
  for (let objective = costs.length - 1; objective >= 0; objective--) {
    if (flat[start + objective] > costs[objective]) return false;
  }
  return true;
}

export function isAtLeast(flat: ArrayLike<number>, start: number, costs: ArrayLike<number>): boolean {
  for (let objective = costs.length - 1; objective >= 0; objective--) {
    if (flat[start + objective] < costs[objective]) return false;
  }
  return true;
}

/** The index of the last vector from `first` to before `end` that is `AT_MOST` or `AT_LEAST` the costs, or −1. */
export function findLast(
  flat: Float64Array,
  first: number,
  end: number,
  side: number,
  costs: ArrayLike<number>,
): number {
  const size = costs.length;
  const last = size - 1;
  const second = Math.max(0, size - 2);
  const third = Math.max(0, size - 3);
  const lastCost = side * costs[last];
  const secondCost = side * costs[second];
  const thirdCost = side * costs[third];
  for (let index = end - 1, start = index * size; index >= first; index--, start -= size) {
    // Three tests share one branch, since each alone would be mispredicted half the time.
    const passes =
      +(side * flat[start + last] <= lastCost) &
      +(side * flat[start + second] <= secondCost) &
      +(side * flat[start + third] <= thirdCost);
    if (passes && (side === AT_MOST ? isAtMost : isAtLeast)(flat, start, costs)) return index;
  }
  return -1;
}
