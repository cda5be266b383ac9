import { boundFraction, parseExact, toNumber } from '../math/exact.js';
import type { Exact, Model } from '../model.js';
import type { ConstraintUse } from '../result.js';
import { familyOf } from './decisions.js';
import { isLogical } from './derived/linearize.js';
import { withTrueDerived } from './derived/rules.js';
import type { Problem } from './problem.js';
import { withExactDerived } from './reals/exact-expressions.js';

/** How much of each inequality a solution uses, with what is subtracted counted to the limit: `load <= room * open`. */
export function findConstraintUse(model: Model, problem: Problem, solution: Float64Array): ConstraintUse[] {
  const values = problem.reals
    ? withExactDerived(model, Array.from(solution.subarray(0, model.variables.length), boundFraction)).map(toNumber)
    : withTrueDerived(problem, solution);
  const numberOf = (value: Exact): number => (typeof value === 'number' ? value : Number(parseExact(value)));
  const valueOf = (variable: number): number =>
    numberOf(problem.derived?.[variable - model.variables.length]?.unit ?? 1) * values[variable];
  const tightest = new Map<string, ConstraintUse & { share: number }>();
  for (const constraint of model.constraints) {
    const { name, terms, lower, upper } = constraint;
    if (lower === upper || isLogical(constraint, model)) continue;
    let [added, subtracted] = [0, 0];
    for (const { variable, coefficient } of terms) {
      const term = numberOf(coefficient) * valueOf(variable);
      if (term > 0) added += term;
      else subtracted -= term;
    }
    for (const [kind, side] of [
      ['atMost', upper],
      ['atLeast', lower],
    ] as const) {
      if (side === undefined) continue;
      const bound = numberOf(side);
      const [amount, limit] = [added + Math.max(0, -bound), subtracted + Math.max(0, bound)].map((each) =>
        Number(each.toPrecision(12)),
      );
      const share = limit === 0 ? 0 : kind === 'atMost' ? amount / limit : limit / amount;
      const family = familyOf(constraint).replace(/\.2$/, '');
      if (share > (tightest.get(family)?.share ?? -1)) tightest.set(family, { name, kind, amount, limit, share });
    }
  }
  return [...tightest.values()].map(({ name, kind, amount, limit }) => ({ name, kind, amount, limit }));
}
