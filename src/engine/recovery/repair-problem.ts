import { costRow, rowOf } from '../front/formulation.js';
import { tighten } from '../front/presolve/tighten.js';
import { extended } from '../math/with-room.js';
import type { Model, ModelEvent } from '../model.js';
import { magnitudeOf, rangeOf } from '../problem/box.js';
import { MAX_EXACT_SUM, type Problem, type Row } from '../problem/problem.js';
import { withRealKept } from '../problem/reals/real-part.js';
import type { Normalized } from '../problem/scale.js';
import type { Budget } from '../run/budget.js';
import type { Target } from './loss.js';

/** An event's model, as one solution meets it. */
export interface Scenario extends Normalized {
  model: Model;
  keep: NonNullable<ModelEvent['keep']>;
}

/** The scenario with `keep` applied, and with the number of changes as a first cost before the objectives. */
export interface RepairProblem {
  problem: Problem;
  /** The changes that are certain, or that the cost counts downwards from. */
  baseChanges: number;
  /** Decisions without a bound, whose indicators no row can tie to them. A search must split on those itself. */
  unbounded: { variable: number; indicator: number }[];
}

/** `start` has the solution's decisions and its shown completion. Undefined if there is plainly no repair. */
export function toRepairProblem(
  { model, problem, keep }: Scenario,
  start: Float64Array,
  budget: Budget,
): RepairProblem | undefined {
  let kept: Problem = { ...problem, lower: problem.lower.slice(), upper: problem.upper.slice() };
  for (const { variable, atLeast } of keep) {
    if (kept.reals?.isReal[variable]) {
      kept = withRealKept(kept, kept.reals, variable, start[variable], atLeast);
      continue;
    }
    kept.lower[variable] = Math.max(kept.lower[variable], start[variable]);
    if (!atLeast) kept.upper[variable] = Math.min(kept.upper[variable], start[variable]);
  }
  const tightened = tighten(kept, false, budget, start.map(Math.ceil));
  if (!tightened) return undefined;

  const { lower, upper } = tightened;
  const changeCosts = Array.from(lower, () => 0);
  const rows = [...tightened.rows];
  const unbounded: RepairProblem['unbounded'] = [];
  let baseChanges = 0;
  model.variables.forEach(({ auxiliary }, variable) => {
    const [below, above] = [start[variable] - lower[variable], upper[variable] - start[variable]];
    if (auxiliary || (below === 0 && above === 0)) return;
    if (below < 0 || above < 0) baseChanges++;
    else if (below + above === 1) {
      changeCosts[variable] = above - below;
      baseChanges -= changeCosts[variable] * start[variable];
    } else {
      const indicator = changeCosts.push(1) - 1;
      const reach = (sign: number, room: number): Row =>
        rowOf(
          new Map([
            [variable, sign],
            [indicator, -room],
          ]),
          -Infinity,
          sign * start[variable],
        );
      if (above > 0 && above <= LONGEST_REACH) rows.push(reach(1, above));
      if (below > 0 && below <= LONGEST_REACH) rows.push(reach(-1, below));
      if (Math.max(above, below) > LONGEST_REACH) unbounded.push({ variable, indicator });
    }
  });
  const extend = (values: Float64Array, filler: number): Float64Array => extended(values, changeCosts.length, filler);
  const isDecision = Uint8Array.from(changeCosts, (_, variable) =>
    Number(variable < model.variables.length && !model.variables[variable].auxiliary),
  );
  return {
    problem: {
      ...tightened,
      lower: extend(lower, 0),
      upper: extend(upper, 1),
      costs: [Float64Array.from(changeCosts), ...problem.costs.map((costs) => extend(costs, 0))],
      rows,
      isDecision,
    },
    baseChanges,
    unbounded,
  };
}

/** A bound further off is of no more use than none. */
const LONGEST_REACH = 1e9;

/** How finely the loss variable follows the objective in which a unit of cost loses least. */
const LOSS_RESOLUTION = 64;

/**
 * The problem with one more variable, as a last cost, that rises about as the loss does and so leads a search to the
 * least. It is only a guide: `guideAt` bounds it for any corner of the objectives.
 */
export function withLossGuide(
  problem: Problem,
  { free, slopes }: Target,
): { problem: Problem; guideAt(corner: number[]): number } {
  const count = problem.lower.length;
  const objectives = problem.costs.slice(1);
  const gentlest = Math.min(...slopes);
  const weights = slopes.map((slope, objective) => {
    const weight = Math.round((LOSS_RESOLUTION * slope) / gentlest);
    const magnitude = magnitudeOf(objectives[objective], problem);
    const size = Math.abs(free[objective]) + (magnitude < Infinity ? magnitude : LONGEST_REACH);
    return Math.min(weight, Math.floor(MAX_EXACT_SUM / 8 / (size + 1))) || 0;
  });
  const guideAt = (corner: number[]): number =>
    weights.reduce(
      (most, weight, objective) => Math.max(most, weight && weight * (corner[objective] - free[objective])),
      0,
    );
  const rows = objectives.map((costs, objective) =>
    costRow(
      extended(
        costs.map((cost) => weights[objective] * cost),
        count + 1,
        -1,
      ),
      weights[objective] * free[objective],
    ),
  );
  const { reals } = problem;
  const greatest = guideAt(objectives.map((costs) => rangeOf(costs, problem).greatest));
  return {
    problem: {
      ...problem,
      lower: extended(problem.lower, count + 1, 0),
      upper: extended(problem.upper, count + 1, greatest),
      costs: [
        ...problem.costs.map((costs) => extended(costs, count + 1, 0)),
        new Float64Array(count + 1).with(count, 1),
      ],
      rows: [...problem.rows, ...rows],
      reals: reals && {
        ...reals,
        sizes: extended(reals.sizes, count + 1, 1).with(count, largestTermOf(rows, reals.sizes)),
      },
    },
    guideAt,
  };
}

/** At the variables' typical sizes. */
function largestTermOf(rows: Row[], sizes: Float64Array): number {
  let largest = 1;
  for (const { variables, coefficients } of rows)
    coefficients.forEach((entry, at) => (largest = Math.max(largest, Math.abs(entry) * (sizes[variables[at]] ?? 1))));
  return largest;
}
