import type Fraction from 'fraction.js';
import { fractionOf } from '../../engine/index.js';
import type { Constraint, Model, Objective, Term } from '../../engine/model.js';
import { quoteText } from '../syntax/spelling.js';
import type { Key } from '../../formats/csv/cells.js';
import { openSum, signedTerm, toLinearForm, wrap, type LinearForm } from '../../formats/exchange/linear-form.js';
import { listSome, UniqueNames } from '../../formats/exchange/names.js';
import { writeNumber } from '../../formats/exchange/numbers.js';
import type { WrittenModel } from '../../formats/exchange/portable-model.js';
import { quote, type FileNotice } from '../../formats/file-error.js';
import { groupVariables, keysAt, toName, type Family } from './variable-families.js';

/** Writes what an LP or a MOP file can hold as `.moip`, with indexed variables, tables and sums where names allow. */
export function writeMoip(model: Model): WrittenModel {
  return new MoipWriter(model).write();
}

/** A sum over fewer members is no easier to read than its terms. */
const SHORTEST_SUM = 4;
const LONGEST_INLINE_LIST = 70;
const INDEX_LETTERS = 'ijklmn';
const INDENT = '  ';

class MoipWriter {
  private readonly names = new UniqueNames(['infinity']);
  private readonly families: Family[];
  private readonly familyOf: Family[] = [];
  /** Each variable as an expression writes it. */
  private readonly references: string[] = [];
  private readonly setNames = new Map<string, string>();
  private readonly setsOf = new Map<Family, string[]>();
  private readonly indexNames: string[];
  private readonly tables: string[] = [];

  constructor(private readonly model: Model) {
    this.families = groupVariables(model.variables, this.names);
    this.indexNames = [...INDEX_LETTERS].map((letter) => this.names.take(letter));
    for (const family of this.families) {
      this.setsOf.set(
        family,
        family.sets.map((set) => this.nameSet(set)),
      );
      family.members.forEach((variable, position) => {
        this.familyOf[variable] = family;
        this.references[variable] = indexed(family.name, keysAt(family, position).map(writeKey));
      });
    }
  }

  write(): WrittenModel {
    const { objectives, constraints } = this.model;
    const objectiveNames = new UniqueNames().takeAll(
      objectives.map(({ name }) => name),
      toName,
    );
    const constraintNames = new UniqueNames().takeAll(
      constraints.map(({ name }) => name),
      toName,
    );
    const statements = [
      this.families.map((family) => this.declaration(family)),
      objectives.map((objective, index) => this.objective(objective, objectiveNames[index])),
      constraints.flatMap((constraint, index) => this.constraint(constraint, constraintNames[index])),
    ];
    const sets = [...this.setNames].map(([elements, name]) => `set ${name} = ${elements};`);
    const blocks = [sets, this.tables, ...statements].filter((block) => block.length > 0);
    return {
      text: `${blocks.map((block) => block.join('\n')).join('\n\n')}\n`,
      warnings: this.renamings(objectiveNames),
    };
  }

  private nameSet(set: Key[]): string {
    const [first] = set;
    const isRange = typeof first === 'number' && set.every((element, position) => element === first + position);
    const elements = isRange ? `${first}..${set.at(-1)}` : list('{', set.map(writeKey), '}');
    const name =
      this.setNames.get(elements) ?? this.names.take((INDEX_LETTERS[this.setNames.size] ?? 's').toUpperCase());
    this.setNames.set(elements, name);
    return name;
  }

  private declaration(family: Family): string {
    const members = family.members.map((variable) => this.model.variables[variable]);
    const sets = this.setsOf.get(family) ?? [];
    const isUniform = (values: number[]): boolean => values.every((value) => value === values[0]);
    const columns = {
      lower: members.map(({ lower }) => lower),
      upper: members.map(({ upper }) => upper),
      failure: members.map(({ failure = 1 }) => failure),
    };
    const [lower, upper, failure] = Object.entries(columns).map(([part, values]) =>
      isUniform(values) ? writeBound(values[0]) : this.table(`${family.name}_${part}`, family, values.map(writeBound)),
    );
    const indices = Object.values(columns).every(isUniform) ? sets : this.bindings(family);
    const range = `${lower}..${upper}`;
    const [{ real, auxiliary }] = members;
    const numbers = `${real ? 'real' : 'integer'}${range === '0..infinity' ? '' : ` in ${range}`}`;
    const role = auxiliary ? (real ? '' : ' auxiliary') : failure === '1' ? '' : ` failure ${failure}`;
    return `var ${indexed(family.name, indices)} ${range === '0..1' && !real ? 'binary' : numbers}${role};`;
  }

