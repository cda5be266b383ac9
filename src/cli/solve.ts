import type { AnalysisOptions } from '../engine/index.js';
import type { Result } from '../engine/result.js';
import { analyzeFile } from '../files/analyze-file.js';
import { resultJson } from '../formats/json.js';
import type { AnalysisWorker } from '../runtime/analysis-worker.js';
import { EXIT, EXIT_BY_STATUS } from './exit-status.js';
import { checkExports, outputFactorOf, writeExports, type Exports } from './exports.js';
import { untilInterrupted } from './interruption.js';
import { loadAndReport } from './load.js';
import type { OverrideFlags } from './override-flags.js';
import { print, printableJson, printDiagnostics } from './terminal.js';

export interface SolveFlags extends AnalysisOptions, Exports, OverrideFlags {
  json?: boolean;
  summary?: boolean;
  full?: boolean;
}

/** `moip solve`. Gives the exit status, or throws `FileError` for a file name that cannot be used. */
export async function solve(path: string, flags: SolveFlags, worker: AnalysisWorker): Promise<number> {
  const { json, summary, full, csv, xlsx, html, auxiliary, step, ...options } = flags;
  const exports = { csv, xlsx, html };
  const file = await loadAndReport(path, { timeLimit: options.timeLimit, auxiliary, step });
  if (!file.model) return EXIT.error;
  const inputs = [path, ...file.dataFiles];
  checkExports(exports, inputs);

  const outputFactor = outputFactorOf(exports);
  const { result, diagnostics } = await untilInterrupted((observer) =>
    analyzeFile(file, { ...options, outputFactor }, worker, observer),
  );
  printDiagnostics(path, diagnostics);
  if (!result) return EXIT.error;
  // Some options ask for more than a screen holds.
  const isShort = summary ?? (process.stdout.isTTY && !full && !options.explain && !options.allRepresentations);
  try {
    await writeExports(exports, { path, model: file.model, outline: file.outline, result }, inputs);
  } finally {
    // An export that fails must not cost the result of a long run.
    await print(
      json
        ? printableJson(resultJson(result))
        : await (isShort ? shortAnswer(result, path, { ...options, auxiliary, step }) : tables(result, options)),
    );
  }
  return EXIT_BY_STATUS[result.status];
}

async function shortAnswer(
  result: Result,
  path: string,
  options: AnalysisOptions & OverrideFlags,
): Promise<Iterable<string>> {
  const { writeShortAnswer } = await import('./short/short-answer.js');
  const { columns, rows } = process.stdout;
  return writeShortAnswer(result, { path, options }, { width: columns || 80, height: rows || 24 });
}

async function tables(result: Result, options: AnalysisOptions): Promise<Iterable<string>> {
  const { writeReport } = await import('./report/report.js');
  return writeReport(result, { explain: options.explain, width: process.stdout.columns || Infinity });
}
