import type Fraction from 'fraction.js';
import { toExact, toNumber, type Subject } from '../../engine/index.js';
import type { Constraint, Exact, Model, Objective, Term, Variable } from '../../engine/model.js';
import { formatCount } from '../count-text.js';
import { quote, type FileNotice } from '../file-error.js';
import { MAX_FILE_ENTRIES, MAX_FILE_TERMS } from '../file-limits.js';
import { isContinuous, type DraftObjective, type DraftRow, type DraftVariable } from './draft.js';
import { withoutHelperColumns } from './helper-columns.js';
import { listSome, UniqueNames } from './names.js';
import { EXACT_NUMBERS_NOTE, readLimit, readNumber, withoutPrintedError, type Limit } from './numbers.js';
import { divideObjective, opposite, readFactorComment } from './objective-factor.js';
import { errorAt, type Place } from './place.js';

/** Gathers what an LP or a MOP file declares, in any order, and makes a model of it. */
export class ModelBuilder {
  readonly variables: DraftVariable[] = [];
  readonly objectives: DraftObjective[] = [];
  readonly rows: DraftRow[] = [];
  private readonly warnings: FileNotice[] = [];
  private readonly indices = new Map<string, number>();
  private readonly notes: { place: Place; objective?: string; factor?: Fraction }[] = [];
  private termCount = 0;
  private hasExactNumbers = false;

  readNumber(text: string, place: Place): Exact {
    return readNumber(this.asMeant(text), place);
  }

  readLimit(text: string, place: Place): Limit {
    return readLimit(this.asMeant(text), place);
  }

  findVariable(name: string): DraftVariable | undefined {
    return this.variables[this.indices.get(name) ?? -1];
  }

  /** A variable exists from its first mention. */
  variable(name: string, place: Place): DraftVariable {
    const known = this.findVariable(name);
    if (known) return known;
    this.checkRoom(place);
    const variable = { name, place, index: this.variables.length };
    this.indices.set(name, variable.index);
    this.variables.push(variable);
    return variable;
  }

  term(name: string, coefficient: Exact, place: Place): Term {
    if (++this.termCount > MAX_FILE_TERMS) {
      throw errorAt(place, 'limit/terms', `The file has more than ${formatCount(MAX_FILE_TERMS)} coefficients.`);
    }
    return { variable: this.variable(name, place).index, coefficient };
  }

  addObjective(objective: DraftObjective): void {
    this.checkRoom(objective.place);
    this.objectives.push(objective);
  }

  addRow(row: DraftRow): void {
    this.checkRoom(row.place);
    this.rows.push(row);
  }

  readComment(comment: string, place: Place): void {
    if (comment.trim() === EXACT_NUMBERS_NOTE) this.hasExactNumbers = true;
    else if (/^\s*moip:/.test(comment)) this.notes.push({ place, ...readFactorComment(comment) });
  }

  warn({ line, column }: Place, code: string, message: string): void {
    this.warnings.push({ code, message, line, column });
  }

  /** One warning for all of `variables`, if there are any. */
  warnOf(variables: DraftVariable[], code: string, message: (names: string) => string): void {
    if (variables.length > 0)
      this.warn(variables[0].place, code, message(listSome(variables.map(({ name }) => quote(name)))));
  }

  /** `howToDeclare` tells how this format makes a variable integer. */
  finish(howToDeclare: string): ReadModel {
    const start = { line: 1, column: 1 };
    const { variables, objectives, rows } = withoutHelperColumns(this);
    if (objectives.length === 0) throw errorAt(start, 'objective/missing', 'The file has no objective.');
    if (variables.length === 0) throw errorAt(start, 'variable/missing', 'The file has no variables.');
    if (variables.every(isContinuous)) {
      const message = `Every variable is continuous, so there is nothing to decide: MOIP rates plans made of integers. ${howToDeclare}`;
      throw errorAt(variables[0].place, 'variable/continuous', message);
    }
    const rowNames = namesOf(rows, 'c');
    const model: Model = {
      variables: variables.map(toVariable),
      objectives: this.finishObjectives(objectives),
      constraints: rows.map((row, index) => toConstraint(row, rowNames[index])),
    };
    const places: Partial<Record<Subject['kind'], Place[]>> = {
      variable: variables.map(({ place }) => place),
      objective: objectives.map(({ place }) => place),
      constraint: rows.map(({ place }) => place),
    };
    const locate = (subject: Subject): Place | undefined =>
      'index' in subject ? places[subject.kind]?.[subject.index] : undefined;
    return { model, warnings: this.warnings, locate };
  }

