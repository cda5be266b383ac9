// A workbook stores a date as a number of days, and only the cell's format tells it from an amount.
import type { Archive } from './archive.js';

/** A `date` may have a time of day too. A `time` has no day, and may pass 24 hours. */
export type DateKind = 'date' | 'time';

/** For each style that cells refer to, the kind of date that it shows, if any. */
export function readDateStyles(archive: Archive, part: string): (DateKind | undefined)[] {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  let list = '';
  archive.walk(part, {
    open: (name, attributes) => {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
      if (name === 'xf' && list === 'cellXfs') formats.push(Number(attributes().numFmtId));
      if (name !== 'numFmt' || list !== 'numFmts') return;
      const { numFmtId, formatCode = '' } = attributes();
      codes.set(Number(numFmtId), formatCode);
    },
  });
  const kinds = new Map([...codes].map(([format, code]) => [format, kindOfCode(code)]));
  return formats.map((format) => (kinds.has(format) ? kinds.get(format) : builtInKind(format)));
}

const BUILT_IN: [first: number, last: number, kind: DateKind][] = [
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'date'],
  [27, 31, 'date'],
  [32, 33, 'time'],
  [34, 36, 'date'],
  [45, 47, 'time'],
  [50, 58, 'date'],
];

function builtInKind(format: number): DateKind | undefined {
  return BUILT_IN.find(([first, last]) => first <= format && format <= last)?.[2];
}

/** Excel allows no longer one. */
const LONGEST_CODE = 255;
/** Quoted and escaped text, padding, and brackets other than elapsed time: `0 "days"`, `0\h`, `[Red]`, `[$-409]`. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?!h+\]|m+\]|s+\])[^\]]*\]|general/gi;

function kindOfCode(code: string): DateKind | undefined {
  const [letters] = code.slice(0, LONGEST_CODE).replace(LITERALS, '').toLowerCase().split(';');
  // A number's digits, unlike the decimals of seconds.
  if (/[#?0]/.test(letters.replace(/(?<=s\]?)\.0+/, ''))) return undefined;
  if (/[dy]/.test(letters)) return 'date';
  if (/[hs]|\[m/.test(letters)) return 'time';
  return letters.includes('m') ? 'date' : undefined;
}

const SECONDS_A_DAY = 86_400;
const LAST_DAY = Date.UTC(9999, 11, 31);

/** Such as `2026-03-01`, `2026-03-01 08:30` or `08:30`. Undefined for a number that no date stands for. */
export function dateText(serial: number, kind: DateKind, startsIn1904: boolean): string | undefined {
  if (serial < 0) return undefined;
  const seconds = Math.round(serial * SECONDS_A_DAY);
  if (kind === 'time') return clockText(seconds);
  // Excel counts a 29 February 1900, which never was.
  const start = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const time = seconds % SECONDS_A_DAY;
  const day = start + (seconds - time) * 1000;
  if (day > LAST_DAY) return undefined;
  return new Date(day).toISOString().slice(0, 10) + (time === 0 ? '' : ` ${clockText(time)}`);
}

/** The same text for a date that is stored as `2026-03-01T08:30:00`, as strict workbooks have it. */
export function isoDateText(stored: string): string {
  return stored
    .replace(/(?:\.0+)?Z?$/, '')
    .replace(/(\d\d:\d\d):00$/, '$1')
    .replace(/T00:00$/, '')
    .replace('T', ' ');
}

function clockText(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
