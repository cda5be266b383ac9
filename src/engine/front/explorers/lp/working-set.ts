import type { Budget } from '../../../run/budget.js';
import { solveDual, type Verdict } from './dual-simplex.js';
import type { Tableau } from './tableau.js';

/** Columns kept between solves, and columns added at once, for each row of the tableau. */
const KEPT_PER_ROW = 3;
const ADDED_PER_ROW = 1;
const ADDED_TO_MEND = 6;
const FEWEST_ROWS = 16;
const FEWEST_COLUMNS_PER_ROW = 8;
const TOLERANCE = 1e-7;

/**
 * Solves a wide LP, such as an assignment's, on a working set of columns. The others wait `outside` at their lower
 * bounds, are priced from the original rows, and come in when they would improve the solution or mend a row.
 */
export class WorkingSet {
  private costs: Float64Array = new Float64Array(0);

  /** `floors` are the lower bounds at which outside variables stand, whatever the domain is narrowed to. */
  constructor(
    private readonly root: Tableau,
    private readonly floors: Float64Array,
  ) {}

  static suits(rowCount: number, variableCount: number): boolean {
    return rowCount >= FEWEST_ROWS && variableCount >= FEWEST_COLUMNS_PER_ROW * rowCount;
  }

  /** The root must already have these costs. */
  solve(costs: Float64Array, budget: Budget): Verdict {
    const { root } = this;
    this.costs = costs;
    const ranked = root.reducedCosts.slice(0, root.columnCount).sort();
    root.restrict(Math.max(0, ranked[KEPT_PER_ROW * root.rowCount] ?? Infinity));
    this.listOutside();
    if (root.columnCount === 0) this.admit(this.cheapestOfEachRow(), budget);
    for (;;) {
      const verdict = solveDual(root, Infinity, budget);
      budget.spend(40 * root.outside.length);
      const candidates = verdict === 'optimal' ? this.improving() : verdict === 'infeasible' ? this.mending() : [];
      if (candidates.length === 0) return verdict;
      this.admit(candidates, budget);
    }
  }

  /** Brings in every outside variable that the domain has not fixed where it stands. */
  admitUnsettled(budget: Budget): void {
    const { outside, domain } = this.root;
    this.admit([...outside.filter((variable) => domain.upper[variable] > this.floors[variable])], budget);
  }

  private admit(variables: number[], budget: Budget): void {
    if (variables.length === 0) return;
    const { root, costs } = this;
    const { variableCount, columnStarts, columnRows, columnValues } = root.domain;
    const { rowCount, columnCount: oldCount } = root;
    const width = oldCount + variables.length;
    const places = this.placesOfRows();
    const entries = new Float64Array(rowCount * width);
    for (let row = 0; row < rowCount; row++)
      entries.set(root.entries.subarray(row * oldCount, (row + 1) * oldCount), row * width);
    variables.forEach((variable, offset) => {
      const column = oldCount + offset;
      let cost = costs[variable];
      for (let entry = columnStarts[variable]; entry < columnStarts[variable + 1]; entry++) {
        const place = places[columnRows[entry]];
        if (place > 0) entries[(place - 1) * width + column] += columnValues[entry];
        if (place >= 0) continue;
        // A unit of the variable acts on the basis as would lowering each of its nonbasic rows.
        cost -= columnValues[entry] * root.reducedCosts[-1 - place];
        for (let row = 0; row < rowCount; row++)
          entries[row * width + column] -= columnValues[entry] * entries[row * width - 1 - place];
      }
      root.nonbasic[column] = variable;
      root.nonbasicValues[column] = this.floors[variable];
      root.reducedCosts[column] = cost;
    });
    root.entries = entries;
    root.columnCount = width;
    root.followBounds();
    const admitted = new Set(variables);
    root.outside = root.outside.filter((variable) => !admitted.has(variable));
    budget.spend(2 * entries.length + variableCount);
  }

  private cheapestOfEachRow(): number[] {
    const outside = new Set(this.root.outside);
    const byCost = (left: number, right: number): number => this.costs[left] - this.costs[right];
    const cheapest = this.root.domain.rows.flatMap(({ variables }) => [
      ...variables.toSorted(byCost).subarray(0, KEPT_PER_ROW),
    ]);
    return [...new Set(cheapest)].filter((variable) => outside.has(variable));
  }

  private improving(): number[] {
    const costs = this.reducedCostsOutside();
    return costs.some((cost) => cost < -TOLERANCE) ? this.best(costs, ADDED_PER_ROW * this.root.rowCount) : [];
  }

  private mending(): number[] {
    const { root } = this;
    const { blockedRow, blockedSide, columnCount } = root;
    const multipliers = root.entries.subarray(blockedRow * columnCount, (blockedRow + 1) * columnCount);
    const pulls = this.combine(multipliers, root.basic[blockedRow]);
    const ratios = this.reducedCostsOutside().map((cost, index) => {
      const pull = blockedSide * pulls[index];
      return pull > TOLERANCE ? cost / pull : Infinity;
    });
    return this.best(ratios, ADDED_TO_MEND);
  }

  private best(ranks: Float64Array, most: number): number[] {
    const cutoff = Math.min(Number.MAX_VALUE, ranks.toSorted()[most] ?? Infinity);
    return [...this.root.outside.filter((_, index) => ranks[index] <= cutoff)];
  }

  private reducedCostsOutside(): Float64Array {
    const { outside, reducedCosts } = this.root;
    return this.combine(reducedCosts).map((charge, index) => this.costs[outside[index]] - charge);
  }

  /** For each outside variable, its entries in the nonbasic rows times their columns' multipliers, less that in `own`. */
  private combine(multipliers: Float64Array, own: number = -1): Float64Array {
    const { outside, nonbasic, columnCount, domain } = this.root;
    const { variableCount, columnStarts, columnRows, columnValues } = domain;
    const byRow = new Float64Array(domain.rows.length);
    for (let column = 0; column < columnCount; column++) {
      if (nonbasic[column] >= variableCount) byRow[nonbasic[column] - variableCount] = multipliers[column];
    }
    if (own >= variableCount) byRow[own - variableCount] = -1;
    const sums = new Float64Array(outside.length);
    for (let index = 0; index < outside.length; index++) {
      for (let entry = columnStarts[outside[index]]; entry < columnStarts[outside[index] + 1]; entry++) {
        sums[index] += byRow[columnRows[entry]] * columnValues[entry];
      }
    }
    return sums;
  }

  /** For each row of the problem: 1 + its row in the tableau, −1 − its column, or 0 if it is not there. */
  private placesOfRows(): Int32Array {
    const { basic, nonbasic, rowCount, columnCount, domain } = this.root;
    const places = new Int32Array(domain.lower.length);
    for (let row = 0; row < rowCount; row++) places[basic[row]] = row + 1;
    for (let column = 0; column < columnCount; column++) places[nonbasic[column]] = -1 - column;
    return places.subarray(domain.variableCount);
  }

  private listOutside(): void {
    const { root } = this;
    const { lower, upper, variableCount } = root.domain;
    const inside = new Set([...root.basic.subarray(0, root.rowCount), ...root.nonbasic.subarray(0, root.columnCount)]);
    const variables = Int32Array.from({ length: variableCount }, (_, variable) => variable);
    root.outside = variables.filter((variable) => lower[variable] < upper[variable] && !inside.has(variable));
  }
}
