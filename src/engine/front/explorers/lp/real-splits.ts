import type { RealPart } from '../../../problem/reals/real-types.js';
import type { Budget } from '../../../run/budget.js';
import { RealSolver, solvedVariablesOf } from '../../reals/real-solver.js';
import type { Branch, Branching } from './branching.js';
import type { Domain } from './domain.js';
import type { Tableau } from './tableau.js';

/** Keeps the tree from splitting real variables. It fixes the integers that bear on them, and then has them solved. */
export class RealSplits {
  private readonly solver: RealSolver;
  /** In the order of the solver's answers. */
  private readonly solved: number[];
  private readonly isLinked: Uint8Array;
  private readonly values: Float64Array;

  constructor(
    private readonly domain: Domain,
    private readonly reals: RealPart,
    private readonly branching: Branching,
  ) {
    this.solver = RealSolver.of(reals);
    this.solved = solvedVariablesOf(reals);
    this.isLinked = new Uint8Array(domain.variableCount);
    for (const variable of reals.linked) this.isLinked[variable] = 1;
    this.values = new Float64Array(domain.lower.length);
  }

  /** Fixes the real variables once the linked ones are, and says what that did to the node. */
  settle(budget: Budget): 'unchanged' | 'narrowed' | 'empty' {
    const { domain, solved } = this;
    const { lower, upper } = domain;
    if (this.reals.linked.some((variable) => lower[variable] < upper[variable])) return 'unchanged';
    const values = this.solver.gridValues(lower, budget);
    if (!values || solved.some((variable, at) => values[at] < lower[variable] || values[at] > upper[variable]))
      return 'empty';
    if (solved.every((variable) => lower[variable] === upper[variable])) return 'unchanged';
    solved.forEach((variable, at) => domain.narrow(variable, values[at], values[at]));
    return domain.propagate() ? 'narrowed' : 'empty';
  }

  /** Fills in a split of a linked variable. False if all are fixed. */
  choose(tableau: Tableau, branch: Branch): boolean {
    const { values, branching } = this;
    const { lower, upper } = this.domain;
    const { linked } = this.reals;
    if (branching.splitFractional(tableau, branch, this.isLinked)) return true;
    tableau.readValues(values);
    for (const variable of linked)
      values[variable] = Math.min(upper[variable], Math.max(lower[variable], Math.round(values[variable]) || 0));
    return branching.splitAround(values, linked, linked.length, branch);
  }
}
