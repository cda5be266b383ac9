import type { EventOutcome, PlanRepair, Result, WhatIfResult } from '../engine/result.js';
import { countOf } from '../formats/count-text.js';
import { amountOf, joinFirst, type ItemNames } from './item-names.js';
import { formatChange, formatValue } from './number-text.js';
import { stretchPercent } from './stretch-text.js';

/** By how much each decision differs after the repair. */
function changesOf(repair: PlanRepair, from: Record<string, number>): Record<string, number> {
  const names = new Set([...Object.keys(from), ...Object.keys(repair.variables)]);
  const changes = [...names].map((name) => [name, amountOf(repair.variables, name) - amountOf(from, name)] as const);
  return Object.fromEntries(changes.filter(([, change]) => change !== 0));
}

export function differencesOf({ values }: PlanRepair, from: number[]): number[] {
  // Rounded at the fifteenth digit of the values, which keeps the error of the subtraction out of the text.
  return values.map((value, objective) => {
    const wholeDigits = Math.ceil(Math.log10(Math.max(Math.abs(value), Math.abs(from[objective]), 1e-80)));
    return Number((value - from[objective]).toFixed(Math.max(0, 15 - wholeDigits)));
  });
}

/** What to do, such as `Drop Bridge and Park. Add Tram.` Each sentence names at most `limit` decisions. */
export function actionText(
  repair: PlanRepair,
  from: Record<string, number>,
  names: ItemNames,
  limit: number = Infinity,
): string {
  const actions: Record<string, string[]> = { Drop: [], Add: [], Set: [] };
  for (const name of Object.keys(changesOf(repair, from))) {
    const [before, after] = [amountOf(from, name), amountOf(repair.variables, name)];
    if (after === 0) actions.Drop.push(names.of(name));
    else if (before === 0 && after === 1) actions.Add.push(names.of(name));
    else actions.Set.push(`${names.of(name)} to ${formatValue(after)} (from ${formatValue(before)})`);
  }
  const sentences = Object.entries(actions).flatMap(([verb, parts]) =>
    parts.length > 0 ? `${verb} ${inWords(parts, limit)}.` : [],
  );
  return sentences.join(' ') || 'Change nothing.';
}

/** What it costs, such as `Residents fall by 3,100. Cost stays at 40.` */
export function effectText(repair: PlanRepair, from: number[] | undefined, objectives: Result['objectives']): string {
  const differences = from && differencesOf(repair, from);
  const sentences = objectives.map(({ name }, objective) => {
    const isPlural = /[^siu]s$/.test(name);
    const agree = (verb: string): string => (isPlural ? verb : `${verb}s`);
    const value = repair.values[objective];
    if (!differences) return `${name} ${agree('come')} to ${grouped(value)}.`;
    const difference = differences[objective];
    if (difference === 0) return `${name} ${agree('stay')} at ${grouped(value)}.`;
    return `${name} ${agree(difference > 0 ? 'rise' : 'fall')} by ${grouped(Number(formatChange(Math.abs(difference))))}.`;
  });
  return sentences.join(' ');
}

/** Such as `2 changes, a loss of 19%`. */
export function priceText({ changes, loss }: PlanRepair): string {
  return `${changes === 0 ? 'no change' : countOf(changes, 'change')}, ${loss === 0 ? 'no loss' : `a loss of ${lossText(loss)}`}`;
}

export function lossText(loss: number): string {
  return loss === 0 ? '0' : loss === Infinity ? '∞' : stretchPercent(1 + loss);
}

/** What an event does to a plan, in a few words. */
export function outcomeText({ hit, repair, unproven }: EventOutcome): string {
  if (!hit) return 'does not hit';
  if (!repair) return unproven ? 'no repair found so far' : 'no repair';
  return priceText(repair) + (unproven ? ' at most' : '');
}

function inWords(parts: string[], limit: number): string {
  return parts.length > limit || parts.length < 2
    ? joinFirst(parts, limit)
    : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

function grouped(value: number): string {
  return formatValue(value).replace(/^-?\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** Why the list of repairs ends where it does. */
export function endingText({ status, message = '', repairs }: WhatIfResult, maxChanges?: number): string {
  if (status === 'infeasible') return `There is no repair. ${message}`;
  if (status === 'partial')
    return `Partial: there may be ${repairs.length > 0 ? 'better repairs' : 'a repair'}. ${message}`.trim();
  const within = maxChanges === undefined ? '' : ` with at most ${countOf(maxChanges, 'change')}`;
  return repairs.length > 0 ? `No repair${within} loses less.` : `There is no repair${within}.`;
}
