import { eastAsianWidth } from 'get-east-asian-width';
import { printable } from '../terminal.js';

// All text passes through `table` or `toWord`, which make it printable.

export interface Column {
  title: string;
  align?: 'left' | 'right';
}

/** A piece of printable text that no line ends inside. */
export interface Word {
  text: string;
  width: number;
}

export function toWord(raw: string): Word {
  const text = printable(raw);
  return { text, width: widthOf(text) };
}

/** The lines of a table without borders. A title takes several lines rather than widen its column. */
export function table(columns: Column[], rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const laidOut = columns.map(({ title, align }, column) => {
    const widest = cells.reduce((width, row) => Math.max(width, widthOf(row[column])), 0);
    const titleLines = fill(wordsOf(title), Math.max(widest, TITLE_WIDTH));
    return { align, titleLines, width: Math.max(widest, ...titleLines.map(widthOf)) };
  });
  const height = Math.max(...laidOut.map(({ titleLines }) => titleLines.length));
  const titles = Array.from({ length: height }, (_, line) =>
    laidOut.map(({ titleLines }) => titleLines.at(line - height) ?? ''),
  );
  const rule = laidOut.map(({ width }, column) =>
    '-'.repeat(column === columns.length - 1 ? Math.min(width, LONGEST_LAST_RULE) : width),
  );
  return [...titles, rule, ...cells].map((row) => {
    const padded = laidOut.map(({ align, width }, column) => {
      const padding = ' '.repeat(width - widthOf(row[column]));
      return align === 'right' ? padding + row[column] : row[column] + padding;
    });
    return padded.join(GAP).trimEnd();
  });
}

/** As `table`, but in parts one below the other where it is wider than `width`. Each repeats the first column. */
export function wideTable(columns: Column[], rows: string[][], width: number): string[] {
  const part = <Entry>(entries: Entry[], start: number, end: number): Entry[] => [
    entries[0],
    ...entries.slice(start, end),
  ];
  const whole = table(columns, rows);
  const widths = (whole.find((line) => /^[- ]+$/.test(line)) ?? '').split(GAP).map((rule) => rule.length + GAP.length);
  const fits = (start: number, end: number): boolean =>
    part(widths, start, end).reduce((sum, each) => sum + each) <= width;
  if (fits(1, columns.length)) return whole;
  const parts: string[][] = [];
  for (let start = 1, end = 2; start < columns.length; start = end++) {
    while (end < columns.length && fits(start, end + 1)) end++;
    parts.push(
      table(
        part(columns, start, end),
        rows.map((row) => part(row, start, end)),
      ),
    );
  }
  return parts.flatMap((lines) => ['', ...lines]).slice(1);
}

/** Text filled to a width. With a label, further lines hang beside it. */
export function paragraph(text: string, width: number, label: string = ''): string[] {
  return fillBeside(label, wordsOf(text), width);
}

/** As `paragraph`, for text that is already in words. */
export function fillBeside(label: string, words: Word[], width: number): string[] {
  const head = printable(label);
  const indent = ' '.repeat(widthOf(head));
  return fill(words, Math.max(40, Math.min(width, PROSE_WIDTH) - indent.length)).map(
    (line, index) => (index === 0 ? head : indent) + line,
  );
}

/** Labelled paragraphs whose texts line up. */
export function labelled(entries: [label: string, text: string][], width: number): string[] {
  const widest = entries.reduce((most, [label]) => Math.max(most, widthOf(printable(label))), 0);
  return entries.flatMap(([label, text]) =>
    paragraph(text, width, label + ' '.repeat(widest + 2 - widthOf(printable(label)))),
  );
}

export function section(title: string, ...blocks: string[][]): string[] {
  const filled = blocks.filter((block) => block.length > 0);
  return filled.length > 0 ? ['', title.toUpperCase(), ...filled.flatMap((block) => ['', ...block])] : [];
}

const GAP = '  ';
const TITLE_WIDTH = 12;
/** The last column may hold a list of any length. */
const LONGEST_LAST_RULE = 40;
/** Longer lines of prose are hard to read, however wide the terminal. */
const PROSE_WIDTH = 120;

function wordsOf(text: string): Word[] {
  // `make[garden chair] = 4` stays in one piece.
  return printable(text)
    .split(/(?<! =) (?!= |[^[\]]{0,60}\])/)
    .map(toWord);
}

function fill(words: Word[], width: number): string[] {
  const lines: string[][] = [];
  let used = Infinity;
  for (const word of words) {
    used += 1 + word.width;
    if (used > width) {
      lines.push([]);
      used = word.width;
    }
    lines[lines.length - 1].push(word.text);
  }
  return lines.map((line) => line.join(' '));
}

/** Printable, and cut to a width. */
export function shorten(raw: string, width: number): string {
  const text = printable(raw);
  if (widthOf(text) <= width) return text;
  const characters = [...text].slice(0, width);
  while (widthOf(characters.join('')) >= width) characters.pop();
  return `${characters.join('')}…`;
}

/** In a terminal's cells. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}
