import { columnLetters } from '../csv/records.js';
import { inChunks } from '../chunks.js';
import { MAX_SHEET_ROWS } from '../file-limits.js';
import { zipLibrary } from './libraries.js';
import { encodeCellText } from './xml.js';

export type Field = string | number | undefined;

/** A sheet with one row of headings, which stays in view along with the first column. */
export interface TableSheet {
  name: string;
  /** A width counts characters. Without one, it fits the title. */
  columns: { title: string; width?: number }[];
  rows: Iterable<Field[]>;
}

/** The bytes of an `.xlsx` file. Text is stored as text, whatever it looks like. Rows are packed as they come. */
export function writeWorkbook(sheets: TableSheet[]): Uint8Array<ArrayBuffer> {
  const { Zip, ZipDeflate } = zipLibrary();
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  const encoder = new TextEncoder();
  for (const [name, pieces] of partsOf(sheets)) {
    const entry = new ZipDeflate(name, { level: 3 });
    zip.add(entry);
    entry.push(encoder.encode('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for (const chunk of inChunks(pieces)) entry.push(encoder.encode(chunk));
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  const bytes = new Uint8Array(packed.reduce((length, chunk) => length + chunk.length, 0));
  packed.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINK_KINDS = `${SCHEMAS}/officeDocument/2006/relationships`;

function partsOf(sheets: TableSheet[]): [name: string, pieces: Iterable<string>][] {
  const worksheets = sheets.map((_, at) => ({ kind: 'worksheet', part: `worksheets/sheet${at + 1}.xml` }));
  const linked = [...worksheets, { kind: 'styles', part: 'styles.xml' }];
  const tabs = sheets.map(
    ({ name }, at) => `<sheet name="${encodeCellText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return [
    ['[Content_Types].xml', contentTypes([{ kind: 'sheet.main', part: 'workbook.xml' }, ...linked])],
    ['_rels/.rels', links([{ kind: 'officeDocument', part: 'xl/workbook.xml' }])],
    [
      'xl/workbook.xml',
      [
        `<workbook ${MAIN} xmlns:r="${LINK_KINDS}"><bookViews><workbookView/></bookViews><sheets>`,
        ...tabs,
        '</sheets></workbook>',
      ],
    ],
    ['xl/_rels/workbook.xml.rels', links(linked)],
    ['xl/styles.xml', STYLES],
    ...sheets.map((sheet, at): [string, Iterable<string>] => [`xl/${worksheets[at].part}`, worksheet(sheet)]),
  ];
}

function contentTypes(parts: { kind: string; part: string }[]): string[] {
  const type = (kind: string): string => `application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml`;
  return [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...parts.map(({ kind, part }) => `<Override PartName="/xl/${part}" ContentType="${type(kind)}"/>`),
    '</Types>',
  ];
}

function links(parts: { kind: string; part: string }[]): string[] {
  return [
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
    ...parts.map(
      ({ kind, part }, at) => `<Relationship Id="rId${at + 1}" Type="${LINK_KINDS}/${kind}" Target="${part}"/>`,
    ),
    '</Relationships>',
  ];
}

/** Places in `cellXfs`. `quoted` keeps text from becoming a formula or a number when its cell is edited. */
const STYLE = { plain: 0, heading: 1, quoted: 2 };
const STYLES = [
  `<styleSheet ${MAIN}>`,
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>',
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
  '<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>',
  '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/></cellXfs>',
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
  '</styleSheet>',
];

const [NARROWEST, WIDEST] = [10, 60];
const FROZEN = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>';

function* worksheet({ columns, rows }: TableSheet): Generator<string> {
  yield `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${FROZEN}</sheetView></sheetViews><cols>`;
  for (const [at, { title, width = Math.min(Math.max(NARROWEST, title.length + 3), WIDEST) }] of columns.entries()) {
    yield `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`;
  }
  yield '</cols><sheetData>';
  const letters = columns.map((_, column) => columnLetters(column));
  const row = (number: number, fields: Field[]): string =>
    `<row r="${number}">${fields.map((field, column) => cell(letters[column] + number, field, number === 1)).join('')}</row>`;
  let number = 1;
  yield row(
    number,
    columns.map(({ title }) => title),
  );
  for (const fields of rows) {
    const isFull = ++number === MAX_SHEET_ROWS;
    yield row(number, isFull ? ['The sheet is full. The JSON export has the rest.'] : fields);
    if (isFull) break;
  }
  yield '</sheetData></worksheet>';
}

/** Excel refuses a file with a longer one. */
const LONGEST_TEXT = 32_767;

function cell(address: string, field: Field, isHeading: boolean): string {
  if (field === undefined || field === '') return '';
  if (Number.isFinite(field)) return `<c r="${address}"><v>${field}</v></c>`;
  // A sheet has no infinite numbers.
  const whole = typeof field === 'number' ? String(field).replace('Infinity', '∞') : field;
  const text = whole.length > LONGEST_TEXT ? `${whole.slice(0, LONGEST_TEXT - 1)}…` : whole;
  const style = isHeading ? STYLE.heading : /^\p{L}/u.test(text) ? STYLE.plain : STYLE.quoted;
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${encodeCellText(text)}</t></is></c>`;
}
