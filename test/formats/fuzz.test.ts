import { expect, test } from 'vitest';
import { parseExact } from '../../src/engine/math/exact.js';
import { splitRecords } from '../../src/formats/csv/records.js';
import { Sheet } from '../../src/formats/csv/sheet.js';
import { FileError } from '../../src/formats/file-error.js';
import { writeLp } from '../../src/formats/lp/write-lp.js';
import { loadModelFile } from '../../src/files/model-file.js';
import { writeMoip } from '../../src/language/print/write-moip.js';
import { writeMop } from '../../src/formats/mop/write-mop.js';
import { seeded, times, type Draw } from '../engine/front/problems.js';
import { modelOf } from '../engine/helpers.js';
import { pick } from '../engine/random-models.js';
import { numbersIn } from './csv/support.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1000);

const PIECES = [
  ...'\n\r\t ,;."\'+-*<>=:[]()\\#$%€−e019é\ud83d',
  ...['1e30', '1e-300', '1e999', 'inf', '-inf', 'free', '9007199254740993', '__proto__', 'constructor', 'infinity'],
  ...['\nEnd\n', '\nBounds\n', '\nst\n', 'Weight=', '\nRHS\n', '\nRANGES\n', ' N ', ' FR ', "'MARKER'", 'Total', 'sum'],
];

function mutate(text: string, draw: Draw): string {
  for (let edits = draw(1, 3); edits > 0; edits--) {
    const at = draw(0, text.length);
    const lines = text.split('\n');
    text = pick(draw, [
      () => text.slice(0, at) + pick(draw, PIECES) + text.slice(at + draw(0, 2)),
      () => text.slice(0, at) + text.slice(at + draw(1, 12)),
      () => text.replaceAll(pick(draw, text.split(/\s+/)) || 'x', () => pick(draw, PIECES)),
      () => lines.toSpliced(draw(0, lines.length), draw(0, 1), pick(draw, lines)).join('\n'),
    ])();
  }
  return text;
}

const SAMPLE = modelOf(`
  var x[1..4] binary;  var y integer in -2..5;  var z integer;
  maximize f: sum(i in 1..4) i * x[i] - y / 3 + 2;  minimize g: 1.5 * x[1] + z;
  constraint a: 1 <= sum(i in 1..4) x[i] <= 3;  constraint b: y + z = 4;`);

test.each([
  ['lp', writeLp(SAMPLE).text],
  ['lp', 'Minimize 0\ns.t.\na + b = 1\n2 a + b < 1\na + 3 b < 2\nintegers\na b\nEND'],
  ['mop', writeMop(SAMPLE).text],
] as const)('a damaged %s file gives a model that can be written, or a located error (%#)', async (format, sample) => {
  let accepted = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const text = mutate(sample, seeded(seed));
    const { model, diagnostics } = await loadModelFile('damaged', { text, format });
    expect(
      diagnostics.some(({ severity }) => severity === 'error'),
      text,
    ).toBe(!model);
    for (const { line } of diagnostics) expect(line, text).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
    if (!model) continue;
    accepted++;
    for (const [output, write] of [
      ['lp', writeLp],
      ['mop', writeMop],
      ['moip', writeMoip],
    ] as const) {
      const again = await loadModelFile('again', { text: write(model).text, format: output });
      // Sums of huge and tiny numbers are too long to read again, which `convertFile` reports.
      if (again.diagnostics.some(({ message }) => /digits|'[-\d.e]{60}…' is not a number/.test(message))) continue;
      expect(again.model?.variables.length, `${text}\n${write(model).text}\n${again.diagnostics[0]?.message}`).toBe(
        model.variables.length,
      );
    }
  }
  expect(accepted).toBeGreaterThan(ROUNDS / 20);
  expect(accepted).toBeLessThan(ROUNDS);
});

test('a damaged spreadsheet gives exact numbers, or an error that names it', () => {
  const sample = 'Plans\nName;Cost;Risk\n"a; b";1.234,50 €;12%\nc;(7);0,5\nTotal;1.227,50 €;\n';
  let accepted = 0;
  for (let seed = 0; seed < 2 * ROUNDS; seed++) {
    const text = mutate(sample, seeded(seed));
    try {
      const sheet = new Sheet(splitRecords(text, 'p.csv'));
      const values =
        seed % 2 ? numbersIn(sheet.table(['Name']), 'Cost') : sheet.matrix(['c'], ['Cost', 'Risk']).numbers({});
      expect(
        values.map((value) => parseExact(value!)),
        text,
      ).not.toContain(undefined);
      accepted++;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      expect(error.message).toContain('p.csv');
    }
  }
  expect(accepted).toBeGreaterThan(ROUNDS / 10);
});

test('a column as any locale prints it is read as it was meant, or called ambiguous', () => {
  const formats = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'sv-SE', 'pt-BR', 'en-IN'].flatMap((locale) =>
    [
      {},
      { useGrouping: false },
      { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
      { style: 'percent' },
    ].map(
      (options) =>
        new Intl.NumberFormat(locale, { ...(options as Intl.NumberFormatOptions), maximumFractionDigits: 4 }),
    ),
  );
  let ambiguous = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const draw = seeded(seed);
    const format = pick(draw, formats);
    const values = times(draw(1, 4), () => draw(-(10 ** draw(1, 8)), 10 ** draw(1, 8)) / 10 ** draw(0, 4));
    const text = `Name;Cost\n${values.map((value, row) => `r${row};${format.format(value)}`).join('\n')}`;
    try {
      expect(numbersIn(new Sheet(splitRecords(text, 'p.csv')).table(['Name']), 'Cost').map(Number), text).toEqual(
        values,
      );
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      expect(error.notice.code, text).toBe('csv/ambiguous-number');
      ambiguous++;
    }
  }
  expect(ambiguous).toBeLessThan(ROUNDS / 5);
});
