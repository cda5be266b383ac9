import type { Problem } from '../../problem/problem.js';
import type { Budget } from '../../run/budget.js';
import type { FrontOptions } from '../front.js';
import type { ZoneSearch } from '../search/zone-search.js';
import { ThreadCoordinator } from './coordinator.js';
import type { ThreadLink } from './search-threads.js';

/** Starting a thread and telling it what is known costs a shorter search more than it gains. */
const MILLISECONDS_ALONE = 450;

/** Runs a search, and calls in helpers once that is worth it. */
export async function leadSearch(
  problem: Problem,
  search: ZoneSearch,
  budget: Budget,
  { threads, maxSolutions, exact, services: { searchThreads } }: FrontOptions,
  betweenSteps: () => Promise<void> | undefined,
): Promise<void> {
  // The exact values of a real objective are known only to the thread that met them.
  if (threads === 1 || problem.reals || !searchThreads) return search.run(betweenSteps);
  const { points, keepsTies } = search.state.archive;
  const started = performance.now();
  const startHelpers = (): ThreadLink[] =>
    // Without a point to tell their parts of the front apart, all threads would do the same.
    points.length === 0 || performance.now() - started < MILLISECONDS_ALONE
      ? []
      : Array.from({ length: threads - 1 }, (_, helper) =>
          searchThreads.start({ problem, keepsTies, maxSolutions, exact, frontPosition: (helper + 1) / (threads - 1) }),
        );
  const coordinator = new ThreadCoordinator(search, budget, startHelpers);
  try {
    await coordinator.run(betweenSteps);
  } finally {
    coordinator.close();
  }
}
