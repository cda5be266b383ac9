import { resolve } from 'node:path';
import { checkModel, CONTINUUM } from '../engine/index.js';
import type { Model, ModelEvent } from '../engine/model.js';
import type { Place } from '../formats/exchange/place.js';
import { FileError, type FileNotice } from '../formats/file-error.js';
import type { Overrides } from '../formats/overrides.js';
import { readTextFile } from '../formats/text-file.js';
import { composeEvent } from '../language/compile/events/compose.js';
import { outlineOf, type Outline } from '../language/compile/outline.js';
import { loadModel } from '../language/load-model.js';
import { applyOverrides, requireUsed, requireValidSteps } from './apply-overrides.js';
import { fromFileNotice, fromNotice, type Diagnostic, type Locate } from './diagnostic.js';
import { formatOf, type ModelFormat } from './model-format.js';
import { readWithin } from './read-within.js';

/** Reads and checks a model in any format. Every fault comes back as a diagnostic. */
export async function loadModelFile(path: string, given: Given = {}): Promise<ModelFile> {
  try {
    const format = given.format ?? formatOf(path);
    const load = format === 'moip' ? loadMoip : await solverFileLoader(format);
    requireValidSteps(given);
    return readWithin(given.timeLimit, () => load(given.text ?? readTextFile(path), given, path));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { diagnostics: [fromFileNotice('error', error.notice)], locate: () => undefined, dataFiles: [] };
  }
}

/** Checks a model that comes from no file. */
export function loadPlainModel(model: Model): ModelFile {
  const hasReals = Array.isArray(model?.variables) && model.variables.some((each) => each?.real === true);
  const variables = hasReals
    ? model.variables.map((each) => (each?.real ? { ...each, auxiliary: true } : each))
    : undefined;
  return withChecks(variables ? { ...model, variables } : model, [], () => undefined);
}

export interface Given extends Overrides {
  /** In seconds, for the whole analysis. */
  timeLimit?: number;
  /** What to use in place of the file's content and of its name's ending. */
  text?: string;
  format?: ModelFormat;
  /** An LP or a MOP file cannot hold the steps that its objectives may need, but it can be converted without them. */
  isForConversion?: boolean;
}

export interface ModelFile {
  /** Absent if there is an error. */
  model?: Model;
  diagnostics: Diagnostic[];
  locate: Locate;
  /** The spreadsheets that the model reads. */
  dataFiles: readonly string[];
  /** Only a `.moip` model has it. */
  outline?: () => Outline;
  /** Makes one event of named events and of constraints as text. Only a `.moip` model has it. */
  composeEvent?: (names: string[], requirements: string[]) => ModelEvent;
}

function loadMoip(text: string, overrides: Overrides, path: string): ModelFile {
  const compilation = loadModel(text, resolve(path), overrides);
  if (compilation.diagnostics.every(({ severity, code }) => severity !== 'error' || code === CONTINUUM))
    requireUsed(overrides, compilation.evaluation.model);
  const toPlace = ({ line, character }: { line: number; character: number }): Place => ({
    line: line + 1,
    column: character + 1,
  });
  return {
    model: compilation.model,
    diagnostics: compilation.diagnostics.map(({ severity, code, message, range }) => ({
      severity,
      code,
      message,
      ...toPlace(range.start),
    })),
    locate(subject) {
      const range = compilation.locate(subject);
      return range && toPlace(range.start);
    },
    dataFiles: compilation.dataFiles,
    outline: () => outlineOf(compilation),
    composeEvent: (names, requirements) => composeEvent(compilation, names, requirements),
  };
}

async function solverFileLoader(format: 'lp' | 'mop'): Promise<(text: string, given: Given) => ModelFile> {
  // Imported here, so that a `.moip` model does not wait for them to load.
  const read =
    format === 'lp'
      ? (await import('../formats/lp/read-lp.js')).readLp
      : (await import('../formats/mop/read-mop.js')).readMop;
  return (text, given) => {
    const { model, warnings, locate } = read(text);
    requireUsed(given, model);
    return withChecks(applyOverrides(model, given), warnings, locate, given.isForConversion);
  };
}

function withChecks(model: Model, warnings: FileNotice[], locate: Locate, allowsContinuum: boolean = false): ModelFile {
  const checked = checkModel(model);
  if (allowsContinuum && checked.errors[0]?.code === CONTINUUM) checked.warnings.push(...checked.errors.splice(0, 1));
  const diagnostics = [
    ...checked.errors.map((notice) => fromNotice('error', notice, locate)),
    ...warnings.map((notice) => fromFileNotice('warning', notice)),
    ...checked.warnings.map((notice) => fromNotice('warning', notice, locate)),
  ];
  return { model: checked.errors.length > 0 ? undefined : model, diagnostics, locate, dataFiles: [] };
}
