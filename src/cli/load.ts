import { loadModelFile, type ModelFile } from '../files/model-file.js';
import { formatOf } from '../files/model-format.js';
import type { OverrideFlags } from './override-flags.js';
import { printDiagnostics } from './terminal.js';

/** Reads the one model that a command solves, and prints its faults. Throws `FileError` for a name of no known format. */
export async function loadAndReport(
  path: string,
  { timeLimit, auxiliary, step }: OverrideFlags & { timeLimit?: number },
): Promise<ModelFile> {
  const file = await loadModelFile(path, { format: formatOf(path), timeLimit, auxiliary, steps: step });
  printDiagnostics(path, file.diagnostics);
  return file;
}
