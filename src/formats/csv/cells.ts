import { closest, distance } from 'fastest-levenshtein';
import { FileError, quote, type FileNotice } from '../file-error.js';
import { readCellNumber, type CellNumber } from './cell-number.js';
import { findNextTable, type NextTable } from './next-table.js';
import { columnLetters, isInWorkbook, placeOfItsOwn, type Records, type Row, type Stored } from './records.js';
import type { SheetUse } from './sheet-use.js';

/** The rows under a header, and the way to speak of their cells. */
export class Cells {
  readonly warnings: FileNotice[] = [];
  rows: Row[];
  private filled?: number[];

  constructor(
    readonly records: Records,
    readonly header: Row,
    readonly use: SheetUse,
  ) {
    this.rows = records.rows.slice(records.rows.indexOf(header) + 1);
  }

  /** The header's columns that have anything under them. */
  filledColumns(): number[] {
    if (!this.filled) {
      const isFilled = this.header.cells.map(() => false);
      for (const { cells } of this.rows) cells.forEach((cell, column) => (isFilled[column] ||= cell !== ''));
      this.filled = this.header.cells.flatMap((_, column) => (isFilled[column] ? column : []));
    }
    return this.filled;
  }

  /** Such as `column B (Cost)`. */
  columnText(column: number): string {
    return `column ${columnLetters(column)}${this.titleText(column)}`;
  }

  private titleText(column: number): string {
    const title = cellAt(this.header, column).replace(/\s+/g, ' ');
    return title ? ` (${title})` : '';
  }

  placeText(row: Row, column: number): string {
    const letters = columnLetters(column);
    const place = isInWorkbook(this.records) ? `cell ${letters}${row.number}` : `row ${row.number}, column ${letters}`;
    return row === this.header ? place : place + this.titleText(column);
  }

  notice(code: string, row: Row, column: number, cause: string): FileNotice {
    const message = `${this.records.name}, ${this.placeText(row, column)}: ${cause}`;
    return { code, message, line: row.number, column: column + 1 };
  }

  error(code: string, row: Row, column: number, cause: string): FileError {
    const start = this.nextTable()?.start;
    const hint =
      start && row.number >= start.number
        ? ` Another table seems to start in row ${start.number}: give it ${placeOfItsOwn(this.records)}.`
        : '';
    return new FileError(this.notice(code, row, column, cause + hint));
  }

  nextTable(): NextTable | undefined {
    return findNextTable(this.records, this.header, this.rows);
  }

  /** Of rows that are looked up by key, and stand under other headings than the model names. */
  warnOfRowsInNextTable(rows: Row[], column: number): void {
    const next = this.nextTable();
    const stray = next && !next.continues && rows.find(({ number }) => number >= next.start.number);
    if (!stray) return;
    const cause = `this row is read under the header in row ${this.header.number}, though another table seems to start in row ${next.start.number}.`;
    this.warn('csv/second-table', stray, column, cause);
  }

  warn(code: string, row: Row, column: number, cause: string): void {
    if (this.warnings.filter((warning) => warning.code === code).length >= MAX_WARNINGS_OF_A_KIND) return;
    const notice = this.notice(code, row, column, cause);
    if (!this.warnings.some(({ message }) => message === notice.message)) this.warnings.push(notice);
  }

  /** A cell that a workbook holds no value for is a fault wherever the model reads it, and only there. */
  valueMustExist(place: Place): void {
    const { row, column } = place;
    const { kind, mergedWith } = storedAt(place) ?? {};
    if (kind === 'error') {
      const cause = `the cell holds the error ${quote(textAt(place))}. Mend its formula, or type the value.`;
      throw this.error('workbook/error-cell', row, column, cause);
    }
    if (kind === 'unsaved') {
      const cause =
        'the formula has no saved result. Open the workbook in Excel or LibreOffice, recalculate it, and save it.';
      throw this.error('workbook/unsaved-formula', row, column, cause);
    }
    if (kind === 'covered' && mergedWith) {
      const cause = `the cell is merged with ${columnLetters(mergedWith.column)}${mergedWith.row}, so it has no value of its own. Unmerge them.`;
      throw this.error('workbook/merged-cell', row, column, cause);
    }
  }

  /** The key in each row. A row whose key failed could be any. */
  keysIn(column: number): Key[] {
    return this.rows.map((row) => {
      if (hasFailed({ row, column })) this.valueMustExist({ row, column });
      return toKey(cellAt(row, column));
    });
  }

  emptyKey(row: Row, column: number): FileError {
    return this.error('csv/empty-key', row, column, 'the cell is empty. Fill it in, or delete the row.');
  }

  rowsMustExist(column: number): void {
    if (this.rows.length > 0) return;
    throw this.error('csv/no-rows', this.header, column, 'there are no rows under this header.');
  }

  /** A row that is longer than the header has a separator inside a cell, and every cell after it has moved. */
  checkWidths(rows: Row[]): void {
    const named = this.header.cells.findLastIndex((cell) => cell !== '') + 1;
    for (const row of rows) {
      if (row.cells.length <= this.header.cells.length) continue;
      const extra = row.cells.findIndex((cell, column) => column >= named && cell !== '');
      if (extra < 0) continue;
      const separator = this.records.separator === '\t' ? 'a tab' : `'${this.records.separator}'`;
      const cause = `the row has more cells than the header in row ${this.header.number}. Put quotes around a cell that holds ${separator}.`;
      throw this.error('csv/extra-cells', row, extra, cause);
    }
  }
}

/** A table with a subtotal for each of a thousand groups needs no thousand warnings. */
const MAX_WARNINGS_OF_A_KIND = 20;

export function cellAt(row: Row, column: number): string {
  return row.cells[column] ?? '';
}

export interface Place {
  row: Row;
  column: number;
}

export function textAt({ row, column }: Place): string {
  return cellAt(row, column);
}

export function storedAt({ row, column }: Place): Stored | undefined {
  return row.stored?.[column];
}

/** Whether a workbook has an error there, or a formula without a result. */
export function hasFailed(place: Place): boolean {
  const kind = storedAt(place)?.kind;
  return kind === 'error' || kind === 'unsaved';
}

/** A number that a workbook stores as one means the same under either decimal mark. */
export function numberAt(place: Place): CellNumber | undefined {
  const number = readCellNumber(textAt(place));
  return number && storedAt(place)?.kind === 'number' ? { point: number.point, comma: number.point } : number;
}

/** A set's element. */
export type Key = number | string;

/** A cell that spells a plain integer (`7`, not `007`) is that integer. */
export function toKey(cell: string): Key {
  return /^(?:0|-?[1-9]\d*)$/.test(cell) && Number.isSafeInteger(Number(cell)) ? Number(cell) : cell;
}

/** A header without what people vary freely: letter case, spaces, underscores and the width of characters. */
export function fold(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]+/g, '');
}

/** The name that was probably meant, if any is close. */
export function nearest(wanted: string, names: string[]): string | undefined {
  const target = fold(wanted);
  const folded = names.map((name) => fold(name.slice(0, 200)));
  if (folded.length === 0 || target === '') return undefined;
  const best = closest(target, folded);
  if (distance(target, best) <= Math.max(1, Math.ceil(target.length / 3))) return names[folded.indexOf(best)];
  return names.find(
    (_, index) => folded[index].includes(target) || (folded[index].length > 2 && target.includes(folded[index])),
  );
}
