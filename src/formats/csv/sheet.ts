import { Cells, type Key } from './cells.js';
import { columnNamesIn, findHeader } from './header.js';
import { findKeyRow, Matrix } from './matrix.js';
import type { Records } from './records.js';
import { SheetUse } from './sheet-use.js';
import { Table } from './table.js';

/** A CSV file or a workbook's sheet, to be read as a table or as a matrix. Everything here throws `FileError`. */
export class Sheet {
  constructor(private readonly records: Records) {}

  get isEmpty(): boolean {
    return this.records.rows.length === 0;
  }

  /** The names in the likeliest header, for when no column is known yet. */
  get columnNames(): string[] {
    return this.isEmpty ? [] : columnNamesIn(findHeader(this.records, []));
  }

  /** The first cell of each row under that header. */
  get rowNames(): string[] {
    const rows = this.isEmpty ? [] : this.cellsUnder([]).rows;
    return [...new Set(rows.flatMap(({ cells }) => cells.find(Boolean) ?? []))];
  }

  /** The names tell the header from a title above it. */
  cellsUnder(names: string[], use: SheetUse = new SheetUse()): Cells {
    return new Cells(this.records, findHeader(this.records, names), use);
  }

  /** `keyColumns` name the rows: a set's column, or the two ends of a graph's edges. */
  table(keyColumns: string[], use?: SheetUse): Table {
    return new Table(this.cellsUnder(keyColumns, use), keyColumns);
  }

  matrix(rowKeys: readonly Key[], columnKeys: readonly Key[], use: SheetUse = new SheetUse()): Matrix {
    const header = findKeyRow(this.records, columnKeys) ?? findHeader(this.records, []);
    return new Matrix(new Cells(this.records, header, use), rowKeys, columnKeys);
  }
}
