import { checkSheetSize, type Row, type Stored } from '../csv/records.js';
import { MAX_SHEET_ROWS } from '../file-limits.js';
import type { Content } from './stored-cell.js';
import { Malformed } from './xml.js';

/** A cell's place. Rows count from 1, and columns from 0. */
export interface Address {
  row: number;
  column: number;
}

/** Reads such as `B12`. */
export function toAddress(reference: string): Address {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/.exec(reference.toUpperCase()) ?? [];
  if (!letters || Number(digits) > MAX_SHEET_ROWS) throw new Malformed();
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return { row: Number(digits), column: column - 1 };
}

/** Puts the filled cells of a sheet into the rows that its CSV file would have. */
export class Grid {
  private readonly byNumber = new Map<number, Row>();
  private width = 0;

  /** `label` is the sheet, as a message starts with it. */
  constructor(private readonly label: string) {}

  put({ row: number, column }: Address, { text, stored }: Content): void {
    if (text === '') return;
    const row = this.byNumber.get(number) ?? { number, cells: [] };
    this.byNumber.set(number, row);
    this.width = Math.max(this.width, column + 1);
    checkSheetSize(this.byNumber.size, this.byNumber.size * this.width, this.label);
    write(row, column, text, stored);
  }

  /** `merges` are the corners of the merged cells. */
  toRows(merges: [Address, Address][]): Row[] {
    for (const row of this.byNumber.values()) {
      row.cells = Array.from({ length: this.width }, (_, column) => row.cells[column] ?? '');
    }
    this.spreadAll(merges);
    const rows = [...this.byNumber.values()].filter(({ cells, stored }) =>
      cells.some((cell, column) => cell !== '' && !stored?.[column]?.mergedWith),
    );
    return rows.sort((left, right) => left.number - right.number);
  }

  private spreadAll(merges: [Address, Address][]): void {
    let covered = 0;
    for (const [first, last] of merges) {
      const top = this.byNumber.get(first.row);
      if (!top?.cells[first.column]) continue;
      const end = Math.min(last.column, this.width - 1);
      covered += Math.max(0, last.row - first.row + 1) * Math.max(1, end - first.column + 1);
      checkSheetSize(0, covered, this.label);
      for (let number = first.row; number <= last.row; number++) {
        const row = this.byNumber.get(number);
        if (row) spread(top, first, row, end);
      }
    }
  }
}

/** A merged cell labels each row beside it. Across columns it stays one cell, as a title must. */
function spread(top: Row, first: Address, row: Row, lastColumn: number): void {
  const kind = top.stored?.[first.column]?.kind;
  if (row !== top) write(row, first.column, top.cells[first.column], { kind, mergedWith: first });
  const covered: Stored = { kind: 'covered', mergedWith: first };
  for (let column = first.column + 1; column <= lastColumn; column++) write(row, column, '', covered);
}

function write(row: Row, column: number, text: string, stored: Stored | undefined): void {
  row.cells[column] = text;
  if (stored ?? row.stored) (row.stored ??= [])[column] = stored;
}
