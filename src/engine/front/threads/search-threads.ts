import type { PackedSolution } from '../../solutions/packed-solution.js';
import type { Problem } from '../../problem/problem.js';
import type { Proof } from '../../result.js';

/** Starts threads that share a search. Each searches on its own, from its own end of the front, and tells the others. */
export interface SearchThreads {
  /** Starts a thread that runs `runHelperThread` with this task. */
  start(task: ThreadTask): ThreadLink;
}

export interface ThreadTask {
  problem: Problem;
  keepsTies: boolean;
  maxSolutions: number;
  exact: boolean;
  /** Where along the front the thread works: 0 at one end, 1 at the other. */
  frontPosition: number;
}

/** A two-way line to another thread, polled because a search does not yield. */
export interface ThreadLink {
  send(updates: SearchUpdate[]): void;
  /** What has come since the last call, in order. */
  receive(): SearchUpdate[];
  close(): void;
}

/** A thread reports every solution that it keeps before it reports the region in which it met it. */
export type SearchUpdate =
  | { kind: 'solution'; costs: number[]; solution: PackedSolution }
  | { kind: 'cleared'; region: ClearedRegion; proof: Proof }
  /** The thread at this position is now at work there, and no longer where it was. */
  | { kind: 'claim'; region: ClearedRegion; frontPosition: number }
  | { kind: 'method'; name: string }
  /** The sender met more solutions than can be listed, and keeps no more ties. */
  | { kind: 'overflow' };

/** All solutions with costs ≤ corner and weights · costs ≤ limit have been met. */
export interface ClearedRegion {
  weights: number[];
  limit: number;
  corner: number[];
}
