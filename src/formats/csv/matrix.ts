import type { Exact } from '../../engine/model.js';
import { countOf } from '../count-text.js';
import { FileError, quote } from '../file-error.js';
import { fold, hasFailed, nearest, textAt, type Cells, type Key, type Place } from './cells.js';
import { adviceOnDates, alignDates } from './date-keys.js';
import { HEADER_SEARCH_ROWS } from './header.js';
import { NumberReader, type NumberOptions } from './number-reader.js';
import type { Records, Row } from './records.js';
import { isTotalLabel } from './total-rows.js';

type Axis = 'row' | 'column';

/** Cells with row keys down the side and column keys on top, in the order of the keys given. */
export class Matrix {
  /** The cells that hold a label. */
  private readonly labels: Record<Axis, Place[]>;
  /** Those among them that hold the keys. */
  private readonly matched: Record<Axis, Place[]>;

  constructor(
    readonly cells: Cells,
    rowKeys: readonly Key[],
    columnKeys: readonly Key[],
  ) {
    const { header, rows } = cells;
    cells.rowsMustExist(0);
    const keyColumn = findKeyColumn(cells, rowKeys, columnKeys);
    const top = header.cells.map((_, column) => ({ row: header, column })).toSpliced(keyColumn, 1);
    const side = rows.map((row) => ({ row, column: keyColumn }));
    this.labels = { column: top.filter(textAt), row: side.filter(textAt) };
    this.matched = { column: this.match('column', columnKeys), row: this.match('row', rowKeys) };
    const read = this.matched.row.map(({ row }) => row);
    cells.checkWidths(read);
    cells.warnOfRowsInNextTable(read, keyColumn);
  }

  /** By row key, then by column key. */
  get places(): Place[] {
    return this.matched.row.flatMap(({ row }) => this.matched.column.map(({ column }) => ({ row, column })));
  }

  /** In the order of `places`. Each column has its own unit. */
  numbers(options: NumberOptions): (Exact | undefined)[] {
    const { row: rows, column: columns } = this.matched;
    for (const place of columns) this.cells.use.numberColumns.add(fold(textAt(place)));
    const reader = new NumberReader(this.cells);
    const byColumn = columns.map(({ column }) =>
      reader.read(
        rows.map(({ row }) => ({ row, column })),
        options,
      ),
    );
    return rows.flatMap((_, index) => byColumn.map((numbers) => numbers[index]));
  }

  /** A row or a column that nothing in the model reads may be an element that the set lacks. */
  doubtUnusedKeys(): void {
    const { use } = this.cells;
    for (const axis of ['column', 'row'] as const) {
      for (const place of this.matched[axis]) use.labels[axis].add(fold(textAt(place)));
      const matched = new Set(this.matched[axis]);
      const spare = this.labels[axis].filter((place) => !matched.has(place) && holdsData(place));
      const own = new Set(this.matched[axis].map((place) => fold(textAt(place))));
      use.doubts.push(() => {
        const unused = spare.filter(
          (place) => own.has(fold(textAt(place))) || !use.labels[axis].has(fold(textAt(place))),
        );
        if (unused.length === 0) return undefined;
        const others =
          unused.length > 1 ? `, as ${unused.length > 2 ? 'are' : 'is'} ${countOf(unused.length - 1, 'other')}` : '';
        const cause = `${quote(textAt(unused[0]))} is not in the set, so its ${axis} is left out${others}.`;
        return this.cells.notice('csv/unused-key', unused[0].row, unused[0].column, cause);
      });
    }
  }

