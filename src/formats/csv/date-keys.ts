// One day is `2026-03-01` in a workbook, and `01.03.2026` or `1 Mar 2026` in the CSV file that is saved from it.
import { quote } from '../file-error.js';

/** The `keys`, with each that is not `wanted` replaced by the wanted one that names the same day, if there is one. */
export function alignDates<Element>(keys: Element[], wanted: () => readonly Element[]): Element[] {
  if (!keys.some((key) => readingsOf(key).length > 0)) return keys;
  const elements = wanted();
  const dayOf = new Map(daysOf(elements).map((day, at) => [elements[at], day]));
  const days = daysOf(keys);
  // If `02/01/2026` is one day here and another there, matching some keys by day would hide that the rest are wrong.
  if (keys.some((key, at) => days[at] && dayOf.get(key) && days[at] !== dayOf.get(key))) return keys;
  const byDay = new Map<string | undefined, Element | undefined>();
  for (const [element, day] of dayOf) if (day) byDay.set(day, byDay.has(day) ? undefined : element);
  return keys.map((key, at) => (dayOf.has(key) ? key : (byDay.get(days[at]) ?? key)));
}

/** A further sentence for a message, if one of the keys that found no match could be either of two days. */
export function adviceOnDates(unmatched: readonly unknown[]): string | undefined {
  const doubtful = unmatched.find((key) => new Set(readingsOf(key).map(({ day }) => day)).size > 1);
  if (doubtful === undefined) return undefined;
  return ` In ${quote(String(doubtful))} either the day or the month may come first: write such dates as year-month-day.`;
}

/** Whether the day or the month comes first is taken from the other keys, and never guessed. */
function daysOf(keys: readonly unknown[]): (string | undefined)[] {
  const readings = keys.map(readingsOf);
  const orders = new Set(readings.flatMap(([only, other]) => (only?.order && !other ? only.order : [])));
  return readings.map(([first, second]) => {
    if (!second || first.day === second.day) return first?.day;
    return orders.size === 1 ? (orders.has('day first') ? first : second).day : undefined;
  });
}

interface Reading {
  /** With the time of day, in one spelling for all. */
  day: string;
  /** Where the spelling alone allows both. */
  order?: 'day first' | 'month first';
}

const LONGEST_DATE = 40;
/** A quick test, since most keys are no dates. */
const THREE_PARTS = /[-/. ].+[-/. ]\d/;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const SPELLINGS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})$/,
  /^(?<day>\d\d?)[ -](?<month>[a-z]{3,})[ -](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,}) (?<day>\d\d?),? (?<year>\d{4})$/i,
];

function readingsOf(key: unknown): Reading[] {
  if (typeof key !== 'string' || key.length > LONGEST_DATE || !THREE_PARTS.test(key)) return [];
  const [, date = '', hour = '0', minute = '00', second = '00'] =
    /^(.*?)(?:[ T](\d\d?):(\d\d)(?::(\d\d))?)?$/.exec(key) ?? [];
  const reading = (year: string, month: string, day: string, order?: Reading['order']): Reading[] => {
    const number = Number(month) || 1 + MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
    const found = new Date(Date.UTC(Number(year), number - 1, Number(day)));
    const exists = found.getUTCDate() === Number(day) && found.getUTCFullYear() === Number(year);
    return exists ? [{ day: `${found.toISOString().slice(0, 10)} ${Number(hour)}:${minute}:${second}`, order }] : [];
  };
  const [, left, right, year] = /^(\d\d?)[/-](\d\d?)[/-](\d{4})$/.exec(date) ?? [];
  if (year) return [...reading(year, right, left, 'day first'), ...reading(year, left, right, 'month first')];
  const parts = SPELLINGS.map((spelling) => spelling.exec(date)?.groups).find(Boolean);
  return parts ? reading(parts.year, parts.month, parts.day) : [];
}
