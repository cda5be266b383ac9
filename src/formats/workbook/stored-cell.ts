// What one cell of a workbook holds, as the text and the facts that a table needs.
import { cleanCell, type Stored } from '../csv/records.js';
import { dateText, isoDateText, type DateKind } from './dates.js';
import { decodeCellText, Malformed } from './xml.js';

/** A cell as the XML has it. */
export interface RawCell {
  type: string;
  style: number;
  value?: string;
  formula?: string;
}

/** What the cells of all sheets refer to. */
export interface Lookups {
  strings: string[];
  dateStyles: (DateKind | undefined)[];
  startsIn1904: boolean;
  /** The writer asks for every formula to be worked out when the file is opened. */
  awaitsCalculation: boolean;
}

export interface Content {
  text: string;
  /** Absent for text. */
  stored?: Stored;
}

const NUMBER: Stored = { kind: 'number' };
const DATE: Stored = { kind: 'date' };
const ERROR: Stored = { kind: 'error' };
const UNSAVED: Stored = { kind: 'unsaved' };

export function contentOf({ type, style, value, formula }: RawCell, lookups: Lookups): Content {
  // Only a formula of text may have the empty result.
  if (formula !== undefined && (type === 'str' ? value === undefined : !value)) return unsaved(formula);
  if (!value) return { text: '' };
  switch (type) {
    case 's':
      return { text: cleanCell(lookups.strings[Number(value)] ?? malformed()) };
    case 'inlineStr':
      return { text: cleanCell(value) };
    case 'str':
      return { text: cleanCell(decodeCellText(value)) };
    case 'b':
      return { text: /1|true/i.test(value) ? 'TRUE' : 'FALSE' };
    case 'e':
      return { text: value, stored: ERROR };
    case 'd':
      return { text: isoDateText(value), stored: DATE };
    default: {
      const number = Number.isFinite(Number(value)) ? Number(value) : malformed();
      const kind = lookups.dateStyles[style];
      const date = kind && dateText(number, kind, lookups.startsIn1904);
      return date ? { text: date, stored: DATE } : { text: numberText(number), stored: NUMBER };
    }
  }
}

export function unsaved(formula: string): Content {
  return { text: `=${formula}`, stored: UNSAVED };
}

/** A spreadsheet keeps this many digits. Those beyond are the noise of binary fractions, as in 0.30000000000000004. */
const SIGNIFICANT_DIGITS = 15;

function numberText(number: number): string {
  return String(Number.isSafeInteger(number) ? number : Number(number.toPrecision(SIGNIFICANT_DIGITS)));
}

function malformed(): never {
  throw new Malformed();
}
