import { magnitudeOf, type Box } from '../../../problem/box.js';
import { toColumns, type Columns } from '../../../problem/columns.js';
import type { Row } from '../../../problem/problem.js';

/** Scanning a long row of mixed coefficients costs more than the little that it fixes. */
const LONGEST_MIXED_ROW = 40;

export interface Checkpoint {
  trailLength: number;
  activities: Float64Array;
}

/**
 * The box of a node of the branch-and-bound tree, with each row's range over it. All of this is integer and exact.
 * Rows count as variables too: row r has the index `variableCount + r` in `lower` and `upper`.
 */
export class Domain implements Columns {
  readonly variableCount: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly columnStarts: Int32Array;
  readonly columnRows: Int32Array;
  readonly columnValues: Float64Array;
  /** For each row: its least value, its greatest, and its value with all variables at their lower bounds. */
  readonly least: Float64Array;
  readonly greatest: Float64Array;
  readonly atLower: Float64Array;
  /** For each row, a bound on every partial sum. */
  readonly magnitudes: Float64Array;
  private readonly activities: Float64Array;
  /** A row can fix a variable only once its slack is below this. */
  private readonly triggers: Float64Array;
  private readonly trail: number[] = [];
  private readonly pending: number[] = [];
  private readonly isPending: Uint8Array;
  private isEmpty = false;

  constructor(
    readonly rows: Row[],
    box: Box,
  ) {
    const variableCount = (this.variableCount = box.lower.length);
    this.lower = new Float64Array(variableCount + rows.length);
    this.upper = new Float64Array(variableCount + rows.length);
    this.lower.set(box.lower);
    this.upper.set(box.upper);
    this.activities = new Float64Array(3 * rows.length);
    [this.least, this.greatest, this.atLower] = [0, 1, 2].map((part) =>
      this.activities.subarray(part * rows.length, (part + 1) * rows.length),
    );
    this.magnitudes = Float64Array.from(rows, (row) => magnitudeOf(row.coefficients, box, row.variables));
    this.triggers = new Float64Array(rows.length);
    this.isPending = new Uint8Array(rows.length);

    const columns = toColumns(rows, variableCount);
    this.columnStarts = columns.columnStarts;
    this.columnRows = columns.columnRows;
    this.columnValues = columns.columnValues;
    rows.forEach((row, index) => this.enter(row, index));
  }

  save(checkpoint: Checkpoint = { trailLength: 0, activities: this.activities.slice() }): Checkpoint {
    checkpoint.trailLength = this.trail.length;
    checkpoint.activities.set(this.activities);
    return checkpoint;
  }

  restore({ trailLength, activities }: Checkpoint): void {
    const { trail, lower, upper } = this;
    for (let top = trail.length - 3; top >= trailLength; top -= 3) {
      lower[trail[top]] = trail[top + 1];
      upper[trail[top]] = trail[top + 2];
    }
    trail.length = trailLength;
    this.activities.set(activities);
    for (let row = this.pending.pop(); row !== undefined; row = this.pending.pop()) this.isPending[row] = 0;
    this.isEmpty = false;
  }

  /** Narrows a variable to a range within its present one. */
  narrow(variable: number, newLower: number, newUpper: number): void {
    const { lower, upper, least, greatest, atLower, triggers, variableCount, columnRows, columnValues } = this;
    const raised = newLower - lower[variable];
    const lowered = newUpper - upper[variable];
    this.trail.push(variable, lower[variable], upper[variable]);
    lower[variable] = newLower;
    upper[variable] = newUpper;
    for (let entry = this.columnStarts[variable], end = this.columnStarts[variable + 1]; entry < end; entry++) {
      const row = columnRows[entry];
      const coefficient = columnValues[entry];
      atLower[row] += coefficient * raised;
      const rise = coefficient * (coefficient > 0 ? raised : lowered);
      const fall = coefficient * (coefficient > 0 ? lowered : raised);
      if (rise !== 0) {
        const slack = upper[variableCount + row] - (least[row] += rise);
        if (slack < triggers[row]) this.notice(row, slack);
      }
      if (fall !== 0) {
        const slack = (greatest[row] += fall) - lower[variableCount + row];
        if (slack < triggers[row]) this.notice(row, slack);
      }
    }
  }

  /** Draws the consequences of all narrowing so far. False if no solution is left. */
  propagate(): boolean {
    // Rows over wide ranges can creep on unit by unit; the LP settles those sooner.
    for (let scans = 4 * this.rows.length; scans > 0 && !this.isEmpty; scans--) {
      const row = this.pending.pop();
      if (row === undefined) break;
      this.isPending[row] = 0;
      this.scan(row);
    }
    return !this.isEmpty;
  }

  /** Whether every solution in the box keeps the row. */
  isRedundant(row: number): boolean {
    const index = this.variableCount + row;
    return this.least[row] >= this.lower[index] && this.greatest[row] <= this.upper[index];
  }

  private notice(row: number, slack: number): void {
    if (slack < 0) this.isEmpty = true;
    else if (this.isPending[row] === 0) {
      this.isPending[row] = 1;
      this.pending.push(row);
    }
  }

  private scan(row: number): void {
    const { lower, upper, least, greatest } = this;
    const { variables, coefficients } = this.rows[row];
    const index = this.variableCount + row;
    let roomAbove = upper[index] - least[row];
    let roomBelow = greatest[row] - lower[index];
    for (let entry = 0; entry < variables.length; entry++) {
      const variable = variables[entry];
      const coefficient = coefficients[entry];
      const size = Math.abs(coefficient);
      const width = upper[variable] - lower[variable];
      if (size * width <= roomAbove && size * width <= roomBelow) continue;
      const newUpper = lower[variable] + Math.min(width, Math.floor((coefficient > 0 ? roomAbove : roomBelow) / size));
      const newLower = upper[variable] - Math.min(width, Math.floor((coefficient > 0 ? roomBelow : roomAbove) / size));
      if (newLower > newUpper) this.isEmpty = true;
      else this.narrow(variable, newLower, newUpper);
      if (this.isEmpty) return;
      roomAbove = upper[index] - least[row];
      roomBelow = greatest[row] - lower[index];
    }
  }

  private enter(row: Row, index: number): void {
    const { lower, upper } = this;
    let widestTerm = 0;
    row.variables.forEach((variable, entry) => {
      const coefficient = row.coefficients[entry];
      this.least[index] += coefficient * (coefficient > 0 ? lower : upper)[variable];
      this.greatest[index] += coefficient * (coefficient > 0 ? upper : lower)[variable];
      this.atLower[index] += coefficient * lower[variable];
      widestTerm = Math.max(widestTerm, Math.abs(coefficient) * (upper[variable] - lower[variable]));
    });
    const isWorthScanning =
      row.variables.length <= LONGEST_MIXED_ROW || row.coefficients.every((coefficient) => Math.abs(coefficient) === 1);
    this.triggers[index] = isWorthScanning ? widestTerm : 0;
    // Open sides are closed just out of reach: the simplex method needs finite bounds, and these never bind.
    lower[this.variableCount + index] = Math.max(row.lower, this.least[index] - widestTerm - 1);
    upper[this.variableCount + index] = Math.min(row.upper, this.greatest[index] + widestTerm + 1);
  }
}
