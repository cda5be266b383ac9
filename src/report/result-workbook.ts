import { indicatorsOf, mostRobust } from '../engine/index.js';
import type { EventOutcome, Repair, Result } from '../engine/result.js';
import { writeWorkbook, type Field, type TableSheet } from '../formats/workbook/write-workbook.js';
import { ItemNames } from './item-names.js';
import { namedPlans, type NamedPlan } from './named-plans.js';
import { actionText, differencesOf, outcomeText } from './repair-text.js';
import { conflictOf, factsOf, headline, limitsOf } from './result-facts.js';
import { sentenceCase } from './sentence-case.js';
import { categoryOf, verdictOf } from './summary.js';
import { entriesOf, VariableColumns } from './variable-columns.js';
import { INDICATORS } from './vocabulary.js';

/** A result as the bytes of an `.xlsx` file. A sheet that would have no rows is left out. */
export function resultWorkbook(result: Result, fileName: string): Uint8Array<ArrayBuffer> {
  const plans = namedPlans(result);
  const withDecisions = plans.filter(([, plan]) => 'id' in plan || plan.variables);
  const hasRepairs = plans.some(([, plan]) => plan.weakestItem ?? plan.worstEvent);
  const listsEveryPoint = new Set(result.solutions.map(({ point }) => point)).size === result.points.length;
  const indicators = plans.some(([, plan]) => plan.indicators) ? indicatorsOf(result) : [];
  return writeWorkbook([
    summarySheet(result, fileName, indicators, hasRepairs),
    ...(listsEveryPoint ? [] : [frontSheet(result)]),
    ...(plans.length > 0 ? [solutionsSheet(result, plans, indicators)] : []),
    ...(withDecisions.length > 0 ? [decisionsSheet(withDecisions)] : []),
    ...(hasRepairs ? [repairsSheet(result, plans)] : []),
  ]);
}

type Indicators = ReturnType<typeof indicatorsOf>;

const MOST_ROBUST_NAMED = 5;
const PROVISIONAL =
  'The indicators, categories and repairs rest on an incomplete front or an unproven reference point.';
const REPAIRS =
  "Each efficient solution has its worst event and its item that is hardest to replace; 'moip solve --explain' gives all. " +
  'At a loss of 0.08, no objective worsens by more than 8%.';

function summarySheet(result: Result, fileName: string, indicators: Indicators, hasRepairs: boolean): TableSheet {
  const robust = mostRobust(result, MOST_ROBUST_NAMED).map(({ id }) => id);
  const rows: Field[][] = [
    ['Status', headline(result)],
    ...limitsOf(result),
    ...conflictOf(result),
    ...(result.provisional ? [['Provisional', PROVISIONAL]] : []),
    ...(robust.length > 1 ? [['Most robust first', robust.join(', ')]] : []),
    ...factsOf(result),
    ...result.warnings.map((warning) => ['Warning', warning]),
    [],
    ...indicators.map((name) => {
      const { label, meaning, better } = INDICATORS[name];
      return [sentenceCase(label), `${meaning} ${sentenceCase(better)} is better.`];
    }),
    ...(hasRepairs ? [['Repairs', REPAIRS]] : []),
  ];
  return {
    name: 'Summary',
    columns: [
      { title: 'Model', width: 26 },
      { title: fileName, width: 120 },
    ],
    rows,
  };
}

function frontSheet({ objectives, points }: Result): TableSheet {
  return {
    name: 'Front',
    columns: objectives.map(({ name }) => ({ title: name })),
    rows: points.map(({ values }) => values),
  };
}

function solutionsSheet(result: Result, plans: NamedPlan[], indicators: Indicators): TableSheet {
  const ranks = new Map<object, number>(mostRobust(result, Infinity).map((solution, at) => [solution, at + 1]));
  const mayBeDominated = result.limits?.some(({ affects }) => affects.includes('points'));
  const listed = mayBeDominated ? 'not dominated so far' : 'efficient';
  return {
    name: 'Solutions',
    columns: [
      { title: 'Solution' },
      ...result.objectives.map(({ name }) => ({ title: name })),
      { title: 'Standing', width: 20 },
      { title: 'Support', width: 13 },
      { title: 'Robustness rank' },
      { title: 'Category', width: 16 },
      ...indicators.map((name) => ({ title: sentenceCase(INDICATORS[name].label) })),
      { title: 'Note' },
    ],
    rows: plans.map(([name, plan]) => [
      name,
      ...result.objectives.map((_, objective) => plan.values?.[objective]),
      ...('id' in plan ? [listed, result.points[plan.point].support] : [verdictOf(plan), undefined]),
      ranks.get(plan),
      categoryOf(plan, result),
      ...indicators.map((indicator) => plan.indicators?.[indicator]),
      'violations' in plan
        ? plan.violations?.join(' ')
        : plan.upperBounds &&
          `Only upper bounds: ${plan.upperBounds.map((bound) => INDICATORS[bound].label).join(', ')}.`,
    ]),
  };
}

/** A row for each plan or, where that would be too wide, for each of its values. */
function decisionsSheet(plans: NamedPlan[]): TableSheet {
  const variables = new VariableColumns(plans.map(([, plan]) => plan));
  const isWide = variables.names.length > 0;
  function* rows(): Generator<Field[]> {
    for (const [name, plan] of plans) {
      if (isWide) yield [name, ...variables.amountsOf(plan)];
      else for (const entry of entriesOf(plan)) yield [name, ...entry];
    }
  }
  const columns = isWide
    ? variables.names.map((title) => ({ title }))
    : [{ title: 'Variable', width: 30 }, { title: 'Value' }];
  return { name: 'Decisions', columns: [{ title: 'Solution' }, ...columns], rows: rows() };
}

function repairsSheet(result: Result, plans: NamedPlan[]): TableSheet {
  const names = new ItemNames(result);
  function* rows(): Generator<Field[]> {
    for (const [name, plan] of plans) {
      const {
        worstEvent,
        weakestItem,
        events = worstEvent ? [worstEvent] : [],
        repairs = weakestItem ? [weakestItem] : [],
      } = plan;
      for (const outcome of events) yield [name, 'event', ...eventFields(outcome, plan, names)];
      for (const repair of repairs) yield [name, 'item fails', ...itemFields(repair, plan, names)];
    }
  }
  return {
    name: 'Repairs',
    columns: [
      { title: 'Solution' },
      { title: 'Kind' },
      { title: 'Event or item', width: 26 },
      { title: 'Best repair', width: 60 },
      ...['Changes', 'Loss', 'Stretch'].map((title) => ({ title })),
      ...result.objectives.map(({ name }) => ({ title: `Change in ${name}` })),
    ],
    rows: rows(),
  };
}

function eventFields(outcome: EventOutcome, plan: NamedPlan[1], names: ItemNames): Field[] {
  const { event, hit, repair, unproven } = outcome;
  if (!hit || !repair) return [event, outcomeText(outcome)];
  const action = actionText(repair, plan.variables ?? {}, names) + (unproven ? ' There may be a better repair.' : '');
  return [event, action, repair.changes, repair.loss, undefined, ...differencesOf(repair, plan.values ?? [])];
}

function itemFields({ item, substitute }: Repair, plan: NamedPlan[1], names: ItemNames): Field[] {
  if (!substitute) return [names.of(item), 'irreplaceable in one move', undefined, undefined, Infinity];
  const { changes, stretch, differences } = substitute;
  return [names.of(item), names.move(changes, plan), Object.keys(changes).length, undefined, stretch, ...differences];
}
