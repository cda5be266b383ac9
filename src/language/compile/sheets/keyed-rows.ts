// Matches the rows of a table with the entries of a parameter.
import { countOf } from '../../../formats/count-text.js';
import { cellAt, fold, type Cells, type Place } from '../../../formats/csv/cells.js';
import { adviceOnDates } from '../../../formats/csv/date-keys.js';
import type { Row } from '../../../formats/csv/records.js';
import { FileError } from '../../../formats/file-error.js';
import { nearest } from '../../nearest.js';
import type { Domain } from '../domain.js';
import { elementsOf } from '../expressions/set-expressions.js';
import { identityOf, valueText, type Element, type Value } from '../sets.js';

/** Rows whose keys are outside the sets are never read. Methods throw `FileError`. */
export class KeyedRows {
  /** For each row, its entry or -1. */
  private readonly entries: Int32Array;
  /** The rows whose keys are in the sets. */
  readonly inside: Row[];

  /** `keys` has, for each of the parameter's sets, the element of each row. */
  constructor(
    readonly cells: Cells,
    private readonly keyColumns: number[],
    private readonly keys: Element[][],
    private readonly domain: Domain,
  ) {
    this.entries = Int32Array.from(cells.rows, (_, row) =>
      domain.sets.reduce((entry, set, axis) => {
        const position = set.positionOf(keys[axis][row]);
        return entry < 0 || position < 0 ? -1 : entry * set.size + position;
      }, 0),
    );
    this.inside = cells.rows.filter((_, row) => this.entries[row] >= 0);
  }

  placesIn(column: number): Place[] {
    this.cells.checkWidths(this.inside);
    return this.inside.map((row) => ({ row, column }));
  }

  /** `values` are those of `placesIn(column)`. Several rows may be about one entry, as with `distinct`, if they agree. */
  inOrderOfDomain(values: Value[], column: number, fallback: Value | undefined): Value[] {
    const indices = new Int32Array(this.domain.size).fill(-1);
    this.entries
      .filter((entry) => entry >= 0)
      .forEach((entry, index) => {
        const earlier = indices[entry];
        if (earlier >= 0 && String(values[earlier]) !== String(values[index])) {
          const cause = `${this.describe(entry)} has another value in row ${this.inside[earlier].number}.`;
          throw this.cells.error('csv/conflicting-values', this.inside[index], column, cause);
        }
        indices[entry] = index;
      });
    return Array.from(indices, (index, entry) => (index >= 0 ? values[index] : (fallback ?? this.refuse(entry))));
  }

  /** Merged cells are saved empty in all their rows but the first, and those rows must not be lost. */
  keysMustBeWhole(column: number): void {
    const { keyColumns } = this;
    if (keyColumns.length < 2) return;
    this.cells.rows.forEach((row, index) => {
      if (this.entries[index] >= 0 || cellAt(row, column) === '') return;
      const outside = keyColumns.filter((_, axis) => this.domain.sets[axis].positionOf(this.keys[axis][index]) < 0);
      const isPartial = outside.length < keyColumns.length && outside.every((key) => cellAt(row, key) === '');
      if (isPartial) throw this.cells.emptyKey(row, outside[0]);
    });
  }

  /** Of rows that hold a value for keys outside the sets. With a default, a misspelt key would otherwise pass unseen. */
  warnOfStrayRows(column: number): void {
    const { cells, keyColumns, keys } = this;
    const { sets, setNames } = this.domain;
    // A part of a set leaves out the rest on purpose.
    const wholes = sets.map(({ origin }) => new Set(origin?.elements.map(identityOf)));
    const strays = cells.rows.flatMap((row, index) => {
      if (this.entries[index] >= 0 || cellAt(row, column) === '') return [];
      const axis = sets.findIndex(
        (set, at) => set.positionOf(keys[at][index]) < 0 && !wholes[at].has(identityOf(keys[at][index])),
      );
      const isReadElsewhere = axis >= 0 && cells.use.namedRows.has(fold(String(keys[axis][index])));
      return axis < 0 || isReadElsewhere ? [] : { row, axis, key: keys[axis][index] };
    });
    if (strays.length === 0) return;
    const [{ row, axis, key }, ...others] = strays;
    const near = this.nearestTo(key, axis);
    const listed = others.slice(0, STRAYS_SHOWN).map((other) => `${valueText(other.key)} in row ${other.row.number}`);
    const cause = [
      `${valueText(key)} is not in ${setNames[axis]}, so its row is left out.`,
      near === undefined ? [] : `The nearest is ${valueText(near)}.`,
      others.length === 0
        ? []
        : `In all, ${countOf(strays.length, 'row')} are left out: also ${listed.join(', ')}${others.length > listed.length ? ', …' : '.'}`,
    ];
    cells.warn('csv/stray-row', row, keyColumns[axis], cause.flat().join(' '));
  }

  private nearestTo(key: Element, axis: number): string | undefined {
    const texts = elementsOf(this.domain.sets[axis]).filter((element) => typeof element === 'string');
    return typeof key === 'string' ? nearest(key, texts) : undefined;
  }

  private refuse(entry: number): never {
    // A separator within a key would explain why it is not found.
    this.cells.checkWidths(this.cells.rows);
    const message = `${this.cells.records.name} has no row for ${this.describe(entry)}. ${this.adviceOnMissing(entry)}`;
    throw new FileError({ code: 'csv/missing-row', message });
  }

  private adviceOnMissing(entry: number): string {
    const { cells, keyColumns, keys, domain } = this;
    const advice = "Add one, or end the parameter with 'default' and a value.";
    for (const [axis, position] of domain.positionsAt(entry).entries()) {
      const set = domain.sets[axis];
      const element = set.at(position);
      const strays = keys[axis].filter((key) => set.positionOf(key) < 0);
      const onDates =
        keys[axis].includes(element) || strays.length === 0 ? undefined : adviceOnDates([element, ...strays]);
      if (onDates) return advice + onDates;
      const texts = strays.filter((key) => typeof key === 'string');
      const near = typeof element === 'string' && !keys[axis].includes(element) ? nearest(element, texts) : undefined;
      if (near !== undefined) {
        return `${advice} The nearest is ${valueText(near)}, in row ${cells.rows[keys[axis].indexOf(near)].number}.`;
      }
      if (strays.length < cells.rows.length) continue;
      return `No key in ${cells.columnText(keyColumns[axis])} is in ${domain.setNames[axis]}. If the keys are in another column, name it with 'by'.`;
    }
    return advice;
  }

  private describe(entry: number): string {
    return this.domain.elementsAt(entry).map(valueText).join(', ');
  }
}

const STRAYS_SHOWN = 4;
