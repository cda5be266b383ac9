// The values of a parameter or of a solution, from a file: from a column, from a row, or from the whole of it.
import type { Exact } from '../../../engine/model.js';
import { countOf } from '../../../formats/count-text.js';
import { textAt, toKey, type Cells, type Place } from '../../../formats/csv/cells.js';
import { findColumn } from '../../../formats/csv/header.js';
import { NumberReader, type NumberOptions } from '../../../formats/csv/number-reader.js';
import { withoutTotalRows } from '../../../formats/csv/total-rows.js';
import type { ValueReader } from '../../data-files.js';
import type * as ast from '../../generated/ast.js';
import { quoteText } from '../../syntax/spelling.js';
import type { Domain } from '../domain.js';
import type { Evaluation } from '../evaluation.js';
import { indicesUsedIn } from '../expressions/loops.js';
import { elementsOf } from '../expressions/set-expressions.js';
import { evaluateValue } from '../expressions/values.js';
import { Fault } from '../fault.js';
import { Tuple, type Key, type Origin, type Value } from '../sets.js';
import { findKeyColumns, keysFor } from './key-columns.js';
import { KeyedRows } from './keyed-rows.js';
import { explainMatrixFault } from './matrix-faults.js';
import { MARKS_BY_SIGN, readsText } from './sheet-uses.js';
import type { Spreadsheets } from './spreadsheets.js';

export class ParamReader {
  private readonly fallback: Value | undefined;
  private readonly options: NumberOptions;

  constructor(
    private readonly declaration: ValueReader,
    private readonly domain: Domain,
    private readonly sheets: Spreadsheets,
    private readonly evaluation: Evaluation,
  ) {
    this.fallback = fallbackOf(declaration, evaluation);
    const advice = declaration.$type === 'SolutionDeclaration' ? 'Write Yes, No or an amount.' : undefined;
    this.options = { mark: statedMark(declaration), mayBeEmpty: this.fallback !== undefined, advice };
  }

  read(): Value[] {
    const { file, column, row } = this.declaration;
    if (!column) return row ? this.readRow(file as ast.TextLiteral, row) : this.readMatrix(file as ast.TextLiteral);
    const { sets } = this.domain;
    if (sets.length === 0) {
      const message = `A column gives a value for each element of a set, so name the set: 'param cost[Projects] from ...'.`;
      throw new Fault(column, 'param/shape', message);
    }
    if (file && sets.some((set) => set.graph)) {
      const message = `A graph's values come from its own file: 'from column ${quoteText(column.value)}'.`;
      throw new Fault(file, 'param/shape', message);
    }
    if (file && sets.some((set) => set.arity)) return this.readByParts(file, column);
    return file ? this.readFromOtherFile(file, column) : this.readFromOwnFile(column);
  }

  private readMatrix(file: ast.TextLiteral): Value[] {
    const { sets } = this.domain;
    if (sets.length !== 2 || sets.some((set) => set.graph ?? set.arity)) {
      const message = `A whole file is a matrix over two sets. For one set, name a column: 'from column "Cost"'.`;
      throw new Fault(file, 'param/shape', message);
    }
    const [rows, columns] = sets.map((set) => elementsOf(set) as Key[]);
    const { sheet, use } = this.sheets.open(file);
    try {
      const matrix = this.sheets.at(file, undefined, () => sheet.matrix(rows, columns, use));
      return this.sheets.at(file, matrix.cells, () => {
        matrix.doubtUnusedKeys();
        return readsText(this.declaration)
          ? this.textsAt(matrix.places, matrix.cells)
          : this.toValues(matrix.numbers(this.options));
      });
    } catch (error) {
      throw error instanceof Fault ? explainMatrixFault(error, this.declaration, this.domain, sheet) : error;
    }
  }

