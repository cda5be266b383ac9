import { expect, test } from 'vitest';
import type { Key } from '../../../src/formats/csv/cells.js';
import { splitRecords } from '../../../src/formats/csv/records.js';
import { Sheet } from '../../../src/formats/csv/sheet.js';
import { refusal } from '../support.js';
import { warningsOf } from './support.js';

function read(text: string, rows: Key[] = ['Lathe', 'Press'], columns: Key[] = ['cut', 'bend']) {
  const matrix = new Sheet(splitRecords(text, 'h.csv')).matrix(rows, columns);
  const numbers = matrix.numbers({});
  matrix.doubtUnusedKeys();
  return { values: rows.map(() => numbers.splice(0, columns.length)), warnings: warningsOf(matrix) };
}

test.each([
  ['in another order', ',bend,cut\nPress,4,3\nLathe,2,1'],
  ['with a corner, a title and an empty column', 'Hours\n\n;Machine;CUT ;Bend\n;lathe;1;2\n;Press;3;4'],
  ['with its keys on the right', 'cut,bend,Machine\n1,2,Lathe\n3,4,Press'],
  ['in a code fence', '```csv\n,cut,bend\nLathe,1,2\nPress,3,4\n```'],
  ['with a note', ',cut,bend\nLathe,1,2\nPress,3,4\n\nSource: workshop'],
  ['with totals', ',cut,bend,Total\nLathe,1,2,3\nPress,3,4,7\nTotal,4,6,10'],
])('a matrix %s', (_, text) => {
  expect(read(text)).toEqual({
    values: [
      [1, 2],
      [3, 4],
    ],
    warnings: [],
  });
});

test('numbers as keys are told from the data', () => {
  expect(read(',1,2\n2,2,1\n1,1,2', [1, 2], [1, 2]).values).toEqual([
    [1, 2],
    [2, 1],
  ]);
});

test('keys that differ only in case stay apart', () => {
  expect(read(',a,A\nr,1,2', ['r'], ['A', 'a']).values).toEqual([[2, 1]]);
  expect(refusal(() => read(',a\nr,1', ['r'], ['A', 'a'])).code).toBe('csv/missing-column');
});

test('a row outside the set is warned of', () => {
  expect(read(',cut,bend\nLathe,1,2\nMill,x,x\nPress,3,4').warnings).toMatchObject([
    { message: "h.csv, row 3, column A: 'Mill' is not in the set, so its row is left out." },
  ]);
});

test.each([
  [',cut,bend\nLathe,1,2\nPres,3,4', "h.csv: there is no row for 'Press'. The nearest is 'Pres'."],
  [',cut,bend\nLathe,1,2\nPress,3,4\nLathe,5,6', "h.csv, row 4, column A: there is already a row for 'Lathe'."],
  [',cut,bend\nLathe,1\nPress,3,4', /^h.csv, row 2, column C \(bend\): the cell is empty/],
])('%j is refused', (text, message) => {
  expect(refusal(() => read(text)).message).toMatch(message);
});
