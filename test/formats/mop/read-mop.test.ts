import { expect, test } from 'vitest';
import { readMop } from '../../../src/formats/mop/read-mop.js';
import { outline, refusal } from '../support.js';

const read = (text: string) => outline(readMop(text).model);
const warnings = (text: string) => readMop(text).warnings.map(({ code }) => code);

function file({ head = '', rows = ' N a\n L r', columns = ' x a 1 r 2', rest = 'BOUNDS\n PL B x' }) {
  return `NAME test\n${head}\nROWS\n${rows}\nCOLUMNS\n M 'MARKER' 'INTORG'\n${columns}\n M 'MARKER' 'INTEND'\n${rest}\nENDATA\n`;
}

test('objectives, constants, comments and integrality from markers or bounds', () => {
  const text = `* A comment
NAME
OBJSENSE
    MAX
ROWS
 N  gain
 G  need
 N  joy
COLUMNS
    M1  'MARKER'  'INTORG'
    x#1  gain  3   need  1.5
    x#1  joy  -1D1  $ a remark
    M2  'MARKER'  'INTEND'
    y  gain  1
    z  joy  1
    w  need  1
RHS
    RHS  need  2  gain  -7
BOUNDS
 UP BND x#1 4
 BV BND y
 LI BND z -2
 UI BND w 9
ENDATA`;
  expect(read(text)).toEqual([
    'maximize gain: 3 x#1, 1 y, 7',
    'maximize joy: -10 x#1, 1 z',
    'need: 1.5 x#1, 1 w in 2..',
    'x#1 in 0..4',
    'y in 0..1',
    'z in -2..Infinity',
    'w in 0..9',
  ]);
  expect(warnings(text)).toEqual(['mop/constant-sign']);
});

test.each([
  ['*SENSE:Maximize', 'maximize', []],
  ['OBJSEN\n MAX', 'maximize', []],
  ['  OBJSENSE MAX', 'maximize', []],
  ['*SENSE:Maximize\nOBJSENSE MIN', 'minimize', ['mop/sense']],
  ['* Format: Free MPS\nOBJSENSE MAX', 'maximize', []],
  ['OBJSENCE\n MAX', 'minimize', ['mop/line-ignored', 'mop/line-ignored']],
  ['OBJNAME\n a', 'minimize', []],
  ['OBJNAME r', 'minimize', ['mop/objective-name']],
  ['OBJNAME\n a\nREFROW', 'minimize', ['mop/line-ignored']],
])('the head %j', (head, sense, codes) => {
  expect([read(file({ head }))[0], warnings(file({ head }))]).toEqual([`${sense} a: 1 x`, codes]);
});

test('lazy constraints hold at any level, and user cuts are ignored', () => {
  const text = file({ rows: ' N a\nUSERCUTS\n L cut\nLAZYCONS 2\n L r', columns: ' x a 1 r 2\n x cut 1' });
  expect([read(text).slice(1, -1), warnings(text)]).toEqual([['r: 2 x in ..0'], ['mop/cuts-ignored']]);
});

test.each([
  [file({ head: 'OBJNAME r', rows: ' N a\n N r' }), 'mop/objective-name', 2],
  [`${file({})}* a comment\nRANGES`, 'mop/after-end', 14],
  [file({ rest: 'RHS\n R r 1\n R r 2\nBOUNDS\n BV B x' }), 'mop/repeated-entry', 12],
  [file({ columns: ' x a 1\n y a 1\n x a 2', rest: 'BOUNDS\n BV B x\n BV B y' }), 'mop/repeated-entry', 8],
  [file({ rest: 'BOUNDS\n BV B x y' }), 'mop/word-ignored', 11],
])('doubt %# is warned of', (text, code, line) => {
  expect(readMop(text).warnings).toMatchObject([{ code, line }]);
});

test("CPLEX's four numbers are ignored, but for the weight's sign", () => {
  const text = file({ head: 'OBJSENSE MAXIMIZE', rows: ' N a 2 1 0 0\n N r 1 -1 0 0' });
  expect(read(text).slice(0, 2)).toEqual(['maximize a: 1 x', 'minimize r: 2 x']);
  expect(warnings(text)).toEqual(['objective/attributes-ignored', 'objective/negative-weight']);
});

test.each([
  ['L', '-3', '7..10'],
  ['G', '-3', '10..13'],
  ['E', '3', '10..13'],
  ['E', '-0.5', '9.5..10'],
  ['E', '1e30', '10..'],
])('a row of type %s with the range %s', (type, range, sides) => {
  expect(read(file({ rows: ` N a\n ${type} r`, rest: `RHS\n r 10\nRANGES\n R r ${range}` }))[1]).toBe(
    `r: 2 x in ${sides}`,
  );
});

test.each([
  ['', '0..1', ['mop/default-bounds']],
  [' LO B x 2', '2..Infinity', []],
  [' UP x 5', '0..5', []],
  [' UP B x -5', '-Infinity..-5', ['mop/negative-upper-bound']],
  [' MI x\n UP x 1e30', '-Infinity..Infinity', []],
  [' FR B x', '-Infinity..Infinity', []],
  [' FX B x 3\n FX OTHER x 4', '3..3', ['mop/set-ignored']],
  [' BV x 1', '0..1', []],
])('the bounds %j', (bounds, range, codes) => {
  const text = file({ rest: `BOUNDS\n${bounds}` });
  expect([read(text).at(-1), warnings(text)]).toEqual([`x in ${range}`, codes]);
});

test("MOIP's own note undoes a multiplication, unless it fits no objective", () => {
  expect(read(file({ head: '* moip: objective a is multiplied by -4' }))[0]).toBe('maximize a: -0.25 x');
  expect(warnings(file({ head: '* moip: objective b is multiplied by -4' }))).toEqual(['objective/note-ignored']);
});

test('fixed columns allow spaces in names', () => {
  const text = [
    'NAME',
    'ROWS',
    ' N  my cost',
    'COLUMNS',
    '    item 1    my cost   4',
    'BOUNDS',
    ' BV BOUND     item 1',
    'ENDATA',
  ];
  expect(read(text.join('\r\n'))).toEqual(['minimize my cost: 4 item 1', 'item 1 in 0..1']);
});

test.each([
  [file({ columns: ' x b 1' }), 'mop/unknown-row', 8, /'b'/],
  [file({ columns: ' x a 1,5' }), 'number/invalid', 8, /'1,5'/],
  [file({ columns: ' x a 1 a 2' }), 'mop/repeated-entry', 8, /'x'/],
  [file({ rows: ' N a\n L a' }), 'name/duplicate', 5, /'a'/],
  [file({ rows: ' L a\n L r' }), 'objective/missing', 1, /no objective/],
  [file({ rest: 'BOUNDS\n UP B y 1' }), 'mop/unknown-column', 11, /'y'/],
  [file({ rest: 'BOUNDS\n SC B x 1' }), 'mop/unsupported', 11, /semi-continuous/],
  [file({ rest: 'QUADOBJ\n x x 1' }), 'mop/unsupported', 10, /QUADOBJ/],
  [file({ head: 'OBJSENSE\n MAX\n MIN' }), 'mop/syntax', 4, /once, for all objectives/],
  [file({}).replace('ENDATA', ''), 'mop/no-end', 11, /cut short/],
])('fault %# is refused', (text, code, line, message) => {
  expect(refusal(() => readMop(text))).toMatchObject({ code, line, message: expect.stringMatching(message) });
});
