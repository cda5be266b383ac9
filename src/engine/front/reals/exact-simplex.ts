import Fraction from 'fraction.js';
import type { Budget } from '../../run/budget.js';

/** A sum of multiples of variables, without zeros. */
export type SparseForm = Map<number, Fraction>;

/** By variable, and then by row. A side that is absent is open. */
export interface ExactBox {
  lower: (Fraction | undefined)[];
  upper: (Fraction | undefined)[];
}

/** Stands in for an open side. It is far beyond any value that a result could hold. */
const FAR = new Fraction(2n ** 256n);
const ZERO = new Fraction(0);
const WORK_PER_OPERATION = 150;

/**
 * The dual simplex method in fractions, for bounds that change from solve to solve. It starts from the basis that it
 * last had, which mostly needs only a few pivots. Row r's own variable has the index `variableCount + r`.
 */
export class ExactSimplex {
  private readonly basic: number[];
  private readonly isAtUpper: Uint8Array;
  /** They keep every row's equation between solves too, so only what has moved needs adding up. */
  private readonly values: Fraction[];
  private work = 0;

  /** It takes over the forms, and keeps each in terms of the nonbasic variables. `objectives` are minimised in turn. */
  constructor(
    private readonly variableCount: number,
    private readonly rows: SparseForm[],
    private readonly objectives: SparseForm[],
  ) {
    this.basic = rows.map((_, row) => variableCount + row);
    this.isAtUpper = new Uint8Array(variableCount + rows.length);
    this.values = Array.from(this.isAtUpper, () => ZERO);
  }

  /** The variables' optimal values, or undefined if there are none. */
  solve(box: ExactBox, budget: Budget): Fraction[] | undefined {
    if (box.lower.some((least, variable) => least && box.upper[variable]?.lt(least))) return undefined;
    const { values } = this;
    this.followBounds(box);
    for (let pivots = 0; ; pivots++) {
      budget.spend(WORK_PER_OPERATION * this.work);
      this.work = 0;
      // After that many pivots, Bland's rule ends any cycle.
      const leaving = this.chooseRow(values, box, pivots > 2 * values.length);
      if (!leaving) return values.slice(0, this.variableCount);
      const { row, shortfall } = leaving;
      const entering = this.chooseColumn(row, shortfall, box);
      if (entering === undefined) return undefined;
      this.shift(entering, shortfall.div(this.rows[row].get(entering) as Fraction));
      this.isAtUpper[this.basic[row]] = Number(shortfall.s < 0);
      this.pivot(row, entering);
    }
  }

  /** Puts each nonbasic variable at the bound that its costs favour. */
  private followBounds({ lower, upper }: ExactBox): void {
    const { values } = this;
    const isBasic = new Set(this.basic);
    for (const variable of values.keys()) {
      if (isBasic.has(variable)) continue;
      const cost = this.objectives.find((objective) => objective.has(variable))?.get(variable);
      if (cost) this.isAtUpper[variable] = Number(cost.s < 0);
      const value = this.isAtUpper[variable] ? (upper[variable] ?? FAR) : (lower[variable] ?? FAR.neg());
      if (!isSame(value, values[variable])) this.shift(variable, value.sub(values[variable]));
    }
    this.work += values.length / 4;
  }

  private shift(variable: number, amount: Fraction): void {
    const { values } = this;
    values[variable] = values[variable].add(amount);
    this.rows.forEach((form, row) => {
      const entry = form.get(variable);
      if (!entry) return;
      values[this.basic[row]] = values[this.basic[row]].add(entry.mul(amount));
      this.work += 2;
    });
  }

  /** The row whose variable is furthest out of its bounds, or else the first, and what would bring it back. */
  private chooseRow(
    values: Fraction[],
    { lower, upper }: ExactBox,
    takesFirst: boolean,
  ): { row: number; shortfall: Fraction } | undefined {
    let chosen: { row: number; shortfall: Fraction } | undefined;
    for (const [row, variable] of this.basic.entries()) {
      const [least, value, most] = [lower[variable], values[variable], upper[variable]];
      const shortfall = least?.gt(value) ? least.sub(value) : most?.lt(value) ? most.sub(value) : undefined;
      if (!shortfall) continue;
      if (!chosen || (takesFirst ? variable < this.basic[chosen.row] : shortfall.abs().gt(chosen.shortfall.abs())))
        chosen = { row, shortfall };
    }
    this.work += this.basic.length;
    return chosen;
  }

  /** Of the variables that can mend the row, the one that does so at the least cost. */
  private chooseColumn(row: number, shortfall: Fraction, { lower, upper }: ExactBox): number | undefined {
    let candidates = [...this.rows[row]].filter(([variable, entry]) => {
      const [least, most] = [lower[variable], upper[variable]];
      const mustRise = entry.s === shortfall.s;
      return mustRise !== (this.isAtUpper[variable] === 1) && !(least && most && isSame(least, most));
    });
    for (const objective of this.objectives) {
      if (candidates.length <= 1) break;
      const ratios = candidates.map(([variable, entry]) =>
        (objective.get(variable) ?? ZERO).div(entry).mul(shortfall.s),
      );
      const least = ratios.reduce((best, ratio) => (ratio.lt(best) ? ratio : best));
      this.work += 3 * ratios.length;
      candidates = candidates.filter((_, at) => ratios[at].equals(least));
    }
    return candidates.map(([variable]) => variable).sort((left, right) => left - right)[0];
  }

  private pivot(row: number, entering: number): void {
    const inverse = (this.rows[row].get(entering) as Fraction).inverse();
    const solved: SparseForm = new Map([[this.basic[row], inverse]]);
    for (const [variable, entry] of this.rows[row])
      if (variable !== entering) solved.set(variable, entry.mul(inverse).neg());
    this.rows[row] = solved;
    this.basic[row] = entering;
    for (const form of [...this.rows, ...this.objectives]) {
      const factor = form.get(entering);
      if (!factor) continue;
      form.delete(entering);
      for (const [variable, entry] of solved) addTo(form, variable, entry.mul(factor));
      this.work += 2 * solved.size;
    }
  }
}

export function addTo(form: SparseForm, variable: number, amount: Fraction): void {
  const sum = form.get(variable)?.add(amount) ?? amount;
  if (sum.n === 0n) form.delete(variable);
  else form.set(variable, sum);
}

/** Fractions are in lowest terms, and this is much quicker than their own test. */
function isSame(left: Fraction, right: Fraction): boolean {
  return left.n === right.n && left.d === right.d && (left.s === right.s || left.n === 0n);
}