  private match(axis: Axis, keys: readonly Key[]): Place[] {
    const texts = alignDates<Key>(this.labels[axis].map(textAt), () => keys);
    const exact = groupBy(this.labels[axis], (_, at) => String(texts[at]));
    const folded = groupBy(this.labels[axis], (place) => fold(textAt(place)));
    const spelt = new Set(keys.map((key) => String(key).normalize()));
    return keys.map((key) => {
      const label = String(key).normalize();
      // A label that is exactly one key is never taken for another in a different case.
      const [place, twin] =
        exact.get(label) ?? folded.get(fold(label))?.filter((near) => !spelt.has(textAt(near))) ?? [];
      if (twin) {
        const cause = `there is already a ${axis} for ${quote(key)}.`;
        throw this.cells.error('csv/repeated-key', twin.row, twin.column, cause);
      }
      if (place) return place;
      // A separator within the key would explain why it is not found, and so would a label that failed.
      for (const failed of this.labels[axis].filter(hasFailed)) this.cells.valueMustExist(failed);
      this.cells.checkWidths(this.cells.rows);
      const spare = [...exact.keys()].filter((other) => !spelt.has(other));
      throw this.missingKey(axis, label, spare);
    });
  }

  private missingKey(axis: Axis, key: string, spare: string[]): FileError {
    const { records, header } = this.cells;
    const fact = `${records.name}${axis === 'column' ? `, row ${header.number}` : ''}: there is no ${axis} for ${quote(key)}`;
    const near = /^\d+$/.test(key) ? undefined : nearest(key, spare);
    const onDates = spare.length > 0 ? adviceOnDates([key, ...spare]) : undefined;
    const advice = onDates ?? (near === undefined ? '' : ` The nearest is ${quote(near)}.`);
    return new FileError({ code: `csv/missing-${axis}`, message: `${fact}.${advice}`, line: header.number });
  }
}

/** Not a total, and not a note on a row of its own. */
function holdsData(label: Place): boolean {
  return !isTotalLabel(textAt(label)) && label.row.cells.some((cell, column) => cell !== '' && column !== label.column);
}

/** The first row that holds the most keys. Data may hold numeric keys by chance, so half of them is enough. */
export function findKeyRow({ rows }: Records, keys: readonly Key[]): Row | undefined {
  const wanted = foldedSet(keys);
  const candidates = rows.slice(0, HEADER_SEARCH_ROWS);
  const found = candidates.map(({ cells }) => countAmong(keys, wanted, cells.slice(1)));
  const isNumeric = keys.every((key) => typeof key === 'number');
  const enough = isNumeric ? wanted.size / 2 : Math.max(...found) - 1;
  return candidates.find((_, index) => found[index] > Math.max(0, enough));
}

/** Of the columns that no column key heads, the first that holds the most row keys. */
function findKeyColumn({ header, rows }: Cells, rowKeys: readonly Key[], columnKeys: readonly Key[]): number {
  const [wanted, headings] = [rowKeys, columnKeys].map(foldedSet);
  const first = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const candidates = header.cells.map((heading, column): string[] | undefined =>
    column === first || !headings.has(fold(heading)) ? [] : undefined,
  );
  for (const { cells } of rows) cells.forEach((cell, column) => candidates[column]?.push(cell));
  const found = candidates.map((cells = []) => countAmong(rowKeys, wanted, cells));
  const most = found.reduce((left, right) => Math.max(left, right));
  return most > 0 ? found.indexOf(most) : first;
}

function foldedSet(keys: readonly Key[]): Set<string> {
  return new Set(keys.map((key) => fold(String(key))));
}

function countAmong(keys: readonly Key[], wanted: Set<string>, cells: string[]): number {
  const folded = alignDates<Key>(cells, () => keys).map((cell) => fold(String(cell)));
  return new Set(folded.filter((cell) => wanted.has(cell))).size;
}

function groupBy(places: Place[], keyOf: (place: Place, at: number) => string): Map<string, Place[]> {
  const groups = new Map<string, Place[]>();
  places.forEach((place, at) => {
    const group = groups.get(keyOf(place, at));
    if (group) group.push(place);
    else groups.set(keyOf(place, at), [place]);
  });
  return groups;
}
