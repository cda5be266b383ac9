import { indicatorsOf, isEventIndicator, listVariables } from '../engine/index.js';
import { EVENT_INDICATOR_NAMES, INDICATOR_NAMES } from '../engine/model.js';
import type { Result, Solution } from '../engine/result.js';
import type { Field } from '../formats/workbook/write-workbook.js';
import { VariableColumns } from './variable-columns.js';

/** The solutions table as CSV, line by line: one per efficient solution. A result without solutions gives its points. */
export function* solutionsCsv(result: Result): Generator<string> {
  // Excel takes a file without the mark for the system's legacy code page.
  yield '\ufeff';
  for (const row of result.solutions.length > 0 ? solutionRows(result) : pointRows(result)) {
    yield `${row.map(toField).join(',')}\r\n`;
  }
}

/** A solution's variables that are not 0, such as `x[1]` and `make[chair] = 4`. */
export function itemTexts(solution: Solution): string[] {
  const { names, values } = listVariables(solution);
  return names.map((name, entry) => (values[entry] === 1 ? name : `${name} = ${values[entry]}`));
}

function* solutionRows(result: Result): Generator<Field[]> {
  // Where they are too many, `items` alone tells the variables.
  const variables = new VariableColumns(result.solutions);
  const hasEvents = indicatorsOf(result).some(isEventIndicator);
  yield [
    'solution',
    ...result.objectives.map(({ name }) => name),
    'support',
    ...INDICATOR_NAMES,
    ...['categoryDescending', 'categoryAscending', 'status', 'items'],
    ...(hasEvents ? [...EVENT_INDICATOR_NAMES, 'worstEvent'] : []),
    ...variables.names,
  ];
  for (const solution of result.solutions)
    yield [
      solution.id,
      ...solution.values,
      result.points[solution.point].support,
      ...INDICATOR_NAMES.map((name) => solution.indicators?.[name]),
      solution.category?.descending,
      solution.category?.ascending,
      result.provisional ? 'provisional' : result.status,
      itemTexts(solution).join(', '),
      ...(hasEvents
        ? [...EVENT_INDICATOR_NAMES.map((name) => solution.indicators?.[name]), solution.worstEvent?.event]
        : []),
      ...variables.amountsOf(solution),
    ];
}

function pointRows({ objectives, points, status }: Result): Field[][] {
  return [[...objectives.map(({ name }) => name), 'status'], ...points.map(({ values }) => [...values, status])];
}

function toField(field: Field): string {
  if (typeof field !== 'string') return String(field ?? '');
  // A spreadsheet runs text that starts like a formula, and one set to semicolons starts a new cell after each.
  const text = field.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
