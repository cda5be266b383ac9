import type { Rating, Repair, Result } from '../engine/result.js';
import { countOf } from '../formats/count-text.js';
import { amountOf, type ItemNames } from './item-names.js';
import { formatDifference } from './number-text.js';
import { actionText, differencesOf, effectText } from './repair-text.js';
import { stretchText } from './stretch-text.js';

const MOST_NAMES = 3;
const FEWEST_NAMES = 2;

type Rated = Rating & { variables?: Record<string, number>; values?: number[] };

/** The worst that can befall a rated solution, and what to do then. The model's own events come before single items. */
export function outlookText(solution: Rated, objectives: Result['objectives'], names: ItemNames): string {
  return eventOutlook(solution, objectives, names) ?? itemOutlook(solution, objectives, names);
}

/** As `outlookText`, for where each line counts. It names the repair even where that loses nothing. */
export function briefOutlook(solution: Rated, objectives: Result['objectives'], names: ItemNames): string {
  const { worstEvent, weakestItem, variables = {}, values = [] } = solution;
  if (!worstEvent && weakestItem?.substitute)
    return itemAdvice(weakestItem.item, weakestItem.substitute, solution, objectives, names);
  if (!worstEvent?.hit || !worstEvent.repair) return outlookText(solution, objectives, names);
  const { event, repair, unproven } = worstEvent;
  const action = actionText(repair, variables, names, FEWEST_NAMES).slice(0, -1);
  const effects = effectsText(differencesOf(repair, values), objectives);
  return `Worst event: ${event}. ${action} (${effects}).${unproven ? ' There may be a better repair.' : ''}`;
}

export function eventOutlook(
  { worstEvent, variables = {}, values }: Rated,
  objectives: Result['objectives'],
  names: ItemNames,
): string | undefined {
  if (!worstEvent) return undefined;
  const { event, hit, repair, unproven } = worstEvent;
  if (!hit) return 'None of the events hits it.';
  if (!repair)
    return `Its worst event is ${event}, for which ${unproven ? 'no repair has been found so far' : 'there is no repair'}.`;
  return `Its worst event is ${event}. ${actionText(repair, variables, names, MOST_NAMES)} ${effectText(repair, values, objectives)}`;
}

export function itemOutlook(
  solution: Rated,
  objectives: Result['objectives'],
  names: ItemNames,
  isBrief: boolean = false,
): string {
  const { weakestItem, irreplaceableItems = 1 } = solution;
  if (!weakestItem) return 'It has no item that can fail.';
  const { item, substitute } = weakestItem;
  if (!substitute) {
    const others = irreplaceableItems > 1 ? ` and ${countOf(irreplaceableItems - 1, 'other item')}` : '';
    return `It depends on ${names.of(item)}${others}: if ${others ? 'one' : 'that'} falls through, no single move repairs the plan.`;
  }
  if (substitute.stretch === 1)
    return 'Whichever item falls through, a single move leads to another efficient solution.';
  const advice = itemAdvice(item, substitute, solution, objectives, names);
  return isBrief
    ? advice
    : `${advice} That is the worst item to lose, and the plan is then ${stretchText(substitute.stretch)}.`;
}

function itemAdvice(
  item: string,
  substitute: NonNullable<Repair['substitute']>,
  solution: Rated,
  objectives: Result['objectives'],
  names: ItemNames,
): string {
  // Losing the item goes without saying.
  const rest = Object.entries(substitute.changes).filter(([name, change]) => name !== item || change !== -1);
  const move = names.move(Object.fromEntries(rest), solution, MOST_NAMES) || 'do without it';
  const failure = amountOf(solution.variables ?? {}, item) > 1 ? `one ${names.of(item)}` : names.of(item);
  return `If ${failure} falls through, ${move} (${effectsText(substitute.differences, objectives)}).`;
}

/** No-break spaces keep each objective with its change. */
function effectsText(differences: number[], objectives: Result['objectives']): string {
  return objectives.map(({ name }, at) => `${name}\u00a0${formatDifference(differences[at])}`).join(', ');
}
