import Fraction from 'fraction.js';
import { fractionOf, toLinear, toNumber } from '../../engine/index.js';
import type { Constraint, Model, Objective, Sense, Variable } from '../../engine/model.js';
import { countOf } from '../count-text.js';
import { quote, type FileNotice } from '../file-error.js';
import { isSectionWord } from '../lp/sections.js';
import { scaleForm, toLinearForm, type LinearForm } from './linear-form.js';
import { listSome, UniqueNames } from './names.js';
import { decimalFactor, INFINITE_FROM } from './numbers.js';
import { factorComment } from './objective-factor.js';
import { withStructuresAsRows } from './structure-rows.js';

/** A model in the terms that LP and MOP share: plain names, decimals that end, and rows alone. */
export function toPortableModel(original: Model, format: 'LP' | 'MOP'): PortableModel {
  const { model: linear } = toLinear(original);
  const model = withStructuresAsRows(linear);
  const sense = model.objectives[0].sense;
  const rowNames = new UniqueNames();
  const objectiveNames = rowNames.takeAll(
    model.objectives.map(({ name }) => name),
    portableName,
  );
  const constraintNames = rowNames.takeAll(
    model.constraints.map(({ name }) => name),
    portableName,
  );
  const variableNames = new UniqueNames().takeAll(
    model.variables.map(({ name }) => name),
    portableName,
  );

  const objectives = model.objectives.map((objective, index) =>
    toPortableObjective(objective, objectiveNames[index], format === 'MOP' && objective.sense !== sense),
  );
  const multiplied = objectives.filter(({ factor }) => !factor.equals(1));
  const losses = [
    ...lostSettings(original, format),
    ...lostForms(original, linear, format),
    ...lostStructures(linear, model, format),
    ...lostNames([...original.objectives, ...original.variables], [...objectiveNames, ...variableNames], format),
    ...multiplied.map((objective) => multiplication(objective, format)),
  ];
  return {
    sense,
    variables: model.variables.map((variable, index) => ({ ...variable, name: variableNames[index] })),
    objectives,
    rows: model.constraints
      .map((constraint, index) => toPortableRow(constraint, constraintNames[index]))
      .filter(({ lower, upper }) => lower ?? upper),
    rowNames,
    comments: multiplied.map(({ name, factor }) => factorComment(name, factor)),
    losses,
  };
}

export interface PortableModel {
  /** The file's one sense. */
  sense: Sense;
  variables: Variable[];
  objectives: PortableObjective[];
  /** Each has at least one side. */
  rows: PortableRow[];
  /** For rows that a writer adds. */
  rowNames: UniqueNames;
  comments: string[];
  losses: FileNotice[];
}

export interface PortableObjective {
  name: string;
  /** As in the model, before any negation. */
  sense: Sense;
  form: LinearForm;
  constant: Fraction;
  /** What the model's objective was multiplied by. */
  factor: Fraction;
}

export interface PortableRow {
  name: string;
  form: LinearForm;
  lower?: Fraction;
  upper?: Fraction;
}

export interface WrittenModel {
  text: string;
  /** What the format cannot carry. */
  warnings: FileNotice[];
}

/** One row for each side of a range. */
export function splitRange({ name, form, lower, upper }: PortableRow, rowNames: UniqueNames): PortableRow[] {
  return [
    { name: rowNames.take(`${name}_lower`), form, lower },
    { name: rowNames.take(`${name}_upper`), form, upper },
  ];
}

function toPortableObjective(
  { sense, terms, constant = 0 }: Objective,
  name: string,
  negate: boolean,
): PortableObjective {
  const form = toLinearForm(terms);
  const offset = fractionOf(constant);
  const factor = new Fraction(decimalFactor([...form.values(), offset])).mul(negate ? -1 : 1);
  return { name, sense, form: scaleForm(form, factor), constant: offset.mul(factor), factor };
}

