import type { Box } from '../../problem/box.js';
import type { Problem } from '../../problem/problem.js';
import type { Budget } from '../../run/budget.js';
import { isBounded } from './cone.js';
import { enclose } from './enclose.js';

/** How many times its typical size a variable without a bound may be. */
const TRIAL_SIZES = 200;

/**
 * Real variables allow no quotient. But a solution within some box, which proves nothing, gives a corner that may
 * bound the variables. Undefined if no such trial is needed.
 */
export function trialBox({ reals, rows, ...given }: Problem, budget: Budget): Box | undefined {
  const box = { lower: given.lower.slice(), upper: given.upper.slice() };
  if (!reals || isBounded(box) || !enclose(box, rows, budget) || isBounded(box)) return undefined;
  const reach = (variable: number): number => Math.ceil(TRIAL_SIZES * (reals.sizes[variable] ?? 1));
  const lower = box.lower.map((least, at) => (least > -Infinity ? least : Math.min(0, box.upper[at]) - reach(at)));
  return { lower, upper: box.upper.map((most, at) => (most < Infinity ? most : Math.max(0, lower[at]) + reach(at))) };
}
