import type { Problem } from '../../problem/problem.js';
import type { ThreadLink, SearchUpdate } from './search-threads.js';
import type { FrontOptions } from '../front.js';
import type { SearchState } from '../search/search-state.js';

/** Starting a thread and telling it what is known costs a shorter search more than it gains. */
const MILLISECONDS_ALONE = 450;

/**
 * The leading thread's side of a shared search. It passes each thread's updates on to the others, so it ends up
 * knowing everything, and it finishes the search itself if they fail.
 */
export class ThreadCoordinator {
  private readonly links: ThreadLink[] = [];
  private readonly started = performance.now();
  private readonly keepsTies: boolean;

  constructor(
    private readonly problem: Problem,
    private readonly state: SearchState,
    private readonly options: FrontOptions,
  ) {
    this.keepsTies = state.archive.keepsTies;
    // The exact values of a real objective are known only to the thread that met them.
    if (options.threads > 1 && !problem.reals && options.services.searchThreads) state.journal = [];
  }

  /** Tells the helpers what is new, and starts them once that is worth it. Safe within a step. */
  publish(): void {
    const { journal } = this.state;
    if (journal && (this.links.length > 0 || this.startHelpers())) this.tell(journal.splice(0));
  }

  /** Only between steps. */
  exchange(): void {
    const { state, links } = this;
    this.publish();
    for (const link of links) {
      const updates = link.receive();
      state.replay(updates);
      this.tell(updates, link);
    }
  }

  stopHelpers(): void {
    for (const link of this.links) link.close();
  }

  private startHelpers(): boolean {
    const { problem, keepsTies } = this;
    const { threads, maxSolutions, exact, services } = this.options;
    // Without a point to tell their parts of the front apart, all threads would do the same.
    if (this.state.archive.points.length === 0) return false;
    if (!services.searchThreads || performance.now() - this.started < MILLISECONDS_ALONE) return false;
    for (let thread = 1; thread < threads; thread++) {
      const frontPosition = thread / (threads - 1);
      this.links.push(services.searchThreads.start({ problem, keepsTies, maxSolutions, exact, frontPosition }));
    }
    return true;
  }

  private tell(updates: SearchUpdate[], except?: ThreadLink): void {
    for (const link of this.links) if (link !== except && updates.length > 0) link.send(updates);
  }
}
