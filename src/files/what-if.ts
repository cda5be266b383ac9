import { declaredKey, familyOf, ModelError, type AnalysisOptions, type WhatIfQuery } from '../engine/index.js';
import type { Model } from '../engine/model.js';
import type { Result, WhatIfResult } from '../engine/result.js';
import { nearest } from '../language/nearest.js';
import { excerpt } from '../language/wording.js';
import type { AnalysisWorker } from '../runtime/analysis-worker.js';
import type { JobObserver } from '../runtime/running-job.js';
import { describeFailure, type Outcome } from './analyze-file.js';
import type { ModelFile } from './model-file.js';

/** A what-if in the user's words. */
export interface WhatIfQuestion {
  /** An id such as `S3`, or a declared solution's name. */
  solution: string;
  /** Variables that are held at 0, such as `fund[Bridge]`. */
  fail?: string[];
  /** The model's events, such as `rush[5]`, in the order in which they change the data. */
  events?: string[];
  /** Constraints in the `.moip` language. */
  require?: string[];
  maxChanges?: number;
}

/** Finds what the names stand for. Throws `ModelError`, with the nearest name for one that is unknown. */
export function toQuery(
  model: Model,
  { solution, fail = [], events = [], require = [], maxChanges }: WhatIfQuestion,
  compose: ModelFile['composeEvent'],
): WhatIfQuery {
  const chosen = [...new Set(events.map((name) => findNamed(name, model.events ?? [], 'event')))];
  if (require.length > 0 && !compose) {
    const message =
      "A requirement is written in the .moip language, so it needs such a model. 'moip convert' makes one.";
    throw new ModelError({ code: 'what-if/require', message });
  }
  const needsComposing = compose && (chosen.length > 1 || require.length > 0);
  return {
    solution: solutionKey(solution, model),
    fail: [...new Set(fail.map((name) => findNamed(name, model.variables, 'variable').name))],
    events: needsComposing
      ? [
          compose(
            chosen.map(({ name }) => name),
            require,
          ),
        ]
      : chosen,
    maxChanges,
  };
}

/** Without a `result` the model is analysed first, as far as the question needs. */
export async function whatIfInFile(
  { model, composeEvent, locate }: ModelFile,
  { result, ...question }: WhatIfQuestion & { result?: Result },
  options: AnalysisOptions,
  worker: AnalysisWorker,
  observer: JobObserver,
): Promise<Outcome<WhatIfResult>> {
  if (!model) return { diagnostics: [] };
  try {
    const query = toQuery(model, question, composeEvent);
    return { result: await worker.run({ kind: 'whatIf', model, result, query, options }, observer), diagnostics: [] };
  } catch (error) {
    return { diagnostics: [describeFailure(error, locate)] };
  }
}

function solutionKey(text: string, { solutions = [] }: Model): string {
  const names = solutions.map(({ name }) => name);
  const declared = names.find((name) => name === text || declaredKey(name) === text);
  if (declared !== undefined) return declaredKey(declared);
  const number = /^S?0*([1-9]\d*)$/i.exec(text.trim())?.[1];
  if (number) return `S${number}`;
  throw unknown('solution', text, nearest(text, names), "Give an id such as 'S3', or the name of a declared solution.");
}

/** A name may be written as in a result, `x[Ann,2]`, or as in the model, `x["Ann", 2]`. */
function findNamed<Part extends { name: string }>(text: string, parts: Part[], noun: string): Part {
  const plain = text
    .trim()
    .normalize()
    .replace(/"([^"]*)"|\s*([[\],])\s*/g, '$1$2');
  const found = parts.find(({ name }) => name === text) ?? parts.find(({ name }) => name.normalize() === plain);
  if (found) return found;
  const names = parts.map(({ name }) => name);
  const meant =
    names.find((name) => name.endsWith(`[${plain}]`)) ??
    nearest(plain, names) ??
    names.find((name) => name.startsWith(`${familyOf({ name: plain })}[`));
  throw unknown(
    noun,
    text,
    meant,
    names.length > 0 ? `The first is '${excerpt(names[0], 80)}'.` : 'The model has none.',
  );
}

function unknown(noun: string, text: string, meant: string | undefined, otherwise: string): ModelError {
  const advice = meant === undefined ? otherwise : `Did you mean '${excerpt(meant, 80)}'?`;
  return new ModelError({ code: 'name/unknown', message: `There is no ${noun} '${excerpt(text, 80)}'. ${advice}` });
}
