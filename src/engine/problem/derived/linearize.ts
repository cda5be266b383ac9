import { parseExact, toExact } from '../../math/exact.js';
import type { Constraint, Derived, Model, Term, Variable } from '../../model.js';
import { ModelError } from '../../run/notice.js';
import type { Box, Extent } from '../box.js';
import { tooManyDigits } from '../common-unit.js';
import type { DerivedVariable, IntegerForm } from '../problem.js';
import { isReal, isRealValued } from '../reals/real-valued.js';
import { formOf, opposite, rangeOfForm, toCommonUnit } from './integer-form.js';
import type { Definition } from './rule.js';
import { DERIVED_RULES } from './rules.js';

/** A model whose derived values have become variables, with rows that define them. */
export interface Linearized {
  /** The new variables and constraints come after the model's own. */
  model: Model;
  derived: DerivedVariable[];
  /** For each new constraint, the index of its derived value. */
  sources: number[];
}

/**
 * Each derived value is held only on the sides where the model would gain from a false one. `box` has bounds that
 * every solution keeps. Throws ModelError if a row needs a bound that it lacks.
 */
export function linearize(model: Model, box: Box): Linearized {
  return new Linearizer(model, box).run();
}

/** The sides on which a value must be held, as flags. */
const AT_LEAST = 1;
const AT_MOST = 2;
/** Those whose rows rest on the gap of 1 between integers. */
const STRICT_SIDES: Partial<Record<Derived['kind'], number>> = { nonNegative: AT_LEAST, ceil: AT_MOST };

export const USE_A_BINARY = "Let a binary decision say which case holds, as in 'on[p] = 0 implies output[p] = 0'.";

class Linearizer {
  private readonly first: number;
  private readonly derived: DerivedVariable[] = [];
  /** By variable, the new ones too. */
  private readonly ranges: Extent[];
  private readonly sides: Uint8Array;
  private readonly rows: { form: IntegerForm; source: number }[] = [];

  constructor(
    private readonly model: Model,
    { lower, upper }: Box,
  ) {
    this.first = model.variables.length;
    this.ranges = Array.from(lower, (least, variable) => ({ least, greatest: upper[variable] }));
    this.sides = new Uint8Array(this.first + (model.derived?.length ?? 0));
  }

  run(): Linearized {
    const { model, derived, first } = this;
    model.derived?.forEach((each, index) => this.scale(each, index));
    const objectives = model.objectives.map((objective) => ({ ...objective, terms: this.inUnits(objective.terms) }));
    const constraints = model.constraints.map((constraint) => this.restate(constraint));
    for (const { sense, terms } of objectives) this.demand(terms, sense === 'minimize' ? AT_LEAST : AT_MOST);
    for (const { terms, lower, upper } of constraints) {
      this.demand(terms, (upper === undefined ? 0 : AT_LEAST) | (lower === undefined ? 0 : AT_MOST));
    }
    for (let index = derived.length - 1; index >= 0; index--) this.define(index);

    const helpers = this.ranges.slice(first).map(({ least, greatest }, index): Variable => {
      const isUnused = this.sides[first + index] === 0;
      const name = `${derived.at(index)?.kind ?? 'pick'}_${index + 1}`;
      const real = !isUnused && isReal(first + index, model);
      return {
        name,
        lower: isUnused ? 0 : least,
        upper: isUnused ? 0 : greatest,
        auxiliary: true,
        ...(real && { real }),
      };
    });
    const definitions = this.rows.map(({ form: { terms, constant } }, index) => ({
      name: `define_${index + 1}`,
      terms,
      lower: 0 - constant,
    }));
    return {
      model: {
        ...model,
        variables: [...model.variables, ...helpers],
        objectives,
        constraints: [...constraints, ...definitions],
        derived: [],
        expressions: [],
      },
      derived,
      sources: this.rows.map(({ source }) => source),
    };
  }

  private scale({ kind, arguments: linears }: Derived, index: number): void {
    const rule = DERIVED_RULES[kind];
    const { forms, unit } = rule.scale(linears, (some) =>
      toCommonUnit(some, (variable) => this.derivedAt(variable)?.unit, { subject: { kind: 'derived', index } }),
    );
    this.derived.push({ variable: this.first + index, kind, arguments: forms, unit: toExact(unit) });
    this.ranges.push(rule.range(forms.map((form) => rangeOfForm(form, this.ranges))));
  }

  private derivedAt(variable: number): DerivedVariable | undefined {
    return variable < this.first ? undefined : this.derived[variable - this.first];
  }