  private finishObjectives(objectives: DraftObjective[]): Objective[] {
    const blended = objectives.find((objective) => objective.hasBlending);
    if (blended) {
      const message =
        'Priorities, weights and tolerances are ignored: MOIP finds every efficient solution, not one blend or ranking.';
      this.warn(blended.place, 'objective/attributes-ignored', message);
    }
    const names = namesOf(objectives, 'obj');
    const known = new Set<string | undefined>(names);
    const stray = this.notes.find(({ objective }) => !known.has(objective));
    if (stray)
      this.warn(stray.place, 'objective/note-ignored', 'This note for MOIP fits no objective, so it is ignored.');
    const factors = new Map(this.notes.map(({ objective, factor }) => [objective, factor]));
    return objectives.map(({ place, sense, terms, constant, hasNegativeWeight }, index) => {
      const name = names[index];
      const objective = { name, sense: hasNegativeWeight ? opposite(sense) : sense, terms, constant };
      if (hasNegativeWeight) {
        const message = `${quote(name)} has a negative weight, so it is ${objective.sense.replace('ize', 'ised')} instead.`;
        this.warn(place, 'objective/negative-weight', message);
      }
      const factor = factors.get(name);
      return factor ? divideObjective(objective, factor) : objective;
    });
  }

  private asMeant(number: string): string {
    return this.hasExactNumbers ? number : withoutPrintedError(number);
  }

  private checkRoom(place: Place): void {
    if (this.variables.length + this.rows.length + this.objectives.length < MAX_FILE_ENTRIES) return;
    throw errorAt(
      place,
      'limit/entries',
      `The file has more than ${formatCount(MAX_FILE_ENTRIES)} variables and rows.`,
    );
  }
}

export interface ReadModel {
  model: Model;
  warnings: FileNotice[];
  locate(subject: Subject): Place | undefined;
}

function namesOf(drafts: { name?: string }[], prefix: string): string[] {
  const unique = new UniqueNames();
  const given = drafts.map(({ name }) => name && unique.take(name));
  return given.map((name, index) => name ?? unique.take(`${prefix}${index + 1}`));
}

function toVariable(draft: DraftVariable): Variable {
  const { name, place, integer, binary, ...bounds } = draft;
  const real = isContinuous(draft);
  const lower =
    typeof bounds.lower === 'object' ? toNumber(real ? bounds.lower : bounds.lower.ceil()) : (bounds.lower ?? 0);
  const upper =
    typeof bounds.upper === 'object'
      ? toNumber(real ? bounds.upper : bounds.upper.floor())
      : (bounds.upper ?? Infinity);
  const variable = binary ? { name, lower: Math.max(0, lower), upper: Math.min(1, upper) } : { name, lower, upper };
  if (variable.lower > variable.upper || lower === Infinity || upper === -Infinity) {
    const hint = bounds.lower === undefined ? ' Its lower bound is 0 unless one is given.' : '';
    throw errorAt(
      place,
      'variable/empty-range',
      `No ${real ? 'number' : 'integer'} lies within the bounds of ${quote(name)}.${hint}`,
    );
  }
  if (real) return { ...variable, auxiliary: true, real };
  return integer ? variable : { ...variable, failure: 0 };
}

function toConstraint({ place, terms, lower, upper }: DraftRow, name: string): Constraint {
  if (lower === Infinity || upper === -Infinity) {
    throw errorAt(place, 'constraint/infinite', `${quote(name)} asks for an infinite value.`);
  }
  const constraint: Constraint = { name, terms };
  if (typeof lower === 'object') constraint.lower = toExact(lower);
  if (typeof upper === 'object') constraint.upper = toExact(upper);
  return constraint;
}
