import type Fraction from 'fraction.js';
import { fractionOf } from '../../engine/index.js';
import type { Term } from '../../engine/model.js';
import { writeNumber } from './numbers.js';

/** The coefficient of each variable, none of them 0. */
export type LinearForm = Map<number, Fraction>;

export function toLinearForm(terms: Term[]): LinearForm {
  const form: LinearForm = new Map();
  for (const { variable, coefficient } of terms) {
    const value = fractionOf(coefficient);
    form.set(variable, form.get(variable)?.add(value) ?? value);
  }
  for (const [variable, value] of form) if (value.n === 0n) form.delete(variable);
  return form;
}

export function scaleForm(form: LinearForm, factor: Fraction): LinearForm {
  return factor.equals(1) ? form : new Map([...form].map(([variable, value]) => [variable, value.mul(factor)]));
}

/** A term with its sign in front, such as `- 3 x`, `+ y` or, without a name, `+ 5`. */
export function signedTerm(value: Fraction, name: string | undefined, times: string): string {
  const sign = value.s < 0n ? '-' : '+';
  const size = writeNumber(value.abs());
  if (name === undefined) return `${sign} ${size}`;
  return size === '1' ? `${sign} ${name}` : `${sign} ${size}${times}${name}`;
}

/** Drops the plus that a sum does not start with. */
export function openSum([first, ...rest]: string[]): string[] {
  return [first.replace(/^\+ /, '').replace(/^- /, '-'), ...rest];
}

const LINE_WIDTH = 100;

/** Joins pieces with spaces, and goes on in an indented line where one grows long. */
export function wrap(pieces: string[], indent: string): string {
  const lines: string[] = [];
  let line = pieces[0];
  for (const piece of pieces.slice(1)) {
    if (line.length + piece.length < LINE_WIDTH) {
      line += ` ${piece}`;
    } else {
      lines.push(line);
      line = indent + piece;
    }
  }
  return [...lines, line].join('\n');
}
