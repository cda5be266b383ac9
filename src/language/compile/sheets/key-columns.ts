// Which columns of a file hold the keys of a parameter's sets, where the model does not say.
import { cellAt, fold, toKey, type Cells } from '../../../formats/csv/cells.js';
import { alignDates } from '../../../formats/csv/date-keys.js';
import type * as ast from '../../generated/ast.js';
import { quoteText } from '../../syntax/spelling.js';
import type { Domain } from '../domain.js';
import { elementsOf } from '../expressions/set-expressions.js';
import { Fault } from '../fault.js';
import { keysOf, type ElementSet, type Key } from '../sets.js';

/** By the column that a set came from, else by the set's name, else by place. `values` is the column of the values. */
export function findKeyColumns(cells: Cells, domain: Domain, values: number, node: ast.TextLiteral): number[] {
  const fit = new Fit(cells, domain);
  const named = namedColumns(fit, values);
  const spare = cells.filledColumns().filter((column) => !named.includes(column));
  const chosen = named.map((column, axis) => column ?? takeNext(spare, axis, fit));
  if (chosen.includes(-1) || (chosen.length > 1 && chosen.includes(values))) {
    const message =
      chosen.length > 1
        ? `The file needs a column of keys for each of the ${chosen.length} sets, before the column of the values. Or name them with 'by'.`
        : 'The file needs a column of keys, before the column of the values.';
    throw new Fault(node, 'param/shape', message);
  }
  const placed = chosen.flatMap((_, axis) => (named[axis] === undefined ? axis : []));
  const setNames = domain.setNames.map(fold);
  const rivals = spare.filter(
    (column) => column !== values && (!fit.isReadAsNumbers(column) || setNames.includes(fold(fit.titleOf(column)))),
  );
  placeShouldBeBeyondDoubt(chosen, placed, rivals, fit);
  return chosen;
}

/** A column's keys, with dates spelt as the set spells them. For a set of tuples, the column holds one `part`. */
export function keysFor(set: ElementSet, keys: Key[], part: number = 0): Key[] {
  return alignDates(keys, () => [...new Set(elementsOf(set).map((element) => keysOf(element)[part]))]);
}

/** How well columns fit sets. */
class Fit {
  private readonly positions = new Map<string, Int32Array>();

  constructor(
    readonly cells: Cells,
    readonly domain: Domain,
  ) {}

  titleOf(column: number): string {
    return cellAt(this.cells.header, column);
  }

  isReadAsNumbers(column: number): boolean {
    return this.cells.use.numberColumns.has(fold(this.titleOf(column)));
  }

  /** Whether it has no header, and does not merely number the rows. */
  isCorner(column: number): boolean {
    const { rows } = this.cells;
    const countsFrom = (first: number): boolean =>
      rows.every((row, index) => toKey(cellAt(row, column)) === first + index);
    return this.titleOf(column) === '' && !countsFrom(0) && !countsFrom(1);
  }

  /** The place in the set of each row's cell, or -1. */
  positionsOf(axis: number, column: number): Int32Array {
    const set = this.domain.sets[axis];
    const positions =
      this.positions.get(`${axis} ${column}`) ??
      new Int32Array(
        keysFor(
          set,
          this.cells.rows.map((row) => toKey(cellAt(row, column))),
        ).map((key) => set.positionOf(key)),
      );
    this.positions.set(`${axis} ${column}`, positions);
    return positions;
  }

  /** How many of a set's elements the column holds. */
  elementsIn(axis: number, column: number): number {
    return countDistinct(this.positionsOf(axis, column));
  }

  /** The parameter's entry for each row under these key columns, or -1. */
  entriesUnder(columns: number[]): Int32Array {
    const entries = new Int32Array(this.cells.rows.length);
    columns.forEach((column, axis) => {
      const { size } = this.domain.sets[axis];
      this.positionsOf(axis, column).forEach((position, row) => {
        entries[row] = position < 0 || entries[row] < 0 ? -1 : entries[row] * size + position;
      });
    });
    return entries;
  }
}

