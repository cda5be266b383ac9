import type { CallbackData, Highs, ModelData } from 'highs';
import type { Box } from '../../problem/box.js';
import { rowHolds } from '../../problem/feasibility.js';
import { entryCountOf, type Row } from '../../problem/problem.js';
import type { Budget } from '../../run/budget.js';
import { Interrupted } from '../../run/control.js';
import { SearchFailure } from '../search-failure.js';

/** An integer programme whose numbers are all integers. */
export interface Program extends Box {
  costs: Float64Array;
  rows: Row[];
}

const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  // Costs are integers, so a gap below 1 is proof. Half leaves a margin for tolerances.
  mip_abs_gap: 0.5,
  // A search solves many small programmes, on which these cost more than they save.
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  mip_detect_symmetry: false,
};

/** What the parts of a solve count as: about their time in a budget's steps. */
export const WORK_PER_SOLVE = 1e7;
const WORK_PER_ENTRY = 2e3;
const WORK_PER_ENTRY_AGAIN = 200;
const WORK_PER_POLL = 5e4;
const WORK_PER_ITERATION = 4e4;
/** On large numbers HiGHS can go on without ever polling, so limited work is also limited to many times its usual time. */
const LEAST_WORK_PER_SECOND = 1e8;

/** HiGHS gave an answer that the exact check refutes, or none at all. */
export class WrongAnswer extends Error {}

/** For a good solution soon, where the best is not needed. */
const ROUGH_OPTIONS = {
  mip_rel_gap: 0.005,
  mip_heuristic_effort: 0.1,
  mip_heuristic_run_rens: true,
  mip_heuristic_run_feasibility_jump: true,
};

/** An optimal solution, checked exactly, or undefined if there is none. Any other outcome throws. */
export function solveProgram(
  highs: Highs,
  program: Program,
  budget: Budget,
  isRough: boolean = false,
): Float64Array | undefined {
  const { lower, upper, rows } = program;
  if (lower.length === 0) return rows.every((row) => rowHolds(row, [])) ? lower : undefined;
  prepare(program, budget);
  const values = runHighs(highs, program, budget, isRough)?.map((value) => Math.round(value) + 0);
  const isInBox = values?.every((value, variable) => lower[variable] <= value && value <= upper[variable]);
  if (values && !(isInBox && rows.every((row) => rowHolds(row, values)))) throw new WrongAnswer();
  return values;
}

export interface Relaxed {
  values: Float64Array;
  /** By row. */
  prices: Float64Array;
}

export type BoundChange = [variable: number, lower: number, upper: number];

/**
 * Solves the programme without integrality, and again from the same basis for as long as `next` changes some bounds.
 * `next` gets undefined where HiGHS gives no optimum.
 */
export function solveRelaxations(
  highs: Highs,
  program: Program,
  budget: Budget,
  next: (relaxed?: Relaxed) => BoundChange[],
): void {
  prepare(program, budget);
  const entries = entryCountOf(program.rows);
  let pending: unknown;
  guarded(() =>
    highs.withModel({ ...toModelData(program), integrality: undefined }, (model) => {
      for (let changes: BoundChange[] | undefined; changes?.length !== 0;) {
        for (const change of changes ?? []) model.changeColBounds(...change);
        model.options.set({ output_flag: false, time_limit: Math.min(1e9, budget.control.secondsLeft + 1e-3) });
        const solution =
          model.run().modelStatus === highs.constants.modelStatus.optimal ? model.getSolution() : undefined;
        try {
          changes = next(solution && { values: solution.colValue, prices: solution.rowDual });
          budget.spend(WORK_PER_ENTRY_AGAIN * entries);
          budget.control.check();
        } catch (error) {
          pending = error;
          return;
        }
      }
    }),
  );
  if (pending !== undefined) throw pending;
}

function prepare({ rows }: Program, budget: Budget): void {
  budget.spend(rows.reduce((work, row) => work + WORK_PER_ENTRY * row.variables.length, WORK_PER_SOLVE));
  budget.control.check();
  budget.beforeSolver?.();
}

function runHighs(highs: Highs, program: Program, budget: Budget, isRough: boolean = false): Float64Array | undefined {
  const { modelStatus, callbackType } = highs.constants;
  // An exception must not unwind through WebAssembly, so it waits here until HiGHS has returned.
  let pending: unknown;
  let paidIterations = 0;
  const poll = (event: { data: CallbackData; interrupt(): void }): undefined => {
    const unpaid = Math.max(0, Number(event.data.mip_total_lp_iterations ?? 0) - paidIterations);
    paidIterations += unpaid;
    try {
      if (pending === undefined) budget.spend(WORK_PER_POLL + WORK_PER_ITERATION * unpaid);
    } catch (error) {
      pending = error;
    }
    if (pending !== undefined) event.interrupt();
  };
  const secondsForWork = (budget.ceiling - budget.spent) / LEAST_WORK_PER_SECOND + 1;
  const { secondsLeft } = budget.control;
  const { status, values } = guarded(() =>
    highs.withModel(toModelData(program), (model) => {
      model.options.set({
        ...OPTIONS,
        ...(isRough && ROUGH_OPTIONS),
        time_limit: Math.min(1e9, secondsForWork, secondsLeft + 1e-3),
      });
      const status = model.run({ [callbackType.mipInterrupt]: poll }).modelStatus;
      return { status, values: status === modelStatus.optimal ? model.getSolution().colValue : undefined };
    }),
  );
  if (pending !== undefined) throw pending;
  if (status === modelStatus.timeLimit) {
    if (secondsForWork < secondsLeft) budget.useUp();
    throw new Interrupted('time');
  }
  if (values || status === modelStatus.infeasible) return values;
  if (status === modelStatus.unboundedOrInfeasible) {
    // Without costs it cannot be unbounded, which tells the two apart.
    const withoutCosts = { ...program, costs: new Float64Array(program.costs.length) };
    if (program.costs.every((cost) => cost === 0) || !runHighs(highs, withoutCosts, budget)) return undefined;
  }
  throw new WrongAnswer();
}

function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw new SearchFailure(
      'solver',
      `The HiGHS solver failed: ${(error instanceof Error ? error.message : String(error)).replace(/\.$/, '')}.`,
    );
  }
}

export function toModelData({ costs, lower, upper, rows }: Program): ModelData {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, index) => (starts[index + 1] = starts[index] + row.variables.length));
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(starts[rows.length]);
  rows.forEach((row, index) => {
    indices.set(row.variables, starts[index]);
    values.set(row.coefficients, starts[index]);
  });
  const size = { numCols: lower.length, numRows: rows.length };
  return {
    ...size,
    colCost: costs,
    colLower: lower,
    colUpper: upper,
    rowLower: rows.map((row) => row.lower),
    rowUpper: rows.map((row) => row.upper),
    matrix: { format: 'csr', ...size, starts, indices, values },
    integrality: new Int32Array(lower.length).fill(1),
  };
}
