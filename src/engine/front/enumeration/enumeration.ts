import { rangeOf } from '../../problem/box.js';
import { trueCostsOf } from '../../problem/derived/rules.js';
import { planOf, type Problem } from '../../problem/problem.js';
import type { Budget } from '../../run/budget.js';
import { packDense } from '../../solutions/packed-solution.js';
import type { Archive } from '../archive.js';

/** A variable's coefficient in one of the sums, and the value at which it adds least to that sum. */
interface Term {
  sum: number;
  coefficient: number;
  best: number;
}

/** Tries every value of every variable, and turns back once a row cannot hold or the best costs in reach are of no use. */
export class Enumeration {
  /** The least that each sum can still come to: the objectives, and then each side of each row, as an upper limit. */
  private readonly least: Float64Array;
  private readonly most: number[] = [];
  private readonly leastCosts: Float64Array;
  private readonly termsOf: Term[][];
  /** The variables that are not fixed. Those with large coefficients come first, since they rule out the most. */
  private readonly order: number[];
  private readonly values: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly archive: Archive,
    private readonly budget: Budget,
  ) {
    const { lower, upper, costs, rows } = problem;
    const least: number[] = [];
    this.termsOf = Array.from(lower, () => []);
    const addSum = (coefficients: Float64Array, most: number, variables?: Int32Array): void => {
      coefficients.forEach((coefficient, entry) => {
        const variable = variables?.[entry] ?? entry;
        const best = (coefficient > 0 ? lower : upper)[variable];
        if (coefficient !== 0) this.termsOf[variable].push({ sum: least.length, coefficient, best });
      });
      least.push(rangeOf(coefficients, problem, variables).least);
      this.most.push(most);
    };
    for (const unitCosts of costs) addSum(unitCosts, Infinity);
    for (const { coefficients, variables, ...sides } of rows) {
      if (sides.upper < Infinity) addSum(coefficients, sides.upper, variables);
      if (sides.lower > -Infinity)
        addSum(
          coefficients.map((each) => -each),
          -sides.lower,
          variables,
        );
    }
    this.least = Float64Array.from(least);
    this.leastCosts = this.least.subarray(0, costs.length);
    const sizes = this.termsOf.map((terms) => terms.reduce((size, { coefficient }) => size + Math.abs(coefficient), 0));
    this.order = [...lower.keys()]
      .filter((variable) => lower[variable] < upper[variable])
      .sort((left, right) => sizes[right] - sizes[left]);
    this.values = lower.slice();
  }

  run(): void {
    if (this.least.every((least, sum) => least <= this.most[sum])) this.visit(0);
  }

  private visit(depth: number): void {
    const { problem, archive, values, leastCosts } = this;
    // About what a look-up in the archive takes.
    this.budget.spend(40 + 4 * Math.ceil(Math.sqrt(archive.points.length)));
    if (!archive.wants(leastCosts)) return;
    if (depth === this.order.length) {
      archive.admit(trueCostsOf(problem, values, Array.from(leastCosts)), packDense(planOf(problem, values)));
      return;
    }
    const variable = this.order[depth];
    for (let value = problem.upper[variable]; value >= problem.lower[variable]; value--) {
      values[variable] = value;
      if (this.add(variable, 1)) this.visit(depth + 1);
      this.add(variable, -1);
    }
  }

  /** Adds what the variable's value costs each sum, or takes it back. False if that breaks a row. */
  private add(variable: number, sign: number): boolean {
    const { least, most } = this;
    const terms = this.termsOf[variable];
    const value = this.values[variable];
    let holds = true;
    for (let at = 0; at < terms.length; at++) {
      const { sum, coefficient, best } = terms[at];
      least[sum] += sign * coefficient * (value - best);
      if (least[sum] > most[sum]) holds = false;
    }
    return holds;
  }
}
