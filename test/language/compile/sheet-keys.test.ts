// Dates as keys, and answers as numbers.
import { describe, expect, test } from 'vitest';
import { readData } from './sheet-support.js';

const DAYS = 'set Days = {"2026-03-01", "2026-03-13"};';
const column = (first: string, second: string, set = DAYS) =>
  readData(`${set} param n[Days] from "a.csv" column "N";`, { 'a.csv': `Day;N\n${second};2\n${first};1\n` });

describe('a date', () => {
  test.each([
    ['2026-03-01', '2026-03-13'],
    ['2026/3/1', '2026/3/13'],
    ['2026-03-01 00:00:00', '2026-03-13T00:00'],
    ['01.03.2026', '13.3.2026'],
    ['1 Mar 2026', '13-Mar-2026'],
    ['March 1, 2026', 'Mar 13 2026'],
    ['01/03/2026', '13/03/2026'],
    ['3/1/2026', '3/13/2026'],
  ])('is found as %s', (first, second) => {
    expect(column(first, second)).toMatchObject({ values: { n: '1 2' }, codes: [] });
    const matrix = readData(`${DAYS} param n[Days, Days] from "a.csv";`, {
      'a.csv': `Title\n;${second};${first}\n${first};2;1\n${second};4;3\n`,
    });
    expect(matrix).toMatchObject({ values: { n: '1 2 3 4' }, codes: [] });
  });

  test('keeps its spelling in a set, and is found in a tuple', () => {
    const { sets, values } = readData(
      'set S from "a.csv" columns "Day", "Who"; param n[S] from "b.csv" column "N" by "Day", "Who";',
      { 'a.csv': 'Day,Who\n01.03.2026,a\n', 'b.csv': 'Day,Who,N\n2026-03-01,a,5\n' },
    );
    expect([sets.S, values.n]).toEqual(['("01.03.2026", "a")', '5']);
  });

  test('is not guessed', () => {
    const { messages } = column('01/03/2026', '02/03/2026', 'set Days = {"2026-03-01", "2026-03-02"};');
    expect(messages).toEqual([expect.stringContaining("In '02/03/2026' either the day or the month may come first")]);
  });

  test.each([
    ['2026-03-01 08:00', '2026-03-13', DAYS],
    ['29.02.2026', '2026-03-13', DAYS],
    ['02/01/2026', '02/13/2026', 'set Days = {"02/01/2026", "13/02/2026"};'],
  ])('%s is not taken for another', (first, second, set) => {
    expect(column(first, second, set).codes).toEqual(['csv/missing-row']);
  });
});

test('Yes and No are 1 and 0, unless they are read as text', () => {
  const { values } = readData(
    'set P from "a.csv" column "Name"; param n[P] from column "On"; param t[P] text from column "On";',
    { 'a.csv': 'Name,On\na,Yes\nb,no\nc,Y\nd,Nein\ne,TRUE\nf,0\n' },
  );
  expect(values).toEqual({ n: '1 0 1 0 1 0', t: '"Yes" "no" "Y" "Nein" "TRUE" 0' });
});

test('a full stop does not split a group unseen', () => {
  expect(readData('set R distinct from "a.csv" column "R";', { 'a.csv': 'R\nNorth\nNorth.\n' }).codes).toEqual([
    'csv/similar-keys',
  ]);
});
