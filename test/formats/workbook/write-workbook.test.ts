import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MAX_SHEET_ROWS } from '../../../src/formats/file-limits.js';
import { writeWorkbook, type Field } from '../../../src/formats/workbook/write-workbook.js';
import { recordsOf, rowsOf } from './support.js';

const write = (rows: Iterable<Field[]>) => writeWorkbook([{ name: 'A & B', columns: [{ title: 'Value' }], rows }]);
const xmlOf = (bytes: Uint8Array) => strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);

test('text stays text, and numbers stay numbers', () => {
  const texts = [
    '=1+1',
    '@SUM(A1)',
    '-2',
    '007',
    '1e5',
    '2026-03-01',
    'TRUE',
    '<a> & "b"',
    'a\x01\rb',
    '_x0041_',
    '😀 東',
  ];
  const bytes = write([...texts, 1.5, -2e-9, Infinity].map((field) => [field]));
  const rows = recordsOf(bytes, 'A & B').rows.slice(1);
  expect(rows.map(({ cells, stored }) => [cells[0], stored?.[0]?.kind])).toEqual([
    ...texts.map((text) => [text, undefined]),
    ['1.5', 'number'],
    ['-2e-9', 'number'],
    ['∞', undefined],
  ]);
  expect(xmlOf(bytes)).not.toMatch(/<f[ >]|(?!\n)\p{Cc}/u);
});

test('text is cut to what Excel takes', () => {
  expect(rowsOf(write([['x'.repeat(40_000)]]))[1][0]).toBe(`${'x'.repeat(32_766)}…`);
});

test('a sheet that is full says so in its last row', () => {
  function* endless() {
    for (;;) yield [];
  }
  expect(xmlOf(write(endless())).slice(-300)).toMatch(
    new RegExp(`<row r="${MAX_SHEET_ROWS}">.*The sheet is full.*</row></sheetData>`),
  );
});
