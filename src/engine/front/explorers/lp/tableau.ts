import { dot } from '../../../problem/problem.js';
import type { Domain } from './domain.js';
import type { LazyRows } from './lazy-rows.js';
import { Workspace } from './workspace.js';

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
    const workspace = Workspace.holding(this);
    workspace.addRows(
      this,
      [...rows.keys()].filter((row) => !this.lazyRows.includes(row)),
    );
    workspace.saveTo(this);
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
    this.restrict();
  }

  /** Follows the domain as it is now, and drops fixed variables, idle rows, and variables with a reduced cost above `mostCost`. */
  restrict(mostCost?: number): void {
    const workspace = Workspace.holding(this);
    workspace.restrict(this, mostCost);
    workspace.saveTo(this);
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
    const workspace = Workspace.holding(this);
    workspace.kernel.followBounds();
    workspace.saveTo(this);
  }
}
