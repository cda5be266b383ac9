import {
  columnCount,
  columns,
  listedColumns,
  listedValues,
  move,
  objective,
  pivot,
  reducedCosts,
  rowAt,
  rowCount,
  rows,
} from './tableau';
import { Floats, from, squaredLength } from './vectors';

// These steer the simplex method only. Nothing is pruned on its word alone: see `Certifier`.
const FEASIBILITY_TOLERANCE = 1e-9;
const PIVOT_TOLERANCE = 1e-9;
/** Ratios within this factor of the least count as tied, and the largest pivot among them is taken. */
const RATIO_TIE = 1 + 1e-7;
/** A row is measured this many columns at a time, until it is plainly too long to be chosen. */
const COLUMNS_AT_ONCE = 32;

const OPTIMAL = 0;
const CUTOFF = -1;
const INFEASIBLE = -2;

let blockedRow = 0;
let blockedSide = 0;

export function blockedRowOf(): i32 {
  return blockedRow;
}

export function blockedSideOf(): i32 {
  return blockedSide;
}

/** Makes one pivot and returns its work, or else says why there is none to make. */
export function step(cutoff: f64): i32 {
  if (objective > cutoff) return CUTOFF;
  const row = leavingRow();
  if (row < 0) return OPTIMAL;
  const side = rows.values[row] > rows.upper[row] ? 1 : -1;
  const bound = side > 0 ? rows.upper[row] : rows.lower[row];
  const column = enteringColumn(row, side, bound);
  if (column < 0) {
    blockedRow = row;
    blockedSide = side;
    return INFEASIBLE;
  }
  move(column, (bound - rows.values[row]) / rowAt(row)[column]);
  return pivot(row, column, bound);
}

/** The steepest edge: the row that is furthest out of its bounds for its length. */
function leavingRow(): i32 {
  let leaving = -1;
  let bestScore: f64 = 0;
  for (let row = 0; row < rowCount; row++) {
    const below = rows.lower[row] - rows.values[row];
    const excess = below > 0 ? below : rows.values[row] - rows.upper[row];
    const unit = rows.units[row];
    if (excess <= FEASIBILITY_TOLERANCE * unit) continue;
    const longest = (excess * excess) / bestScore;
    let length = unit * unit;
    for (let start = 0; start < columnCount && length < longest; start += COLUMNS_AT_ONCE) {
      const count = min(COLUMNS_AT_ONCE, columnCount - start);
      length += squaredLength(from(rowAt(row), start), from(columns.units, start), count);
    }
    if (length >= longest) continue;
    leaving = row;
    bestScore = (excess * excess) / length;
  }
  return leaving;
}

/** The long-step ratio test: columns that cannot mend the row on their own go to their other bound. */
function enteringColumn(row: i32, side: f64, bound: f64): i32 {
  const candidates = listedColumns;
  const ratios = listedValues;
  const entries = rowAt(row);
  const unit = rows.units[row];
  const values = columns.values;
  const lower = columns.lower;
  const upper = columns.upper;
  let count = 0;
  for (let column = 0; column < columnCount; column++) {
    if (entries[column] === 0) continue;
    const pull = (values[column] === lower[column] ? -side : side) * entries[column];
    if (pull * columns.units[column] <= PIVOT_TOLERANCE * unit || lower[column] === upper[column]) continue;
    candidates[count] = column;
    ratios[count++] = abs(reducedCosts[column]) / pull;
  }
  while (count > 0) {
    let best = 0;
    for (let index = 1; index < count; index++) {
      if (ratios[index] > ratios[best] * RATIO_TIE) continue;
      const isTied = ratios[index] * RATIO_TIE >= ratios[best];
      if (!isTied || pivotSize(entries, candidates[index]) > pivotSize(entries, candidates[best])) best = index;
    }
    const column = candidates[best];
    const reach = abs(entries[column]) * (upper[column] - lower[column]);
    if (reach >= side * (rows.values[row] - bound) - FEASIBILITY_TOLERANCE * unit) return column;
    const otherBound = values[column] === lower[column] ? upper[column] : lower[column];
    move(column, otherBound - values[column]);
    values[column] = otherBound;
    candidates[best] = candidates[--count];
    ratios[best] = ratios[count];
  }
  return -1;
}

function pivotSize(entries: Floats, column: i32): f64 {
  return abs(entries[column]) * columns.units[column];
}
