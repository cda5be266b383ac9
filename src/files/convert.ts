import { extname } from 'node:path';
import { CONTINUUM } from '../engine/index.js';
import { FileError } from '../formats/file-error.js';
import { writeLp } from '../formats/lp/write-lp.js';
import { writeMop } from '../formats/mop/write-mop.js';
import { checkWritable, writeFileWhole } from '../formats/text-file.js';
import { writeMoip } from '../language/print/write-moip.js';
import { fromFileNotice, type Diagnostic } from './diagnostic.js';
import { loadModelFile } from './model-file.js';
import { formatOf } from './model-format.js';

/**
 * Writes the model in `input` to `output`, in the formats that their names announce. `text` stands in for the input's
 * content. Faults in the model come back as diagnostics; an output that cannot be used throws `FileError`.
 */
export async function convertFile(
  input: string,
  output: string,
  text?: string,
  auxiliary?: string[],
): Promise<Conversion> {
  const format = formatOf(output);
  checkWritable(output, [input]);
  if (format === 'moip' && formatOf(input) === 'moip') {
    throw new FileError({
      code: 'convert/same-format',
      message: `'${input}' is already a .moip model. Convert it to .lp or .mop.`,
    });
  }
  const { model, diagnostics, dataFiles } = await loadModelFile(input, { text, auxiliary, isForConversion: true });
  if (!model) return { written: false, diagnostics };
  const converted = WRITERS[format](model);
  if (extname(output).toLowerCase() === '.mps' && model.objectives.length > 1) {
    const message = `CPLEX and CBC take only one of the ${model.objectives.length} objectives from an MPS file like this. CPLEX reads them all from .lp.`;
    converted.warnings.push({ code: 'convert/one-objective-elsewhere', message });
  }
  const { diagnostics: readBack } = await loadModelFile(output, { text: converted.text });
  const fault = readBack.find(({ severity, code }) => severity === 'error' && code !== CONTINUUM);
  if (fault) {
    const message = `'${output}' is not written, since it could not be read again: ${fault.message}`;
    throw new FileError({ code: 'convert/unreadable', message });
  }
  writeFileWhole(output, converted.text, [input, ...dataFiles]);
  return {
    written: true,
    diagnostics: [...diagnostics, ...converted.warnings.map((notice) => fromFileNotice('warning', notice))],
  };
}

export interface Conversion {
  /** False if the input has an error. */
  written: boolean;
  /** About the input: its faults, what was ignored in it, and what the output cannot carry. */
  diagnostics: Diagnostic[];
}

const WRITERS = { moip: writeMoip, lp: writeLp, mop: writeMop };
