import type { Declared, Repair, Result, Solution } from '../../engine/result.js';
import { countOf } from '../../formats/count-text.js';
import { ItemNames } from '../../report/item-names.js';
import { namedPlans } from '../../report/named-plans.js';
import { formatDifference } from '../../report/number-text.js';
import { actionText, differencesOf, lossText, outcomeText } from '../../report/repair-text.js';
import { formatStretch } from '../../report/stretch-text.js';
import { paragraph, section, table, type Column } from './layout.js';
import { provisionalTitle } from './titles.js';

/** Every item of the solutions that list their repairs, and the weakest item of the others. */
export function failuresSection(result: Result, width: number): string[] {
  const names = new ItemNames(result);
  const rows = namedPlans(result).flatMap(([name, solution]) =>
    (solution.repairs ?? (solution.weakestItem ? [solution.weakestItem] : [])).map((repair, index) => [
      index === 0 ? name : '',
      ...repairCells(repair, solution, names, result),
    ]),
  );
  if (rows.length === 0) return [];
  const columns: Column[] = [
    { title: '' },
    { title: 'item' },
    { title: 'stretch', align: 'right' },
    ...result.objectives.map(({ name }): Column => ({ title: name, align: 'right' })),
    { title: 'best repair' },
  ];
  const isAbridged = result.solutions.some(({ weakestItem, repairs }) => weakestItem && !repairs);
  const note = 'The stretch is the factor by which the repaired plan falls short of the front.';
  const hint = isAbridged
    ? ' Each efficient solution shows its item that is hardest to replace; --explain shows all.'
    : '';
  const stuck = namedPlans(result).find(([, { weakestItem }]) => weakestItem && !weakestItem.substitute);
  const command = stuck && `moip what-if FILE --solution ${stuck[0]} --fail "${stuck[1].weakestItem?.item}"`;
  const wayOut = command
    ? paragraph(`Where one move is not enough, ask for the nearest repair: ${command}`, width)
    : [];
  return section(
    provisionalTitle('If an item fails', result),
    table(columns, rows),
    paragraph(note + hint, width),
    wayOut,
  );
}

/** Every event of the solutions that list them, and the worst event of the others. */
export function eventsSection(result: Result, width: number): string[] {
  const names = new ItemNames(result);
  const rows = namedPlans(result).flatMap(([name, solution]) =>
    (solution.events ?? (solution.worstEvent ? [solution.worstEvent] : [])).map((outcome, index) => {
      const { event, hit, repair, unproven } = outcome;
      const head = [index === 0 ? name : '', event];
      if (!hit || !repair) return [...head, '', '', ...result.objectives.map(() => ''), outcomeText(outcome)];
      return [
        ...head,
        (unproven ? '≤' : '') + lossText(repair.loss),
        String(repair.changes),
        ...differencesOf(repair, solution.values ?? []).map(formatDifference),
        actionText(repair, solution.variables ?? {}, names, MOST_NAMES),
      ];
    }),
  );
  if (rows.length === 0) return [];
  const numbers = ['loss', 'changes', ...result.objectives.map(({ name }) => name)];
  const columns: Column[] = [
    { title: '' },
    { title: 'event' },
    ...numbers.map((title): Column => ({ title, align: 'right' })),
    { title: 'best repair' },
  ];
  const note = `A repair may make ${countOf(result.recovery ?? 0, 'change')} more than the fewest that work. Its loss is the most that an objective worsens, as a share of its value, or of its span where that is larger.`;
  const isAbridged = result.solutions.some(({ worstEvent, events }) => worstEvent && !events);
  const hint = isAbridged ? ' Each efficient solution shows its worst event; --explain shows all.' : '';
  return section(provisionalTitle('If an event happens', result), table(columns, rows), paragraph(note + hint, width));
}

function repairCells(
  { item, substitute }: Repair,
  solution: Solution | Declared,
  names: ItemNames,
  { objectives }: Result,
): string[] {
  if (!substitute)
    return [names.of(item), formatStretch(Infinity), ...objectives.map(() => ''), 'irreplaceable in one move'];
  return [
    names.of(item),
    formatStretch(substitute.stretch),
    ...substitute.differences.map(formatDifference),
    names.move(substitute.changes, solution, MOST_NAMES),
  ];
}

/** A long detour would make every row of the table as wide. */
const MOST_NAMES = 4;
