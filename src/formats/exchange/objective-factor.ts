import type Fraction from 'fraction.js';
import { fractionOf, toExact } from '../../engine/index.js';
import type { Exact, Objective } from '../../engine/model.js';

// The formats know neither thirds nor, in MOP, mixed senses. Such an objective is written multiplied by a whole
// number, which leaves the efficient solutions as they are for any solver, and a comment lets MOIP undo it.

export function factorComment(objective: string, factor: Fraction): string {
  return `moip: objective ${objective} is multiplied by ${factor.toFraction()}`;
}

export function readFactorComment(comment: string): { objective: string; factor: Fraction } | undefined {
  const match = /^moip: objective (\S+) is multiplied by (-?[1-9]\d{0,99})$/.exec(comment.trim().replace(/\s+/g, ' '));
  return match ? { objective: match[1], factor: fractionOf(match[2]) } : undefined;
}

export function divideObjective(objective: Objective, factor: Fraction): Objective {
  const divide = (value: Exact): Exact => toExact(fractionOf(value).div(factor));
  return {
    name: objective.name,
    sense: factor.s < 0n ? opposite(objective.sense) : objective.sense,
    terms: objective.terms.map(({ variable, coefficient }) => ({ variable, coefficient: divide(coefficient) })),
    constant: divide(objective.constant ?? 0),
  };
}

export function opposite(sense: Objective['sense']): Objective['sense'] {
  return sense === 'minimize' ? 'maximize' : 'minimize';
}
