// Continuous columns that a writer adds for what its format cannot say. They are no part of the model.
import type Fraction from 'fraction.js';
import { fractionOf, toExact } from '../../engine/index.js';
import type { Term } from '../../engine/model.js';
import { isContinuous, type Draft, type DraftRow, type DraftVariable } from './draft.js';
import { toLinearForm } from './linear-form.js';
import { subtract, type Limit } from './numbers.js';

/** The same model without the slacks of ranged rows, and without columns that a row fixes at 1. */
export function withoutHelperColumns(draft: Draft): Draft {
  const continuous = draft.variables.filter(isContinuous);
  if (continuous.length === 0) return draft;
  const uses = usesOf(continuous, draft.rows);
  const inObjectives = new Set(draft.objectives.flatMap(({ terms }) => [...toLinearForm(terms).keys()]));

  const rows = new Map(draft.rows.map((row) => [row, { ...row }]));
  /** What stands in each helper's place. A slack leaves nothing, since its row's sides take over its bounds. */
  const values = new Map<number, 0 | 1>();
  for (const [variable, used] of uses) {
    const fixing = used.find((use) => fixesAtOne(use, variable));
    const only = used.length === 1 ? rows.get(used[0].row) : undefined;
    if (fixing) {
      rows.delete(fixing.row);
      values.set(variable.index, 1);
    } else if (only && isEquation(only) && RANGE_SLACK.test(variable.name) && !inObjectives.has(variable.index)) {
      Object.assign(only, sidesWithout(variable, used[0].coefficient, only.lower));
      values.set(variable.index, 0);
    }
  }
  return substitute({ ...draft, rows: [...rows.values()] }, values);
}

/** As CPLEX, Gurobi and GLPK name it. Under another name, a slack is a variable that the author wants to see. */
const RANGE_SLACK = /^(?:(?:MPS_)?Rg|~r_)/;

interface Use {
  row: DraftRow;
  coefficient: Fraction;
  isAlone: boolean;
}

function usesOf(variables: DraftVariable[], rows: DraftRow[]): Map<DraftVariable, Use[]> {
  const uses = new Map(variables.map(({ index }): [number, Use[]] => [index, []]));
  for (const row of rows) {
    if (!row.terms.some(({ variable }) => uses.has(variable))) continue;
    const form = toLinearForm(row.terms);
    for (const [index, coefficient] of form) uses.get(index)?.push({ row, coefficient, isAlone: form.size === 1 });
  }
  return new Map(variables.map((variable) => [variable, uses.get(variable.index) ?? []]));
}

function isEquation(row: DraftRow): row is DraftRow & { lower: Fraction } {
  return typeof row.lower === 'object' && typeof row.upper === 'object' && row.lower.equals(row.upper);
}

function fixesAtOne(
  { row, coefficient, isAlone }: Use,
  { lower = -Infinity, upper = Infinity }: DraftVariable,
): boolean {
  const isWithinBounds = subtract(lower, ONE).valueOf() <= 0 && subtract(upper, ONE).valueOf() >= 0;
  return isAlone && isEquation(row) && row.lower.equals(coefficient) && isWithinBounds;
}

const ONE = fractionOf(1);

/** The sides of `rest` in `rest + coefficient * slack = side`. */
function sidesWithout(slack: DraftVariable, coefficient: Fraction, side: Fraction): { lower: Limit; upper: Limit } {
  const [atLower, atUpper] = [slack.lower ?? fractionOf(0), slack.upper ?? Infinity].map((bound) =>
    typeof bound === 'object' ? side.sub(bound.mul(coefficient)) : -bound * Number(coefficient.s),
  );
  return coefficient.s < 0n ? { lower: atLower, upper: atUpper } : { lower: atUpper, upper: atLower };
}

function substitute(draft: Draft, values: Map<number, 0 | 1>): Draft {
  const kept = draft.variables.filter(({ index }) => !values.has(index));
  const newIndices = new Map(kept.map(({ index }, position) => [index, position]));
  const split = (all: Term[]): { terms: Term[]; offset: Fraction } => {
    const terms: Term[] = [];
    let offset = fractionOf(0);
    for (const { variable, coefficient } of all) {
      const index = newIndices.get(variable);
      if (index !== undefined) terms.push({ variable: index, coefficient });
      else if (values.get(variable) === 1) offset = offset.add(fractionOf(coefficient));
    }
    return { terms, offset };
  };
  return {
    variables: kept.map((variable, index) => ({ ...variable, index })),
    objectives: draft.objectives.map((objective) => {
      const { terms, offset } = split(objective.terms);
      return { ...objective, terms, constant: toExact(offset.add(fractionOf(objective.constant ?? 0))) };
    }),
    rows: draft.rows.map((row) => {
      const { terms, offset } = split(row.terms);
      return { ...row, terms, lower: subtract(row.lower, offset), upper: subtract(row.upper, offset) };
    }),
  };
}
