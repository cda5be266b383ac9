import type { Budget } from '../../run/budget.js';
import { Interrupted } from '../../run/control.js';
import type { ZoneSearch } from '../search/zone-search.js';
import type { SearchUpdate, ThreadLink } from './search-threads.js';

/**
 * One thread's side of a shared search. The leader has a link to each helper and passes their updates on. So it ends
 * up knowing everything, and it finishes the search itself if they fail.
 */
export class ThreadCoordinator {
  private links: ThreadLink[] = [];
  private readonly journal: SearchUpdate[] = [];

  /** `connect` is asked again until it gives some links. */
  constructor(
    private readonly search: ZoneSearch,
    private readonly budget: Budget,
    private readonly connect: () => ThreadLink[],
  ) {
    search.state.journal = this.journal;
  }

  async run(betweenSteps?: () => Promise<void> | undefined): Promise<void> {
    const { search, budget } = this;
    const { onPoll } = budget;
    // One step can be most of the search, so news does not wait for its end.
    budget.onPoll = (): void => {
      onPoll?.();
      if (search.isSweeping) this.exchange();
      else this.publish();
    };
    const catchUp = (): Promise<void> | undefined => {
      this.exchange();
      return betweenSteps?.();
    };
    try {
      await search.run(catchUp);
    } catch (error) {
      if (error instanceof Interrupted) this.receive();
      throw error;
    } finally {
      budget.onPoll = onPoll;
    }
  }

  close(): void {
    for (const link of this.links) link.close();
  }

  private exchange(): void {
    this.publish();
    this.receive();
  }

  private publish(): void {
    if (this.links.length === 0) this.links = this.connect();
    if (this.links.length > 0) this.tell(this.journal.splice(0));
  }

  private receive(): void {
    for (const link of this.links) {
      const updates = link.receive();
      this.search.hear(updates);
      this.tell(updates, link);
    }
  }

  private tell(updates: SearchUpdate[], except?: ThreadLink): void {
    for (const link of this.links) if (link !== except && updates.length > 0) link.send(updates);
  }
}
