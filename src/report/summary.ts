import type { Progress } from '../engine/index.js';
import type { Declared, Rating, Result } from '../engine/result.js';
import { countOf, formatCount } from '../formats/count-text.js';
import { bandOf } from './category-bands.js';
import { lossText } from './repair-text.js';

/** A result in a few words, such as `8 efficient solutions`. */
export function summarize({ status, limits = [], gap, points, solutions }: Result): string {
  if (status === 'infeasible' || status === 'unbounded') return status;
  if (limits.some(({ affects }) => affects.includes('points'))) return `partial, ${pointsSoFar(points.length, gap)}`;
  const count = points.reduce((sum, { solutionCount = 1 }) => sum + solutionCount, 0);
  const isExact = Number.isSafeInteger(count) && !points.some(({ moreSolutions }) => moreSolutions);
  const total = isExact
    ? countOf(count, 'efficient solution')
    : `at least ${countOf(solutions.length, 'efficient solution')}`;
  return status === 'complete' ? total : `partial, ${total}`;
}

/** What a running computation is at, such as `rating solutions, 120 of 480`. */
export function describeProgress({ stage, done, total, gap }: Partial<Progress>): string {
  if (stage === 'representation') return 'choosing representatives';
  if (stage === 'indicators' || stage === 'events') {
    const activity = stage === 'events' ? 'repairing after events' : 'rating solutions';
    return total ? `${activity}, ${formatCount(done ?? 0)} of ${formatCount(total)}` : activity;
  }
  return done ? `finding the front, ${pointsSoFar(done, gap)}` : 'finding the front';
}

function pointsSoFar(count: number, gap: number | undefined): string {
  return `${countOf(count, 'point')} so far${gap === undefined ? '' : `, within ${lossText(gap)}`}`;
}

/** Whether a declared solution is efficient, in a word or three. */
export function verdictOf({ feasible, efficient, sameAs, dominatedBy }: Declared): string {
  if (!feasible) return 'infeasible';
  if (dominatedBy) return dominatedBy.id === undefined ? 'dominated' : `dominated by ${dominatedBy.id}`;
  if (!efficient) return efficient === undefined ? 'feasible, not dominated so far' : 'feasible';
  return sameAs === undefined ? 'efficient' : `efficient (${sameAs})`;
}

/** One category or a range of them, if the solution was sorted. */
export function categoryOf({ category }: Rating, { electre }: Result): string | undefined {
  return category && electre && bandOf(category, electre.categories).label;
}

/** Such as `2 to 5`, or `5` where all values are alike. */
export function rangeText(values: number[], format: (value: number) => string): string {
  if (values.length === 0) return '';
  const least = format(values.reduce((left, right) => Math.min(left, right)));
  const most = format(values.reduce((left, right) => Math.max(left, right)));
  return least === most ? least : `${least} to ${most}`;
}
