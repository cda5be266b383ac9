import Fraction from 'fraction.js';
import type { Exact } from '../model.js';

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const RATIO = /^([+-]?\d+)\/(0*[1-9]\d*)$/;

/** The rational that `value` stands for, or undefined if it is none. */
export function parseExact(value: Exact): Fraction | undefined {
  if (Number.isSafeInteger(value)) return new Fraction(BigInt(value));
  // Given a double, fraction.js would look for a nearby simple fraction, so the digits are read here.
  const text = String(value);
  const ratio = RATIO.exec(text);
  if (ratio) return new Fraction(BigInt(ratio[1]), BigInt(ratio[2]));
  const decimal = DECIMAL.exec(text);
  if (!decimal) return undefined;
  const [, sign, whole, decimals = '', exponent = '0'] = decimal;
  const digits = BigInt(sign + whole + decimals);
  const shift = Number(exponent) - decimals.length;
  return shift >= 0 ? new Fraction(digits * 10n ** BigInt(shift)) : new Fraction(digits, 10n ** BigInt(-shift));
}

/** For a value that is known to be a number. */
export function fractionOf(value: Exact): Fraction {
  const fraction = parseExact(value);
  if (!fraction) throw new RangeError(`${value} is not a number.`);
  return fraction;
}

const MOST_SIMPLE_DENOMINATOR = 10n ** 7n;

/** The fraction with a small denominator whose nearest double this is, if there is one. */
export function simpleFraction(value: number): Fraction | undefined {
  const { s: sign, n, d } = fractionOf(value);
  // The convergents of its continued fraction.
  let [rest, divisor, numerator, denominator, lastNumerator, lastDenominator] = [n, d, 1n, 0n, 0n, 1n];
  while (divisor !== 0n) {
    const whole = rest / divisor;
    [rest, divisor] = [divisor, rest % divisor];
    [numerator, lastNumerator] = [whole * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [whole * denominator + lastDenominator, denominator];
    if (denominator > MOST_SIMPLE_DENOMINATOR) return undefined;
    const fraction = new Fraction(sign * numerator, denominator);
    if (toNumber(fraction) === value) return fraction;
  }
  return undefined;
}

/** What a finite bound of a real variable stands for. */
export function boundFraction(value: number): Fraction {
  return simpleFraction(value) ?? fractionOf(value);
}

/** The plainest form that loses nothing: a number where one prints as the value, and else "n/d". */
export function toExact(value: Fraction): Exact {
  const nearest = toNumber(value);
  if (value.d === 1n && Number.isSafeInteger(nearest)) return nearest;
  return parseExact(nearest)?.equals(value) ? nearest : `${value.s * value.n}/${value.d}`;
}

/** The nearest double, also where numerator or denominator is too long for one. */
export function toNumber(value: Fraction): number {
  const safe = BigInt(Number.MAX_SAFE_INTEGER);
  if (value.n <= safe && value.d <= safe) return Number(value.s * value.n) / Number(value.d);
  const shift = Math.max(0, 40 + String(value.d).length - String(value.n).length);
  return Number(`${(value.s * value.n * 10n ** BigInt(shift)) / value.d}e-${shift}`);
}

export function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  while (right !== 0n) [left, right] = [right, left % right];
  return left < 0n ? -left : left;
}

/** The same for integers that doubles hold. */
export function commonDivisor(left: number, right: number): number {
  return right === 0 ? Math.abs(left) : commonDivisor(right, left % right);
}
