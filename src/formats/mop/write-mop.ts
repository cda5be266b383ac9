import type Fraction from 'fraction.js';
import type { Model, Variable } from '../../engine/model.js';
import { exactNumbersNotes, writeNumber } from '../exchange/numbers.js';
import { splitRange, toPortableModel, type PortableRow, type WrittenModel } from '../exchange/portable-model.js';

/** Writes free MPS with one N row per objective. */
export function writeMop(model: Model): WrittenModel {
  const { sense, variables, objectives, rowNames, losses, ...portable } = toPortableModel(model, 'MOP');
  // A range cannot be negative, so a row that nothing satisfies takes two.
  const rows = portable.rows.flatMap((row) =>
    row.upper && row.lower?.gt(row.upper) ? splitRange(row, rowNames) : [row],
  );

  const columns: string[][] = variables.map(() => []);
  for (const { name, form } of [...objectives, ...rows]) {
    for (const [variable, value] of form)
      columns[variable].push(record('', variables[variable].name, name, writeNumber(value)));
  }
  const columnsOf = (areReal: boolean): string[] =>
    variables.flatMap(({ name, real = false }, index) => {
      if (real !== areReal) return [];
      // A column exists only through its entries.
      return columns[index].length > 0 ? columns[index] : [record('', name, objectives[0].name, '0')];
    });
  const sides = [
    ...objectives.flatMap(({ name, constant }) => unlessZero('RHS', name, constant.neg())),
    ...rows.flatMap(({ name, lower, upper }) => unlessZero('RHS', name, lower ?? upper)),
  ];
  const ranges = rows.flatMap(({ name, lower, upper }) => unlessZero('RANGE', name, lower && upper?.sub(lower)));

  const lines = [
    'NAME          moip',
    ...(sense === 'maximize' ? ['OBJSENSE', '    MAX'] : []),
    'ROWS',
    ...objectives.map(({ name }) => record('N', name)),
    ...rows.map((row) => record(typeOf(row), row.name)),
    'COLUMNS',
    marker('INTORG'),
    ...columnsOf(false),
    marker('INTEND'),
    ...columnsOf(true),
    'RHS',
    ...sides,
    ...(ranges.length > 0 ? ['RANGES', ...ranges] : []),
    'BOUNDS',
    ...variables.flatMap(boundRecords),
    'ENDATA',
  ];
  const comments = [...portable.comments, ...exactNumbersNotes(lines)].map((comment) => `* ${comment}`);
  return { text: `${[...comments, ...lines].join('\n')}\n`, warnings: losses };
}

function typeOf({ lower, upper }: PortableRow): string {
  if (!lower) return 'L';
  return upper?.equals(lower) ? 'E' : 'G';
}

/** Both sides are always written, since readers differ on an integer column's defaults. */
function boundRecords({ name, lower, upper, real }: Variable): string[] {
  const bound = (type: string, value: number | string = ''): string => record(type, 'BOUND', name, String(value));
  if (!real && lower === 0 && upper === 1) return [bound('BV')];
  if (lower === upper) return [bound('FX', lower)];
  if (lower === -Infinity && upper === Infinity) return [bound('FR')];
  return [
    lower === -Infinity ? bound('MI') : bound('LO', lower),
    upper === Infinity ? bound('PL') : bound('UP', upper),
  ];
}

function unlessZero(set: string, row: string, value: Fraction | undefined): string[] {
  return value && value.n !== 0n ? [record('', set, row, writeNumber(value))] : [];
}

function marker(kind: string): string {
  return `${record('', 'MARKER', "'MARKER'").padEnd(39)}'${kind}'`;
}

/** Fields stand in the columns of fixed MPS for as long as they fit. */
function record(type: string, first: string, second: string = '', value: string = ''): string {
  return ` ${type.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd();
}
