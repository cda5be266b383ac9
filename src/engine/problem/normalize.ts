import Fraction from 'fraction.js';
import { commonDivisor, toNumber } from '../math/exact.js';
import type { Constraint, Model, Term } from '../model.js';
import { Budget } from '../run/budget.js';
import { Control } from '../run/control.js';
import { ModelError } from '../run/notice.js';
import type { Box } from './box.js';
import { readExact, toMultiples, tooManyDigits, type Owner } from './common-unit.js';
import { linearize, type Linearized } from './derived/linearize.js';
import { MAX_EXACT_SUM, type Problem, type Row } from './problem.js';
import { propagate } from './propagate.js';
import { findContinuum } from './reals/check-reals.js';
import { FINENESSES, hasRoomOn, toGrid } from './reals/grid.js';
import { withRealPart } from './reals/real-part.js';
import { hasReals } from './reals/real-valued.js';
import { requireDistinctValues, type Normalized, type Scale } from './scale.js';

/** The engine's door: turns senses, constants, decimals and derived values into integers, rows and one direction. */
export function normalize(model: Model): Normalized {
  const { model: linear, derived, sources } = toLinear(model);
  if (hasReals(linear)) return normalizeWithReals(linear, sources);
  const normalized = normalizeLinear(linear, sources);
  if (!linear.variables.some(({ auxiliary }) => auxiliary)) return normalized;
  const isDecision = Uint8Array.from(linear.variables, ({ auxiliary }) => Number(!auxiliary));
  return { ...normalized, problem: { ...normalized.problem, isDecision, derived } };
}

/** On the finest grid that the numbers allow. */
function normalizeWithReals(linear: Model, sources: number[]): Normalized {
  const continuum = findContinuum(linear);
  if (continuum) throw new ModelError(continuum);
  for (const fineness of FINENESSES.slice(0, -1)) {
    const grid = toGrid(linear, fineness);
    try {
      const normalized = normalizeLinear(grid.model, sources);
      if (hasRoomOn(grid, normalized.problem)) return withRealPart(normalized, linear, grid);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
    }
  }
  const grid = toGrid(linear);
  return withRealPart(normalizeLinear(grid.model, sources), linear, grid);
}

/** Throws ModelError. */
export function toLinear(model: Model): Linearized {
  return model.derived?.length ? linearize(model, impliedBounds(model)) : { model, derived: [], sources: [] };
}

/** The declared bounds and, where one is missing, what the linear constraints allow. All are whole. */
function impliedBounds(model: Model): Box {
  const declared = declaredBounds(model);
  if (model.variables.every(({ lower, upper }) => upper - lower < Infinity)) return declared;
  const indices = [...model.constraints.keys()].filter((index) =>
    model.constraints[index].terms.every(({ variable }) => variable < model.variables.length),
  );
  const plain = { ...model, objectives: [], constraints: indices.map((index) => model.constraints[index]) };
  const grid = hasReals(model) ? toGrid(plain) : undefined;
  const integers = grid?.model ?? plain;
  const rows = integers.constraints.map((constraint, at) =>
    toRow(constraint, { name: constraint.name, subject: { kind: 'constraint', index: indices[at] } }, integers),
  );
  const implied = declaredBounds(integers);
  if (!propagate(implied, rows, new Budget(new Control()))) {
    // There is no solution, so any bounds hold them all.
    const anywhere = declared.lower.map((lower, variable) => Math.max(lower, Math.min(0, declared.upper[variable])));
    return { lower: anywhere, upper: anywhere };
  }
  grid?.spacings.forEach((spacing, at) => {
    if (!model.variables[at].real) return;
    implied.lower[at] = Math.max(declared.lower[at], Math.floor((implied.lower[at] - 1) * toNumber(spacing)));
    implied.upper[at] = Math.min(declared.upper[at], Math.ceil((implied.upper[at] + 1) * toNumber(spacing)));
  });
  return implied;
}

function declaredBounds({ variables }: Model): Box {
  return {
    lower: Float64Array.from(variables, ({ lower }) => Math.floor(lower)),
    upper: Float64Array.from(variables, ({ upper }) => Math.ceil(upper) + 0),
  };
}

