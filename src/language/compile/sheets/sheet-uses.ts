// What a model's text says that it reads of each sheet. It is known before anything is read, so that the order of the
// statements does not change how a cell is understood.
import type { DecimalMark } from '../../../formats/csv/cell-number.js';
import { fold } from '../../../formats/csv/cells.js';
import { SheetUse } from '../../../formats/csv/sheet-use.js';
import type { Reader } from '../../data-files.js';
import type * as ast from '../../generated/ast.js';
import type { Scope, Target } from '../../scope.js';

export const MARKS_BY_SIGN = new Map<string | undefined, DecimalMark>([
  ['.', 'point'],
  [',', 'comma'],
]);

export function readsText(reader: Reader): boolean {
  return reader.$type === 'ParamDeclaration' && reader.text;
}

export class SheetUses {
  private readonly bySheet = new Map<string, SheetUse>();

  /** `identify` tells which sheet a file's name in a statement leads to. */
  constructor(
    private readonly scope: Scope,
    private readonly identify: (file: ast.TextLiteral) => string,
  ) {
    for (const reader of scope.file.statements.filter(isReader)) {
      const file = this.fileOf(reader);
      if (file) note(reader, this.of(file));
    }
  }

  of(file: ast.TextLiteral): SheetUse {
    const sheet = this.identify(file);
    const use = this.bySheet.get(sheet) ?? new SheetUse();
    this.bySheet.set(sheet, use);
    return use;
  }

  private fileOf(reader: Reader): ast.TextLiteral | undefined {
    if (reader.file || !('column' in reader && reader.column)) return reader.file;
    const indexed =
      reader.$type === 'SolutionDeclaration' ? reader.variable && this.scope.resolve(reader.variable) : reader;
    let set: ast.Expression | undefined = indexed && 'indices' in indexed ? indexed.indices[0]?.set : undefined;
    for (let steps = 0; set && steps < LONGEST_CHAIN; steps++) {
      const target: Target | undefined = set.$type === 'NameUse' ? this.scope.resolve(set) : undefined;
      if (target && 'file' in target && target.file) return target.file;
      if (target?.$type === 'SetDeclaration') set = target.value;
      else if (set.$type === 'SetOperation') set = set.operands[0];
      else if (set.$type === 'SetFilter') set = set.indices[0]?.set;
      else set = set.$type === 'Parentheses' ? set.items[0] : undefined;
    }
    return undefined;
  }
}

/** Of sets that are each a part of the next. It also ends a circular definition. */
const LONGEST_CHAIN = 100;

function isReader(statement: ast.Statement): statement is Reader {
  return /^(Set|Graph|Param|Solution)Declaration$/.test(statement.$type);
}

function note(reader: Reader, { labels, namedRows, numberColumns, statedMarks }: SheetUse): void {
  if ('column' in reader && reader.column) labels.column.add(fold(reader.column.value));
  if (reader.$type !== 'ParamDeclaration' && reader.$type !== 'SolutionDeclaration') return;
  const { column, row, keys, decimal } = reader;
  for (const key of keys) labels.column.add(fold(key.value));
  if (row) for (const rows of [labels.row, namedRows]) rows.add(fold(row.value));
  if (column && !readsText(reader)) numberColumns.add(fold(column.value));
  const mark = MARKS_BY_SIGN.get(decimal?.value);
  if (mark) statedMarks.add(mark);
}
