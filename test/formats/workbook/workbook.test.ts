import { describe, expect, test } from 'vitest';
import { isDataFileName } from '../../../src/formats/data-file.js';
import { FileError } from '../../../src/formats/file-error.js';
import { MAX_UNPACKED_BYTES } from '../../../src/formats/file-limits.js';
import { fixture, rowsOf, workbookOf, type Cell } from './support.js';

const textOf = (cell: Cell, extras = {}) => rowsOf(workbookOf({ S: [[cell]] }, extras))[0][0];

function refusalOf(bytes: Uint8Array, sheet?: string) {
  try {
    rowsOf(bytes, sheet);
    return undefined;
  } catch (error) {
    if (error instanceof FileError) return error.notice;
    throw error;
  }
}

describe('a cell', () => {
  test.each([
    ['><v>0.30000000000000004</v>', '0.3'],
    ['><v>1.1000000000000001</v>', '1.1'],
    ['><v>9007199254740991</v>', '9007199254740991'],
    ['><v>1E-7</v>', '1e-7'],
    ['t="b"><v>0</v>', 'FALSE'],
    ['t="str"><f>A1</f><v> a &amp;lt; b </v>', 'a &lt; b'],
    ['t="d"><v>2026-03-01T00:00:00.000Z</v>', '2026-03-01'],
    ['t="d"><v>2026-03-01T08:30:00</v>', '2026-03-01 08:30'],
    ['t="inlineStr"><is><r><t>Ca</t></r><r><rPr/><t>fe&#769; &#x1F600;&#128512;</t></r></is>', 'Café 😀😀'],
    ['t="inlineStr"><is><t><![CDATA[a<b]]>_x000A_c_x005F_x000A_</t></is>', 'a<b\nc_x000A_'],
  ])('%s is %s', (xml, text) => expect(textOf({ xml })).toBe(text));

  test('of shared text has no reading aid', () => {
    const strings = ['<t/>', '<t>東京</t><rPh><t>トウキョウ</t></rPh>'];
    expect(textOf({ xml: 't="s"><v>1</v>' }, { strings })).toBe('東京');
  });

  test.each([
    [14, 46082, '2026-03-01'],
    [22, 46082.354166666664, '2026-03-01 08:30'],
    [14, 46082.9999999, '2026-03-02'],
    [14, 59, '1900-02-28'],
    [14, 61, '1900-03-01'],
    [14, -1, '-1'],
    [14, 1e300, '1e+300'],
    [20, 0.25, '06:00'],
    ['[h]:mm:ss', 1.5001, '36:00:09'],
    ['mm:ss.0', 0.0025, '00:03:36'],
    ['[$-409]mmm\\-yy;@', 46082, '2026-03-01'],
    ['mmmm', 46082, '2026-03-01'],
    ['0 "days"', 3, '3'],
    ['0.0\\h', 3, '3'],
    ['General" d"', 3, '3'],
    ['[Red]#,##0_);\\(0\\)', 3, '3'],
    ['0.00E+00', 3, '3'],
    [10, 0.125, '0.125'],
  ])('in the format %s, %s is %s', (format, value, text) => {
    expect(textOf({ xml: `s="1"><v>${value}</v>` }, { formats: [format] })).toBe(text);
  });

  test('counts its days from 1904 if the workbook does', () => {
    const extras = { formats: [14], settings: '<workbookPr date1904="1"/>' };
    expect(textOf({ xml: 's="1"><v>44620</v>' }, extras)).toBe('2026-03-01');
  });
});

test.each([
  ['without addresses', (xml: string) => xml.replace(/ r="\w+"/g, '')],
  ['with prefixes', (xml: string) => xml.replace(/<(\/?)/g, '<$1x:')],
  ['indented', (xml: string) => xml.replaceAll('><', '>\n  <')],
])('a sheet may be written %s', (_, edit) => {
  expect(
    rowsOf(
      workbookOf(
        {
          S: [
            ['a', 'b'],
            [1, 2],
          ],
        },
        { edit },
      ),
    ),
  ).toEqual([
    ['a', 'b'],
    ['1', '2'],
  ]);
});

describe('the sheet', () => {
  test('need not be named if the others are hidden or empty', () => {
    expect(rowsOf(fixture('one-sheet'))[1]).toEqual(['a', '1']);
  });

  test('may be hidden, or named loosely', () => {
    expect(rowsOf(fixture('one-sheet'), 'settings ')[1]).toEqual(['hidden', '99']);
  });

  test('must be named among several, and must exist', () => {
    expect(refusalOf(fixture('plan'))?.message).toBe(
      `a.xlsx has data on the sheets 'Projects', 'Shifts'. Name one after the file, as in 'sheet "Projects"'.`,
    );
    expect(refusalOf(fixture('plan'), 'Shift')).toMatchObject({ code: 'workbook/missing-sheet', suggestion: 'Shifts' });
    expect(refusalOf(fixture('plan'), 'Budget')?.message).toContain("Its sheets are 'Projects', 'Shifts', 'Lists'.");
    expect(refusalOf(fixture('one-sheet'), 'Empty')?.message).toBe("a.xlsx, sheet 'Empty' is empty.");
  });
});

describe('a file is refused', () => {
  test.each([
    ['with a password', fixture('encrypted'), 'workbook/protected', 'save a copy without the password'],
    ['in the old format', fixture('old-format'), 'file/workbook', 'old .xls format'],
    ['if it is text', Buffer.from('Name,Cost\na,1'), 'file/workbook', 'end its name in .csv'],
    ['if it is cut short', fixture('plan').subarray(0, 5000), 'workbook/damaged', 'is damaged'],
    ['if its XML is', workbookOf({ S: [[1]] }, { edit: (xml) => xml.slice(0, -12) }), 'workbook/damaged', 'is damaged'],
  ])('%s', (_, bytes, code, advice) => {
    expect(refusalOf(bytes)).toEqual({ code, message: expect.stringContaining(advice) });
  });

  test.each([
    [MAX_UNPACKED_BYTES, 'limit/unpacked-size'],
    [40, 'workbook/damaged'],
  ])('if a sheet says that it unpacks to %d bytes', (size, code) => {
    const bytes = workbookOf({ S: [['Name'], ['a']] });
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect(refusalOf(bytes)?.code).toBe(code);
  });

  test('if a few cells span more than the limit', () => {
    const rows = Array.from({ length: 400 }, () => [1]);
    const edit = (xml: string) => xml.replace('"A400"', '"XFD400"');
    expect(refusalOf(workbookOf({ S: rows }, { edit }))?.code).toBe('limit/sheet-size');
    expect(refusalOf(workbookOf({ S: [[1]] }, { merges: Array(9).fill('A1:A1000000') }))?.code).toBe(
      'limit/sheet-size',
    );
  });

  test('or read rightly, whichever byte of it is damaged', () => {
    const whole = fixture('plan');
    const rows = rowsOf(whole, 'Projects');
    for (let at = 0; at < whole.length; at += 7) {
      const bytes = Buffer.from(whole);
      bytes[at] ^= 4;
      if (!refusalOf(bytes, 'Projects')) expect(rowsOf(bytes, 'Projects'), `byte ${at}`).toEqual(rows);
    }
  });
});

test("Excel's lock file is no data file", () => {
  const names = ['plan.xlsx', 'a/PLAN.XLSM', 'a.csv', '~$plan.xlsx', 'a/~$plan.xlsx', 'plan.xls'];
  expect(names.filter(isDataFileName)).toEqual(names.slice(0, 3));
});
