import { basename } from 'node:path';
import type { Model } from '../engine/model.js';
import type { Result } from '../engine/result.js';
import type { ModelFile } from '../files/model-file.js';
import { FileError } from '../formats/file-error.js';
import { checkWritable, writeFileWhole } from '../formats/text-file.js';
import { outlineFromNames } from '../language/compile/outline.js';
import { solutionsCsv } from '../report/solutions-csv.js';

/** The files to write beside the printed result. */
export interface Exports {
  csv?: string;
  xlsx?: string;
  html?: string;
}

/** Each format that is asked for, with its file. */
export function requestedExports(exports: Exports): [format: keyof Exports, path: string][] {
  return FORMATS.flatMap((format) => (exports[format] === undefined ? [] : [[format, exports[format]]]));
}

/** How long each takes to write, as a multiple of the time for printing. */
const EFFORTS = { csv: 1.5, xlsx: 4, html: 0.25 };
const FORMATS = Object.keys(EFFORTS) as (keyof Exports)[];

/** The time for all output, as a multiple of that for printing. */
export function outputFactorOf(exports: Exports): number {
  return requestedExports(exports).reduce((factor, [format]) => factor + EFFORTS[format], 1);
}

/** Throws the `FileError` that `writeExports` would, before any time is spent on solving. */
export function checkExports(exports: Exports, inputs: string[]): void {
  if (exports.xlsx !== undefined && !/\.xlsx$/i.test(exports.xlsx)) {
    const message = `Excel opens a workbook only under a name that ends in .xlsx, and '${exports.xlsx}' does not.`;
    throw new FileError({ code: 'file/format', message });
  }
  for (const [, path] of requestedExports(exports)) checkWritable(path, inputs);
}

export async function writeExports(
  { csv, xlsx, html }: Exports,
  { path, model, outline, result }: { path: string; model: Model; result: Result } & Pick<ModelFile, 'outline'>,
  inputs: string[],
): Promise<void> {
  if (csv !== undefined) writeFileWhole(csv, solutionsCsv(result), inputs);
  if (xlsx !== undefined) {
    const { resultWorkbook } = await import('../report/result-workbook.js');
    writeFileWhole(xlsx, resultWorkbook(result, basename(path)), inputs);
  }
  if (html === undefined) return;
  const { exportedPage } = await import('../dashboard/page.js');
  writeFileWhole(
    html,
    exportedPage({ model, result, outline: outline?.() ?? outlineFromNames(model), fileName: basename(path) }),
    inputs,
  );
}
