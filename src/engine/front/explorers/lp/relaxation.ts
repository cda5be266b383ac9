import type { Box } from '../../../problem/box.js';
import type { Row } from '../../../problem/problem.js';
import type { Budget } from '../../../run/budget.js';
import { Domain } from './domain.js';
import { solveDual, type Verdict } from './dual-simplex.js';
import { LazyRows } from './lazy-rows.js';
import { Tableau } from './tableau.js';
import { WorkingSet } from './working-set.js';

/** Rounding errors pile up in a tableau, so it is rebuilt after this many pivots a row. */
const PIVOTS_PER_ROW_BEFORE_RESET = 40;

/** The LP relaxation over a finite box, solved again and again for new costs from the basis that it last had. */
export class Relaxation {
  readonly domain: Domain;
  readonly root: Tableau;
  private readonly units: Float64Array;
  private readonly lazyRows: LazyRows;
  private readonly workingSet?: WorkingSet;
  private readonly totalWidth: number;

  /** The rows from `firstCostRow` on are objectives, whose upper sides change from solve to solve. `sizes` are the typical ones of the first variables, if not 1. */
  constructor(rows: Row[], box: Box, firstCostRow: number = rows.length, sizes?: Float64Array) {
    const variableCount = box.lower.length;
    this.domain = new Domain(rows, box);
    this.units = new Float64Array(variableCount + rows.length).fill(1);
    if (sizes) this.units.set(sizes);
    rows.forEach(({ variables, coefficients }, row) => {
      this.units[variableCount + row] = coefficients.reduce(
        (largest, entry, at) => Math.max(largest, Math.abs(entry) * this.units[variables[at]]),
        1,
      );
    });
    this.lazyRows = new LazyRows(this.domain, this.units, firstCostRow);
    this.totalWidth = box.upper.reduce((sum, upper, variable) => sum + upper - box.lower[variable], 1);
    this.root = this.newTableau();
    if (WorkingSet.suits(rows.length, variableCount)) this.workingSet = new WorkingSet(this.root, box.lower);
    this.root.reset(!this.workingSet);
  }

  newTableau(): Tableau {
    return new Tableau(this.domain, this.units, this.lazyRows);
  }

  solve(costs: Float64Array, budget: Budget): Verdict {
    const { root, workingSet } = this;
    if (root.pivotsSinceReset > PIVOTS_PER_ROW_BEFORE_RESET * (root.rowCount + 10)) root.reset(!workingSet);
    budget.spend(root.rowCount * root.columnCount);
    const perturbed = this.perturb(costs);
    root.setCosts(perturbed);
    return workingSet ? workingSet.solve(perturbed, budget) : solveDual(root, Infinity, budget);
  }

  /** Gives the root a column for every variable that is not fixed, as a tree below it needs. */
  completeRoot(budget: Budget): void {
    this.workingSet?.admitUnsettled(budget);
  }

  /** The change in the optimum per unit of each row's binding side: at most 0 for an upper side. */
  rowPrices(): Float64Array {
    const { root, domain } = this;
    const prices = new Float64Array(domain.rows.length);
    for (let column = 0; column < root.columnCount; column++) {
      const row = root.nonbasic[column] - domain.variableCount;
      if (row >= 0) prices[row] = root.reducedCosts[column];
    }
    return prices;
  }

  /** Equal costs make the simplex method stall. These nudges part them, and move no solution's cost by over a tenth. */
  private perturb(costs: Float64Array): Float64Array {
    const goldenRatio = 0.618033988749895;
    const nudge = Math.min(1e-4, 0.1 / this.totalWidth);
    return costs.map((cost, variable) => cost + nudge * (((variable + 1) * goldenRatio) % 1));
  }
}