function namedColumns(fit: Fit, values: number): (number | undefined)[] {
  const { sets, setNames } = fit.domain;
  const columns = fit.cells.filledColumns();
  const titled = (name: string, among: number[], isMatch: typeof isSame): number[] => {
    const exact = among.filter((column) => fit.titleOf(column) === name);
    return exact.length > 0 ? exact : among.filter((column) => isMatch(fold(fit.titleOf(column)), fold(name)));
  };
  const byOrigin = (axis: number): number[] => {
    const { origin } = sets[axis];
    return origin ? titled(origin.keyColumn, columns, isSame) : [];
  };
  // A column `p` of processing times is not the key of a set `P`.
  const mayBeKeys = columns.filter((column) => column !== values && !fit.isReadAsNumbers(column));
  const byName = (isMatch: typeof isSame) => (axis: number) =>
    titled(setNames[axis], mayBeKeys, isMatch).filter((column) => fit.elementsIn(axis, column) > 0);

  let named: (number | undefined)[] = sets.map(() => undefined);
  for (const candidatesFor of [byOrigin, byName(isSame), byName(isOtherNumber)]) {
    const taken = named;
    const claims = taken.map((column, axis) => {
      const candidates = column === undefined ? candidatesFor(axis).filter((other) => !taken.includes(other)) : [];
      return candidates.length === 1 ? candidates[0] : undefined;
    });
    named = claims.map(
      (claim, axis) => taken[axis] ?? (claims.indexOf(claim) === claims.lastIndexOf(claim) ? claim : undefined),
    );
  }
  return named;
}

function isSame(left: string, right: string): boolean {
  return left === right;
}

/** Singular and plural, as in `Week` and `Weeks` or `City` and `Cities`. */
function isOtherNumber(left: string, right: string): boolean {
  const [singular, plural] = left.length < right.length ? [left, right] : [right, left];
  return singular !== '' && [`${singular}s`, `${singular}es`, singular.replace(/y$/, 'ies')].includes(plural);
}

/** A column without a header holds either the keys, under an empty corner, or a program's row numbers. */
function takeNext(spare: number[], axis: number, fit: Fit): number {
  const titled = spare.find((column) => fit.titleOf(column) !== '');
  const enough = Math.max(1, titled === undefined ? 0 : fit.elementsIn(axis, titled));
  const next = spare.findIndex((column) => column === titled || fit.elementsIn(axis, column) >= enough);
  return next < 0 ? -1 : spare.splice(next, 1)[0];
}

/** Warns if other columns, or the same in another order, would give as many entries a row, but not the same rows. */
function placeShouldBeBeyondDoubt(chosen: number[], placed: number[], rivals: number[], fit: Fit): void {
  if (placed.length === 0) return;
  const { cells, domain } = fit;
  const alternatives = placed.flatMap((axis) => [
    ...rivals.map((column) => ({ axis, columns: chosen.with(axis, column) })),
    ...placed
      .filter((other) => other > axis && mayBeSwapped(axis, other, chosen, fit))
      .map((other) => ({ axis, columns: chosen.with(axis, chosen[other]).with(other, chosen[axis]) })),
  ]);
  if (alternatives.length === 0) return;
  const entries = fit.entriesUnder(chosen);
  const enough = Math.max(1, countDistinct(entries));
  const found = alternatives.find(({ axis, columns }) => {
    if (fit.positionsOf(axis, columns[axis]).every((position) => position < 0)) return false;
    const others = fit.entriesUnder(columns);
    const isSkippedCorner = columns[axis] < chosen[axis] && fit.isCorner(columns[axis]);
    return (
      countDistinct(others) >= (isSkippedCorner ? 1 : enough) && others.some((entry, row) => entry !== entries[row])
    );
  });
  if (!found) return;
  const { axis, columns } = found;
  const clause = (keys: number[]): string => `'by ${keys.map((column) => quoteText(fit.titleOf(column))).join(', ')}'`;
  const cause =
    `this column is taken for the keys of ${domain.setNames[axis]} though its header does not say so, and ${cells.columnText(columns[axis])} fits too. ` +
    `After the column's name, write ${clause(chosen)} to confirm it, or else ${clause(columns)}.`;
  cells.warn('csv/guessed-key', cells.header, chosen[axis], cause);
}

/** Two columns for one set always fit either way round, so their order counts unless their headers speak against it. */
function mayBeSwapped(first: number, second: number, chosen: number[], fit: Fit): boolean {
  const [earlier, later] = [first, second].map((axis) => fit.titleOf(chosen[axis]));
  if (FROM.test(earlier) && TO.test(later)) return false;
  const { setNames } = fit.domain;
  return setNames[first] !== setNames[second] || (TO.test(earlier) && FROM.test(later));
}

const FROM = /^(?:from|orig|source|tail|start|pred)/i;
const TO = /^(?:to(?![a-z])|dest|target|head|end|succ)/i;

/** Of those that are not -1. */
function countDistinct(places: Int32Array): number {
  const sorted = places.toSorted();
  return sorted.reduce((count, place, index) => count + Number(place >= 0 && place !== sorted[index - 1]), 0);
}
