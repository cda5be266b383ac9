import type Fraction from 'fraction.js';
import type { Model, Variable } from '../../engine/model.js';
import { openSum, signedTerm, wrap, type LinearForm } from '../exchange/linear-form.js';
import { exactNumbersNotes, writeNumber } from '../exchange/numbers.js';
import { splitRange, toPortableModel, type PortableModel, type WrittenModel } from '../exchange/portable-model.js';

/** Writes the multi-objective LP format of CPLEX and Gurobi. */
export function writeLp(model: Model): WrittenModel {
  const portable = toPortableModel(model, 'LP');
  const binaries = portable.variables.filter(isBinary);
  const bounded = portable.variables.filter((variable) => !isBinary(variable));
  const generals = bounded.filter(({ real }) => !real);
  const lines = [
    ...objectiveLines(portable),
    'Subject To',
    ...rowLines(portable),
    ...(bounded.length > 0 ? ['Bounds', ...bounded.map(boundLine)] : []),
    ...(generals.length > 0 ? ['Generals', nameLines(generals)] : []),
    ...(binaries.length > 0 ? ['Binaries', nameLines(binaries)] : []),
    'End',
  ];
  const comments = [...portable.comments, ...exactNumbersNotes(lines)].map((comment) => `\\ ${comment}`);
  return { text: `${[...comments, ...lines].join('\n')}\n`, warnings: portable.losses };
}

const INDENT = '   ';

function objectiveLines({ sense, objectives, variables }: PortableModel): string[] {
  const header = sense === 'minimize' ? 'Minimize' : 'Maximize';
  // Under the plain header, an objective without variables would announce the dialect of moip_aira.
  const isPlain = objectives.length === 1 && objectives[0].form.size > 0;
  const lines = objectives.flatMap((objective) => [
    ` ${objective.name}:${objective.sense === sense ? '' : ' Weight=-1'}`,
    INDENT + wrap(sumPieces(objective.form, variables, objective.constant), INDENT),
  ]);
  return [isPlain ? header : `${header} multi-objectives`, ...lines];
}

function rowLines({ rows, rowNames, variables }: PortableModel): string[] {
  // Readers disagree on ranges, and some misread them without a word.
  return rows
    .flatMap((row) => (row.lower && row.upper && !row.lower.equals(row.upper) ? splitRange(row, rowNames) : [row]))
    .map(({ name, form, lower, upper }) => {
      const relation = lower && upper ? '=' : lower ? '>=' : '<=';
      const side = lower ?? upper;
      return wrap([` ${name}:`, ...sumPieces(form, variables), `${relation} ${side ? writeNumber(side) : 0}`], INDENT);
    });
}

function sumPieces(form: LinearForm, variables: Variable[], constant?: Fraction): string[] {
  const terms = [...form].map(([variable, value]) => signedTerm(value, variables[variable].name, ' '));
  if (terms.length === 0) terms.push(`0 ${variables[0].name}`);
  if (constant && constant.n !== 0n) terms.push(signedTerm(constant, undefined, ''));
  // Gurobi would take `-x` for a name.
  return terms[0].startsWith('-') ? terms : openSum(terms);
}

function boundLine({ name, lower, upper }: Variable): string {
  if (lower === upper) return ` ${name} = ${lower}`;
  if (upper === Infinity) return lower === -Infinity ? ` ${name} free` : ` ${name} >= ${lower}`;
  return ` ${lower === -Infinity ? '-inf' : lower} <= ${name} <= ${upper}`;
}

function nameLines(variables: Variable[]): string {
  return ` ${wrap(
    variables.map(({ name }) => name),
    ' ',
  )}`;
}

function isBinary({ lower, upper, real }: Variable): boolean {
  return !real && lower === 0 && upper === 1;
}
