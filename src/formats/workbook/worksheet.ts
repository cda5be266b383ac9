import type { Row } from '../csv/records.js';
import type { Archive } from './archive.js';
import { Grid, toAddress, type Address } from './grid.js';
import { contentOf, unsaved, type Lookups, type RawCell } from './stored-cell.js';
import { RichText } from './strings.js';
import { Malformed, type Attributes, type XmlListener } from './xml.js';

/** The rows of a sheet that are not empty, hidden ones among them. `label` is the sheet, as a message starts with it. */
export function readRows(archive: Archive, part: string, lookups: Lookups, label: string): Row[] {
  const reader = new WorksheetReader(lookups, new Grid(label));
  archive.walk(part, reader);
  return reader.finish();
}

class WorksheetReader implements XmlListener {
  private readonly merges: [Address, Address][] = [];
  private readonly inline = new RichText();
  private address: Address = { row: 0, column: -1 };
  private cell?: RawCell;
  private field?: 'value' | 'formula';
  /** A program that cannot calculate writes 0 for every result. Undefined once some formula shows that this one could. */
  private placeholders?: { address: Address; formula: string }[];

  constructor(
    private readonly lookups: Lookups,
    private readonly grid: Grid,
  ) {
    if (lookups.awaitsCalculation) this.placeholders = [];
  }

  open(name: string, attributes: () => Attributes): void {
    if (this.cell) {
      this.field = name === 'v' ? 'value' : name === 'f' ? 'formula' : undefined;
      if (this.field) this.cell[this.field] = '';
      this.inline.open(name);
    } else if (name === 'c') {
      // Without a reference, a row or a cell is the next one.
      const { r: reference, t: type = 'n', s: style = '0' } = attributes();
      this.address = reference ? toAddress(reference) : { ...this.address, column: this.address.column + 1 };
      this.cell = { type, style: Number(style) };
    } else if (name === 'row') {
      this.address = { row: Number(attributes().r ?? this.address.row + 1), column: -1 };
      if (!Number.isInteger(this.address.row)) throw new Malformed();
    } else if (name === 'mergeCell') {
      const [first, last = first] = (attributes().ref ?? '').split(':').map(toAddress);
      this.merges.push([first, last]);
    }
  }

  text(text: string): void {
    if (this.cell && this.field) this.cell[this.field] += text;
    else if (this.cell) this.inline.text(text);
  }

  close(name: string): void {
    const { cell, address } = this;
    this.field = undefined;
    this.inline.close(name);
    if (cell && name === 'is') cell.value = this.inline.take();
    if (!cell || name !== 'c') return;
    this.cell = undefined;
    this.grid.put(address, contentOf(cell, this.lookups));
    if (cell.formula === undefined || !cell.value) return;
    if (cell.value === '0') this.placeholders?.push({ address, formula: cell.formula });
    else this.placeholders = undefined;
  }

  finish(): Row[] {
    for (const { address, formula } of this.placeholders ?? []) this.grid.put(address, unsaved(formula));
    return this.grid.toRows(this.merges);
  }
}
