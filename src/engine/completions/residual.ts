import { RealSolver, solvedVariablesOf } from '../front/reals/real-solver.js';
import type { Structure } from '../model.js';
import { magnitudeOf } from '../problem/box.js';
import { toColumns, type Columns } from '../problem/columns.js';
import { withoutPlans } from '../problem/decisions.js';
import { rowHolds } from '../problem/feasibility.js';
import { MAX_EXACT_SUM, toDense, type Problem, type Row, type SparseSolution } from '../problem/problem.js';
import { propagate } from '../problem/propagate.js';
import type { RealPart } from '../problem/reals/real-types.js';
import type { Budget } from '../run/budget.js';
import { packSolution } from '../solutions/packed-solution.js';
import { findBlocks, type Block } from './blocks.js';

/** What is left of a problem once some of its variables are given. Its variables keep their numbers. */
export class Residual {
  private readonly rows: Row[];
  private readonly givenColumns: Columns;
  private readonly structures: Structure[];
  private readonly free: number[];
  /** By variable: -1 if no cost falls as it rises, 1 if some fall and none rises, and 0 if they disagree. */
  private readonly betterSides: Int8Array;

  constructor(
    private readonly problem: Problem,
    private readonly isGiven: Uint8Array,
  ) {
    const part = (row: Row, given: number): Row => ({
      variables: row.variables.filter((variable) => isGiven[variable] === given),
      coefficients: row.coefficients.filter((_, entry) => isGiven[row.variables[entry]] === given),
      lower: row.lower,
      upper: row.upper,
    });
    this.rows = problem.rows.map((row) => part(row, 0));
    this.givenColumns = toColumns(
      problem.rows.map((row) => part(row, 1)),
      isGiven.length,
    );
    this.structures = problem.structures.filter(({ edges }) => edges.some(({ variable }) => !isGiven[variable]));
    this.free = [...isGiven.keys()].filter((variable) => !isGiven[variable]);
    this.betterSides = Int8Array.from(isGiven, (_, variable) => {
      if (problem.costs.every((costs) => costs[variable] >= 0)) return -1;
      return Number(problem.costs.every((costs) => costs[variable] <= 0));
    });
  }

  /**
   * Propagates the given values, and puts each other variable at its better bound. The blocks are the independent
   * parts in which that fails; their variables stand at 0 in `values`. Undefined if there is no completion.
   */
  split(given: SparseSolution, budget: Budget): { values: Float64Array; blocks: Block[] } | undefined {
    const { problem, free, structures, betterSides } = this;
    if (problem.reals) return this.splitWithReals(problem.reals, given, budget);
    const box = { lower: problem.lower.slice(), upper: problem.upper.slice() };
    const rows = this.rowsAt(given);
    if (!propagate(box, rows, budget)) return undefined;

    const values = toDense(given, this.isGiven.length);
    const unsettled = structures.map(({ edges }) => edges[0].variable);
    for (const variable of free) {
      const side = box.lower[variable] === box.upper[variable] ? -1 : betterSides[variable];
      const value = (side > 0 ? box.upper : box.lower)[variable];
      if (side !== 0 && Number.isFinite(value)) values[variable] = value;
      else unsettled.push(variable);
    }
    const isOpen = (variable: number): boolean => box.lower[variable] < box.upper[variable];
    const corner = { lower: values, upper: values };
    for (const row of rows) {
      if (rowHolds(row, values) && magnitudeOf(row.coefficients, corner, row.variables) <= MAX_EXACT_SUM) continue;
      const variable = row.variables.find(isOpen);
      if (variable !== undefined) unsettled.push(variable);
      else if (!rowHolds(row, values)) return undefined;
    }
    const blocks = unsettled.length > 0 ? findBlocks({ ...problem, ...box, rows, structures }, free, unsettled) : [];
    for (const { variables } of blocks) for (const variable of variables) values[variable] = 0;
    return { values, blocks };
  }

  /** The real part knows its variables by their numbers, so they stay together as one block, unless they are all that is left. */
  private splitWithReals(
    reals: RealPart,
    given: SparseSolution,
    budget: Budget,
  ): { values: Float64Array; blocks: Block[] } | undefined {
    const { problem, isGiven } = this;
    const values = toDense(given, isGiven.length);
    if (this.free.every((variable) => reals.isReal[variable])) {
      const solved = RealSolver.of(reals).gridValues(values, budget);
      solvedVariablesOf(reals).forEach((variable, at) => (values[variable] = solved?.[at] ?? 0));
      return solved && problem.rows.every((row) => rowHolds(row, values)) ? { values, blocks: [] } : undefined;
    }
    const [lower, upper] = [problem.lower, problem.upper].map((bounds) =>
      bounds.map((bound, at) => (isGiven[at] ? values[at] : bound)),
    );
    const block = {
      variables: [...isGiven.keys()],
      problem: { ...withoutPlans(problem), lower, upper },
      key: packSolution(given),
    };
    return { values: values.fill(0), blocks: [block] };
  }

  /** Valid until the next call. */
  private rowsAt({ variables, values }: SparseSolution): Row[] {
    const { rows } = this;
    const { columnStarts, columnRows, columnValues } = this.givenColumns;
    this.problem.rows.forEach(({ lower, upper }, row) => {
      rows[row].lower = lower;
      rows[row].upper = upper;
    });
    variables.forEach((variable, at) => {
      for (let entry = columnStarts[variable]; entry < columnStarts[variable + 1]; entry++) {
        rows[columnRows[entry]].lower -= values[at] * columnValues[entry];
        rows[columnRows[entry]].upper -= values[at] * columnValues[entry];
      }
    });
    return rows;
  }
}
