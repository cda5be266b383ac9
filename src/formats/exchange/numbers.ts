import Fraction from 'fraction.js';
import { fractionOf, parseExact } from '../../engine/index.js';
import type { Exact } from '../../engine/model.js';
import { quote } from '../file-error.js';
import { MAX_DECIMAL_EXPONENT, MAX_NUMBER_LENGTH } from '../file-limits.js';
import { errorAt, type Place } from './place.js';

/** A finite number of an LP or a MOP file, with every digit kept. */
export function readNumber(text: string, place: Place): Exact {
  if (/^[+-]?\d{1,15}$/.test(text)) return Number(text) || 0;
  const match = text.length <= MAX_NUMBER_LENGTH ? /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[ed]([+-]?\d+))?$/i.exec(text) : null;
  if (!match) throw errorAt(place, 'number/invalid', `${quote(text)} is not a number.`);
  const [, digits, exponent = '0'] = match;
  if (Math.abs(Number(exponent)) > MAX_DECIMAL_EXPONENT) {
    throw errorAt(
      place,
      'limit/exponent',
      `The exponent of ${quote(text)} is past the limit of ${MAX_DECIMAL_EXPONENT}.`,
    );
  }
  return `${digits}e${Number(exponent)}`;
}

/**
 * Programs print a double with 16 or more digits, of which the last are its rounding error: 1.3999999999999999 is 1.4.
 * Gives the shortest decimal of the same double for such a fraction, and any other text as it is.
 */
export function withoutPrintedError(text: string): string {
  if (text.length < DIGITS_OF_A_DOUBLE || text.length > MAX_NUMBER_LENGTH) return text;
  const decimal = text.replace(/d/i, 'e');
  const digits = decimal.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  const value = Number(decimal);
  const isFraction = digits.length >= DIGITS_OF_A_DOUBLE && (parseExact(decimal)?.d ?? 1n) !== 1n;
  return isFraction && Math.abs(value) >= 10 ** -MAX_DECIMAL_EXPONENT ? String(value) : text;
}

const DIGITS_OF_A_DOUBLE = 16;

/** A comment that makes every digit count. */
export const EXACT_NUMBERS_NOTE = 'moip: numbers are exact';

/** That comment, if any number in the lines of a file would be shortened without it. */
export function exactNumbersNotes(lines: string[]): string[] {
  const isShortened = (number: string): boolean => {
    const read = withoutPrintedError(number);
    return read !== number && !fractionOf(read).equals(fractionOf(number));
  };
  return lines.some((line) => line.match(/[\d.]{16,}(?:e-\d+)?/g)?.some(isShortened)) ? [EXACT_NUMBERS_NOTE] : [];
}

/** A bound or a right-hand side: a number, or ±Infinity. */
export type Limit = Fraction | number;

/** Solvers write infinity as a word, or as a number of at least this size. */
export const INFINITE_FROM = 1e20;

export function readLimit(text: string, place: Place): Limit {
  const sign = text.startsWith('-') ? -1 : 1;
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return sign * Infinity;
  const value = readNumber(text, place);
  return Math.abs(Number(value)) >= INFINITE_FROM ? sign * Infinity : fractionOf(value);
}

export function subtract(limit: Limit, amount: Fraction): Limit {
  return typeof limit === 'object' ? limit.sub(amount) : limit;
}

/** The exact decimal, or `n/d` for a number that has none. */
export function writeNumber(value: Fraction): string {
  if (decimalFactor([value]) !== 1n) return value.toFraction();
  let decimals = 0;
  while (10n ** BigInt(decimals) % value.d !== 0n) decimals++;
  const sign = value.s < 0n ? '-' : '';
  const digits = String((value.n * 10n ** BigInt(decimals)) / value.d);
  if (decimals - digits.length > 12) return `${sign}${digits}e-${decimals}`;
  if (decimals === 0) return sign + digits.replace(/0{16,}$/, (zeros) => `e${zeros.length}`);
  const padded = digits.padStart(decimals + 1, '0');
  return `${sign}${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

/** The least whole number that turns all of `values` into decimals that end. */
export function decimalFactor(values: Fraction[]): bigint {
  let factor = 1n;
  for (let { d: rest } of values) {
    while (rest % 2n === 0n) rest /= 2n;
    while (rest % 5n === 0n) rest /= 5n;
    if (factor % rest !== 0n) factor = new Fraction(factor).lcm(rest).n;
  }
  return factor;
}
