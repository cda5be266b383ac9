import { describe, expect, test } from 'vitest';
import { MAX_FILE_ENTRIES, MAX_FILE_TERMS, MAX_NUMBER_LENGTH } from '../../../src/formats/file-limits.js';
import { readLp } from '../../../src/formats/lp/read-lp.js';
import { outline, refusal } from '../support.js';

const read = (text: string) => outline(readLp(text).model);
const warnings = (text: string) => readLp(text).warnings.map(({ code }) => code);
const withRows = (rows: string, rest = '') => `Minimize\n x + y\nSubject To\n${rows}\n${rest}\nGenerals\n x y\nEnd`;

describe('CPLEX and Gurobi', () => {
  const text = String.raw`\ A comment
MAXIMIZE multi-objectives
 Profit: Priority=2 Weight=1 AbsTol=0.0 RelTol=1e-3
   3 x[0,1] + 2.5y \ another
   - 4
 Cost: Weight=-2
   weight + .5e1 x[0,1]
such that
 cap-north: x[0,1] + y
   + weight =< 4
 -x[0,1]+2*y>-1
bounds
 -inf <= y <= 7.5
BIN
 x[0,1]
gen y weight
end
anything`;

  test('objectives, rows, bounds and names', () => {
    expect(read(text)).toEqual([
      'maximize Profit: 3 x[0,1], 2.5 y, -4',
      'minimize Cost: 1 weight, 5 x[0,1]',
      'cap-north: 1 x[0,1], 1 y, 1 weight in ..4',
      'c2: -1 x[0,1], 2 y in -1..',
      'x[0,1] in 0..1',
      'y in -Infinity..7',
      'weight in 0..Infinity',
    ]);
  });

  test('says what is ignored, and what a negative weight does', () => {
    expect(readLp(text).warnings).toMatchObject([
      { code: 'lp/after-end', line: 18 },
      { code: 'objective/attributes-ignored', line: 3 },
      { line: 6, message: "'Cost' has a negative weight, so it is minimised instead." },
    ]);
  });

  test('locates the parts of the model', () => {
    expect(readLp(text).locate({ kind: 'constraint', index: 1 })).toMatchObject({ line: 11, column: 2 });
  });

  test.each([
    ['2 <= x + y <= 5', 'c1: 1 x, 1 y in 2..5'],
    ['r: 5 >= x - y + 1 >= -2', 'r: 1 x, -1 y in -3..4'],
    ['1: x + 3 = 5', '1: 1 x in 2..2'],
    ['bounds: x ≥ −1', 'bounds: 1 x in -1..'],
    ['x <= 1e30', 'c1: 1 x in ..'],
    ['0.1234567 x <= 9007199254740993', 'c1: 0.1234567 x in ..9007199254740993'],
    ['n_==_1: x = 1', 'n_==_1: 1 x in 1..1'],
    ['at_08:00_<=(2: x <= 2', 'at_08:00_<=(2: 1 x in ..2'],
    ['1.3999999999999999 x <= 8.5999999999999996e+00', 'c1: 1.4 x in ..8.6'],
    ['x <= 1.39999999999999', 'c1: 1 x in ..1.39999999999999'],
    ['x <= 9.007199254740993e15', 'c1: 1 x in ..9007199254740993'],
    ['Lazy Constraints 3\n x <= 4', 'c1: 1 x in ..4'],
    ['Lazy Constraints 3 x <= 4', 'c1: 3 x in ..4'],
    ['empty: >= 0', 'empty:  in 0..'],
  ])('the row %j', (row, meaning) => {
    expect(read(withRows(row))[1]).toBe(meaning);
  });

  test.each([
    ['x free', '-Infinity..Infinity'],
    ['x = 3', '3..3'],
    ['x >= -2.5\nx <= 4\nx <= 6', '-2..6'],
    ['3 >= x', '0..3'],
    ['-Infinity <= x <= +INF', '-Infinity..Infinity'],
  ])('the bound %j', (bound, range) => {
    expect(read(withRows('', `Bounds\n${bound}`))[1]).toBe(`x in ${range}`);
  });

  test('lazy constraints hold, user cuts are ignored, and an empty section is harmless', () => {
    const text = withRows('x <= 3', 'Lazy Constraints\n y <= 2\nUser Cuts\n x + y <= 5\nsemi-continuous');
    expect(readLp(text).model.constraints).toHaveLength(2);
    expect(warnings(text)).toEqual(['lp/cuts-ignored']);
  });

  test("Gurobi's variable for a constant is no item", () => {
    const { model } = readLp('min\n x + 5 Constant\nbounds\n Constant = 1\nbin\n x\nend');
    expect(model.variables[1]).toEqual({ name: 'Constant', lower: 1, upper: 1, failure: 0 });
  });
});

