import { describe, expect, test } from 'vitest';
import { fixture, workbookOf, type Cell } from '../../formats/workbook/support.js';
import { codesOf } from '../support.js';
import { readData } from './sheet-support.js';

const PROJECTS = 'set P from "plan.xlsx" sheet "Projects" column "Name";';
const fromPlan = (statements: string) => readData(statements, { 'plan.xlsx': fixture('plan') });
const COSTS = 'set P from "a.xlsx" column "Name"; param c[P] from column "Cost";';
const fromRows = (rows: Cell[][], statements = COSTS, extras = {}) =>
  readData(statements, { 'a.xlsx': workbookOf({ S: rows }, extras) });

describe('a workbook from LibreOffice', () => {
  test('gives stored values and saved results, between its title and its total', () => {
    const { sets, values, codes } = fromPlan(`${PROJECTS}
      param region[P] text from column "Region";
      param cost[P] from column "Cost";
      param total[P] from column "Total cost";
      param risk[P] from column "Risk";
      param length[P] from column "Length";
      param urgent[P] from column "Urgent";
      param funded[P] from column "Funded" default 0;`);
    expect(sets.P).toBe('"Road" "Café & bar" "Park 7" "007"');
    expect(values).toEqual({
      region: '"North" "North" "South" "South"',
      cost: '1.234 0.1 40 5',
      total: '2.468 0.3 40 20',
      risk: '0.125 0.2 0.05 0',
      length: '3.5 10 1 2',
      urgent: '1 0 1 0',
      funded: '1 0 0 1',
    });
    expect(codes.sort()).toEqual(['csv/note-row', 'csv/total-row']);
  });

  test('has a matrix with dates for keys', () => {
    const { sets, values, codes } = fromPlan(`set Staff = {"Bo", "Ana"};
      set Days from "plan.xlsx" sheet "Shifts" columns "2026-03-01" to "2026-03-13";
      param need[Staff, Days] from "plan.xlsx" sheet "Shifts";
      param ana[Days] from "plan.xlsx" sheet "Shifts" row "Ana";`);
    expect([sets.Days, values, codes]).toEqual([
      '"2026-03-01" "2026-03-02" "2026-03-13"',
      { need: '4 5 6 1 2 3', ana: '1 2 3' },
      [],
    ]);
  });

  test.each([
    'param r[P] from column "Ratio" default 0;',
    'param r[P] text from column "Ratio";',
    'set R from "plan.xlsx" sheet "Projects" column "Ratio";',
  ])('has an error cell, which is reported where it is read: %s', (statement) => {
    expect(fromPlan(PROJECTS + statement).messages).toContain(
      "plan.xlsx, sheet 'Projects', cell J5 (Ratio): the cell holds the error '#DIV/0!'. Mend its formula, or type the value.",
    );
  });

  test('has one sheet, however it is named', () => {
    const statements = `set A from "a.xlsx" column "Name"; set B from "./a.xlsx" sheet "items" column "Cost";
      param c[A, B] from column "Cost" default 0;`;
    expect(readData(statements, { 'a.xlsx': fixture('one-sheet') })).toMatchObject({
      values: { c: '1 0 0 2' },
      codes: [],
    });
  });
});

describe('a formula', () => {
  const rowsWith = (xml: string): Cell[][] => [
    ['Name', 'Cost'],
    ['a', 1],
    ['b', { xml }],
    ['Total', { xml }],
  ];
  const AWAITS = { settings: '<calcPr fullCalcOnLoad="1"/>' };

  test.each([
    ['><f>1+1</f>', {}],
    ['><f>1+1</f><v/>', {}],
    ['t="str"><f t="shared" si="0"/>', {}],
    ['><f>1+1</f><v>0</v>', AWAITS],
  ])('without a result is reported: %s', (xml, extras) => {
    const { codes, messages } = fromRows(rowsWith(xml), COSTS.replace(/;$/, ' default 0;'), extras);
    expect(codes).toEqual(['csv/total-row', 'workbook/unsaved-formula']);
    expect(messages[1]).toMatch(/^a\.xlsx, sheet 'S', cell B3 \(Cost\): the formula has no saved result/);
  });

  test('may come to 0, or to empty text', () => {
    const rows: Cell[][] = [
      ['Name', 'Cost'],
      ['a', { xml: '><f>1-1</f><v>0</v>' }],
      ['b', { xml: 't="str"><f>""</f><v></v>' }],
    ];
    const statements = COSTS.replace(/;$/, ' default 7;');
    expect(fromRows(rows, statements).values.c).toBe('0 7');
    expect(fromRows([...rows, ['c', { xml: '><f>2</f><v>2</v>' }]], statements, AWAITS).values.c).toBe('0 7 2');
  });

  test.each(['param c[P] from "a.xlsx" column "Cost" default 0;', 'param c[P, Q] from "a.xlsx";'])(
    'that fails in a key hides no row: %s',
    (statement) => {
      const rows: Cell[][] = [
        ['P', 'Cost'],
        ['a', 1],
        [{ xml: 't="e"><v>#REF!</v>' }, 2],
      ];
      expect(fromRows(rows, `set P = {"a", "b"}; set Q = {"Cost"}; ${statement}`).codes).toEqual([
        'workbook/error-cell',
      ]);
    },
  );
});

