/** Something to tell the user about a file. */
export interface FileNotice {
  /** Stable, such as `csv/ambiguous-number`. */
  code: string;
  message: string;
  /** Counted from 1. In a spreadsheet, the row and the column of a cell. */
  line?: number;
  column?: number;
  /** The name that was probably meant. */
  suggestion?: string;
}

/** A file that cannot be read or written, or a fault in what it holds. */
export class FileError extends Error {
  constructor(readonly notice: FileNotice) {
    super(notice.message);
    this.name = 'FileError';
  }
}

const LONGEST_QUOTE = 60;
const MOST_QUOTES = 12;

/** Text from a file as a message shows it: quoted, on one line, and cut short if it is long. */
export function quote(text: string | number): string {
  const whole = String(text);
  const shown = whole.length > LONGEST_QUOTE ? `${whole.slice(0, LONGEST_QUOTE)}…` : whole;
  return `'${shown.replace(/\p{Cc}+/gu, ' ')}'`;
}

/** The first few of some names, each quoted. */
export function quoteFirst(names: string[]): string {
  return names.slice(0, MOST_QUOTES).map(quote).join(', ') + (names.length > MOST_QUOTES ? ', …' : '');
}
