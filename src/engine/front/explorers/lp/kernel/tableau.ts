import { Lines } from './lines';
import { addScaled, Floats, from, Integers } from './vectors';

/** Entries below this, relative to their units, are rounding noise. */
const NEGLIGIBLE = 1e-12;
/** A pivot row with more than one entry in so many is quicker to add whole, zeros and all. */
const SPARSEST_DENSE_ROW = 3;

// The tableau at hand, as `../tableau.ts` describes it.
export const rows = changetype<Lines>(memory.data(offsetof<Lines>()));
export const columns = changetype<Lines>(memory.data(offsetof<Lines>()));
export let rowCount = 0;
export let columnCount = 0;
export let objective: f64 = 0;
export let reducedCosts = changetype<Floats>(0);
export let entries = changetype<Floats>(0);
// Working space, which any function may overwrite.
export let listedColumns = changetype<Integers>(0);
export let listedValues = changetype<Floats>(0);

/** Places the vectors `spacing` bytes apart, in the order in which the host expects them. The kernel's own data come first. */
export function locate(spacing: i32): void {
  rows.locate(spacing, spacing);
  columns.locate(6 * spacing, spacing);
  reducedCosts = changetype<Floats>(11 * spacing);
  listedColumns = changetype<Integers>(12 * spacing);
  listedValues = changetype<Floats>(13 * spacing);
  entries = changetype<Floats>(14 * spacing);
}

/** Takes the vectors as they now stand for a tableau of this size. */
export function open(newRowCount: i32, newColumnCount: i32, newObjective: f64): void {
  rowCount = newRowCount;
  columnCount = newColumnCount;
  objective = newObjective;
}

export function rowCountOf(): i32 {
  return rowCount;
}

export function columnCountOf(): i32 {
  return columnCount;
}

export function objectiveOf(): f64 {
  return objective;
}

export function rowAt(row: i32): Floats {
  return from(entries, row * columnCount);
}

/** Shifts a nonbasic variable, and the basic ones with it. */
export function move(column: i32, shift: f64): void {
  const values = rows.values;
  const count = rowCount;
  const width = columnCount;
  const inColumn = from(entries, column);
  for (let row = 0; row < count; row++) values[row] += shift * inColumn[row * width];
  columns.values[column] += shift;
  objective += shift * reducedCosts[column];
}

/** Exchanges a basic and a nonbasic variable, leaving the first at `bound`. Returns the work done. */
export function pivot(pivotRow: i32, pivotColumn: i32, bound: f64): i32 {
  // The place after the last row is free.
  rows.copy(rowCount, rows, pivotRow);
  rows.copy(pivotRow, columns, pivotColumn);
  columns.copy(pivotColumn, rows, rowCount);
  columns.values[pivotColumn] = bound;

  const pivotEntries = rowAt(pivotRow);
  const rowUnits = rows.units;
  const enteringUnit = rowUnits[pivotRow];
  const filledCount = solveFor(pivotColumn, pivotEntries, NEGLIGIBLE * enteringUnit);
  const count = rowCount;
  const width = columnCount;
  let work = 40 + 6 * (width + count);
  for (let row = 0, target = entries; row < count; row++, target = from(target, width)) {
    const factor = target[pivotColumn];
    if (factor === 0 || row === pivotRow) continue;
    target[pivotColumn] = 0;
    if (abs(factor) * enteringUnit <= NEGLIGIBLE * rowUnits[row]) continue;
    addPivotRow(target, factor, pivotEntries, filledCount);
    work += filledCount;
  }
  const cost = reducedCosts[pivotColumn];
  reducedCosts[pivotColumn] = 0;
  addPivotRow(reducedCosts, cost, pivotEntries, filledCount);
  return work;
}

/** Rewrites a row to give the pivot column's variable. Lists the columns that it fills, and returns their number. */
function solveFor(pivotColumn: i32, pivotEntries: Floats, noise: f64): i32 {
  const inverse = 1 / pivotEntries[pivotColumn];
  const units = columns.units;
  const filled = listedColumns;
  const width = columnCount;
  pivotEntries[pivotColumn] = -1;
  let filledCount = 0;
  for (let column = 0; column < width; column++) {
    if (pivotEntries[column] === 0) continue;
    const entry = -pivotEntries[column] * inverse;
    const matters = abs(entry) * units[column] > noise;
    pivotEntries[column] = matters ? entry : 0;
    if (matters) filled[filledCount++] = column;
  }
  return filledCount;
}

function addPivotRow(target: Floats, factor: f64, pivotEntries: Floats, filledCount: i32): void {
  if (SPARSEST_DENSE_ROW * filledCount > columnCount) return addScaled(target, factor, pivotEntries, columnCount);
  const filled = listedColumns;
  for (let index = 0; index < filledCount; index++) {
    const column = filled[index];
    target[column] += factor * pivotEntries[column];
  }
}
