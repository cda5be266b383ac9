import { familyOf } from '../engine/index.js';
import type { Result, Support } from '../engine/result.js';
import { countOf, formatCount } from '../formats/count-text.js';
import { formatPoint } from './number-text.js';
import { gapText, proofText } from './proof-text.js';
import { STRETCH_MEANINGS } from './vocabulary.js';

export type Fact = [label: string, text: string];

/** Why a result is partial. */
export function limitsOf(result: Result): Fact[] {
  const { limits = [] } = result;
  return known([
    ...limits.map(({ message, affects }): Fact => ['Limit', `${message} Affected: ${affects.join(', ')}.`]),
    ['Gap', gapText(result)],
  ]);
}

/** Why it is infeasible. */
export function conflictOf({ conflict }: Result): Fact[] {
  return known([[conflict?.minimal ? 'Minimal conflict' : 'Conflict', conflict && byStatement(conflict.constraints)]]);
}

/** What was asked, and how it was answered. */
export function factsOf(result: Result): Fact[] {
  const { objectives, adjacency, stretch, reference, method } = result;
  return known([
    ['Objectives', objectives.map(({ name, sense }) => `${sense.replace('ize', 'ise')} ${name}`).join(', ')],
    ['Support', supportCounts(result)],
    ['Adjacency', adjacency],
    ['Stretch', stretch && `${stretch}. ${STRETCH_MEANINGS[stretch]}`],
    ['Reference', reference && formatPoint(reference)],
    ['Method', method],
    ['Proof', proofText(result)],
  ]);
}

function known(facts: [string, string | undefined][]): Fact[] {
  return facts.filter((fact): fact is Fact => Boolean(fact[1]));
}

const MOST_ROWS_NAMED = 8;

/** Such as `money, fit[…] × 312`. */
function byStatement(constraints: string[]): string {
  const groups = new Map<string, string[]>();
  for (const name of constraints) {
    const statement = familyOf({ name });
    const rows = groups.get(statement) ?? [];
    groups.set(statement, rows);
    rows.push(name);
  }
  return [...groups]
    .flatMap(([statement, rows]) => (rows.length > MOST_ROWS_NAMED ? `${statement}[…] × ${rows.length}` : rows))
    .join(', ');
}

export function headline({ status, message, points, solutions }: Result): string {
  const found = (noun: string, link: string): string =>
    (solutions.length > 0 ? `${countOf(solutions.length, noun)} ${link} ` : '') + countOf(points.length, 'point');
  switch (status) {
    case 'complete':
      return `Complete: ${found('efficient solution', 'at')}.`;
    case 'partial':
      return `Partial: ${found('solution', 'and')}.`;
    case 'infeasible':
      return `Infeasible. ${message ?? ''}`.trim();
    case 'unbounded':
      return `Unbounded. ${message ?? ''}`.trim();
  }
}

function supportCounts({ points }: Result): string {
  const classes: Support[] = ['extreme', 'supported', 'unsupported'];
  return classes
    .map((support) => [support, points.filter((point) => point.support === support).length] as const)
    .flatMap(([support, count]) => (count > 0 ? `${formatCount(count)} ${support}` : []))
    .join(', ');
}
