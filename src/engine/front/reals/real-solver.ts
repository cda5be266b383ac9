import Fraction from 'fraction.js';
import { fractionOf, toNumber } from '../../math/exact.js';
import type { Constraint, Exact } from '../../model.js';
import { MAX_EXACT_SUM } from '../../problem/problem.js';
import type { RealObjective, RealPart } from '../../problem/reals/real-types.js';
import type { Budget } from '../../run/budget.js';
import { packDense } from '../../solutions/packed-solution.js';
import { SearchFailure } from '../search-failure.js';
import { addTo, ExactSimplex, type ExactBox, type SparseForm } from './exact-simplex.js';

/** Bounds on one variable of the linear programme: `lower` ≤ `coefficient` × it + the linked terms ≤ `upper`. */
interface Link {
  variable: number;
  coefficient: Fraction;
  terms: SparseForm;
  lower?: Fraction;
  upper?: Fraction;
  /** The bounds that it gave at the last solve, unless a linked variable has changed since. */
  bounds?: (Fraction | undefined)[];
}

const MOST_REMEMBERED_NUMBERS = 1e7;
const [ZERO, ONE] = [new Fraction(0), new Fraction(1)];

const solvers = new WeakMap<Constraint[], RealSolver>();

/**
 * Finds the real variables' values, given the integers: the best for the objective, and among those the least in sum.
 * A last, arbitrary objective makes the answer the same whatever was solved before.
 */
export class RealSolver {
  private readonly simplex: ExactSimplex;
  private readonly links: Link[] = [];
  /** By real variable: its column. One with no lower bound is that column less the next. */
  private readonly columnsOf = new Map<number, SparseForm>();
  /** By linked variable. */
  private readonly linksOf: Map<number, Link[]>;
  private readonly lastIntegers: Float64Array;
  private readonly linkedValues: Float64Array;
  private readonly spacings: Fraction[];
  private readonly columnCount: number;
  private readonly rowCount: number;
  private readonly remembered = new Map<string, number[] | undefined>();

  private constructor(private readonly reals: RealPart) {
    const { variables, objective } = reals;
    const costs: SparseForm = new Map();
    this.spacings = variables.map(({ spacing }) => fractionOf(spacing));
    let count = 0;
    variables.forEach(({ variable, lower }, at) => {
      const columns: SparseForm = new Map([[count++, ONE]]);
      if (lower === undefined) columns.set(count++, ONE.neg());
      this.columnsOf.set(variable, columns);
      for (const column of lower === undefined ? columns.keys() : [])
        this.links.push({ variable: column, coefficient: ONE, terms: new Map(), lower: ZERO });
      const cost = new Fraction(BigInt(objective?.costs[variable] ?? 0)).div(this.spacings[at]);
      for (const [column, sign] of columns) addTo(costs, column, cost.mul(sign));
    });
    this.columnCount = count;

    const rows: SparseForm[] = [];
    const bounds = variables.map(({ variable, lower, upper }) => ({
      name: '',
      terms: [{ variable, coefficient: 1 }],
      lower,
      upper,
    }));
    for (const constraint of [...bounds, ...reals.rows]) this.link(constraint, rows);
    this.rowCount = rows.length;
    this.linkedValues = new Float64Array(reals.linked.length);
    this.lastIntegers = new Float64Array(reals.isReal.length);
    this.linksOf = new Map(Array.from(reals.linked, (variable) => [variable, []]));
    for (const link of this.links) for (const variable of link.terms.keys()) this.linksOf.get(variable)?.push(link);
    const weighing = (weightOf: (column: number) => number): SparseForm =>
      new Map(Array.from({ length: count }, (_, column) => [column, new Fraction(BigInt(weightOf(column)))]));
    const scattered = weighing((column) => 1 + (Math.imul((column + 1) ** 2, 0x9e3779b1) >>> 8));
    this.simplex = new ExactSimplex(count, rows, [costs, weighing(() => 1), scattered]);
  }

  /** Searches over the same list of rows share a solver, with its basis and its answers. */
  static of(reals: RealPart): RealSolver {
    const solver = solvers.get(reals.rows) ?? new RealSolver(reals);
    solvers.set(reals.rows, solver);
    return solver;
  }

  /** In the order of `variables`. Undefined if no values fit these integers. */
  exactValues(integers: ArrayLike<number>, budget: Budget): Fraction[] | undefined {
    const columns = this.simplex.solve(this.boxAt(integers, budget), budget);
    return (
      columns &&
      [...this.columnsOf.values()].map((form) =>
        [...form].reduce((sum, [column, sign]) => sum.add(columns[column].mul(sign)), ZERO),
      )
    );
  }

