/** The weighted sum of the costs from `start` on, or Infinity where a double cannot hold it exactly. */
export function weigh(weights: number[], costs: ArrayLike<number>, start: number = 0): number {
  let sum = 0;
  let magnitude = 0;
  for (let objective = 0; objective < weights.length; objective++) {
    if (weights[objective] === 0) continue;
    sum += weights[objective] * costs[start + objective];
    magnitude += weights[objective] * Math.abs(costs[start + objective]);
  }
  return magnitude <= Number.MAX_SAFE_INTEGER ? sum : Infinity;
}
