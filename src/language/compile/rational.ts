import Fraction from 'fraction.js';
import { fractionOf, parseExact, toExact, toNumber } from '../../engine/index.js';
import type { Exact } from '../../engine/model.js';

/**
 * An exact number. A `number` is a safe integer or stands for the decimal that it prints as, so data that is only
 * copied or compared never needs a fraction.
 */
export type Rational = number | Fraction;

export function isRational(value: unknown): value is Rational {
  return typeof value === 'number' || value instanceof Fraction;
}

/** Undefined if the exponent is too long to read. */
export function parseRational(digits: string): Rational | undefined {
  // A double keeps any 15 digits.
  if (digits.length <= 15 && !/e/i.test(digits)) return Number(digits) + 0;
  const fraction = parseExact(digits);
  return fraction && simplest(fraction);
}

export function toFraction(value: Rational): Fraction {
  return typeof value === 'number' ? fractionOf(value) : value;
}

export function simplest(value: Fraction): Rational {
  return value.d === 1n && value.n <= Number.MAX_SAFE_INTEGER ? Number(value.s * value.n) : value;
}

export function exactOf(value: Rational): Exact {
  return typeof value === 'number' ? value : toExact(value);
}

export function nearestNumber(value: Rational): number {
  return typeof value === 'number' ? value : toNumber(value);
}

export function isInteger(value: unknown): value is number {
  return Number.isInteger(value);
}

export function compare(left: Rational, right: Rational): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  return toFraction(left).compare(toFraction(right));
}

export function negate(value: Rational): Rational {
  return typeof value === 'number' ? 0 - value : value.neg();
}

export function floor(value: Rational): Rational {
  return typeof value === 'number' ? Math.floor(value) : simplest(value.floor());
}

export function ceil(value: Rational): Rational {
  return negate(floor(negate(value)));
}

export function abs(value: Rational): Rational {
  return typeof value === 'number' ? Math.abs(value) : value.abs();
}
