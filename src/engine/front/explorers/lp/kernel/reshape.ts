import {
  columnCount,
  columns,
  entries,
  listedColumns,
  move,
  objective,
  open,
  reducedCosts,
  rowAt,
  rowCount,
  rows,
} from './tableau';
import { addScaled, from } from './vectors';

/** Puts each nonbasic variable at the bound where it is dual feasible. */
export function followBounds(): void {
  const values = columns.values;
  const lower = columns.lower;
  const upper = columns.upper;
  for (let column = 0; column < columnCount; column++) {
    const cost = reducedCosts[column];
    const bound = cost < 0 || (cost === 0 && values[column] >= upper[column]) ? upper[column] : lower[column];
    if (bound === values[column]) continue;
    move(column, bound - values[column]);
    values[column] = bound;
  }
}

/** Follows the bounds. Then drops fixed variables, those with a reduced cost above `mostCost`, and rows whose variable is -1. */
export function restrict(variableCount: i32, mostCost: f64): void {
  followBounds();
  const kept = listedColumns;
  let keptCount = 0;
  for (let column = 0; column < columnCount; column++) {
    // A fixed row stays, because its reduced cost is the multiplier that certifies a bound.
    const isInPlay = columns.lower[column] < columns.upper[column] && !(reducedCosts[column] > mostCost);
    if (columns.variables[column] < variableCount && !isInPlay) continue;
    columns.copy(keptCount, columns, column);
    reducedCosts[keptCount] = reducedCosts[column];
    kept[keptCount++] = column;
  }
  let keptRows = 0;
  for (let row = 0; row < rowCount; row++) {
    if (rows.variables[row] < 0) continue;
    const source = rowAt(row);
    const target = from(entries, keptRows * keptCount);
    for (let column = 0; column < keptCount; column++) target[column] = source[kept[column]];
    rows.copy(keptRows++, rows, row);
  }
  open(keptRows, keptCount, objective);
}

/** Adds a row of zeros, whose variable the host has filled in. */
export function addRow(): void {
  memory.fill(changetype<usize>(rowAt(rowCount)), 0, columnCount << 3);
  open(rowCount + 1, columnCount, objective);
}

/** Adds a multiple of a variable's rise above its lower bound to the last row. `place` is 1 + its row, or −1 − its column. */
export function addTerm(place: i32, coefficient: f64): void {
  const last = rowCount - 1;
  const lines = place > 0 ? rows : columns;
  const at = abs(place) - 1;
  rows.values[last] += coefficient * (lines.values[at] - lines.lower[at]);
  if (place > 0) addScaled(rowAt(last), coefficient, rowAt(at), columnCount);
  else rowAt(last)[at] += coefficient;
}
