import type { Budget } from '../run/budget.js';
import type { Box } from './box.js';
import type { Row } from './problem.js';

/** Two rows can push each other's bounds on for ever, so the passes are counted. */
export const MAX_PASSES = 12;
const WORK_PER_ROW = 500;
const WORK_PER_ENTRY = 50;

/** Narrows the box to what each row allows on its own. False if the box becomes empty. */
export function propagate(box: Box, rows: Row[], budget: Budget): boolean {
  for (let pass = 0, changed = true; changed && pass < MAX_PASSES; pass++) {
    changed = false;
    for (const row of rows) {
      chargeForRow(row, budget);
      if (row.lower > row.upper || (row.variables.length === 0 && (row.lower > 0 || row.upper < 0))) return false;
      if (!mayNarrow(box, row)) continue;
      if (narrow(box, row, 1, row.upper)) changed = true;
      if (narrow(box, row, -1, -row.lower)) changed = true;
    }
    for (let variable = 0; variable < box.lower.length; variable++) {
      if (box.lower[variable] > box.upper[variable]) return false;
    }
  }
  return true;
}

/** False for most rows, which leave each of their variables room for its whole range. */
function mayNarrow({ lower, upper }: Box, row: Row): boolean {
  const { variables, coefficients } = row;
  let least = 0;
  let greatest = 0;
  let widest = 0;
  for (let entry = 0; entry < variables.length; entry++) {
    const atLower = coefficients[entry] * lower[variables[entry]];
    const atUpper = coefficients[entry] * upper[variables[entry]];
    least += atLower < atUpper ? atLower : atUpper;
    greatest += atLower < atUpper ? atUpper : atLower;
    widest = Math.max(widest, Math.abs(atUpper - atLower));
  }
  return widest === Infinity || !(row.upper - least >= widest && greatest - row.lower >= widest);
}

export function chargeForRow(row: Row, budget: Budget): void {
  budget.pass(WORK_PER_ROW + WORK_PER_ENTRY * row.variables.length);
}

/** The least of one term of sign × row. A huge one counts as unbounded, so that the sums of the others stay exact. */
function leastTerm({ lower, upper }: Box, { variables, coefficients }: Row, sign: number, entry: number): number {
  const cutoff = 2 ** 51 / variables.length;
  const term = sign * coefficients[entry] * (sign * coefficients[entry] > 0 ? lower : upper)[variables[entry]];
  return term < -cutoff ? -Infinity : Math.min(term, cutoff);
}

/** Gives `use` each variable of sign × row, its coefficient, and the least that the other terms can add up to. */
export function forEachEntry(
  box: Box,
  row: Row,
  sign: number,
  use: (variable: number, coefficient: number, others: number) => void,
): void {
  const { variables, coefficients } = row;
  let sum = 0;
  let unbounded = 0;
  for (let entry = 0; entry < variables.length; entry++) {
    const term = leastTerm(box, row, sign, entry);
    if (term === -Infinity) unbounded++;
    else sum += term;
  }
  for (let entry = 0; entry < variables.length; entry++) {
    const term = leastTerm(box, row, sign, entry);
    const isBounded = unbounded === Number(term === -Infinity);
    use(variables[entry], sign * coefficients[entry], !isBounded ? -Infinity : unbounded > 0 ? sum : sum - term);
  }
}

/** Applies sign × row ≤ side. True if a bound moved. */
function narrow(box: Box, row: Row, sign: number, side: number): boolean {
  if (Math.abs(side) > 2 ** 51) return false;
  let changed = false;
  forEachEntry(box, row, sign, (variable, coefficient, others) => {
    const most = Math.floor((side - others) / Math.abs(coefficient));
    if (coefficient > 0 ? most >= box.upper[variable] : -most <= box.lower[variable]) return;
    if (coefficient > 0) box.upper[variable] = most + 0;
    else box.lower[variable] = 0 - most;
    changed = true;
  });
  return changed;
}
