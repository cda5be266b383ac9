import { withoutPlans } from '../../problem/decisions.js';
import { toDense, type Problem } from '../../problem/problem.js';
import { OutOfBudget } from '../../run/budget.js';
import { unpackSolution } from '../../solutions/packed-solution.js';
import { Archive } from '../archive.js';
import type { Evidence } from '../evidence.js';
import { tighten } from '../presolve/tighten.js';
import type { SearchContext } from '../search-context.js';
import { SearchFailure } from '../search-failure.js';
import { trialBox } from '../unbounded/trial-box.js';
import { SearchState } from './search-state.js';
import { ZoneSearch } from './zone-search.js';

export interface Minimum {
  /** The best solution that was found, and its cost: Infinity if there is none. */
  values?: Float64Array;
  least: number;
  evidence: Evidence;
  /** Why it is not proven that there is no better one. */
  failure?: OutOfBudget | SearchFailure;
}

/** Minimises the one objective of a problem without rays. */
export async function searchMinimum(problem: Problem, context: SearchContext): Promise<Minimum> {
  const archive = new Archive(1, false, Infinity);
  const tightened = tighten(withoutPlans(problem), true, context.budget);
  const state = new SearchState(archive, tightened ?? problem);
  let failure: Minimum['failure'];
  try {
    const box = tightened && trialBox(tightened, context.budget);
    const trial = box && (await searchMinimum({ ...tightened, ...box }, context));
    state.openAll();
    if (trial?.values) state.admit([trial.least], trial.values);
    if (tightened) await new ZoneSearch(tightened, state, context).run();
  } catch (error) {
    if (!(error instanceof OutOfBudget || error instanceof SearchFailure)) throw error;
    failure = error;
  }
  const best = archive.points.at(0);
  if (!best) return { least: Infinity, evidence: state.evidence, failure };
  const found = { values: toDense(unpackSolution(best.solutions[0]), problem.lower.length), least: best.costs[0] };
  // With no costs, a solution that passed the exact check is proof enough.
  if (problem.costs[0].every((cost) => cost === 0))
    return { ...found, evidence: { ...state.evidence, proof: 'exact' } };
  return { ...found, evidence: state.evidence, failure };
}
