import { toColumns, type Columns } from '../../problem/columns.js';
import { rowActivity, type Problem, type Row } from '../../problem/problem.js';
import { costRow, rowOf } from '../formulation.js';
import type { SearchContext } from '../search-context.js';
import { conesOf, isBounded } from './cone.js';
import { findRay, type Ray } from './rays.js';

/**
 * A problem with its rays factored out, so that its solutions lie in a finite box and can be searched exactly.
 *
 * Enough steps along a ray meet any bound or side that the ray moves away from, so those are dropped. What is left is
 * the same after a step forwards or back, so one of the ray's variables can be held within one step of 0. The
 * quotient thus has a solution exactly if the problem has one, with the same value of each form that the rays keep.
 */
export class Quotient {
  problem: Problem;
  private readonly factored: { ray: Ray; dropped: DroppedSide[] }[] = [];

  private constructor(problem: Problem) {
    this.problem = problem;
  }

  /** Factors out the rays along which none of the `kept` forms changes, and no variable that `isStill` marks. */
  static async of(
    problem: Problem,
    kept: Float64Array[],
    context: SearchContext,
    isStill?: Uint8Array,
  ): Promise<Quotient> {
    const quotient = new Quotient(problem);
    // A step along a ray leaves the real variables' optimum.
    if (isBounded(problem) || problem.reals) return quotient;
    const rows = [...problem.rows];
    const reduced = (quotient.problem = {
      ...problem,
      // A step along a ray does not keep a derived variable to its definition.
      derived: undefined,
      lower: problem.lower.slice(),
      upper: problem.upper.slice(),
      rows,
    });
    const columns = toColumns(rows, problem.lower.length);
    const keptRows = kept.map((form) => ({ ...costRow(form, 0), lower: 0 }));
    const still = (bounds: Float64Array): Float64Array => bounds.map((bound, at) => (isStill?.[at] ? 0 : bound));
    const hasNoRay = new Set<number>();
    for (let before = -1; quotient.factored.length > before;) {
      before = quotient.factored.length;
      for (const cone of conesOf({ lower: still(reduced.lower), upper: still(reduced.upper) }, [
        ...rows,
        ...keptRows,
      ])) {
        if (hasNoRay.has(cone.variables[0])) continue;
        const ray = await findRay(cone, context);
        if (ray) quotient.factorOut(ray, columns);
        else hasNoRay.add(cone.variables[0]);
      }
    }
    return quotient;
  }

  get hasRays(): boolean {
    return this.factored.length > 0;
  }

  /** A solution of the problem, for one of the quotient. Each number of `extraSteps` along a ray gives another. */
  lift(solution: Float64Array, extraSteps: number = 0): Float64Array {
    const values = solution.slice();
    for (let index = this.factored.length - 1; index >= 0; index--) {
      const { ray, dropped } = this.factored[index];
      const needed = dropped.reduce(
        (most, { row, rate }) =>
          Math.max(most, Math.ceil(((rate > 0 ? row.lower : row.upper) - rowActivity(row, values)) / rate)),
        dropped.length > 0 ? -Infinity : 0,
      );
      const steps = needed + (index === 0 ? extraSteps : 0);
      ray.variables.forEach((variable, entry) => (values[variable] += steps * ray.values[entry]));
    }
    return values;
  }

  private factorOut(ray: Ray, { columnStarts, columnRows, columnValues }: Columns): void {
    const { lower, upper, rows } = this.problem;
    const dropped: DroppedSide[] = [];
    const drop = (row: Row, rate: number): Row => {
      if (Number.isFinite(rate > 0 ? row.lower : row.upper)) dropped.push({ row, rate });
      return { ...row, lower: -Infinity, upper: Infinity };
    };
    const rates = new Map<number, number>();
    ray.variables.forEach((variable, entry) => {
      drop(rowOf(new Map([[variable, 1]]), lower[variable], upper[variable]), ray.values[entry]);
      [lower[variable], upper[variable]] = [-Infinity, Infinity];
      for (let at = columnStarts[variable]; at < columnStarts[variable + 1]; at++) {
        rates.set(columnRows[at], (rates.get(columnRows[at]) ?? 0) + columnValues[at] * ray.values[entry]);
      }
    });
    for (const [row, rate] of rates) if (rate !== 0) rows[row] = drop(rows[row], rate);

    const sizes = ray.values.map(Math.abs);
    const shortest = sizes.reduce((least, size) => Math.min(least, size));
    const held = ray.variables[sizes.indexOf(shortest)];
    [lower[held], upper[held]] = [0, shortest - 1];
    this.factored.push({ ray, dropped });
  }
}

/** A row or bound with one side, and by how much a step along the ray changes its value. */
interface DroppedSide {
  row: Row;
  rate: number;
}
