import type { Problem, Row } from '../../problem/problem.js';
import { chargeForRow, forEachEntry, MAX_PASSES, propagate } from '../../problem/propagate.js';
import type { RealPart } from '../../problem/reals/real-types.js';
import type { Budget } from '../../run/budget.js';
import { strengthen } from './strengthen.js';

/**
 * The same problem in a smaller box that still holds every efficient solution, or undefined if it has none.
 * With `pointsOnly`, it holds a solution for each nondominated point. No variable is capped below its value in `kept`.
 */
export function tighten(
  problem: Problem,
  pointsOnly: boolean,
  budget: Budget,
  kept?: Float64Array,
): Problem | undefined {
  const tightened = { ...problem, lower: problem.lower.slice(), upper: problem.upper.slice() };
  if (!propagate(tightened, problem.rows, budget)) return undefined;
  for (let pass = 0; pass < MAX_PASSES && capWastefulVariables(tightened, pointsOnly, budget, kept); pass++);
  if (!propagate(tightened, problem.rows, budget)) return undefined;
  const rows = problem.rows.map((row) => {
    chargeForRow(row, budget);
    return strengthen(row, tightened);
  });
  return { ...tightened, rows: withoutCopies(rows) };
}

/** Rows that differ as written are often equal once strengthened. Missing a copy does no harm, so a hash finds them. */
function withoutCopies(rows: Row[]): Row[] {
  const latestByHash = new Map<number, Row>();
  return rows.filter((row) => {
    const { variables, coefficients, lower, upper } = row;
    const hash = variables.reduce(
      (sum, variable, entry) => Math.imul(sum ^ variable, 0x01000193) ^ coefficients[entry],
      lower ^ upper,
    );
    const other = latestByHash.get(hash);
    latestByHash.set(hash, row);
    return !(
      other?.lower === lower &&
      other.upper === upper &&
      other.variables.length === variables.length &&
      variables.every((variable, at) => variable === other.variables[at] && coefficients[at] === other.coefficients[at])
    );
  });
}

/**
 * A variable that only costs is never larger in an efficient solution than the rows can demand of it,
 * since one unit less would be feasible and better. True if a bound moved.
 */
function capWastefulVariables(problem: Problem, pointsOnly: boolean, budget: Budget, kept?: Float64Array): boolean {
  const { lower, upper, costs, isDecision, reals } = problem;
  const demanded = lower.map((least, variable) => Math.max(least, kept?.[variable] ?? least));
  const demand = (row: Row, sign: number, side: number): void =>
    forEachEntry(problem, row, sign, (variable, coefficient, others) => {
      if (coefficient < 0) return;
      const needed = Math.abs(side) > 2 ** 51 ? Infinity : Math.ceil((side - others) / coefficient);
      demanded[variable] = Math.max(demanded[variable], needed + 0);
    });
  for (const row of problem.rows) {
    chargeForRow(row, budget);
    // A row on a grid was widened, and its real variables are rounded.
    const margin = reals ? roundingIn(row, reals) : 0;
    if (row.lower > -Infinity) demand(row, 1, row.lower + margin);
    if (row.upper < Infinity) demand(row, -1, margin - row.upper);
  }
  for (const { variable, lower: least } of reals?.variables ?? []) {
    const isWanted = (reals?.objective?.costs[variable] ?? 0) < 0;
    demanded[variable] = isWanted ? Infinity : Math.max(demanded[variable], least === undefined ? 0 : -Infinity) + 1;
  }
  if (reals?.objective) demanded[reals.objective.remainder] = Infinity;
  for (const { edges } of problem.structures) for (const edge of edges) demanded[edge.variable] = Infinity;

  let changed = false;
  demanded.forEach((most, variable) => {
    if (most >= upper[variable] || most === -Infinity || costs.some((cost) => cost[variable] < 0)) return;
    const makesTies = !pointsOnly && isDecision?.[variable] !== 0;
    if (makesTies && costs.every((cost) => cost[variable] === 0)) return;
    upper[variable] = most;
    changed = true;
  });
  return changed;
}

function roundingIn({ variables, coefficients }: Row, { isReal }: RealPart): number {
  const rounding = coefficients.reduce((sum, entry, at) => sum + (isReal[variables[at]] ? Math.abs(entry) : 0), 0);
  return rounding + Math.sign(rounding);
}
