import { dot } from '../../../problem/problem.js';
import { MAX_ROOT_CELLS } from '../../../run/limits.js';
import { OutOfBudget } from '../../../run/budget.js';
import type { Domain } from './domain.js';
import type { LazyRows } from './lazy-rows.js';

/** Working space that all tableaus of a relaxation share. */
export interface Scratch {
  /** Two entries a column. */
  columns: Int32Array;
  ratios: Float64Array;
  /** By variable or row; all 0 between uses. */
  places: Int32Array;
}

/** Entries below this, relative to their units, are rounding noise. */
const NEGLIGIBLE = 1e-12;

/**
 * A dense simplex tableau over the variables and rows that are still in play. Row r says how the basic
 * variable `basic[r]` moves with the nonbasic ones. Every bound is finite, so any basis can be made dual feasible.
 */
export class Tableau {
  rowCount = 0;
  columnCount = 0;
  entries = new Float64Array(0);
  readonly basic: Int32Array;
  readonly basicValues: Float64Array;
  readonly nonbasic: Int32Array;
  readonly nonbasicValues: Float64Array;
  readonly reducedCosts: Float64Array;
  /** Variables that are not fixed and yet have no column. They stand at their lower bounds. Only a root has any. */
  outside = new Int32Array(0);
  objective = 0;
  /** After the verdict `infeasible`: the row that shows it, and 1 if its variable is too high or -1 if too low. */
  blockedRow = 0;
  blockedSide = 0;
  pivotsSinceReset = 0;

  /** `units` holds the typical size of each variable and row. */
  constructor(
    readonly domain: Domain,
    readonly units: Float64Array,
    readonly scratch: Scratch,
    readonly lazyRows: LazyRows,
  ) {
    this.basic = new Int32Array(domain.rows.length);
    this.basicValues = new Float64Array(domain.rows.length);
    this.nonbasic = new Int32Array(domain.variableCount);
    this.nonbasicValues = new Float64Array(domain.variableCount);
    this.reducedCosts = new Float64Array(domain.variableCount);
  }

  /** Goes back to having every variable at its lower bound. */
  reset(withColumns: boolean): void {
    const { rows, variableCount, lower } = this.domain;
    this.rowCount = 0;
    this.columnCount = withColumns ? variableCount : 0;
    for (let variable = 0; variable < this.columnCount; variable++) {
      this.nonbasic[variable] = variable;
      this.nonbasicValues[variable] = lower[variable];
    }
    this.addRows([...rows.keys()].filter((row) => !this.lazyRows.includes(row)));
    this.pivotsSinceReset = 0;
  }

  /** Takes a new objective, keeping the basis. */
  setCosts(costs: Float64Array): void {
    const { columnCount, entries, reducedCosts } = this;
    const { lower } = this.domain;
    this.objective = dot(costs, lower);
    for (let column = 0; column < columnCount; column++) {
      const variable = this.nonbasic[column];
      reducedCosts[column] = variable < costs.length ? costs[variable] : 0;
      this.objective += reducedCosts[column] * (this.nonbasicValues[column] - lower[variable]);
    }
    for (let row = 0; row < this.rowCount; row++) {
      if (this.basic[row] >= costs.length) continue;
      const cost = costs[this.basic[row]];
      this.objective += cost * (this.basicValues[row] - lower[this.basic[row]]);
      for (let column = 0; column < columnCount; column++)
        reducedCosts[column] += cost * entries[row * columnCount + column];
    }
    this.restrict(this);
  }

  /**
   * Becomes `source` (which may be itself) within the domain as it is now, less fixed variables, idle rows,
   * and variables with a reduced cost above `mostCost`.
   */
  restrict(source: Tableau, mostCost: number = Infinity): void {
    const { domain } = this;
    const { lower, upper, variableCount } = domain;
    const { rowCount, columnCount, entries: sourceEntries } = source;
    const kept = this.scratch.columns;
    let keptCount = 0;
    for (let column = 0; column < columnCount; column++) {
      const variable = source.nonbasic[column];
      // A fixed row stays, because its reduced cost is the multiplier that certifies a bound.
      const isInPlay = lower[variable] < upper[variable] && !(source.reducedCosts[column] > mostCost);
      if (variable >= variableCount || isInPlay) kept[keptCount++] = column;
    }
    // The shifts are applied to the copy, so that the source still serves its other child.
    const shifts = this.scratch.ratios;
    let movedCount = 0;
    this.objective = source.objective;
    for (let column = 0; column < columnCount; column++) {
      const shift = source.boundFor(column) - source.nonbasicValues[column];
      if (shift === 0) continue;
      this.objective += shift * source.reducedCosts[column];
      kept[columnCount + movedCount] = column;
      shifts[movedCount++] = shift;
    }

    if (this.entries.length < rowCount * keptCount) this.entries = new Float64Array(rowCount * keptCount);
    const entries = this.entries;
    let target = 0;
    for (let row = 0; row < rowCount; row++) {
      const variable = source.basic[row];
      const constraint = variable - variableCount;
      if (constraint >= 0 && this.lazyRows.canLeave(constraint)) continue;
      const from = row * columnCount;
      let value = source.basicValues[row];
      for (let moved = 0; moved < movedCount; moved++)
        value += shifts[moved] * sourceEntries[from + kept[columnCount + moved]];
      const to = target * keptCount;
      for (let column = 0; column < keptCount; column++) entries[to + column] = sourceEntries[from + kept[column]];
      this.basic[target] = variable;
      this.basicValues[target++] = value;
    }
    for (let column = 0; column < keptCount; column++) {
      this.nonbasicValues[column] = source.boundFor(kept[column]);
      this.nonbasic[column] = source.nonbasic[kept[column]];
      this.reducedCosts[column] = source.reducedCosts[kept[column]];
    }
    this.rowCount = target;
    this.columnCount = keptCount;
  }