describe('helper columns', () => {
  test.each([
    ['x + y - Rgc = 2', 'Rgc <= 3.5', '2..5.5'],
    ['x + y + MPS_Rgc = 9', 'MPS_Rgc <= 3', '6..9'],
    ['x + 2 ~r_1 + y = 9', '-1 <= ~r_1 <= 3', '3..11'],
    ['x + y - Rgc = 2', '-inf <= Rgc <= 0', '..2'],
  ])('%j with %j is a range', (row, bound, sides) => {
    expect(read(withRows(row, `Bounds\n${bound}`)).slice(1)).toEqual([
      `c1: 1 x, 1 y in ${sides}`,
      'x in 0..Infinity',
      'y in 0..Infinity',
    ]);
  });

  test('a column that a row fixes at 1 leaves its coefficients as constants', () => {
    expect(read('min\n f: 10 ONE + x\nst\n r: 2 ONE + x >= 3\n one: ONE = 1.0\nbin x\nend')).toEqual([
      'minimize f: 1 x, 10',
      'r: 1 x in 1..',
      'x in 0..1',
    ]);
  });

  test.each([
    withRows('x - slack = 2'),
    withRows('x - Rgc <= 2'),
    withRows('x - Rgc = 2\n y + Rgc = 3'),
    withRows('x - Rga - Rgb = 2'),
    withRows('ONE = 1', 'Bounds\n ONE <= 0.5'),
    withRows('2 ONE = 1'),
    'min x + Rgc\nst\n x - Rgc = 0.5\nbin x\nend',
  ])('%j has a real variable', (text) => {
    expect(readLp(text).model.variables.some(({ real }) => real)).toBe(true);
  });
});

describe('names', () => {
  test("PuLP's may hold what the format forbids", () => {
    const text = 'Maximize\nOBJ: 2 2nd + at_08:00\nSubject To\n_C1: a=b + 2nd <= 1\nBinaries\n2nd\nat_08:00\na=b\nEnd';
    expect(read(text).slice(0, 2)).toEqual(['maximize OBJ: 2 2nd, 1 at_08:00', '_C1: 1 a=b, 1 2nd in ..1']);
  });

  test.each([
    ['gen\n x\nbin\n y bin', ['0..Infinity', '0..1', '0..1']],
    ['gen\n x\nbin\n bin\n y', ['0..Infinity', '0..1', '0..1']],
    ['gen\n bin\n x\nbin\n y', ['0..Infinity', '0..1', '0..Infinity']],
    ['gen x bin\nbin y', ['0..Infinity', '0..1', '0..Infinity']],
  ])('a variable is told from the heading of its name in %j', (lists, ranges) => {
    const text = `min x + y + bin\n${lists}\nend`;
    expect([read(text).slice(1), warnings(text)]).toEqual([
      ['x', 'y', 'bin'].map((name, index) => `${name} in ${ranges[index]}`),
      [],
    ]);
  });
});

test.each([
  ['min x + y\ngen\n x\nBinarys\n y\nend', 'lp/only-listed', 4],
  [withRows('', 'Bounds\n x <= 3\n x free'), 'lp/bound-replaced', 7],
  ['min x + 2\n\\* constant term = 2 *\\\nbin x\nend', 'objective/note-ignored', 2],
])('%j is warned of', (text, code, line) => {
  expect(readLp(text).warnings).toMatchObject([{ code, line }]);
});

