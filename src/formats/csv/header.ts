import { FileError, quote, quoteFirst } from '../file-error.js';
import { readCellNumber } from './cell-number.js';
import { cellAt, fold, hasFailed, nearest, toKey, type Cells, type Key } from './cells.js';
import {
  blockStarts,
  columnLetters,
  filledCells,
  isInWorkbook,
  placeOfItsOwn,
  type Records,
  type Row,
} from './records.js';
import { mayBeTotalLabel } from './total-rows.js';

/** A header this far down is more likely a coincidence in the data. */
export const HEADER_SEARCH_ROWS = 100;

/** Among the rows that hold the most of the names, the first with the most words: titles and notes have fewer. */
export function findHeader(records: Records, names: string[]): Row {
  const { name, rows } = records;
  if (rows.length === 0) {
    throw new FileError({ code: 'csv/empty', message: `${isInWorkbook(records) ? name : `'${name}'`} is empty.` });
  }
  const wanted = names.map(fold);
  // Over columns such as years, an empty corner is all that stands against the key of a data row.
  const cornerCounts = names.some(readCellNumber);
  const ranked = rows.slice(0, HEADER_SEARCH_ROWS).map((row) => {
    const folded = row.cells.map(fold);
    const words = row.cells.filter((cell) => cell !== '' && !readCellNumber(cell)).length;
    const corner = Number(cornerCounts && words === 0 && row.cells[0] === '');
    return { row, found: wanted.filter((column) => folded.includes(column)).length, words: words + corner };
  });
  const [best] = ranked.sort((left, right) => right.found - left.found || right.words - left.words);
  return (best.found === 0 && wanted.length > 0 && findLaterHeader(rows, wanted)) || lowestTier(rows, best.row, wanted);
}

/** A header of several tiers has the wanted names merged down through them, and the last tier names the columns. */
function lowestTier(rows: Row[], top: Row, wanted: string[]): Row {
  const isTier = ({ cells, stored }: Row): boolean =>
    cells.some((cell, column) => stored?.[column]?.mergedWith?.row === top.number && wanted.includes(fold(cell)));
  return rows.slice(0, HEADER_SEARCH_ROWS).findLast(isTier) ?? top;
}

/** A row of words with all the names, after an empty row or a title: the header of a table under a long one. */
function findLaterHeader(rows: Row[], wanted: string[]): Row | undefined {
  const afterGap = new Set(blockStarts(rows));
  return rows.find((row, index) => {
    if (index < HEADER_SEARCH_ROWS || row.cells.some(readCellNumber)) return false;
    const isSetApart =
      afterGap.has(index) || (filledCells(rows[index - 1]).length === 1 && filledCells(row).length > 1);
    return isSetApart && wanted.every((name) => row.cells.some((cell) => fold(cell) === name));
  });
}

export function columnNamesIn(header: Row): string[] {
  return header.cells.filter((name) => name !== '');
}

/** The empty name stands for the first column that has cells but no header. */
export function findColumn(cells: Cells, name: string): number {
  const { header, records } = cells;
  const corner = name === '' ? cells.filledColumns().find((column) => cellAt(header, column) === '') : undefined;
  if (corner !== undefined) return corner;
  const where = (isMatch: (cell: string) => boolean): number[] =>
    header.cells.flatMap((cell, column) => (isMatch(cell) ? [column] : []));
  const exact = where((cell) => cell === name.normalize());
  const [column, twin] = exact.length > 0 ? exact : where((cell) => fold(cell) === fold(name));
  if (twin !== undefined) {
    const cause = `column ${columnLetters(column)} is also called ${quote(name)}. Rename one of them.`;
    throw cells.error('csv/repeated-column', header, twin, cause);
  }
  if (column !== undefined) return column;
  headingsMustExist(cells, 0, header.cells.length - 1);
  const names = columnNamesIn(header);
  const suggestion = nearest(name, names);
  const advice =
    suggestion === undefined ? `Its columns are ${quoteFirst(names)}.` : `Did you mean ${quote(suggestion)}?`;
  const other = records.rows.find(
    (row) => row.cells.includes(name) && filledCells(row).length > 1 && !row.cells.some(readCellNumber),
  );
  const hint =
    other && name !== '' ? ` If row ${other.number} heads another table, give that ${placeOfItsOwn(records)}.` : '';
  const message = `${records.name}, row ${header.number}: there is no column ${quote(name)}. ${advice}${hint}`;
  throw new FileError({ code: 'csv/missing-column', message, line: header.number, suggestion });
}

/** A heading that failed could be any. */
function headingsMustExist(cells: Cells, first: number, last: number): void {
  for (let column = first; column <= last; column++) {
    const place = { row: cells.header, column };
    if (hasFailed(place)) cells.valueMustExist(place);
  }
}

/** The headers from one column to another, as a set's elements. */
export function headersBetween(cells: Cells, first: number, last: number): Key[] {
  const { header } = cells;
  if (last < first) {
    const cause = `${quote(cellAt(header, last))} stands before ${quote(cellAt(header, first))}, so name it first.`;
    throw cells.error('csv/column-order', header, last, cause);
  }
  headingsMustExist(cells, first, last);
  const keys = new Set<Key>();
  for (let column = first; column <= last; column++) {
    const name = cellAt(header, column);
    if (name === '') continue;
    if (keys.has(toKey(name))) {
      throw cells.error('csv/repeated-key', header, column, `there is already a column for ${quote(name)}.`);
    }
    if (column > first && column < last && mayBeTotalLabel(name)) {
      cells.warn('csv/doubtful-total', header, column, `${quote(name)} looks like a total, but is read as an element.`);
    }
    keys.add(toKey(name));
  }
  return [...keys];
}
