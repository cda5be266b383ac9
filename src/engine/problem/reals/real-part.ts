import { boundFraction, fractionOf, simpleFraction, toExact } from '../../math/exact.js';
import { extended } from '../../math/with-room.js';
import type { Exact, Model } from '../../model.js';
import { Budget } from '../../run/budget.js';
import { Control } from '../../run/control.js';
import type { Problem } from '../problem.js';
import { propagate } from '../propagate.js';
import type { Normalized } from '../scale.js';
import { gridBounds, type Grid } from './grid.js';
import type { ExactCosts, RealPart, RealVariable } from './real-types.js';
import { isRealValued } from './real-valued.js';

/** About the real objective's size in its own unit. It leaves room for weights, and for larger values. */
const COST_STEPS = 2 ** 42;
/** A variable with a wider range than this many times its typical size is not expected to use it. */
const MOST_SIZES = 4096;
/** Refining the unit by one of these keeps fractions with small denominators whole. */
const HIGHLY_COMPOSITE = [720720, 55440, 5040, 2520, 840, 60, 12, 6, 2, 1];

/** Adds the real part of a linear model to the problem of its grid. */
export function withRealPart({ problem, scales }: Normalized, model: Model, { spacings, sizes }: Grid): Normalized {
  const count = model.variables.length + 1;
  const remainder = count - 1;
  const exactBound = (bound: number): Exact | undefined =>
    Number.isFinite(bound) ? toExact(boundFraction(bound)) : undefined;
  const variables = model.variables.flatMap(({ real, lower, upper }, variable) =>
    real ? { variable, spacing: toExact(spacings[variable]), lower: exactBound(lower), upper: exactBound(upper) } : [],
  );
  const isReal = new Uint8Array(count).with(remainder, 1);
  for (const { variable } of variables) isReal[variable] = 1;
  const rows = model.constraints.filter((row) => isRealValued(row, model));
  const index = model.objectives.findIndex((objective) => isRealValued(objective, model));
  const mentioned = [...rows, ...(index < 0 ? [] : [model.objectives[index]])].flatMap(({ terms }) => terms);
  const linked = Int32Array.from(new Set(mentioned.map(({ variable }) => variable))).filter((at) => !isReal[at]);
  const reals: RealPart = { variables, rows, linked: linked.sort(), isReal, sizes: extended(sizes, count, 1) };
  const whole = {
    ...problem,
    lower: extended(problem.lower, count, 0),
    upper: extended(problem.upper, count, 0),
    costs: problem.costs.map((costs) => extended(costs, count, 0)),
    isDecision: Uint8Array.from(isReal, (_, at) => Number(at !== remainder && !model.variables[at].auxiliary)),
    reals,
  };
  if (index < 0) return { problem: whole, scales };

  const refinement = refinementOf(problem.costs[index], problem, sizes);
  const costs = (whole.costs[index] = whole.costs[index].map((cost) => cost * refinement).with(remainder, 1));
  // One more than rounding can do, so that the search meets every solution whose cost rounds like a front point's.
  const reach = Math.ceil(variables.reduce((sum, { variable }) => sum + Math.abs(costs[variable]), 0) / 2) + 2;
  [whole.lower[remainder], whole.upper[remainder], reals.sizes[remainder]] = [-reach, reach, reach];
  const exactCosts: ExactCosts = new Map();
  reals.objective = { index, costs, remainder, exactCosts };
  const { factor, constant } = scales[index];
  return {
    problem: whole,
    scales: scales.with(index, { factor: factor.div(BigInt(refinement)), constant, exactCosts }),
  };
}

function refinementOf(costs: Float64Array, problem: Problem, sizes: Float64Array): number {
  const box = { lower: problem.lower.slice(), upper: problem.upper.slice() };
  const { lower: least, upper: greatest } = propagate(box, problem.rows, new Budget(new Control())) ? box : problem;
  const magnitude = costs.reduce(
    (sum, cost, at) => sum + Math.abs(cost) * Math.min(Math.max(1, -least[at], greatest[at]), MOST_SIZES * sizes[at]),
    1,
  );
  const most = Math.max(1, COST_STEPS / magnitude);
  const divisor = HIGHLY_COMPOSITE.find((each) => each <= most) ?? 1;
  return divisor * Math.floor(most / divisor);
}

/** The problem with a real variable held at, or at least at, the value of which this is the nearest double. */
export function withRealKept(
  problem: Problem,
  reals: RealPart,
  variable: number,
  value: number,
  atLeast?: boolean,
): Problem {
  const simple = simpleFraction(value);
  const error = simple ? 0 : Math.abs(value) * 2 * Number.EPSILON;
  const [least, most] = [-error, error].map((shift) => simple ?? fractionOf(value + shift));
  const own = reals.variables.find((each) => each.variable === variable) as RealVariable;
  const { lower, upper } = gridBounds({ lower: value - error, upper: value + error }, fractionOf(own.spacing));
  const row = {
    name: '',
    terms: [{ variable, coefficient: 1 }],
    lower: toExact(least),
    upper: atLeast ? undefined : toExact(most),
  };
  return {
    ...problem,
    lower: problem.lower.with(variable, Math.max(problem.lower[variable], lower)),
    upper: atLeast ? problem.upper : problem.upper.with(variable, Math.min(problem.upper[variable], upper)),
    reals: { ...reals, rows: [...reals.rows, row] },
  };
}
