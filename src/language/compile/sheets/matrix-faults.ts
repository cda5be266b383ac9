// A file that does not fit a matrix often has another shape that the model could read.
import { toKey } from '../../../formats/csv/cells.js';
import type { Sheet } from '../../../formats/csv/sheet.js';
import { FileError } from '../../../formats/file-error.js';
import { sheetNameOf, type ValueReader } from '../../data-files.js';
import type * as ast from '../../generated/ast.js';
import { quoteText } from '../../syntax/spelling.js';
import { partOf } from '../../syntax/syntax-nodes.js';
import { excerpt } from '../../wording.js';
import type { Domain } from '../domain.js';
import { Fault } from '../fault.js';
import { elementsOf } from '../expressions/set-expressions.js';
import type { Key } from '../sets.js';

/** A fault that names the file's shape, if that is plain, and otherwise `fault`. */
export function explainMatrixFault(fault: Fault, declaration: ValueReader, domain: Domain, sheet: Sheet): Fault {
  const file = declaration.file as ast.TextLiteral;
  const [rows, columns] = domain.sets.map((set) => elementsOf(set) as Key[]);
  if (/^csv\/missing-(row|column)$/.test(fault.code) && unlessRefused(() => sheet.matrix(columns, rows))) {
    const [first, second] = domain.setNames;
    const name = declaration.$type === 'SolutionDeclaration' ? (declaration.variable?.name ?? '') : declaration.name;
    const message =
      `The file is the other way round: ${second} runs down the side and ${first} along the top. ` +
      `Declare '${excerpt(name)}[${second}, ${first}]'.`;
    return new Fault(file, 'csv/transposed', message);
  }
  const column = unlessRefused(() => valueColumnOfPairs(sheet, columns));
  if (column === undefined) return fault;
  const message = 'This file has a row for each pair, so name the column of the values.';
  const last = sheetNameOf(file) ?? file;
  return new Fault(last, 'param/shape', message, `${partOf(last).text} column ${quoteText(column)}`);
}

/** The third column's name, if the second holds the keys that a matrix would have on top. */
function valueColumnOfPairs(sheet: Sheet, columnKeys: Key[]): string | undefined {
  const [first, second, third] = sheet.columnNames;
  const wanted = new Set(columnKeys);
  if (third === undefined || [second, third].some((name) => wanted.has(toKey(name)))) return undefined;
  const keys = sheet.table([first, second]).keys(second);
  return keys.every((key) => wanted.has(key)) ? third : undefined;
}

function unlessRefused<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