function normalizeLinear(model: Model, sources: number[]): Normalized {
  const scales: Scale[] = [];
  const costs = model.objectives.map((objective, index) => {
    const owner: Owner = { name: objective.name, subject: { kind: 'objective', index } };
    const { variables, coefficients, unit } = toIntegers(objective.terms, model, owner);
    const sign = objective.sense === 'minimize' ? 1 : -1;
    scales.push({ factor: unit.mul(sign), constant: readExact(objective.constant ?? 0, owner) });
    if (variables.length > 0) requireDistinctValues(model, scales, index, 0);
    const dense = new Float64Array(model.variables.length);
    variables.forEach((variable, entry) => (dense[variable] = sign * coefficients[entry]));
    return dense;
  });
  const ownCount = model.constraints.length - sources.length;
  const problem: Problem = {
    ...declaredBounds(model),
    costs,
    rows: model.constraints.map((constraint, index) => {
      const owner: Owner =
        index < ownCount
          ? { name: constraint.name, subject: { kind: 'constraint', index } }
          : { subject: { kind: 'derived', index: sources[index - ownCount] } };
      return toRow(constraint, owner, model);
    }),
    structures: model.structures ?? [],
  };
  return { problem, scales };
}

/** The scales alone, which are quick to find however many constraints there are. */
export function scalesOf(model: Model): Scale[] {
  return normalize(model.derived?.length || hasReals(model) ? model : { ...model, constraints: [] }).scales;
}

const SHORT_DECIMAL_SCALE = 1e6;

interface IntegerTerms {
  variables: Int32Array;
  coefficients: Float64Array;
  /** What a coefficient of 1 stands for; positive. */
  unit: Fraction;
}

function toRow(constraint: Constraint, owner: Owner, model: Model): Row {
  const { variables, coefficients, unit } = toIntegers(constraint.terms, model, owner);
  const lower = constraint.lower === undefined ? undefined : readExact(constraint.lower, owner).div(unit);
  const upper = constraint.upper === undefined ? undefined : readExact(constraint.upper, owner).div(unit);
  return {
    variables,
    coefficients,
    lower: lower ? toNumber(lower.ceil()) : -Infinity,
    upper: upper ? toNumber(upper.floor()) : Infinity,
    lowerRounded: lower !== undefined && lower.d !== 1n,
    upperRounded: upper !== undefined && upper.d !== 1n,
  };
}

function toIntegers(terms: Term[], model: Model, owner: Owner): IntegerTerms {
  const integers = fromShortDecimals(terms) ?? fromFractions(terms, owner);
  // Only the least that each variable must be counts here: the search checks larger values as it meets them.
  const magnitude = integers.coefficients.reduce((sum, coefficient, entry) => {
    const { lower, upper } = model.variables[integers.variables[entry]];
    return sum + Math.abs(coefficient) * Math.max(1, lower, -upper);
  }, 0);
  if (magnitude > MAX_EXACT_SUM) throw tooManyDigits(owner);
  return integers;
}

/** The usual case, without big integers: each variable once, and numbers of a few decimals. It runs as one types. */
function fromShortDecimals(terms: Term[]): IntegerTerms | undefined {
  const sorted = terms.filter((term) => term.coefficient !== 0).sort((left, right) => left.variable - right.variable);
  const variables = new Int32Array(sorted.length);
  const coefficients = new Float64Array(sorted.length);
  let divisor = 0;
  for (let entry = 0; entry < sorted.length; entry++) {
    const { variable, coefficient } = sorted[entry];
    if (typeof coefficient !== 'number' || (entry > 0 && variable === variables[entry - 1])) return undefined;
    const scaled = Math.round(coefficient * SHORT_DECIMAL_SCALE);
    // No two decimals of 15 digits share a double, so this one is what the number prints as.
    if (!(Math.abs(scaled) < 1e15) || scaled / SHORT_DECIMAL_SCALE !== coefficient) return undefined;
    variables[entry] = variable;
    coefficients[entry] = scaled;
    divisor = commonDivisor(scaled, divisor);
  }
  for (let entry = 0; entry < sorted.length; entry++) coefficients[entry] /= divisor;
  return {
    variables,
    coefficients,
    unit: new Fraction(BigInt(divisor || SHORT_DECIMAL_SCALE), BigInt(SHORT_DECIMAL_SCALE)),
  };
}

function fromFractions(terms: Term[], owner: Owner): IntegerTerms {
  const merged = new Map<number, Fraction>();
  for (const { variable, coefficient } of terms) {
    const value = readExact(coefficient, owner);
    merged.set(variable, merged.get(variable)?.add(value) ?? value);
  }
  const entries = [...merged].filter(([, value]) => value.n !== 0n).sort(([left], [right]) => left - right);

  const { multiples, unit } = toMultiples(
    entries.map(([, value]) => value),
    owner,
  );
  return { variables: Int32Array.from(entries, ([variable]) => variable), coefficients: multiples, unit };
}
