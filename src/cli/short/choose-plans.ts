import { inSpreadOrder, mostRobust, spreadOut } from '../../engine/index.js';
import type { Result, Solution } from '../../engine/result.js';

export const FEWEST_PLANS = 3;
export const MOST_PLANS = 5;

/** What to choose from, most robust first. Where no solution is listed, the points stand in, with no id. */
export function candidatesOf(result: Result): Solution[] {
  const { solutions, points, objectives } = result;
  const unrated =
    solutions.length > 0
      ? solutions.filter(({ indicators }) => !indicators)
      : points.map(({ values }, point) => ({ id: '', point, values, variables: {} }));
  // With nothing else to go by, the best in each objective come first.
  const ends = objectives.flatMap(({ sense }, at) => {
    const sign = sense === 'maximize' ? 1 : -1;
    return unrated.length > 0
      ? unrated.reduce((best, each) => (sign * (each.values[at] - best.values[at]) > 0 ? each : best))
      : [];
  });
  return [...new Set([...mostRobust(result, Infinity), ...ends, ...inSpreadOrder(unrated)])];
}

/** Up to `count` that are spread over the front. A front of few points is made up with the most robust ties. */
export function choosePlans(candidates: Solution[], count: number): Solution[] {
  const spread = spreadOut(candidates, count);
  const ties = candidates.filter((each) => !spread.includes(each)).slice(0, Math.max(0, FEWEST_PLANS - spread.length));
  return [...spread, ...ties].sort((left, right) => left.point - right.point);
}
