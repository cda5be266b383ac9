import type { Model } from '../model.js';
import type { Normalized } from '../problem/scale.js';
import { Budget } from '../run/budget.js';
import type { Control } from '../run/control.js';
import type { AnalysisOptions } from '../run/options.js';
import type { Stages, Task } from '../run/stages.js';
import type { Front } from './front.js';
import type { SearchContext } from './search-context.js';
import { SearchFailure } from './search-failure.js';
import type { Services } from './services.js';

/** A model whose front has been searched, as the later stages of its analysis see it. */
export interface SolvedModel extends Normalized {
  model: Model;
  options: AnalysisOptions;
  front: Front;
  services: Services;
  stages: Stages;
}

export function isProven({ limits }: Front, part: 'points' | 'solutions'): boolean {
  return !limits.some(({ affects }) => affects.includes('points') || affects.includes(part));
}

/** For a search that a later stage needs. */
export function searchContext(
  { services, options }: Pick<SolvedModel, 'services' | 'options'>,
  control: Control,
): SearchContext {
  return { budget: new Budget(control), services, exact: options.exact ?? false };
}

/** Runs a stage that needs searches. If one cannot be proven, that is noted like any other limit. */
export async function attemptSearch(
  solved: Pick<SolvedModel, 'services' | 'options' | 'stages'>,
  task: Task,
  run: (context: SearchContext) => Promise<void>,
): Promise<void> {
  try {
    await solved.stages.attemptAsync(task, (control) => run(searchContext(solved, control)));
  } catch (error) {
    if (!(error instanceof SearchFailure)) throw error;
    const message = `${error.message} So it stopped before ${task.goal}.`;
    if (task.affects.length > 0) solved.stages.limits.push({ limit: error.limit, affects: task.affects, message });
  }
}