  /** Writes its solution, by variable and then by row. */
  readValues(values: Float64Array): void {
    values.set(this.domain.lower);
    for (let row = 0; row < this.rowCount; row++) values[this.basic[row]] = this.basicValues[row];
    for (let column = 0; column < this.columnCount; column++)
      values[this.nonbasic[column]] = this.nonbasicValues[column];
  }

  /** Puts each nonbasic variable at the bound where it is dual feasible. */
  followBounds(): void {
    for (let column = 0; column < this.columnCount; column++) {
      const bound = this.boundFor(column);
      if (bound !== this.nonbasicValues[column]) this.move(column, bound - this.nonbasicValues[column]);
      this.nonbasicValues[column] = bound;
    }
  }

  /** The bound at which a nonbasic variable is dual feasible. */
  private boundFor(column: number): number {
    const variable = this.nonbasic[column];
    const cost = this.reducedCosts[column];
    const { lower, upper } = this.domain;
    return cost < 0 || (cost === 0 && this.nonbasicValues[column] >= upper[variable])
      ? upper[variable]
      : lower[variable];
  }

  /** Brings rows into the tableau, each with its own variable basic. Returns the work done. */
  addRows(rows: number[]): number {
    const { columnCount, basic, basicValues, nonbasic } = this;
    const { lower, atLower, variableCount } = this.domain;
    const { places } = this.scratch;
    const end = (this.rowCount + rows.length) * columnCount;
    if (end > MAX_ROOT_CELLS) throw new OutOfBudget();
    if (this.entries.length < end) {
      const larger = new Float64Array(Math.ceil(1.25 * end));
      larger.set(this.entries);
      this.entries = larger;
    }
    const entries = this.entries.fill(0, this.rowCount * columnCount, end);
    for (let row = 0; row < this.rowCount; row++) places[basic[row]] = row + 1;
    for (let column = 0; column < columnCount; column++) places[nonbasic[column]] = -1 - column;
    for (const added of rows) {
      const { variables, coefficients } = this.domain.rows[added];
      const to = this.rowCount * columnCount;
      let value = atLower[added];
      for (let entry = 0; entry < variables.length; entry++) {
        const place = places[variables[entry]];
        if (place === 0) continue;
        const coefficient = coefficients[entry];
        value +=
          coefficient *
          ((place > 0 ? basicValues[place - 1] : this.nonbasicValues[-1 - place]) - lower[variables[entry]]);
        if (place < 0) entries[to - 1 - place] += coefficient;
        else
          for (let column = 0; column < columnCount; column++)
            entries[to + column] += coefficient * entries[(place - 1) * columnCount + column];
      }
      basic[this.rowCount] = variableCount + added;
      basicValues[this.rowCount++] = value;
    }
    places.fill(0);
    return 2 * rows.length * columnCount;
  }

  /** Shifts a nonbasic variable, and the basic ones with it. */
  move(column: number, shift: number): void {
    const { entries, columnCount, basicValues } = this;
    for (let row = 0; row < this.rowCount; row++) basicValues[row] += shift * entries[row * columnCount + column];
    this.nonbasicValues[column] += shift;
    this.objective += shift * this.reducedCosts[column];
  }

  /** Exchanges a basic and a nonbasic variable, leaving the first at `bound`. Returns the work done. */
  pivot(pivotRow: number, pivotColumn: number, bound: number): number {
    const { entries, columnCount, rowCount, units, reducedCosts, nonbasic, basic } = this;
    const { columns: filled, ratios: pivotEntries } = this.scratch;
    const start = pivotRow * columnCount;
    const entering = nonbasic[pivotColumn];
    const inverse = 1 / entries[start + pivotColumn];
    nonbasic[pivotColumn] = basic[pivotRow];
    basic[pivotRow] = entering;
    this.basicValues[pivotRow] = this.nonbasicValues[pivotColumn];
    this.nonbasicValues[pivotColumn] = bound;

    entries[start + pivotColumn] = -1;
    let filledCount = 0;
    for (let column = 0; column < columnCount; column++) {
      const entry = -entries[start + column] * inverse;
      const matters = Math.abs(entry) * units[nonbasic[column]] > NEGLIGIBLE * units[entering];
      entries[start + column] = matters ? entry : 0;
      if (!matters) continue;
      filled[filledCount] = column;
      pivotEntries[filledCount++] = entry;
    }
    let work = 40 + 6 * (columnCount + rowCount);
    for (let row = 0; row < rowCount; row++) {
      if (row === pivotRow) continue;
      const from = row * columnCount;
      const factor = entries[from + pivotColumn];
      entries[from + pivotColumn] = 0;
      if (Math.abs(factor) * units[entering] <= NEGLIGIBLE * units[basic[row]]) continue;
      for (let index = 0; index < filledCount; index++) entries[from + filled[index]] += factor * pivotEntries[index];
      work += filledCount;
    }
    const cost = reducedCosts[pivotColumn];
    reducedCosts[pivotColumn] = 0;
    for (let index = 0; index < filledCount; index++) reducedCosts[filled[index]] += cost * pivotEntries[index];
    this.pivotsSinceReset++;
    return work;
  }
}