  private readRow(file: ast.TextLiteral, row: ast.TextLiteral): Value[] {
    const { sets } = this.domain;
    if (sets.length !== 1 || sets[0].graph || sets[0].arity) {
      const message = `A row gives a value for each element of one set, whose elements head the columns: 'param demand[Towns] from ...'.`;
      throw new Fault(row, 'param/shape', message);
    }
    const { sheet, use } = this.sheets.open(file);
    const keys = elementsOf(sets[0]) as Key[];
    const { cells, places } = this.sheets.at(row, undefined, () => sheet.matrix([toKey(row.value)], keys, use));
    return this.sheets.at(row, cells, () => this.valuesAt(places, cells));
  }

  private readFromOwnFile(column: ast.TextLiteral): Value[] {
    const origins = this.originsMustBeOneFile(column);
    const [{ cells, elements }] = origins;
    return this.sheets.at(column, cells, () => {
      const keyColumns = origins.map(({ keyColumn }) => findColumn(cells, keyColumn));
      const keys = origins.length === 1 ? [elements] : keysIn(cells, keyColumns);
      return this.readColumn(new KeyedRows(cells, keyColumns, keys, this.domain), findColumn(cells, column.value));
    });
  }

  private originsMustBeOneFile(column: ast.TextLiteral): Origin[] {
    const { sets, setNames } = this.domain;
    const refuse = (cause: string, rest = ''): Fault =>
      new Fault(column, 'param/no-file', `${cause}: 'from "file.csv" column ${quoteText(column.value)}${rest}'.`);
    const origins = sets.map(({ origin }, axis) => {
      if (origin) return origin;
      throw refuse(`${setNames[axis]} does not come from a column of a file, so name the file`);
    });
    if (origins.length === 1) return origins;
    if (sets.some((set) => set.graph)) {
      throw new Fault(
        column,
        'param/shape',
        "A column gives a graph's edges one value each, so it takes no other set.",
      );
    }
    if (sets.some((set) => set.arity))
      throw refuse('With tuples beside another set, name the file and the columns of the keys', ' by ...');
    if (origins.some(({ cells }) => cells.use !== origins[0].cells.use)) {
      throw refuse('The sets come from different files, so name one');
    }
    if (new Set(origins.map(({ cells, keyColumn }) => findColumn(cells, keyColumn))).size < origins.length) {
      const keys = sets.map((_, axis) => `"Key ${axis + 1}"`).join(', ');
      throw refuse('Two of the sets come from one column, so name the file and the columns of the keys', ` by ${keys}`);
    }
    return origins;
  }

  private readFromOtherFile(file: ast.TextLiteral, column: ast.TextLiteral): Value[] {
    const { declaration, domain, sheets } = this;
    const { keys } = declaration;
    if (keys.length > 0 && keys.length !== domain.sets.length) {
      const message = `'by' names a column for each set, so it needs ${countOf(domain.sets.length, 'name')} here.`;
      throw new Fault(keys[0], 'param/shape', message);
    }
    const { sheet, use } = sheets.open(file);
    const origins = domain.sets.flatMap(({ origin }) => origin?.keyColumn || []);
    const names = [column.value, ...(keys.length > 0 ? keys.map(({ value }) => value) : origins)];
    const cells = sheets.at(file, undefined, () => sheet.cellsUnder(names, use));
    const [values, ...given] = [column, ...keys].map((name) =>
      sheets.at(name, cells, () => findColumn(cells, name.value)),
    );
    const repeated = keys.find((_, axis) => given.indexOf(given[axis]) < axis);
    if (repeated) throw new Fault(repeated, 'param/shape', 'Each set needs a column of its own.');
    return sheets.at(column, cells, () => {
      cells.rowsMustExist(values);
      const keyColumns = keys.length > 0 ? given : findKeyColumns(cells, domain, values, column);
      cells.rows = withoutTotalRows(cells, keyColumns, false);
      const rowKeys = keyColumns.map((key, axis) => keysFor(domain.sets[axis], cells.keysIn(key)));
      const rows = new KeyedRows(cells, keyColumns, rowKeys, domain);
      rows.keysMustBeWhole(values);
      cells.warnOfRowsInNextTable(rows.inside, keyColumns[0]);
      if (this.fallback !== undefined) rows.warnOfStrayRows(values);
      return this.readColumn(rows, values);
    });
  }

