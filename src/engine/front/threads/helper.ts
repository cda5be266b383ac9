import { Control } from '../../run/control.js';
import type { Services } from '../services.js';
import { Archive } from '../archive.js';
import { Budget } from '../../run/budget.js';
import { ThreadCoordinator } from './coordinator.js';
import type { ThreadTask, ThreadLink } from './search-threads.js';
import { openSearch } from '../search/zone-method.js';

/** A helper thread's side of a shared search. The leader ends it. */
export async function runHelperThread(task: ThreadTask, leader: ThreadLink, services: Services): Promise<void> {
  const { problem, keepsTies, maxSolutions, exact, frontPosition } = task;
  const archive = new Archive(problem.costs.length, keepsTies, keepsTies ? maxSolutions : Infinity);
  const budget = new Budget(new Control());
  const search = openSearch(problem, archive, { budget, services, exact });
  search.workAt(frontPosition);
  await new ThreadCoordinator(search, budget, () => [leader]).run();
}