  /** The same on the grid, for `solvedVariablesOf`. */
  gridValues(integers: ArrayLike<number>, budget: Budget): number[] | undefined {
    const { remembered, reals } = this;
    reals.linked.forEach((variable, at) => (this.linkedValues[at] = integers[variable]));
    const key = packDense(this.linkedValues);
    budget.spend(20 * reals.linked.length);
    if (remembered.has(key)) return remembered.get(key);
    const exact = this.exactValues(integers, budget)?.map((value, at) => value.div(this.spacings[at]));
    const values = exact?.map((value) => whole(value.round()));
    if (exact && values && reals.objective) values.push(this.remainderOf(reals.objective, exact, values, integers));
    if (remembered.size * (reals.linked.length + reals.variables.length) > MOST_REMEMBERED_NUMBERS) remembered.clear();
    remembered.set(key, values);
    return values;
  }

  private remainderOf(
    { costs, exactCosts }: RealObjective,
    exact: Fraction[],
    rounded: number[],
    integers: ArrayLike<number>,
  ): number {
    const { variables, linked } = this.reals;
    let onGrid = 0n;
    for (const variable of linked)
      if (integers[variable] !== 0) onGrid += BigInt(costs[variable]) * BigInt(integers[variable]);
    let cost = new Fraction(onGrid);
    variables.forEach(({ variable }, at) => {
      if (costs[variable] === 0 || exact[at].n === 0n) return;
      cost = cost.add(exact[at].mul(BigInt(costs[variable])));
      onGrid += BigInt(costs[variable]) * BigInt(rounded[at]);
    });
    const [key, text] = [whole(cost.ceil()), cost.toFraction()];
    exactCosts.set(key, [...new Set([...(exactCosts.get(key) ?? []), text])]);
    return key - Number(onGrid);
  }

  /** A constraint on one column is a bound on it, and any other is a row. */
  private link({ terms: all, lower, upper }: Constraint, rows: SparseForm[]): void {
    const form: SparseForm = new Map();
    const terms: SparseForm = new Map();
    for (const { variable, coefficient } of all) {
      const columns = this.columnsOf.get(variable);
      if (!columns) addTo(terms, variable, fractionOf(coefficient));
      for (const [column, sign] of columns ?? []) addTo(form, column, fractionOf(coefficient).mul(sign));
    }
    if (lower === undefined && upper === undefined) return;
    const [variable, coefficient] = form.size === 1 ? [...form][0] : [this.columnCount + rows.push(form) - 1, ONE];
    const sideOf = (side: Exact | undefined): Fraction | undefined => (side === undefined ? side : fractionOf(side));
    this.links.push({ variable, coefficient, terms, lower: sideOf(lower), upper: sideOf(upper) });
  }

  private boxAt(integers: ArrayLike<number>, budget: Budget): ExactBox {
    const open = (): ExactBox['lower'] => Array.from({ length: this.columnCount + this.rowCount }, () => undefined);
    const box = { lower: open(), upper: open() };
    for (const variable of this.reals.linked) {
      if (this.lastIntegers[variable] === integers[variable]) continue;
      this.lastIntegers[variable] = integers[variable];
      for (const link of this.linksOf.get(variable) ?? []) link.bounds = undefined;
    }
    for (const link of this.links) {
      const { variable } = link;
      const [least, most] = (link.bounds ??= boundsOf(link, integers));
      if (least && !box.lower[variable]?.gte(least)) box.lower[variable] = least;
      if (most && !box.upper[variable]?.lte(most)) box.upper[variable] = most;
    }
    budget.spend(100 * this.links.length);
    return box;
  }
}

export function solvedVariablesOf({ variables, objective }: RealPart): number[] {
  return variables.map(({ variable }) => variable).concat(objective?.remainder ?? []);
}

function boundsOf({ coefficient, terms, lower, upper }: Link, integers: ArrayLike<number>): (Fraction | undefined)[] {
  const given = [...terms].reduce((sum, [variable, factor]) => sum.add(factor.mul(BigInt(integers[variable]))), ZERO);
  const sides = [lower, upper].map((side) => side?.sub(given).div(coefficient));
  return coefficient.s < 0 ? sides.reverse() : sides;
}

function whole(value: Fraction): number {
  const number = toNumber(value) + 0;
  if (Math.abs(number) <= MAX_EXACT_SUM) return number;
  throw new SearchFailure('precision', 'A real variable grows too large to be added up exactly. Give it bounds.');
}
