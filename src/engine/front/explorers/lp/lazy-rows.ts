import type { Row } from '../../../problem/problem.js';
import type { Domain } from './domain.js';
import type { Lines, Workspace } from './workspace.js';

const LONGEST_LAZY_ROW = 6;
/** With fewer short rows than this, carrying them all is cheaper than checking them. */
const FEWEST_LAZY_ROWS = 24;
/** A smaller breach is rounding. */
const BREACH = 1e-7;

/**
 * Says which rows a tableau can do without. Short inequalities, such as "serve only from an open site", are many
 * and mostly slack: a tableau takes one in when its solution breaks it, and lets it go once it is basic again.
 */
export class LazyRows {
  private readonly isLazy: Uint8Array;
  private readonly lazy: number[];
  private readonly activities: Float64Array;

  constructor(
    private readonly domain: Domain,
    private readonly units: Float64Array,
    private readonly firstCostRow: number,
  ) {
    this.lazy = findLazyRows(domain.rows.slice(0, firstCostRow));
    this.isLazy = new Uint8Array(domain.rows.length);
    for (const row of this.lazy) this.isLazy[row] = 1;
    this.activities = new Float64Array(domain.rows.length);
  }

  /** The work of `findBroken`. */
  get checkWork(): number {
    return 4 * this.lazy.length;
  }

  includes(row: number): boolean {
    return this.isLazy[row] === 1;
  }

  /** For a row whose own variable is basic. */
  canLeave(row: number): boolean {
    return this.isLazy[row] === 1 || (row < this.firstCostRow && this.domain.isRedundant(row));
  }

  /** The rows outside the tableau that its solution breaks. */
  findBroken({ rows, columns, kernel }: Workspace): number[] {
    if (this.lazy.length === 0) return this.lazy;
    const { activities, units, lazy } = this;
    const { lower, upper, variableCount } = this.domain;
    activities.set(this.domain.atLower);
    this.addUp(rows, kernel.rowCountOf());
    this.addUp(columns, kernel.columnCountOf());
    const broken: number[] = [];
    for (let at = 0; at < lazy.length; at++) {
      const activity = activities[lazy[at]];
      const index = variableCount + lazy[at];
      const breach = BREACH * units[index];
      if (lower[index] - activity > breach || activity - upper[index] > breach) broken.push(lazy[at]);
    }
    return broken;
  }

  private addUp({ variables, values, lower }: Lines, count: number): void {
    const { activities } = this;
    const { variableCount, columnStarts, columnRows, columnValues } = this.domain;
    for (let index = 0; index < count; index++) {
      const variable = variables[index];
      // A row that is in the tableau must not be added again, whatever rounding says of it; NaN breaks no bound.
      if (variable >= variableCount) activities[variable - variableCount] = NaN;
      else if (values[index] !== lower[index]) {
        const rise = values[index] - lower[index];
        for (let entry = columnStarts[variable]; entry < columnStarts[variable + 1]; entry++) {
          activities[columnRows[entry]] += rise * columnValues[entry];
        }
      }
    }
  }
}

/** The indices of the rows that a tableau starts without. */
export function findLazyRows(rows: Row[]): number[] {
  const short: number[] = [];
  rows.forEach(({ variables, lower, upper }, row) => {
    if (lower < upper && variables.length <= LONGEST_LAZY_ROW) short.push(row);
  });
  return short.length >= FEWEST_LAZY_ROWS ? short : [];
}
