import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { columnLetters } from '../../../src/formats/csv/records.js';
import { Workbook } from '../../../src/formats/workbook/workbook.js';

/**
 * Files that LibreOffice 7.4 wrote. `plan` has a title, merged cells, formulas, errors, a total, dates and a hidden
 * sheet. `encrypted` (password `moip`) and `old-format` (an `.xls` file) are `one-sheet`, saved in other ways.
 */
export const fixture = (name: string) => readFileSync(join(import.meta.dirname, 'files', `${name}.xlsx`));

/** Text, a number, nothing, or a cell's XML after its name and address, such as `{ xml: 't="b"><v>1</v>' }`. */
export type Cell = string | number | undefined | { xml: string };

interface Extras {
  merges?: string[];
  /** XML within the workbook's own part. */
  settings?: string;
  /** The format of each style from 1 on: a built-in one's number, or a code. */
  formats?: (number | string)[];
  /** The XML of each shared string. */
  strings?: string[];
  /** Changes the XML of each sheet. */
  edit?: (xml: string) => string;
}

/** A workbook with what other programs than LibreOffice write. It shares no code with the product's writer. */
export function workbookOf(sheets: Record<string, Cell[][]>, extras: Extras = {}): Buffer {
  const { merges = [], settings = '', formats = [], strings = [], edit = (xml: string) => xml } = extras;
  const each = <Item>(items: Item[], write: (item: Item, at: number) => string) => items.map(write).join('');
  const link = (id: string, kind: string, target: string) =>
    `<Relationship Id="${id}" Type="a/${kind}" Target="${target}"/>`;
  const cell = (value: Cell, address: string) => {
    if (value === undefined) return '';
    if (typeof value === 'object') return `<c r="${address}" ${value.xml}</c>`;
    if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
    return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const worksheet = (rows: Cell[][]) =>
    `<worksheet><sheetData>${each(rows, (row, at) => `<row r="${at + 1}">${each(row, (value, column) => cell(value, columnLetters(column) + (at + 1)))}</row>`)}</sheetData>` +
    `<mergeCells>${each(merges, (ref) => `<mergeCell ref="${ref}"/>`)}</mergeCells></worksheet>`;
  const names = Object.keys(sheets);
  const parts = {
    '_rels/.rels': `<Relationships>${link('a', 'officeDocument', '/xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook>${settings}<sheets>${each(names, (name, at) => `<sheet name="${name}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_, at) => link(`s${at}`, 'worksheet', `${at}.xml`))}${link('t', 'styles', 'styles.xml')}${link('u', 'sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/strings.xml': `<sst>${each(strings, (xml) => `<si>${xml}</si>`)}</sst>`,
    'xl/styles.xml':
      `<styleSheet><numFmts>${each(formats, (code, at) => (typeof code === 'string' ? `<numFmt numFmtId="${200 + at}" formatCode='${code}'/>` : ''))}</numFmts>` +
      `<cellXfs><xf numFmtId="0"/>${each(formats, (code, at) => `<xf numFmtId="${typeof code === 'string' ? 200 + at : code}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/${at}.xml`, edit(worksheet(sheets[name]))])),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}

export function recordsOf(bytes: Uint8Array, sheet?: string) {
  return new Workbook(Buffer.from(bytes), 'a.xlsx').sheet(sheet).cellsUnder([]).records;
}

export const rowsOf = (bytes: Uint8Array, sheet?: string) => recordsOf(bytes, sheet).rows.map(({ cells }) => cells);