function toPortableRow(constraint: Constraint, name: string): PortableRow {
  const form = toLinearForm(constraint.terms);
  const sides = [constraint.lower, constraint.upper].map((side) => (side === undefined ? side : fractionOf(side)));
  const given = sides.filter((side) => side !== undefined);
  let factor = new Fraction(decimalFactor([...form.values(), ...given]));
  // A side or a range this large would be read as infinite.
  while (given.some((side) => Math.abs(toNumber(side.mul(factor))) >= INFINITE_FROM / 10)) factor = factor.div(10);
  return { name, form: scaleForm(form, factor), lower: sides[0]?.mul(factor), upper: sides[1]?.mul(factor) };
}

/** Below the 255 characters that CPLEX and Gurobi allow, with room for a suffix. */
const LONGEST_NAME = 240;

/** Readers take these for a number (`e1`, `inflow`, `nano`), for a keyword, or for the start of a comment. */
const MISREAD =
  /^(?:[^a-z_]|e(?:\d|e|$)|inf|nan|(?:free|subject|such|name|objsense|rows|columns|rhs|ranges|endata|marker)$|$)/i;

function portableName(name: string): string {
  const plain = withRoundBrackets(name)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w(),.#$%&?@{}~!]+/g, '_')
    .slice(0, LONGEST_NAME);
  return MISREAD.test(plain) || isSectionWord(plain) ? `_${plain}` : plain;
}

/** Square brackets open a quadratic term in LP. */
function withRoundBrackets(name: string): string {
  return name.replaceAll('[', '(').replaceAll(']', ')');
}

function lostSettings(model: Model, format: string): FileNotice[] {
  const lost = [
    model.adjacency && 'the adjacency',
    model.variables.some(({ auxiliary, real }) => auxiliary && !real) && 'which variables are auxiliary',
    model.expressions?.length && 'the names of expressions',
    model.stretch && 'the stretch',
    model.reference && 'the reference point',
    model.variables.some(({ failure = 1 }) => failure !== 1) && 'failure multipliers',
    model.solutions?.length && 'declared solutions',
    model.events?.length && 'events',
    model.representation && 'the representation block',
    model.electre && 'the electre block',
  ].filter((part) => typeof part === 'string');
  if (lost.length === 0) return [];
  return [
    {
      code: 'convert/settings-lost',
      message: `${format} cannot carry these, so they are left out: ${lost.join(', ')}.`,
    },
  ];
}

function lostForms(original: Model, linear: Model, format: string): FileNotice[] {
  if (!original.derived?.length) return [];
  const added = countOf(linear.variables.length - original.variables.length, 'more variable');
  const message = `${format} is linear, so ${added} and their constraints stand for what is not. The front is the same, but they count as decisions there, so solutions, neighbours and indicators are not.`;
  return [{ code: 'convert/linearized', message }];
}

function lostStructures(original: Model, linear: Model, format: string): FileNotice[] {
  if (!original.structures?.length) return [];
  const names = listSome(original.structures.map(({ kind, name }) => `the ${kind} ${quote(name)}`));
  const added = countOf(linear.variables.length - original.variables.length, 'more variable');
  const message = `${format} has no paths or trees, so flow constraints on ${added} stand for ${names}. The front is the same, but neighbours and indicators are not, and solving is slower.`;
  return [{ code: 'convert/structure-lost', message }];
}

function lostNames(originals: { name: string }[], written: string[], format: string): FileNotice[] {
  const changes = originals.flatMap(({ name }, index) =>
    withRoundBrackets(name) === written[index] ? [] : [`${quote(name)} as ${quote(written[index])}`],
  );
  if (changes.length === 0) return [];
  return [{ code: 'convert/renamed', message: `Some names do not suit ${format}, which has ${listSome(changes)}.` }];
}

function multiplication({ name, factor }: PortableObjective, format: string): FileNotice {
  const reasons = [factor.s < 0n && 'one sense for all objectives', factor.n !== 1n && 'only decimals'].filter(Boolean);
  const message = `${format} has ${reasons.join(' and ')}, so ${quote(name)} is multiplied by ${factor.toFraction()}. Other solvers show it so; MOIP undoes it when it reads the file.`;
  return { code: 'convert/objective-multiplied', message };
}