describe('a merged cell', () => {
  test('counts for each row, with a warning if it is an amount', () => {
    const { values, codes } = fromRows([['Name', 'Cost'], ['a', 5], ['b']], COSTS, { merges: ['B2:B3'] });
    expect([values.c, codes]).toEqual(['5 5', ['workbook/merged-cell']]);
  });

  test('makes no row of its own', () => {
    const rows = [['Name', 'Cost'], ['a', 5], [], ['b', 6], []];
    const { values, codes } = fromRows(rows, COSTS, { merges: ['A2:A3', 'B2:B3', 'A4:A5', 'B4:B5'] });
    expect([values.c, codes]).toEqual(['5 6', []]);
  });

  test('is no empty cell in its further columns', () => {
    const rows = [
      ['Name', 'Gain', 'Cost'],
      ['a', 5],
      ['b', 1, 2],
    ];
    const { messages } = fromRows(rows, COSTS.replace(/;$/, ' default 0;'), { merges: ['B2:C2'] });
    expect(messages).toEqual([expect.stringContaining('cell C2 (Cost): the cell is merged with B2')]);
  });

  test('may span a header of two rows', () => {
    const rows = [
      ['Name', 'Cost'],
      [undefined, 2025, 2026],
      ['a', 1, 2],
      ['b', 3, 4],
    ];
    const { values, codes } = fromRows(rows, COSTS.replace('"Cost"', '"2026"'), { merges: ['A1:A2', 'B1:C1'] });
    expect([values.c, codes]).toEqual(['2 4', []]);
  });
});

test('a decimal mark concerns only numbers that are stored as text', () => {
  const rows = [
    ['Name', 'Cost'],
    ['a', 1.234],
    ['b', '1.234'],
  ];
  expect(fromRows(rows).codes).toEqual(['csv/ambiguous-number']);
  expect(fromRows(rows, COSTS.replace(/;$/, ' decimal ",";')).values.c).toBe('1.234 1234');
});

test('a date is no number', () => {
  const { messages } = fromRows(
    [
      ['Name', 'Cost'],
      ['a', { xml: 's="1"><v>46082</v>' }],
    ],
    COSTS,
    { formats: [14] },
  );
  expect(messages).toEqual([expect.stringContaining("cell B2 (Cost): '2026-03-01' is a date or a time.")]);
});

test('a graph comes from a sheet', () => {
  const statements = 'graph G directed from "a.xlsx" sheet "S" columns "u", "v"; param c[G] from column "Km";';
  expect(
    fromRows(
      [
        ['u', 'v', 'Km'],
        [1, 2, 7],
        [2, 3, 8],
      ],
      statements,
    ),
  ).toMatchObject({ values: { c: '7 8' }, codes: [] });
});

test('a CSV file has no sheets', () => {
  expect(readData('set P from "a.csv" sheet "S" column "Name";', { 'a.csv': 'Name\na' }).codes).toEqual([
    'workbook/missing-sheet',
  ]);
});

test("'sheet' is still a name", () => {
  const text = `set sheets = 1..2; param sheet[sheets] = [1, 2]; var x[sheets] binary;
    maximize sheet: sum(s in sheets) sheet[s] * x[s];`;
  expect(codesOf(text)).toEqual([]);
  const statements = 'set P = {"a"}; var sheet[P] binary; solution sheet = sheet from "a.xlsx" sheet "S" column "On";';
  expect(
    fromRows(
      [
        ['P', 'On'],
        ['a', 1],
      ],
      statements,
    ).solutions,
  ).toEqual({ sheet: 'sheet[a]=1' });
});
