import type { Constraint, Exact } from '../../model.js';

/**
 * What a problem on a grid leaves out. Of its solutions, only those count in which the real variables are the rounded
 * optimum of an exact linear programme, given the integers.
 */
export interface RealPart {
  variables: RealVariable[];
  /** Those that hold a real variable, in the model's own numbers. */
  rows: Constraint[];
  /** The integer variables in those rows and in the objective. */
  linked: Int32Array;
  /** By variable: 1 for those that the linear programme decides. */
  isReal: Uint8Array;
  /** By variable: its typical size on the grid. */
  sizes: Float64Array;
  objective?: RealObjective;
}

/** A side that is absent is open. */
export interface RealVariable {
  variable: number;
  spacing: Exact;
  lower?: Exact;
  upper?: Exact;
}

/** The one objective that can take any value. Its cost is its exact one rounded up, in a very fine unit. */
export interface RealObjective {
  index: number;
  costs: Float64Array;
  /** A variable in no row, with a cost of 1, that makes up for what rounding the others does to the cost. */
  remainder: number;
  exactCosts: ExactCosts;
}

/** For each rounded cost that has been met: the exact one, and any others that round to it too. */
export type ExactCosts = Map<number, Exact[]>;
