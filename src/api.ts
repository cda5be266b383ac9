// What `import … from 'moip'` gives to scripts.
import { packedVariables, sizeOf, type AnalysisOptions, type Progress } from './engine/index.js';
import type { Model } from './engine/model.js';
import type { PlanRepair, Result, WhatIfResult } from './engine/result.js';
import { analyzeFile, type Outcome } from './files/analyze-file.js';
import { formatDiagnostic, type Diagnostic } from './files/diagnostic.js';
import { loadModelFile, loadPlainModel, type ModelFile } from './files/model-file.js';
import type { ModelFormat } from './files/model-format.js';
import { whatIfInFile, type WhatIfQuestion } from './files/what-if.js';
import type { Overrides } from './formats/overrides.js';
import { AnalysisWorker } from './runtime/analysis-worker.js';
import { openProcess } from './runtime/process-channel.js';
import type { JobObserver } from './runtime/running-job.js';
import { automaticThreads } from './runtime/threads.js';

export * from './engine/model.js';
export type * from './engine/result.js';
export type { Diagnostic, ModelFormat, Progress, WhatIfQuestion };
export { parseJson, stringifyJson } from './formats/json.js';

/**
 * Analyses a model, given as text or as plain data, in a process of its own. An infeasible, unbounded or partial result
 * is a result: see its `status`. Rejects with `MoipError` where there is none.
 */
export function solve(model: string | Model, options: SolveOptions & TextOptions = {}): Promise<Result> {
  return analyzeSource(fromText(model, options), options);
}

/** As `solve`, for a `.moip`, `.lp` or `.mop` file. */
export function solveFile(path: string, options: SolveOptions = {}): Promise<Result> {
  return analyzeSource(fromFile(path, options), options);
}

/**
 * The price of recovery for one solution: from the fewest changes that work, the repair of least loss for each number
 * of changes that helps. Rejects with `MoipError` for an unknown name, as for a fault in the model.
 */
export function whatIf(
  model: string | Model,
  question: WhatIfQuestion,
  options: WhatIfOptions & TextOptions = {},
): Promise<WhatIfResult> {
  return askSource(fromText(model, options), question, options);
}

/** As `whatIf`, for a `.moip`, `.lp` or `.mop` file. */
export function whatIfFile(path: string, question: WhatIfQuestion, options: WhatIfOptions = {}): Promise<WhatIfResult> {
  return askSource(fromFile(path, options), question, options);
}

export interface WhatIfOptions extends Pick<
  SolveOptions,
  'exact' | 'timeLimit' | 'threads' | 'maxSolutions' | 'signal' | 'onProgress' | 'auxiliary' | 'steps'
> {
  /** What `solve` gave for this same model, so that the front is not found again. */
  result?: Result;
  /** Hears of each repair as it is found. */
  onRepair?: (repair: PlanRepair) => void;
}

export interface SolveOptions extends Omit<AnalysisOptions, 'outputFactor' | 'declaredOnly'>, Overrides {
  /** Aborting it stops the analysis, which then gives its partial result. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface TextOptions {
  /** Where the text would be saved: data files are found from here. By default `model.moip` in the working folder. */
  path?: string;
  /** By default, what the ending of `path` says. */
  format?: ModelFormat;
}

/** Why a model gave no result. The message has a line for each error. */
export class MoipError extends Error {
  constructor(
    path: string,
    readonly diagnostics: Diagnostic[],
  ) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    super(errors.map((error) => formatDiagnostic(path, error)).join('\n'));
    this.name = 'MoipError';
  }
}

interface Source {
  path: string;
  load(): Promise<ModelFile>;
}

function fromText(
  model: string | Model,
  { path = 'model.moip', format, timeLimit, auxiliary, steps }: SolveOptions & TextOptions,
): Source {
  const load = async (): Promise<ModelFile> => {
    if (typeof model === 'string') return loadModelFile(path, { text: model, format, timeLimit, auxiliary, steps });
    if (auxiliary ?? steps)
      throw new RangeError('auxiliary and steps are for text and files: plain data can say both itself.');
    return loadPlainModel(model);
  };
  return { path, load };
}

function fromFile(path: string, { timeLimit, auxiliary, steps }: SolveOptions): Source {
  return { path, load: () => loadModelFile(path, { timeLimit, auxiliary, steps }) };
}

async function analyzeSource(source: Source, options: SolveOptions): Promise<Result> {
  return withSmallTablesBuilt(await runOn(source, options, analyzeFile));
}

async function askSource(source: Source, question: WhatIfQuestion, options: WhatIfOptions): Promise<WhatIfResult> {
  const { maxChanges = 0 } = question;
  if (!Number.isSafeInteger(maxChanges) || maxChanges < 0)
    throw new RangeError('maxChanges must be a whole number, 0 or more.');
  const onRepair = ({ repairs }: WhatIfResult): void => options.onRepair?.(repairs[repairs.length - 1]);
  return runOn(source, options, (file, choices, worker, observer) =>
    whatIfInFile(file, { ...question, result: options.result }, choices, worker, { ...observer, onRepair }),
  );
}

async function runOn<Answer>(
  { path, load }: Source,
  options: SolveOptions,
  run: (
    file: ModelFile,
    options: AnalysisOptions,
    worker: AnalysisWorker,
    observer: JobObserver,
  ) => Promise<Outcome<Answer>>,
): Promise<Answer> {
  const { frontOnly, allRepresentations, explain, exact, timeLimit, gap, maxSolutions, signal, onProgress } = options;
  const { threads = automaticThreads() } = options;
  if (timeLimit !== undefined && !(timeLimit > 0)) throw new RangeError('timeLimit must be a number above 0.');
  if (gap !== undefined && !(gap >= 0 && gap <= 1)) throw new RangeError('gap must be a number from 0 to 1.');
  for (const [name, count] of Object.entries({ threads, maxSolutions })) {
    if (count === undefined || (Number.isSafeInteger(count) && count > 0)) continue;
    throw new RangeError(`${name} must be a whole number above 0.`);
  }
  const startedAt = Date.now();
  // A thread that runs out of memory can take its whole process down, and that process is the caller's.
  const worker = new AnalysisWorker({}, openProcess);
  try {
    const file = await load();
    const choices = { frontOnly, allRepresentations, explain, exact, timeLimit, gap, threads, maxSolutions };
    const { result, diagnostics } = await run(file, choices, worker, { signal, startedAt, onProgress });
    if (result) return result;
    throw new MoipError(path, [...file.diagnostics, ...diagnostics]);
  } finally {
    await worker.terminate();
  }
}

const MOST_ITEMS_BUILT_AT_ONCE = 100_000;

/** A debugger or `console.log` shows a table that is still to be built as a getter, so only large results have those. */
function withSmallTablesBuilt(result: Result): Result {
  const items = result.solutions.reduce((sum, solution) => sum + sizeOf(packedVariables(solution)?.packed ?? ''), 0);
  if (items <= MOST_ITEMS_BUILT_AT_ONCE) for (const solution of result.solutions) void solution.variables;
  return result;
}
