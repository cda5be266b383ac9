import type { Model } from '../../model.js';
import { normalize } from '../../problem/normalize.js';
import type { Problem } from '../../problem/problem.js';
import { OutOfBudget, type Budget } from '../../run/budget.js';
import { Interrupted } from '../../run/control.js';
import { CONFLICT_WORK } from '../../run/limits.js';
import { ModelError } from '../../run/notice.js';
import { combineEvidence, type Evidence } from '../evidence.js';
import type { SearchContext } from '../search-context.js';
import { findAnySolution } from './minimum.js';

export interface Conflict {
  /** The names of constraints that cannot hold together within the model's bounds and structures. */
  constraints: string[];
  /** Whether leaving out any one of them makes the rest feasible. */
  minimal: boolean;
  evidence: Evidence;
}

/** Narrows an infeasible model down, by a deletion filter that tries large groups first. */
export async function findConflict(model: Model, problem: Problem, context: SearchContext): Promise<Conflict> {
  let names = [...new Set(model.constraints.map(({ name }) => name))];
  let evidence = combineEvidence();
  let isInDoubt = false;
  const groups = names.length > 0 ? [names] : [];
  try {
    await context.budget.limitedTo(CONFLICT_WORK, async () => {
      for (let group = groups.at(-1); group; group = groups.at(-1)) {
        const left = new Set(group);
        const rest = names.filter((name) => !left.has(name));
        const relaxed = problemWith(new Set(rest), model, problem, context.budget);
        const found = relaxed && (await findAnySolution(relaxed, context));
        if (found?.failure) return;
        groups.pop();
        if (found) evidence = combineEvidence(evidence, found.evidence);
        if (found?.least === Infinity) names = rest;
        else if (group.length > 1) groups.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
        else isInDoubt ||= !found;
      }
    });
  } catch (error) {
    if (!(error instanceof Interrupted || error instanceof OutOfBudget)) throw error;
  }
  return { constraints: names, minimal: groups.length === 0 && !isInDoubt, evidence };
}

/** Such as `'a', 'b' and 'c' together`. */
export function conflictText(names: string[]): string {
  const quoted = names.slice(0, NAMES_IN_A_SENTENCE).map((name) => `'${name}'`);
  if (names.length === 1) return quoted[0];
  const last = names.length > quoted.length ? `${names.length - quoted.length} more` : quoted.pop();
  return `${quoted.join(', ')} and ${last} together`;
}

const NAMES_IN_A_SENTENCE = 6;
const WORK_PER_LINEARIZED_ROW = 5000;

/**
 * The rows of derived values may rest on bounds that a constraint implies, so they are written afresh. Undefined if
 * they cannot do without one that is left out.
 */
function problemWith(names: Set<string>, model: Model, problem: Problem, budget: Budget): Problem | undefined {
  const { constraints, derived } = model;
  if (!derived?.length && !problem.reals)
    return { ...problem, rows: problem.rows.filter((_, row) => names.has(constraints[row].name)) };
  budget.spend(WORK_PER_LINEARIZED_ROW * problem.rows.length);
  try {
    return normalize({ ...model, objectives: [], constraints: constraints.filter(({ name }) => names.has(name)) })
      .problem;
  } catch (error) {
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}