  private inUnits(terms: Term[]): Term[] {
    return terms.map((term) => {
      const unit = this.derivedAt(term.variable)?.unit ?? 1;
      const product = unit !== 1 && parseExact(term.coefficient)?.mul(parseExact(unit) ?? 1);
      return product ? { ...term, coefficient: toExact(product) } : term;
    });
  }

  /** A constraint that settles a comparison becomes that comparison, which needs no bounds. */
  private restate(constraint: Constraint): Constraint {
    if (!isLogical(constraint, this.model)) return { ...constraint, terms: this.inUnits(constraint.terms) };
    let form: IntegerForm = { ...formOf(constraint.terms[0].variable), constant: -1 };
    while (form.terms.length === 1) {
      const test = this.derivedAt(form.terms[0].variable);
      const [holdsAtZero, holdsAtOne] = [0, form.terms[0].coefficient].map((term) => form.constant + term >= 0);
      if (test?.kind !== 'nonNegative' || holdsAtZero === holdsAtOne) break;
      if (holdsAtZero && isRealValued(test.arguments[0], this.model)) break;
      form = holdsAtOne ? test.arguments[0] : opposite(test.arguments[0]);
    }
    return { name: constraint.name, terms: form.terms, lower: 0 - form.constant };
  }

  /** `sides` are those of a term with a positive coefficient. */
  private demand(terms: Term[], sides: number): void {
    for (const { variable, coefficient } of terms) {
      if (variable >= this.first) this.sides[variable] |= String(coefficient).startsWith('-') ? mirror(sides) : sides;
    }
  }

  private define(index: number): void {
    const { variable, kind, arguments: forms } = this.derived[index];
    const { ranges } = this;
    const sides = this.sides[variable];
    if (sides === 0 || ranges[variable].least === ranges[variable].greatest) return;
    if (sides & (STRICT_SIDES[kind] ?? 0) && isRealValued(forms[0], this.model)) {
      const message =
        kind === 'ceil'
          ? 'A rounded value of real variables can only be held on its better side, since the other needs a strict comparison.'
          : `This needs a strict comparison of real variables, which has no best solution. ${USE_A_BINARY}`;
      throw new ModelError({ code: 'real/strict', message, subject: { kind: 'derived', index } });
    }
    const definition: Definition = {
      value: formOf(variable),
      arguments: forms,
      rangeOf: (form) => rangeOfForm(form, ranges),
      leastOf: (form) => {
        const { least } = rangeOfForm(form, ranges);
        if (least === -Infinity) throw this.missingBound(form, index);
        return least;
      },
      addBinary: () => formOf(ranges.push({ least: 0, greatest: 1 }) - 1),
      require: (form) => void this.rows.push({ form, source: index }),
    };
    const rule = DERIVED_RULES[kind];
    if (sides & AT_LEAST) rule.holdAtLeast(definition);
    if (sides & AT_MOST) rule.holdAtMost(definition);
    forms.forEach(({ terms }, argument) => {
      const slope = rule.slope?.(argument, definition) ?? 1;
      this.demand(terms, (slope >= 0 ? sides : 0) | (slope <= 0 ? mirror(sides) : 0));
    });
  }

  /** Follows the open end of a form that has no least value down to one of the model's own variables. */
  private missingBound(form: IntegerForm, index: number): ModelError {
    const subject = { kind: 'derived', index } as const;
    for (let forms = [form], sign = -1; ;) {
      const isOpen = ({ variable, coefficient }: IntegerForm['terms'][number]): boolean =>
        !Number.isFinite(this.ranges[variable][sign * coefficient > 0 ? 'greatest' : 'least']);
      const term = forms.flatMap(({ terms }) => terms).find(isOpen);
      if (!term) return tooManyDigits({ subject });
      sign *= Math.sign(term.coefficient);
      const inner = this.derivedAt(term.variable);
      if (inner) {
        forms = inner.arguments;
        continue;
      }
      const message =
        `This needs ${sign > 0 ? 'an upper' : 'a lower'} bound on '${this.model.variables[term.variable].name}', and the model gives none. ` +
        `Declare the variable with bounds, as in '${this.model.variables[term.variable].real ? 'real' : 'integer'} in 0..100'.`;
      return new ModelError({ code: 'variable/unbounded', message, subject });
    }
  }
}

function mirror(sides: number): number {
  return (sides & AT_LEAST ? AT_MOST : 0) | (sides & AT_MOST ? AT_LEAST : 0);
}

/** Whether all that the constraint says is that a `nonNegative` is 1. */
export function isLogical({ terms, lower, upper }: Constraint, { variables, derived }: Model): boolean {
  if (terms.length !== 1 || terms[0].coefficient !== 1 || lower !== 1 || upper !== undefined) return false;
  return derived?.[terms[0].variable - variables.length]?.kind === 'nonNegative';
}
