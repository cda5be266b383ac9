import type { Overrides } from '../formats/overrides.js';
import { compile, type Compilation } from './compile/compile.js';
import { DataFiles } from './data-files.js';
import { parse } from './syntax/parser.js';

/** Turns the text of a `.moip` file into the engine's model, or says why not. Data files are relative to `path`. */
export function loadModel(text: string, path: string, overrides?: Overrides): Compilation {
  return compile(parse(text), { path, files: new DataFiles(), overrides });
}

export type { Compilation };
