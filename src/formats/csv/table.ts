import { quote } from '../file-error.js';
import { readCellNumber } from './cell-number.js';
import { cellAt, fold, toKey, type Cells, type Key } from './cells.js';
import { findColumn } from './header.js';
import { warnOfRowsSetApart, withoutNotes } from './note-rows.js';
import { filledCells, placeOfItsOwn, type Row } from './records.js';
import { withoutTotalRows } from './total-rows.js';

/** Rows that are each an item: an element of a set, or an edge. Methods give an entry per row, or throw `FileError`. */
export class Table {
  /** The key columns tell data from a total below it. */
  constructor(
    readonly cells: Cells,
    keyColumns: string[],
  ) {
    const keyIndices = keyColumns.map((name) => findColumn(cells, name));
    warnOfTableAbove(cells, keyIndices[0]);
    cells.rows = withoutNextTable(cells);
    const rows = (cells.rows = withoutNotes(cells));
    cells.checkWidths(rows);
    cells.rows = withoutTotalRows(cells, keyIndices, true);
    cells.rowsMustExist(keyIndices[0]);
    const doubtful = cells.nextTable()?.start;
    if (doubtful)
      warnOfNextTable(
        cells,
        doubtful,
        `seems to start here, but is read as data. If it is one, give it ${placeOfItsOwn(cells.records)}.`,
      );
    else warnOfRowsSetApart(cells, rows, cells.rows);
  }

  /** Keys that may repeat. None is empty. */
  keys(name: string): Key[] {
    const column = findColumn(this.cells, name);
    return this.cells.rows.map((row) => {
      this.cells.valueMustExist({ row, column });
      if (cellAt(row, column) !== '') return toKey(cellAt(row, column));
      throw this.cells.emptyKey(row, column);
    });
  }

  uniqueKeys(name: string): Key[] {
    const keys = this.keys(name);
    const firstRows = new Map<Key, Row>();
    keys.forEach((key, index) => {
      const row = this.cells.rows[index];
      const first = firstRows.get(key);
      if (first) {
        const cause = `${quote(key)} is already in row ${first.number}. Rename one, or write 'distinct' before 'from' to take each value once.`;
        throw this.cells.error('csv/repeated-key', row, findColumn(this.cells, name), cause);
      }
      firstRows.set(key, row);
    });
    return keys;
  }

  /** Each key once. */
  distinctKeys(name: string): Key[] {
    this.warnOfSimilarKeys([name], 'an element');
    return [...new Set(this.keys(name))];
  }

  /** Two keys that are spelt nearly alike would split one group, or one node, in two. */
  warnOfSimilarKeys(names: string[], kind: 'an element' | 'a node'): void {
    const columns = names.map((name) => ({ column: findColumn(this.cells, name), keys: this.keys(name) }));
    const seen = new Set<Key>();
    const spellings = new Map<string, Key>();
    this.cells.rows.forEach((row, index) => {
      for (const { column, keys } of columns) {
        const key = keys[index];
        if (seen.has(key)) continue;
        seen.add(key);
        // On a grid, `1_12` and `11_2` are two places.
        const spelling = fold(
          String(key)
            .replace(/(?<=\d)[\s_]+(?=\d)/g, '/')
            .replace(/(?<=\p{L})\.$/u, ''),
        );
        const twin = spellings.get(spelling);
        if (twin === undefined) {
          spellings.set(spelling, key);
        } else {
          const cause = `${quote(key)} differs from ${quote(twin)} only in case, width, spaces or a last full stop, but is ${kind} of its own.`;
          this.cells.warn('csv/similar-keys', row, column, cause);
        }
      }
    });
  }
}

function withoutNextTable(cells: Cells): Row[] {
  const next = cells.nextTable();
  if (!next?.isCertain) return cells.rows;
  warnOfNextTable(cells, next.start, 'starts here, so this row and those below it are left out.');
  return cells.rows.slice(0, cells.rows.indexOf(next.start));
}

function warnOfNextTable(cells: Cells, start: Row, predicate: string): void {
  cells.warn('csv/second-table', start, start.cells.findIndex(Boolean), `another table ${predicate}`);
}

/** What stands above the header passes for a title, so a table there with the same keys would be lost unseen. */
function warnOfTableAbove(cells: Cells, column: number): void {
  const { header, records } = cells;
  const title = cellAt(header, column);
  const above = records.rows.slice(0, records.rows.indexOf(header));
  const rival = above.find(
    (row, index) =>
      row.cells.some((cell) => fold(cell) === fold(title)) &&
      filledCells(row).length > 1 &&
      above[index + 1]?.cells.some(readCellNumber),
  );
  if (title === '' || !rival) return;
  const cause = `the table in row ${rival.number} also has a column ${quote(title)}, but only this one is read.`;
  cells.warn('csv/second-table', header, column, cause);
}
