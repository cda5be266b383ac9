import { listVariables } from '../../engine/index.js';
import type { Result, Solution } from '../../engine/result.js';
import { joinFirst, type ItemNames } from '../../report/item-names.js';
import { formatValue } from '../../report/number-text.js';
import { briefOutlook } from '../../report/outlook-text.js';
import { paragraph, shorten, widthOf } from '../report/layout.js';
import { printable } from '../terminal.js';

export interface ShownPlan {
  letter: string;
  plan: Solution;
}

/** For each plan: its values and as much of what it holds as fits the line, and then its worst case. */
export function planLines(shown: ShownPlan[], result: Result, names: ItemNames, width: number): string[] {
  const { objectives } = result;
  const idWidth = Math.max(...shown.map(({ plan }) => plan.id.length));
  const contents = distinctiveFirst(shown.map(({ plan }) => itemsOf(plan, names)));
  return shown.flatMap(({ letter, plan }, at) => {
    const label = `${[letter, plan.id.padEnd(idWidth)].filter(Boolean).join('  ')}  `;
    // No-break spaces keep each objective with its value.
    const values = objectives.map(({ name }, objective) => `${name}\u00a0${formatValue(plan.values[objective])}`);
    const lines = paragraph(values.join(', '), width, label);
    const outlook = plan.indicators ? paragraph(briefOutlook(plan, objectives, names), width, INDENT) : [];
    return [...(plan.id === '' ? lines : withItems(lines, contents[at], width)), ...outlook];
  });
}

const INDENT = '   ';

function itemsOf(plan: Solution, names: ItemNames): string[] {
  const { names: variables, values } = listVariables(plan);
  return variables.map((variable, entry) => names.entry(variable, values[entry]));
}

/** A line holds only a few items, and those that all the plans share would not help to choose. */
function distinctiveFirst(lists: string[][]): string[][] {
  const sets = lists.map((list) => new Set(list));
  const isShared = (item: string): boolean => sets.every((set) => set.has(item));
  return lists.map((list) => [...list.filter((item) => !isShared(item)), ...list.filter(isShared)]);
}

/** They follow the values, or take a line of their own if none fits there. */
function withItems(lines: string[], items: string[], width: number): string[] {
  const last = `${lines[lines.length - 1]}: `;
  const beside = listWithin(items, width - widthOf(last));
  if (beside) return lines.with(-1, last + beside);
  const room = width - INDENT.length;
  return [...lines, INDENT + (listWithin(items, room) ?? shorten(items[0] ?? '', room))];
}

function listWithin(items: string[], room: number): string | undefined {
  const texts =
    items.length === 0 ? ['nothing'] : items.slice(0, Math.max(0, room)).map((_, count) => joinFirst(items, count + 1));
  return texts.map(printable).findLast((text) => widthOf(text) <= room);
}
