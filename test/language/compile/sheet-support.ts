import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { compile } from '../../../src/language/compile/compile.js';
import { elementsOf } from '../../../src/language/compile/expressions/set-expressions.js';
import { valueText } from '../../../src/language/compile/sets.js';
import { DataFiles } from '../../../src/language/data-files.js';
import { parse } from '../../../src/language/syntax/parser.js';

/** Compiles data statements beside some files. `values` has each parameter's values, as a model writes them. */
export function readData(statements: string, files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'moip-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const { evaluation, diagnostics } = compile(parse(`${statements} var unused binary; minimize f: unused;`), {
    path: join(folder, 'model.moip'),
    files: new DataFiles(),
  });
  return {
    values: Object.fromEntries(
      [...evaluation.params].map(([{ name }, { values }]) => [name, values.map(valueText).join(' ')]),
    ),
    solutions: Object.fromEntries(
      (evaluation.model.solutions ?? []).map(({ name, entries }) => [
        name,
        entries.map(({ variable, value }) => `${evaluation.model.variables[variable].name}=${value}`).join(' '),
      ]),
    ),
    sets: Object.fromEntries(
      [...evaluation.sets].map(([{ name }, set]) => [name, elementsOf(set).map(valueText).join(' ')]),
    ),
    codes: diagnostics.map(({ code }) => code),
    messages: diagnostics.map(({ message }) => message),
  };
}
