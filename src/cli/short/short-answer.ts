import { isEquallyRobust } from '../../engine/index.js';
import type { Result, Solution } from '../../engine/result.js';
import { countOf } from '../../formats/count-text.js';
import { ItemNames, joinFirst } from '../../report/item-names.js';
import { gapText } from '../../report/proof-text.js';
import { conflictOf, headline } from '../../report/result-facts.js';
import { verdictOf } from '../../report/summary.js';
import { labelled, paragraph } from '../report/layout.js';
import { candidatesOf, choosePlans, FEWEST_PLANS, MOST_PLANS } from './choose-plans.js';
import { frontPlot, type Size } from './front-plot.js';
import { nextSteps, type Call } from './next-steps.js';
import { planLines, type ShownPlan } from './plan-lines.js';

/** Lines of the plot, with its titles. */
const PLOT_HEIGHTS = { least: 6, fair: 7, most: 14 };
/** Longer lines are hard to read, however wide the terminal. */
const WIDEST = 120;
const LETTERS = 'ABCDE';

/** A result in one screen where it can be, in pieces. The screen decides how many plans there are, and the plot's size. */
export function writeShortAnswer(result: Result, call: Call, screen: Size): string[] {
  const width = Math.min(screen.width, WIDEST);
  // The prompt takes the last line.
  const room = screen.height - 1;
  const candidates = candidatesOf(result);
  const names = new ItemNames(result);
  const status = statusLines(result, width);
  const next = nextSteps(result, candidates.at(0), call, width);

  const layOut = (count: number): ((plotHeight: number) => string[][]) => {
    const shown = withLetters(choosePlans(candidates, count), result);
    const plans = [
      ...captionOf(shown, candidates.at(0), result, width),
      ...planLines(shown, result, names, width),
      ...declaredLines(result, width),
    ];
    const marks = shown.map(({ letter, plan }) => ({ letter, values: plan.values }));
    return (height) =>
      [status, frontPlot(result, marks, { width, height }), plans, next].filter((block) => block.length > 0);
  };
  const spaced = (blocks: string[][]): string[] => blocks.flatMap((block) => ['', ...block]).slice(1);

  let count = MOST_PLANS;
  let blocksFor = layOut(count);
  while (count > FEWEST_PLANS && spaced(blocksFor(PLOT_HEIGHTS.fair)).length > room) blocksFor = layOut(--count);
  let height = PLOT_HEIGHTS.most;
  while (height > PLOT_HEIGHTS.least && spaced(blocksFor(height)).length > room) height--;
  const blocks = blocksFor(height);
  const lines = spaced(blocks).length > room ? blocks.flat() : spaced(blocks);
  return lines.map((line) => `${line.replaceAll('\u00a0', ' ')}\n`);
}

function statusLines(result: Result, width: number): string[] {
  const { limits = [], proof, provisional, solutions, warnings } = result;
  const sentences = [
    headline(result),
    proof === 'solver' ? "Some of it rests on HiGHS's word." : undefined,
    // One limit often stops several stages, and each has a sentence for it.
    ...limits
      .filter((each, at) => limits.findIndex(({ limit }) => limit === each.limit) === at)
      .map(({ message }) => message),
    gapText(result),
    provisional && solutions.some(({ indicators }) => indicators) ? 'The ratings are provisional.' : undefined,
    // A full screen pushes them out of sight.
    warnings.length > 0 ? `See ${countOf(warnings.length, 'warning')} above.` : undefined,
  ];
  return [...paragraph(sentences.filter(Boolean).join(' '), width), ...labelled(conflictOf(result), width)];
}

/** A front of one point has no plot for letters to refer to. */
function withLetters(plans: Solution[], { points }: Result): ShownPlan[] {
  return plans.map((plan, at) => ({ letter: points.length > 1 ? LETTERS[at] : '', plan }));
}

function captionOf(shown: ShownPlan[], best: Solution | undefined, result: Result, width: number): string[] {
  const { solutions, points } = result;
  if (!best) return [];
  const rated = shown.filter(({ plan }) => plan.indicators);
  const isAll = shown.length >= Math.max(solutions.length, points.length);
  const noun = solutions.length === 0 ? 'point' : 'plan';
  const subject = isAll
    ? `The ${noun}${shown.length > 1 ? 's' : ''}`
    : `${rated.length === shown.length ? 'Robust' : 'Some'} ${noun}s ${points.length > 1 ? 'across the front' : 'that tie'}`;
  const worstCase =
    rated.length < shown.length
      ? 'with the worst case of those rated'
      : `${shown.length > 1 ? 'each ' : ''}with its worst case`;
  const leaders = rated
    .filter(({ plan }) => isEquallyRobust(plan, best, result))
    .map(({ letter, plan }) => letter || plan.id);
  const lead = leaders.length < rated.length ? ` Most robust: ${leaders.join(', ')}.` : '';
  return paragraph(rated.length > 0 ? `${subject}, ${worstCase}.${lead}` : `${subject}:`, width);
}

const MOST_DECLARED = 3;

function declaredLines({ declared }: Result, width: number): string[] {
  const verdicts = declared.map((each) => `${each.name} is ${verdictOf(each)}`);
  return verdicts.length > 0 ? paragraph(`${joinFirst(verdicts, MOST_DECLARED)}.`, width, 'Yours: ') : [];
}
