import type { AnalysisOptions } from '../engine/index.js';
import type { WhatIfResult } from '../engine/result.js';
import { whatIfInFile, type WhatIfQuestion } from '../files/what-if.js';
import { stringifyJson } from '../formats/json.js';
import type { AnalysisWorker } from '../runtime/analysis-worker.js';
import { EXIT, EXIT_BY_STATUS } from './exit-status.js';
import { untilInterrupted } from './interruption.js';
import { loadAndReport } from './load.js';
import type { OverrideFlags } from './override-flags.js';
import { print, printableJson, printDiagnostics } from './terminal.js';

export interface WhatIfFlags extends AnalysisOptions, OverrideFlags, Omit<WhatIfQuestion, 'events'> {
  event?: string[];
  json?: boolean;
}

/** `moip what-if`. Gives the exit status, or throws `FileError` for a file name that cannot be used. */
export async function askWhatIf(path: string, flags: WhatIfFlags, worker: AnalysisWorker): Promise<number> {
  const { json, solution, fail, event: events, require, maxChanges, auxiliary, step, ...options } = flags;
  const file = await loadAndReport(path, { timeLimit: options.timeLimit, auxiliary, step });
  if (!file.model) return EXIT.error;

  const { Advice } = await import('./report/advice.js');
  const advice = new Advice(file.model, process.stdout.columns || Infinity);
  let printing = Promise.resolve();
  const { result, diagnostics } = await untilInterrupted((observer, progress) => {
    const onRepair = (soFar: WhatIfResult): void => {
      if (json) return;
      progress.clear();
      printing = printing.then(() => print(advice.newRepairs(soFar)));
    };
    return whatIfInFile(file, { solution, fail, events, require, maxChanges }, options, worker, {
      ...observer,
      onRepair,
    });
  });
  await printing;
  printDiagnostics(path, diagnostics);
  if (!result) return EXIT.error;
  await print(json ? printableJson([stringifyJson(result), '\n']) : advice.rest(result, maxChanges));
  return EXIT_BY_STATUS[result.status];
}