  /** Each part of a tuple has a column of its own. */
  private readByParts(file: ast.TextLiteral, column: ast.TextLiteral): Value[] {
    const { declaration, domain, sheets } = this;
    const names = [column, ...declaration.keys];
    const partCount = domain.sets.reduce((sum, { arity = 1 }) => sum + arity, 0);
    if (declaration.keys.length !== partCount) {
      const message = `Name the ${partCount} columns of the keys, one for each part: 'column ${quoteText(column.value)} by "From", "To"'.`;
      throw new Fault(declaration.keys[0] ?? column, 'param/shape', message);
    }
    const { sheet, use } = sheets.open(file);
    const cells = sheets.at(file, undefined, () =>
      sheet.cellsUnder(
        names.map(({ value }) => value),
        use,
      ),
    );
    const [values, ...given] = names.map((name) => sheets.at(name, cells, () => findColumn(cells, name.value)));
    return sheets.at(column, cells, () => {
      cells.rowsMustExist(values);
      cells.rows = withoutTotalRows(cells, given, false);
      const columnsBySet = domain.sets.map(({ arity = 1 }) => given.splice(0, arity));
      const elements = columnsBySet.map((columns, axis) => {
        const parts = keysIn(cells, columns).map((keys, part) => keysFor(domain.sets[axis], keys, part));
        return parts.length === 1 ? parts[0] : cells.rows.map((_, row) => new Tuple(parts.map((keys) => keys[row])));
      });
      const rows = new KeyedRows(
        cells,
        columnsBySet.map(([first]) => first),
        elements,
        domain,
      );
      cells.warnOfRowsInNextTable(rows.inside, columnsBySet[0][0]);
      if (this.fallback !== undefined) rows.warnOfStrayRows(values);
      return this.readColumn(rows, values);
    });
  }

  private readColumn(rows: KeyedRows, column: number): Value[] {
    return rows.inOrderOfDomain(this.valuesAt(rows.placesIn(column), rows.cells), column, this.fallback);
  }

  private valuesAt(places: Place[], cells: Cells): Value[] {
    if (readsText(this.declaration)) return this.textsAt(places, cells);
    return this.toValues(new NumberReader(cells).read(places, this.options));
  }

  /** As keys, so that they compare with a set's elements. */
  private textsAt(places: Place[], cells: Cells): Value[] {
    for (const place of places) cells.valueMustExist(place);
    return places.map((place) => (textAt(place) === '' ? (this.fallback ?? '') : toKey(textAt(place))));
  }

  private toValues(numbers: (Exact | undefined)[]): Value[] {
    return numbers.map((number) => {
      if (number === undefined) return this.fallback as Value;
      return typeof number === 'number' ? number + 0 : this.evaluation.arithmetic.read(number, this.declaration);
    });
  }
}

function keysIn(cells: Cells, columns: number[]): Key[][] {
  return columns.map((column) => cells.keysIn(column));
}

function fallbackOf(declaration: ValueReader, evaluation: Evaluation): Value | undefined {
  // As in a listed solution, what is not mentioned is 0.
  if (declaration.$type === 'SolutionDeclaration') return 0;
  const node = declaration.fallback;
  if (!node) return undefined;
  if (indicesUsedIn(node, evaluation).size === 0) return evaluateValue(node, evaluation);
  throw new Fault(node, 'param/default', 'A default is one value, so it cannot depend on an index.');
}

function statedMark(declaration: ValueReader): NumberOptions['mark'] {
  const { decimal } = declaration;
  if (!decimal) return undefined;
  if (readsText(declaration)) throw new Fault(decimal, 'param/decimal', 'Text has no decimal mark.');
  const mark = MARKS_BY_SIGN.get(decimal.value);
  if (mark) return mark;
  throw new Fault(decimal, 'param/decimal', 'The decimal mark is "." or ",".');
}
