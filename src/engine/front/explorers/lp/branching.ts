import type { Domain } from './domain.js';
import type { Tableau } from './tableau.js';

/** A split of one variable's range into ≤ `at` and > `at`. */
export interface Branch {
  /** Past the last variable, it counts the objectives. */
  variable: number;
  at: number;
  upFirst: boolean;
  /** How far the LP's value lies above `at`; 0 or 1 where it is an integer. */
  fraction: number;
}

export const INTEGRALITY_TOLERANCE = 1e-6;

/** A wider range is halved: the LP's tolerance can span very many of its values, of which none may be feasible. */
const WIDEST_TO_STEP_THROUGH = 2 ** 16;

const DECISION_PRIORITY = 1e6;

/** Chooses splits by pseudocosts: what a unit of change in each variable has cost the bound so far. */
export class Branching {
  /** Two entries a variable: down, then up. */
  private readonly gains: Float64Array;
  private readonly counts: Float64Array;

  /** By variable. Yes-or-no decisions go first, since much else follows from them. */
  private readonly priorities: Float64Array;

  constructor(
    private readonly domain: Domain,
    isDecision?: Uint8Array,
  ) {
    const { lower, upper, variableCount } = domain;
    this.priorities = Float64Array.from({ length: variableCount }, (_, variable) =>
      isDecision?.[variable] && upper[variable] - lower[variable] <= 1 ? DECISION_PRIORITY : 1,
    );
    this.gains = new Float64Array(2 * domain.variableCount);
    this.counts = new Float64Array(2 * domain.variableCount);
  }

  /** `gain` is the rise of the bound in a child, as a share of the band. */
  learn({ variable, fraction }: Branch, up: boolean, gain: number): void {
    if (fraction === 0 || fraction === 1) return;
    const slot = 2 * variable + (up ? 1 : 0);
    this.gains[slot] += gain / Math.max(0.05, up ? 1 - fraction : fraction);
    this.counts[slot]++;
  }

  /** Fills in the best split of a fractional variable. False if there is none. */
  splitFractional(tableau: Tableau, branch: Branch, isCandidate?: Uint8Array): boolean {
    const { lower, upper, variableCount } = this.domain;
    let bestScore = -1;
    for (let row = 0; row < tableau.rowCount; row++) {
      const variable = tableau.basic[row];
      const value = tableau.basicValues[row];
      if (variable >= variableCount || !(lower[variable] < value && value < upper[variable])) continue;
      if (isCandidate?.[variable] === 0) continue;
      const fraction = value - Math.floor(value);
      if (fraction < INTEGRALITY_TOLERANCE || fraction > 1 - INTEGRALITY_TOLERANCE) continue;
      const down = fraction * this.estimate(2 * variable);
      const up = (1 - fraction) * this.estimate(2 * variable + 1);
      const score = this.priorities[variable] * (down + 1e-6) * (up + 1e-6);
      if (score <= bestScore) continue;
      bestScore = score;
      branch.variable = variable;
      branch.at = Math.floor(value);
      branch.fraction = fraction;
      branch.upFirst = up < down;
    }
    return bestScore >= 0;
  }

  /** Splits so that the first child keeps the integer solution `values`. False if every variable is fixed. */
  splitAround(values: Float64Array, free: Int32Array, freeCount: number, branch: Branch): boolean {
    const { lower, upper } = this.domain;
    let chosen = -1;
    for (let index = 0; index < freeCount; index++) {
      const variable = free[index];
      if (lower[variable] === upper[variable]) continue;
      chosen = variable;
      // Keeping a variable that is in use rules out more than keeping one that is not.
      if (values[variable] > lower[variable]) break;
    }
    if (chosen < 0) return false;
    branch.variable = chosen;
    const width = upper[chosen] - lower[chosen];
    branch.at = values[chosen] - Number(values[chosen] > lower[chosen]);
    if (width > WIDEST_TO_STEP_THROUGH) branch.at = lower[chosen] + Math.floor(width / 2);
    branch.upFirst = values[chosen] > branch.at;
    branch.fraction = branch.upFirst ? 1 : 0;
    return true;
  }

  /** An untried variable looks promising, so that each gets tried. */
  private estimate(slot: number): number {
    return (this.gains[slot] + 1) / (this.counts[slot] + 1);
  }
}
