import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Workbook } from '../../src/formats/workbook/workbook.js';
import { scratchFolder } from '../formats/support.js';
import { fixture, rowsOf } from '../formats/workbook/support.js';
import { moip } from './support.js';

const MODEL = `set P = {"=a", "b", "007c"};
  param gain[P] = [4, 1, 2.5]; param fun[P] = [0, 5, 3];
  var x[P] binary;
  maximize Gain: sum(p in P) gain[p] * x[p];
  maximize Fun: sum(p in P) fun[p] * x[p];
  constraint one: sum(p in P) x[p] = 1;
  event closed: x["b"] = 0;
  solution none = {};`;

async function exported(text: string, ...flags: string[]) {
  const at = scratchFolder();
  writeFileSync(at('m.moip'), text);
  await moip('solve', at('m.moip'), '--xlsx', at('out.xlsx'), ...flags);
  const bytes = readFileSync(at('out.xlsx'));
  return Object.fromEntries(new Workbook(bytes, 'out.xlsx').sheetNames.map((name) => [name, rowsOf(bytes, name)]));
}

test('the workbook has a summary, the solutions, their decisions and the repairs', async () => {
  const sheets = await exported(MODEL);
  expect(Object.keys(sheets)).toEqual(['Summary', 'Solutions', 'Decisions', 'Repairs']);
  expect(sheets.Summary.slice(0, 2)).toEqual([
    ['Model', 'm.moip'],
    ['Status', 'Complete: 3 efficient solutions at 3 points.'],
  ]);
  expect(sheets.Solutions.map((row) => row.slice(0, 4))).toEqual([
    ['Solution', 'Gain', 'Fun', 'Standing'],
    ['S1', '4', '0', 'efficient'],
    ['S2', '2.5', '3', 'efficient'],
    ['S3', '1', '5', 'efficient'],
    ['none', '', '', 'infeasible'],
  ]);
  expect(sheets.Decisions.slice(0, 4)).toEqual([
    ['Solution', 'x[=a]', 'x[007c]', 'x[b]'],
    ['S1', '1', '0', '0'],
    ['S2', '0', '1', '0'],
    ['S3', '0', '0', '1'],
  ]);
  expect(sheets.Repairs).toContainEqual(['S3', 'event', 'closed', 'Drop b. Add 007c.', '2', '0.4', '', '1.5', '-2']);
  expect(sheets.Repairs.find(([id, kind]) => id === 'S1' && kind === 'item fails')?.[2]).toBe('=a');
});

test('it has the front alone, or only why there is none', async () => {
  const { Front } = await exported(MODEL, '--front-only');
  expect(Front).toEqual([
    ['Gain', 'Fun'],
    ['4', '0'],
    ['2.5', '3'],
    ['1', '5'],
  ]);
  const infeasible = await exported('var x binary; maximize f: x; constraint c: x >= 2;');
  expect(infeasible).toEqual({ Summary: expect.arrayContaining([['Minimal conflict', 'c']]) });
});

test('it never replaces the data or another export, and has the ending that Excel needs', async () => {
  const at = scratchFolder();
  writeFileSync(at('m.xlsx'), fixture('one-sheet'));
  writeFileSync(at('m.moip'), 'set P from "m.xlsx" column "Name"; var x[P] binary; maximize f: sum(p in P) x[p];');
  for (const [flags, code] of [
    [['--xlsx', at('m.xlsx')], 'file/is-input'],
    [['--xlsx', at('a.xlsx'), '--html', at('a.xlsx')], 'file/same-output'],
    [['--xlsx', at('a.xls')], 'file/format'],
  ] as const) {
    expect(await moip('solve', at('m.moip'), ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(code),
    });
  }
  expect(readFileSync(at('m.xlsx'))).toEqual(fixture('one-sheet'));
});

test("the workbook libraries are in no bundle that Node's commands start with", () => {
  const hasThem = (bundle: string) =>
    /invalid zip data|closing tag mismatch/.test(readFileSync(`dist/${bundle}.js`, 'utf8'));
  expect(['commands', 'api', 'server', 'extension', 'worker', 'workbook'].filter(hasThem)).toEqual(['workbook']);
});
