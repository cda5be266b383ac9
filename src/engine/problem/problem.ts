import type { Derived, Exact, Structure } from '../model.js';
import type { RealPart } from './reals/real-types.js';

/** A model as every algorithm sees it: all numbers are integers, and all objectives are minimised. */
export interface Problem {
  lower: Float64Array;
  upper: Float64Array;
  /** For each objective, the cost of a unit of each variable. */
  costs: Float64Array[];
  /** One for each of the model's constraints, in order, and then those that define the derived values. */
  rows: Row[];
  structures: Structure[];
  /** Present if some variables are no decisions: solutions that differ only in those count as one. */
  isDecision?: Uint8Array;
  /** The rows hold each only on the side that matters, so a solution may give it a worse value than its true one. */
  derived?: DerivedVariable[];
  /** Present if some variables are real. The rest of the problem is then only a relaxation. */
  reals?: RealPart;
}

/** lower ≤ Σ coefficients · x ≤ upper, with ascending variables, no zero coefficient, and ±Infinity for an open side. */
export interface Row {
  variables: Int32Array;
  coefficients: Float64Array;
  lower: number;
  upper: number;
  /** The side was rounded to an integer, so no integer solution makes it tight in the model's own LP relaxation. */
  lowerRounded?: boolean;
  upperRounded?: boolean;
}

/** A `Derived` over integers. Each comes after those that it depends on. */
export interface DerivedVariable {
  variable: number;
  kind: Derived['kind'];
  arguments: IntegerForm[];
  /** The model's value for each 1 of the variable's. */
  unit: Exact;
}

/** Each variable is in it once. */
export interface IntegerForm {
  terms: { variable: number; coefficient: number }[];
  constant: number;
}

/** The variables that are not 0, ascending, and their values. */
export interface SparseSolution {
  variables: number[];
  values: number[];
}

/** Sums are exact in doubles up to 2^53; staying below this leaves room to add or subtract two of them. */
export const MAX_EXACT_SUM = 2 ** 52;

export function toSparse(dense: ArrayLike<number>, variableCount: number = dense.length): SparseSolution {
  let count = 0;
  for (let variable = 0; variable < variableCount; variable++) count += Number(dense[variable] !== 0);
  // Sized once, since a search makes tens of thousands of these.
  const variables = new Array<number>(count);
  const values = new Array<number>(count);
  for (let variable = 0, position = 0; position < count; variable++) {
    variables[position] = variable;
    values[position] = dense[variable];
    position += Number(dense[variable] !== 0);
  }
  return { variables, values };
}

export function toDense(solution: SparseSolution, variableCount: number): Float64Array {
  const values = new Float64Array(variableCount);
  solution.variables.forEach((variable, position) => (values[variable] = solution.values[position]));
  return values;
}

/** How many coefficients the rows have. */
export function entryCountOf(rows: Row[]): number {
  return rows.reduce((count, row) => count + row.variables.length, 0);
}

export function rowActivity(row: Row, values: ArrayLike<number>): number {
  let activity = 0;
  for (let entry = 0; entry < row.variables.length; entry++) {
    activity += row.coefficients[entry] * values[row.variables[entry]];
  }
  return activity;
}

export function dot(left: ArrayLike<number>, right: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < left.length; index++) sum += left[index] * right[index];
  return sum;
}

export function costsOf(problem: Problem, values: ArrayLike<number>): number[] {
  return problem.costs.map((costs) => dot(costs, values));
}

/** The values with all but the decisions at 0. */
export function planOf({ isDecision }: Problem, values: ArrayLike<number>): ArrayLike<number> {
  if (!isDecision) return values;
  const plan = new Float64Array(isDecision.length);
  for (let variable = 0; variable < plan.length; variable++)
    if (isDecision[variable]) plan[variable] = values[variable];
  return plan;
}
