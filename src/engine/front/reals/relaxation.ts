import type { Problem } from '../../problem/problem.js';
import type { RealPart } from '../../problem/reals/real-types.js';
import type { Budget } from '../../run/budget.js';
import { RealSolver } from './real-solver.js';

/** Whether the real part has no solution even with its integers as real as the rest. That needs no bounds. */
export function hasNoRealSolution({ lower, upper }: Problem, reals: RealPart, budget: Budget): boolean {
  const finite = (bound: number): number | undefined => (Number.isFinite(bound) ? bound : undefined);
  const freed = Array.from(reals.linked, (variable) => ({
    variable,
    spacing: 1,
    lower: finite(lower[variable]),
    upper: finite(upper[variable]),
  }));
  const relaxed = {
    ...reals,
    variables: [...reals.variables, ...freed],
    rows: [...reals.rows],
    linked: new Int32Array(),
    objective: undefined,
  };
  return RealSolver.of(relaxed).exactValues([], budget) === undefined;
}
