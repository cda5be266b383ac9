// What to type after a short answer.
import { isOnListing, type AnalysisOptions } from '../../engine/index.js';
import type { Result, Solution } from '../../engine/result.js';
import type { OverrideFlags } from '../override-flags.js';
import { paragraph } from '../report/layout.js';
import { printable } from '../terminal.js';

/** How the command was called. */
export interface Call {
  path: string;
  options: AnalysisOptions & OverrideFlags;
}

const LABEL = 'Next: ';
const INDENT = ' '.repeat(LABEL.length);

/** `plan` is the one to ask a what-if about. A command stays on one line, so that it can be copied. */
export function nextSteps(result: Result, plan: Solution | undefined, call: Call, width: number): string[] {
  const steps = stepsFor(result, plan, call);
  return steps.flatMap((step, at) => {
    const label = at === 0 ? LABEL : INDENT;
    return step.startsWith('moip ') ? printable(label + step) : paragraph(step, width, label);
  });
}

function stepsFor(result: Result, plan: Solution | undefined, { path, options }: Call): string[] {
  if (result.status === 'infeasible') {
    return [
      `Loosen or remove one of the constraints${result.conflict?.constraints.length ? ' in the conflict' : ' or bounds'}, and solve again.`,
    ];
  }
  // Its message says what to do.
  if (result.status === 'unbounded') return [];
  // Ids belong to one run, and the run of a what-if may find other solutions than one that was cut short.
  const hasStableIds = !result.limits?.some(
    ({ limit, affects }) => affects.includes('points') || (affects.includes('solutions') && limit !== 'solutions'),
  );
  const question = plan && hasStableIds && questionAbout(plan);
  // The what-if must see the same model, and list the same solutions.
  const repeated = [
    ...(options.maxSolutions === undefined ? [] : [` --max-solutions ${options.maxSolutions}`]),
    ...(options.auxiliary ?? []).map((pattern) => ` --auxiliary ${shellWord(pattern)}`),
    ...Object.entries(options.step ?? {}).map(([name, size]) => ` --step ${shellWord(`${name}=${size}`)}`),
  ].join('');
  return [
    ...(question ? [`moip what-if ${shellWord(path)} --solution ${plan.id} ${question}${repeated}`] : []),
    ...(options.frontOnly && result.status === 'complete'
      ? ['Leave out --front-only for the plans and their robustness.']
      : []),
    ...remediesOf(result),
    ...(result.points.length > 0
      ? [`Solve with --full for every ${options.frontOnly ? 'point' : 'plan'}, --html FILE to explore, or --xlsx FILE.`]
      : []),
  ];
}

function questionAbout({ worstEvent, weakestItem }: Solution): string | undefined {
  if (worstEvent?.hit) return `--event ${shellWord(worstEvent.event)}`;
  return weakestItem && `--fail ${shellWord(weakestItem.item)}`;
}

function remediesOf({ limits = [] }: Result): string[] {
  const remedies = limits.flatMap((report) => {
    if (report.limit === 'time') return 'a longer --time-limit';
    if (report.limit === 'gap') return 'a smaller --gap';
    return isOnListing(report) ? 'a larger --max-solutions' : [];
  });
  return remedies.length > 0 ? [`For more, solve again with ${[...new Set(remedies)].join(' and ')}.`] : [];
}

/** Double quotes work in every shell, but do not keep `$` and its like from meaning something. */
function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_./:+-]+$/u.test(text)) return text;
  const special = process.platform === 'win32' ? /["$`]/ : /["$`!\\]/;
  if (!special.test(text)) return `"${text}"`;
  return `'${text.replaceAll("'", process.platform === 'win32' ? "''" : "'\\''")}'`;
}
