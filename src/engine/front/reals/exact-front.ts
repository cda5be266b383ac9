import type { Problem } from '../../problem/problem.js';
import { searchLimit, type Front } from '../front.js';

/** Adds the exact costs of the real objective, if there is one. Two that round alike leave the front unproven. */
export function withExactCosts(front: Front, { reals }: Problem): Front {
  if (!reals?.objective) return front;
  const { index, exactCosts: all } = reals.objective;
  const exactCosts = new Map(front.points.map(({ costs }) => [costs[index], all.get(costs[index]) ?? [costs[index]]]));
  if ([...exactCosts.values()].every((alike) => alike.length === 1)) return { ...front, exactCosts };
  const cause =
    'Some values of the objective with real variables are too close to tell apart. Give it a step, or give those variables narrower bounds.';
  return { ...front, exactCosts, limits: [...front.limits, searchLimit('precision', cause, false)] };
}