  private objective({ sense, terms, constant = 0 }: Objective, name: string): string {
    const offset = fractionOf(constant);
    const pieces = [...this.sumPieces(terms, name), ...(offset.n === 0n ? [] : [signedTerm(offset, undefined, '')])];
    return `${wrap([`${sense} ${name}:`, ...openSum(pieces)], INDENT)};`;
  }

  private constraint(constraint: Constraint, name: string): string[] {
    const [lower, upper] = [constraint.lower, constraint.upper].map((side) =>
      side === undefined ? side : writeNumber(fractionOf(side)),
    );
    if (lower === undefined && upper === undefined) return [];
    const isRange = lower !== undefined && upper !== undefined && lower !== upper;
    const right = lower === upper ? `= ${upper}` : upper === undefined ? `>= ${lower}` : `<= ${upper}`;
    const pieces = [...(isRange ? [`${lower} <=`] : []), ...openSum(this.sumPieces(constraint.terms, name)), right];
    return [`${wrap([`constraint ${name}:`, ...pieces], INDENT)};`];
  }

  private sumPieces(terms: Term[], owner: string): string[] {
    const parts = new Map<Family, LinearForm>();
    for (const [variable, value] of toLinearForm(terms)) {
      const family = this.familyOf[variable];
      parts.set(family, (parts.get(family) ?? new Map<number, Fraction>()).set(variable, value));
    }
    if (parts.size === 0) return [`0 * ${this.references[0]}`];
    return [...parts].flatMap(([family, form]) => {
      const isDense = form.size >= SHORTEST_SUM && form.size > (2 / 3) * family.members.length;
      if (isDense)
        return this.familySum(family, form, parts.size > 1 ? `${owner}_${family.name}` : `${owner}_per_unit`);
      return [...form].map(([variable, value]) => signedTerm(value, this.references[variable], ' * '));
    });
  }

  private familySum(family: Family, form: LinearForm, tableName: string): string {
    const sum = `sum(${this.bindings(family).join(', ')})`;
    const member = indexed(family.name, this.indexNames.slice(0, family.sets.length));
    const values = family.members.map((variable) => form.get(variable) ?? fractionOf(0));
    if (values.every((value) => value.equals(values[0]))) return signedTerm(values[0], `${sum} ${member}`, ' * ');
    return `+ ${sum} ${this.table(tableName, family, values.map(writeNumber))} * ${member}`;
  }

  private bindings(family: Family): string[] {
    return (this.setsOf.get(family) ?? []).map((set, index) => `${this.indexNames[index]} in ${set}`);
  }

  /** Declares a parameter with a value for each member, and returns its use under the family's bindings. */
  private table(wanted: string, family: Family, values: string[]): string {
    const name = this.names.take(wanted);
    this.tables.push(`param ${indexed(name, this.setsOf.get(family) ?? [])} = ${nestedList(values, family.sets, '')};`);
    return indexed(name, this.indexNames.slice(0, family.sets.length));
  }

  private renamings(objectiveNames: string[]): FileNotice[] {
    const { objectives, variables } = this.model;
    const changes = [
      ...objectives.map(({ name }, index) => [name, objectiveNames[index]]),
      ...variables.map(({ name }, index) => [name, this.references[index].replaceAll('"', '').replaceAll(', ', ',')]),
    ].flatMap(([before, after]) => (before === after ? [] : `${quote(before)} as ${quote(after)}`));
    return changes.length > 0 ? [{ code: 'convert/renamed', message: `The model has ${listSome(changes)}.` }] : [];
  }
}

function indexed(name: string, indices: string[]): string {
  return indices.length > 0 ? `${name}[${indices.join(', ')}]` : name;
}

function writeKey(key: Key): string {
  return typeof key === 'number' ? String(key) : quoteText(key);
}

function writeBound(bound: number): string {
  return String(bound).toLowerCase();
}

/** On one line if it is short, and else as an indented block. */
function list(open: string, items: string[], close: string, indent: string = ''): string {
  const line = items.join(', ');
  if (line.length <= LONGEST_INLINE_LIST) return open + line + close;
  const [first, ...rest] = items.map((item) => `${item},`);
  return `${open}\n${wrap([indent + INDENT + first, ...rest], indent + INDENT)}\n${indent}${close}`;
}

function nestedList(values: string[], [set, ...inner]: Key[][], indent: string): string {
  if (inner.length === 0) return list('[', values, ']', indent);
  const length = values.length / set.length;
  const rows = set.map((_, row) => nestedList(values.slice(row * length, (row + 1) * length), inner, indent + INDENT));
  return `[\n${rows.map((row) => `${indent}${INDENT}${row},\n`).join('')}${indent}]`;
}