describe('moip_aira', () => {
  const rows = 'a + b < 1.5\n 3 a\n + b > 1\n a + 2 b > 2\n';
  test.each(['Maximize 0', 'maximize\n obj: 0', 'MAX\n obj: 0 a'])(
    '%j gives the sense, and the last rows the objectives',
    (header) => {
      const text = `${header}\ns.t.\n${rows}BINARY\na\nb\nEND`;
      expect(read(text).slice(0, 3)).toEqual([
        'maximize obj1: 3 a, 1 b',
        'maximize obj2: 1 a, 2 b',
        'c1: 1 a, 1 b in ..1.5',
      ]);
      expect(warnings(text)).toEqual([]);
    },
  );

  test('integers without bounds stay general, with a warning', () => {
    const text = `Maximize 0\nst\n${rows}integers\na b\nend`;
    expect(read(text).at(-1)).toBe('b in 0..Infinity');
    expect(readLp(text).warnings[0].message).toMatch(/'a' and 'b' may be any integer.*0 or 1/);
  });

  test('rows that do not look like objectives are warned of', () => {
    expect(warnings('Minimize 0\nst\n a + b >= 1\n a - b = 2\nbin\na b\nend')).toEqual(['lp/trailing-objectives']);
  });
});

test('a file without End is warned of', () => {
  expect(warnings('min x\nbin x')).toEqual(['lp/no-end']);
});

test.each([
  ['min x + flow\nend', 'variable/continuous', 1, 5, /Every variable is continuous/],
  ['Minimize 0\nst\n x <= 7\nbin x\nend', 'lp/objective-count', 3, 2, /last right-hand side/],
  ['max: 3x + 2y;', 'lp/dialect', 1, 1, /lp_solve/],
  ['', 'lp/syntax', 1, 1, /Expected 'Minimize' or 'Maximize', but the file ends/],
  ['Minimize\n x\nMaximize\n y', 'lp/syntax', 3, 1, /one sense/],
  ['min\n x y', 'lp/syntax', 2, 4, /found 'y'/],
  [withRows('x(1, 2) <= 2'), 'lp/space-in-name', 4, 1, /'x\(1, 2\)' holds a space/],
  [withRows('cap[1][a b]: x <= 2'), 'lp/space-in-name', 4, 1, /Write 'cap\[1\]\[a_b\]'/],
  ['min\n total cost: x\nbin x\nend', 'lp/space-in-name', 2, 2, /'total cost'/],
  [withRows('my row: x <= 2'), 'lp/syntax', 4, 4, /If 'my row' is one name/],
  ['min x\ngen\n x\n x<=4\nend', 'lp/syntax', 4, 3, /Expected a variable/],
  [withRows('x <= 2 y'), 'lp/syntax', 4, 8, /right-hand side is one number/],
  [withRows('x <= y'), 'lp/syntax', 4, 6, /Expected a number/],
  [withRows('1 <= x >= 2'), 'lp/syntax', 4, 8, /two relations/],
  [withRows('x + [ x ^ 2 ] <= 2'), 'lp/unsupported', 4, 5, /not linear/],
  [withRows('x = 1 -> y <= 2'), 'lp/unsupported', 4, 7, /indicator/],
  [withRows('', 'SOS\n s: S1:: x:1 y:2'), 'lp/unsupported', 5, 1, /'SOS'/],
  [withRows('1e999 x <= 2'), 'limit/exponent', 4, 1, /exponent/],
  [withRows('', 'Bounds\n x <= -1'), 'variable/empty-range', 2, 2, /lower bound is 0/],
])('%j is refused', (text, code, line, column, message) => {
  expect(refusal(() => readLp(text))).toEqual({ code, line, column, message: expect.stringMatching(message) });
});

test('a sum of 50,000 terms on one line is ordinary', () => {
  const names = Array.from({ length: 50_000 }, (_, index) => `x${index}`);
  expect(readLp(`min ${names.join('+')}\nbin ${names.join(' ')}\nend`).model.objectives[0].terms).toHaveLength(50_000);
});

test.each([
  ['limit/terms', () => `min x${'+x'.repeat(MAX_FILE_TERMS)}`],
  [
    'limit/entries',
    () => `min x\nbin ${Array.from({ length: MAX_FILE_ENTRIES }, (_, index) => `x${index}`).join(' ')}`,
  ],
  ['number/invalid', () => `min ${'1'.repeat(MAX_NUMBER_LENGTH + 1)} x`],
])('a file past a limit is refused with %s', (code, text) => {
  expect(refusal(() => readLp(text())).code).toBe(code);
});
