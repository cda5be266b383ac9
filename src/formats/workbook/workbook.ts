import { fold, nearest } from '../csv/cells.js';
import { Sheet } from '../csv/sheet.js';
import { FileError, quote, quoteFirst } from '../file-error.js';
import { Archive } from './archive.js';
import { readDateStyles } from './dates.js';
import { whyUnreadable } from './file-kinds.js';
import type { Lookups } from './stored-cell.js';
import { readSharedStrings } from './strings.js';
import { readRows } from './worksheet.js';
import { decodeCellText, isTrue, Malformed } from './xml.js';

/** An `.xlsx` file. Each sheet is read when it is first asked for. Everything here throws `FileError`. */
export class Workbook {
  private readonly archive: Archive;
  private readonly tabs: Tab[] = [];
  private readonly lookups: Lookups = { strings: [], dateStyles: [], startsIn1904: false, awaitsCalculation: false };

  /** Messages call the file `name`. */
  constructor(
    private readonly bytes: Buffer,
    private readonly name: string,
  ) {
    this.archive = new Archive(bytes, name);
    try {
      this.readContents();
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** Hidden ones come last. */
  get sheetNames(): string[] {
    return this.tabs.toSorted((left, right) => Number(left.isHidden) - Number(right.isHidden)).map(({ name }) => name);
  }

  /** The sheet of that name, or else the only one that has data. */
  sheet(name?: string): Sheet {
    return this.read(this.tabFor(name));
  }

  /** What the workbook calls `sheet(name)`. */
  resolveName(name?: string): string {
    return this.tabFor(name).name;
  }

  private tabFor(name: string | undefined): Tab {
    return name === undefined ? this.soleTab() : this.tabCalled(name);
  }

  private readContents(): void {
    const { archive, lookups } = this;
    const main = archive.linksOf('').find(({ kind }) => kind === 'officeDocument');
    if (!main) throw new Malformed();
    const links = archive.linksOf(main.part);
    const worksheets = new Map(links.flatMap(({ id, kind, part }) => (kind === 'worksheet' ? [[id, part]] : [])));
    archive.walk(main.part, {
      open: (element, attributes) => {
        if (element === 'workbookPr') lookups.startsIn1904 ||= isTrue(attributes().date1904);
        if (element === 'calcPr') lookups.awaitsCalculation = isTrue(attributes().fullCalcOnLoad);
        if (element !== 'sheet') return;
        const { name = '', id, state = 'visible' } = attributes();
        const part = worksheets.get(id);
        if (part) this.tabs.push({ name: decodeCellText(name), part, isHidden: state !== 'visible' });
      },
    });
    if (this.tabs.length === 0) throw new Malformed();
    for (const { kind, part } of links) {
      if (kind === 'sharedStrings') lookups.strings = readSharedStrings(archive, part);
      if (kind === 'styles') lookups.dateStyles = readDateStyles(archive, part);
    }
  }

  private tabCalled(name: string): Tab {
    const exact = this.tabs.find((tab) => tab.name === name);
    const [loose, twin] = this.tabs.filter((tab) => fold(tab.name) === fold(name));
    if (exact ?? (loose && !twin)) return exact ?? loose;
    const suggestion = nearest(name, this.sheetNames);
    const advice = suggestion ? `Did you mean ${quote(suggestion)}?` : `Its sheets are ${quoteFirst(this.sheetNames)}.`;
    const message = `${this.name} has no sheet ${quote(name)}. ${advice}`;
    throw new FileError({ code: 'workbook/missing-sheet', message, suggestion });
  }

  /** Hidden sheets hold lists and settings that the user may not know of, so they count only if no other has data. */
  private soleTab(): Tab {
    const withData = (isHidden: boolean): Tab[] =>
      this.tabs.filter((tab) => tab.isHidden === isHidden && !this.read(tab).isEmpty);
    const visible = withData(false);
    const filled = visible.length > 0 ? visible : withData(true);
    if (filled.length === 1) return filled[0];
    if (filled.length === 0) throw new FileError({ code: 'csv/empty', message: `'${this.name}' is empty.` });
    const names = filled.map(({ name }) => name);
    const message = `${this.name} has data on the sheets ${quoteFirst(names)}. Name one after the file, as in 'sheet "${names[0]}"'.`;
    throw new FileError({ code: 'workbook/several-sheets', message });
  }

  /** A fault is kept too, since each statement that names the sheet asks again. */
  private read(tab: Tab): Sheet {
    const name = `${this.name}, sheet ${quote(tab.name)}`;
    try {
      tab.content ??= new Sheet({ name, rows: readRows(this.archive, tab.part, this.lookups, name) });
    } catch (error) {
      tab.content = this.explain(error);
    }
    if (tab.content instanceof FileError) throw tab.content;
    return tab.content;
  }

  private explain(error: unknown): FileError {
    if (error instanceof Malformed) return whyUnreadable(this.bytes, this.name);
    if (error instanceof FileError) return error;
    throw error;
  }
}

interface Tab {
  name: string;
  part: string;
  isHidden: boolean;
  content?: Sheet | FileError;
}
