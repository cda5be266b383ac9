import { isOnListing } from '../../engine/index.js';
import type { Result } from '../../engine/result.js';
import { formatCount } from '../../formats/count-text.js';
import { formatValue } from '../../report/number-text.js';
import { conflictOf, factsOf, headline, limitsOf, type Fact } from '../../report/result-facts.js';
import { abridge, MOST_PRINTED_TIES } from './abridge.js';
import { categoriesSection } from './categories.js';
import { labelled, paragraph, section, table } from './layout.js';
import { eventsSection, failuresSection } from './repairs.js';
import { representationSection } from './representation.js';
import { declaredSection, objectiveColumns, plansSection, solutionsSection } from './solutions.js';

/** A result as tables for a terminal of the given width, in pieces. */
export function* writeReport(
  result: Result,
  { width, explain = false }: { width: number; explain?: boolean },
): Generator<string> {
  const printed = abridge(result);
  const sections = [
    summary(result, printed, width),
    pointsSection(printed),
    solutionsSection(printed, result, width),
    plansSection(printed, width),
    declaredSection(printed, width),
    eventsSection(printed, width),
    failuresSection(printed, width),
    categoriesSection(printed, width, explain),
    representationSection(printed, width),
  ];
  for (const lines of sections) for (const line of lines) yield `${line}\n`;
}

const LISTING_ADVICE = '--max-solutions says how many solutions are listed, and --front-only lists none.';
const ABRIDGED = `the ${MOST_PRINTED_TIES} most robust solutions of each point. --csv, --html and --json give all that were listed.`;

function summary(result: Result, printed: Result, width: number): string[] {
  const advice: Fact[] = result.limits?.some(isOnListing) ? [['Advice', LISTING_ADVICE]] : [];
  const abridged: Fact[] = printed.solutions.length < result.solutions.length ? [['Printed', ABRIDGED]] : [];
  const facts = [...limitsOf(result), ...advice, ...conflictOf(result), ...factsOf(result), ...abridged];
  return [...paragraph(headline(result), width), '', ...labelled(facts, width)];
}

/** Needed only where the solutions do not tell it all: with the front alone, or where some are not listed. */
function pointsSection(result: Result): string[] {
  const { points, solutions } = result;
  const total = points.reduce((sum, { solutionCount = 1 }) => sum + solutionCount, 0);
  if (total === solutions.length) return [];
  const hasCounts = points.some(({ solutionCount }) => solutionCount !== undefined);
  const rows = points.map(({ values, solutionCount = 1, moreSolutions }) => [
    ...values.map(formatValue),
    ...(hasCounts ? [`${moreSolutions ? 'at least ' : ''}${formatCount(solutionCount)}`] : []),
  ]);
  const countColumn = hasCounts ? [{ title: 'solutions', align: 'right' } as const] : [];
  return section('Front', table([...objectiveColumns(result), ...countColumn], rows));
}
