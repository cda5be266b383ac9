import type { Exact } from '../../engine/model.js';
import { quote } from '../file-error.js';
import type { CellNumber, DecimalMark } from './cell-number.js';
import { numberAt, storedAt, textAt, type Cells, type Place } from './cells.js';
import { DecimalMarks, isAmbiguous } from './decimal-marks.js';

/** What the model says about the numbers that it reads. */
export interface NumberOptions {
  mark?: DecimalMark;
  /** An empty cell then gives undefined. */
  mayBeEmpty?: boolean;
  /** What to say of a cell that is no number, in place of the advice for a parameter. */
  advice?: string;
}

/** Reads the cells of a column, or of a row, as numbers. */
export class NumberReader {
  private readonly marks: DecimalMarks;

  constructor(private readonly cells: Cells) {
    this.marks = new DecimalMarks(cells);
  }

  read(places: Place[], { mark, mayBeEmpty, advice }: NumberOptions): (Exact | undefined)[] {
    for (const place of places) this.checkStored(place);
    const filled = mayBeEmpty ? places.filter((place) => textAt(place) !== '') : places;
    const numbers = filled.map(
      (place) => numberAt(place) ?? readTruthValue(textAt(place)) ?? this.refuse(place, places, advice),
    );
    this.checkUnits(numbers, filled);
    this.checkTruthValues(numbers, filled);
    let markOf: ((place: Place) => DecimalMark) | undefined;
    let next = 0;
    return places.map((place) => {
      if (filled[next] !== place) return undefined;
      const number = numbers[next++];
      if (mark) return toExact(number[mark] ?? this.refuseMark(place, mark));
      if (!isAmbiguous(number)) return toExact((number.point ?? number.comma) as string);
      markOf ??= this.marks.among(filled);
      return toExact(number[markOf(place)] as string);
    });
  }

  private checkStored(place: Place): void {
    if (!place.row.stored) return;
    this.cells.valueMustExist(place);
    const { kind, mergedWith } = storedAt(place) ?? {};
    if (kind === 'date') {
      const cause = `${quote(textAt(place))} is a date or a time. If it is meant as a number of days, format the cell as a number.`;
      this.fail('csv/not-a-number', place, cause);
    }
    if (!mergedWith) return;
    const cause = `the cell is merged with that in row ${mergedWith.row}, so ${quote(textAt(place))} counts in full for each of the rows.`;
    this.cells.warn('workbook/merged-cell', place.row, place.column, cause);
  }

  private checkUnits(numbers: CellNumber[], places: Place[]): void {
    const line = (): string => (places[0].row === places[1].row ? 'row' : 'column');
    const currency = numbers.find((number) => number.currency)?.currency;
    const other = numbers.findIndex((number) => number.currency && number.currency !== currency);
    if (other >= 0) {
      const cause = `the ${line()} mixes ${currency} and ${numbers[other].currency}. Give all its amounts in one currency.`;
      this.fail('csv/mixed-currencies', places[other], cause);
    }
    if (!numbers.some((number) => number.percent)) return;
    const bare = numbers.findIndex(({ percent, point, comma }) => !percent && Math.abs(Number(point ?? comma)) > 1);
    if (bare >= 0) {
      const cause = `${quote(textAt(places[bare]))} has no % sign in a ${line()} of percentages, so it is not divided by 100.`;
      this.cells.warn('csv/mixed-percentages', places[bare].row, places[bare].column, cause);
    }
  }

  /** Among amounts, FALSE is what a formula gives that has no branch for the case. */
  private checkTruthValues(numbers: CellNumber[], places: Place[]): void {
    const truth = numbers.findIndex((number) => number === TRUE || number === FALSE);
    if (truth < 0 || numbers.every(({ point, comma }) => [0, 1].includes(Number(point ?? comma)))) return;
    const cause = `${quote(textAt(places[truth]))} stands among numbers other than 0 and 1. Write the number that is meant.`;
    this.fail('csv/not-a-number', places[truth], cause);
  }

  private refuse(place: Place, places: Place[], advice: string | undefined): never {
    const cell = textAt(place);
    if (cell === '') {
      this.fail(
        'csv/empty-cell',
        place,
        `the cell is empty, and a number is needed. Write 0 if that is meant. ${DEFAULT}`,
      );
    }
    this.fail(
      'csv/not-a-number',
      place,
      `${quote(cell)} is not a number.${advice ? ` ${advice}` : adviceOn(cell, places)}`,
    );
  }

  private refuseMark(place: Place, mark: DecimalMark): never {
    const cause = `${quote(textAt(place))} is not a number with a decimal ${mark}, which the model asks for.`;
    this.fail('csv/other-decimal', place, cause);
  }

  private fail(code: string, { row, column }: Place, cause: string): never {
    throw this.cells.error(code, row, column, cause);
  }
}

const TRUE: CellNumber = { point: '1', comma: '1' };
const FALSE: CellNumber = { point: '0', comma: '0' };

/** Spreadsheets save these in their own language, and people answer in theirs. */
function readTruthValue(cell: string): CellNumber | undefined {
  if (/^(?:true|wahr|vrai|verdadero|yes|y|ja|oui|sí|si)$/i.test(cell)) return TRUE;
  return /^(?:false|falsch|faux|falso|no|n|nein|non)$/i.test(cell) ? FALSE : undefined;
}

const DEFAULT = "Or end the parameter with 'default' and a value.";
const FORMULA_ERROR = /^#(?:N\/A|NV|[\p{Lu}/0]+[!?])$/u;
const NO_VALUE = /^(?:[-–—?]+|n\/?a|n\.a\.|nan|null)$/i;

function adviceOn(cell: string, places: Place[]): string {
  if (FORMULA_ERROR.test(cell)) return ' A formula failed there: mend it in the spreadsheet, or type the value.';
  if (NO_VALUE.test(cell))
    return " Write the number that is meant, or empty the cell to use the parameter's 'default'.";
  const unit = /^[^#]*\d/.test(cell) ? ' Write the number alone, without a unit or a remark.' : '';
  const isText = !places.some((place) => numberAt(place));
  return unit + (isText ? " For text, write 'text' before 'from'." : '');
}

function toExact(decimal: string): Exact {
  return /^-?\d{1,15}$/.test(decimal) ? Number(decimal) || 0 : decimal;
}
