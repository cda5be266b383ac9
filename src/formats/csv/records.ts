import Papa from 'papaparse';
import { formatCount } from '../count-text.js';
import { FileError } from '../file-error.js';
import { MAX_SHEET_CELLS, MAX_SHEET_ROWS } from '../file-limits.js';

/** Splits a spreadsheet's text into trimmed cells, with the separator that it declares or that fits it best. */
export function splitRecords(text: string, name: string): Records {
  const declared = /^"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n]|$)/i.exec(text);
  // The declaration's line stays, empty, so that rows keep their numbers.
  const body = declared ? text.slice(declared[0].length) : text;
  const separator = declared?.[1] ?? detectSeparator(body);
  checkSize(body, separator, name);
  const rows = split(body, separator, name).flatMap((raw, index) => {
    const cells = raw.map(cleanCell);
    return cells.some((cell) => cell !== '' && !CODE_FENCE.test(cell)) ? { number: index + 1, cells } : [];
  });
  return { name, separator, rows };
}

export interface Records {
  /** The file or the workbook's sheet, as messages call it. */
  name: string;
  /** A workbook's sheet has none. */
  separator?: string;
  /** Those that are not empty. */
  rows: Row[];
}

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
  /** By column, what a workbook says of its cells beyond their text. */
  stored?: (Stored | undefined)[];
}

export interface Stored {
  /** `unsaved` is a formula without a result. `covered` is under a merged cell that starts further left. */
  kind?: 'number' | 'date' | 'error' | 'unsaved' | 'covered';
  /** The first cell of the merged cell that this one is a further part of. */
  mergedWith?: { row: number; column: number };
}

export function isInWorkbook({ separator }: Records): boolean {
  return separator === undefined;
}

/** Where a second table belongs. */
export function placeOfItsOwn(records: Records): string {
  return `a ${isInWorkbook(records) ? 'sheet' : 'file'} of its own`;
}

/** The indices of the rows that follow a gap. In a file with an empty line after every row, a gap is wider. */
export function blockStarts(rows: Row[]): number[] {
  const steps = rows.map((row, index) => (index > 0 ? row.number - rows[index - 1].number : Infinity));
  const usual = rows.length > 2 ? steps.reduce((least, step) => Math.min(least, step)) : 1;
  return steps.flatMap((step, index) => (index > 0 && step > usual ? index : []));
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== '');
}

/** It comes along with a table that is copied from a web page. */
const CODE_FENCE = /^```\w*$/;

/** Rarest in ordinary text first, which settles ties: `4,5;7,5` holds two numbers. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 200;

/** The separator that gives the most rows one same number of cells. */
function detectSeparator(text: string): string {
  const lines = text
    .slice(0, 2 ** 20)
    .replace(/"[^"\r\n]*"/g, 'quoted')
    .split(/[\r\n]+/, SAMPLE_ROWS);
  const scores = SEPARATORS.map((separator) => {
    const rowsByWidth = new Map<number, number>();
    for (const line of lines) {
      const width = line.trimEnd() === '' ? 1 : line.split(separator).length;
      if (width > 1) rowsByWidth.set(width, (rowsByWidth.get(width) ?? 0) + 1);
    }
    return Math.max(0, ...rowsByWidth.values());
  });
  const best = Math.max(...scores);
  return best > 1 || (best === 1 && lines.length <= 2) ? SEPARATORS[scores.indexOf(best)] : ',';
}

function checkSize(text: string, separator: string, name: string): void {
  const rows = Math.max(countIn(text, '\n'), countIn(text, '\r'));
  checkSheetSize(rows, rows + countIn(text, separator), `'${name}'`);
}

/** `subject` starts the message. */
export function checkSheetSize(rows: number, cells: number, subject: string): void {
  if (rows <= MAX_SHEET_ROWS && cells <= MAX_SHEET_CELLS) return;
  const limit = rows > MAX_SHEET_ROWS ? `${formatCount(MAX_SHEET_ROWS)} rows` : `${formatCount(MAX_SHEET_CELLS)} cells`;
  throw new FileError({ code: 'limit/sheet-size', message: `${subject} is larger than the limit of ${limit}.` });
}

function countIn(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function split(text: string, separator: string, name: string): string[][] {
  // The parser takes one kind of line end, and sees a quote only at the very start of a cell.
  const lines = `${text.replace(/\r\n?/g, '\n')}\n`;
  const indentedQuote = new RegExp(
    `(^|\\u{${separator.charCodeAt(0).toString(16)}}) *("[^"]*(?:""[^"]*){0,1000}")`,
    'gmu',
  );
  const tidy = separator !== ' ' && lines.includes(' "') ? lines.replace(indentedQuote, '$1$2') : lines;
  const { data, errors } = Papa.parse<string[]>(tidy, { delimiter: separator, newline: '\n' });
  if (errors.length === 0) return data;

  const [{ code, row = 0 }] = errors;
  const column = Math.max(
    0,
    code === 'MissingQuotes' ? data[row].length - 1 : data[row].findIndex((cell) => cell.includes('"')),
  );
  const cause = code === 'MissingQuotes' ? 'a quote is never closed' : 'text follows a closing quote';
  const message = `${name}, row ${row + 1}, column ${columnLetters(column)}: ${cause}.`;
  throw new FileError({ code: 'csv/quote', message, line: row + 1, column: column + 1 });
}

/** Drops what a person cannot see, so that cells which look the same are the same. */
export function cleanCell(cell: string): string {
  return /[^ -~]/.test(cell)
    ? cell
        .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
        .normalize()
        .trim()
    : cell.trim();
}

/** A, B, …, Z, AA: a column's name in a spreadsheet. */
export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}
