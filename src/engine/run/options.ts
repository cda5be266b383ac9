export const DEFAULT_MAX_SOLUTIONS = 50_000;

/** The choices of one analysis. Plain data, so it can be sent to a worker. */
export interface AnalysisOptions {
  /** The points alone, without solutions, support or counts. */
  frontOnly?: boolean;
  allRepresentations?: boolean;
  /** Lists every item's repair for every efficient solution. */
  explain?: boolean;
  /** Never takes HiGHS's word. */
  exact?: boolean;
  /** In seconds. */
  timeLimit?: number;
  /** Stops the search once the result's `gap` is proven to be at most this. */
  gap?: number;
  threads?: number;
  maxSolutions?: number;
  /** Leaves the efficient solutions unrated, for a what-if that needs no reference point. */
  declaredOnly?: boolean;
  /** How many times longer than its JSON the caller takes to write the result. */
  outputFactor?: number;
}

/** How a caller follows and stops a computation. */
export interface Observer {
  /** What reading the model has taken of the time limit. */
  elapsedSeconds?: number;
  /** Polled, since the engine does not yield while it searches. */
  isCancelled?: () => boolean;
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  stage: 'front' | 'indicators' | 'events' | 'representation';
  done: number;
  total?: number;
  /** During `front`: the objective values of the best points so far. */
  points?: number[][];
  /** During `front`: what the result's `gap` would be, once one is proven. */
  gap?: number;
}
