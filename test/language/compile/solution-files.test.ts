import { expect, test } from 'vitest';
import { fixture } from '../../formats/workbook/support.js';
import { readData } from './sheet-support.js';

const FILES = {
  'p.csv': 'Name,Funded,Amount,Share,Mark\na,Yes,3,0.5,x\nb,No,,1,\nc,Yes,2,1,\n',
  'old.csv': 'Project,Funded\nc,1\ngone,1\n',
  'grid.csv': ',1,2\na,,1\nb,1,\nc,,\n',
  'pairs.csv': 'Week,Who,On\n2,b,yes\n',
  'roads.csv': 'u,v,Used\n1,2,1\n2,3,1\n1,3,0\n',
  'plan.xlsx': fixture('plan'),
};
const MODEL = `set P from "p.csv" column "Name"; set W = 1..2; param size = 1;
  var x[P] integer in 0..9; var y[P, W] binary; var w[W] binary; var one binary;
  var spare[P] binary auxiliary; var some[p in P where p != "a"] binary;`;
const read = (source: string, more = '') => readData(`${MODEL} ${more} solution s = ${source};`, FILES);

test.each([
  ['x from column "Funded"', 'x[a]=1 x[c]=1'],
  ['x from "p.csv" column "Amount"', 'x[a]=3 x[c]=2'],
  ['y from "grid.csv"', 'y[a,2]=1 y[b,1]=1'],
  ['y from "pairs.csv" column "On" by "Who", "Week"', 'y[b,2]=1'],
  ['w from "grid.csv" row "a"', 'w[2]=1'],
])('a solution is %s', (source, entries) => {
  expect(read(source)).toMatchObject({ solutions: { s: entries }, codes: [] });
});

test('a solution comes from a workbook, or with a graph', () => {
  const projects = 'set Q from "plan.xlsx" sheet "Projects" column "Name"; var fund[Q] binary;';
  expect(read('fund from "plan.xlsx" sheet "Projects" column "Funded"', projects).solutions.s).toBe(
    'fund[Road]=1 fund[007]=1',
  );
  const roads = 'graph G directed from "roads.csv" columns "u", "v"; var go[G] path from 1 to 3;';
  expect(read('go from column "Used"', roads).solutions.s).toBe('go[1,2]=1 go[2,3]=1');
});

test('an element without a row is 0, and a row without an element is told of', () => {
  expect(read('x from "old.csv" column "Funded"')).toMatchObject({
    solutions: { s: 'x[c]=1' },
    codes: ['csv/stray-row'],
  });
});

test.each([
  ['x from column "Share"', 'must be an integer, not 0.5'],
  ['x from column "Mark"', "row 2, column E (Mark): 'x' is not a number. Write Yes, No or an amount."],
  ['some from column "Funded"', `gives some["a"] the value 1, but the 'where'`],
  ['spare from column "Funded"', "'spare' is auxiliary"],
  ['one from column "Funded"', "'one' is a single variable"],
  ['size from column "Funded"', "'size' is a parameter"],
  ['nothing from column "Funded"', "'nothing'"],
])('a solution cannot be %s', (source, message) => {
  expect(read(source)).toMatchObject({ solutions: {}, messages: [expect.stringContaining(message)] });
});
