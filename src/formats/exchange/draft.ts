import { fractionOf } from '../../engine/index.js';
import type { Objective, Term } from '../../engine/model.js';
import type { Limit } from './numbers.js';
import type { Place } from './place.js';

/** A model as an LP or a MOP file declares it. */
export interface Draft {
  variables: DraftVariable[];
  objectives: DraftObjective[];
  rows: DraftRow[];
}

export interface DraftVariable {
  name: string;
  index: number;
  place: Place;
  integer?: boolean;
  binary?: boolean;
  /** 0 if absent. */
  lower?: Limit;
  /** Infinity if absent. */
  upper?: Limit;
}

export interface DraftObjective extends Omit<Objective, 'name'> {
  name?: string;
  place: Place;
  /** It has attributes that blend or rank it, beyond the sign of its weight. */
  hasBlending?: boolean;
  hasNegativeWeight?: boolean;
}

export interface DraftRow {
  name?: string;
  place: Place;
  terms: Term[];
  lower: Limit;
  upper: Limit;
}

/** One that is fixed at an integer is not: Gurobi carries an objective's constant in a variable that is fixed at 1. */
export function isContinuous({ integer, lower = fractionOf(0), upper }: DraftVariable): boolean {
  return !integer && !(typeof lower === 'object' && typeof upper === 'object' && lower.d === 1n && lower.equals(upper));
}
