import type { AstNode } from 'langium';
import type { Cells } from '../../../formats/csv/cells.js';
import type { Doubt, SheetUse } from '../../../formats/csv/sheet-use.js';
import type { Sheet } from '../../../formats/csv/sheet.js';
import type { DataFile } from '../../../formats/data-file.js';
import { FileError, type FileNotice } from '../../../formats/file-error.js';
import { resolveDataPath } from '../../../formats/text-file.js';
import { isWorkbookName } from '../../../formats/workbook/file-kinds.js';
import { sheetNameOf, type DataFiles } from '../../data-files.js';
import { warningAt } from '../../diagnostic.js';
import type * as ast from '../../generated/ast.js';
import { quoteText } from '../../syntax/spelling.js';
import { rangeOf } from '../../syntax/syntax-nodes.js';
import type { Evaluation } from '../evaluation.js';
import { Fault } from '../fault.js';
import { SheetUses } from './sheet-uses.js';

/** The files of one model. A file's faults are shown on the text that names the file or the column. */
export class Spreadsheets {
  private readonly uses: SheetUses;
  private readonly warned = new Set<string>();
  private readonly doubts: { node: AstNode; doubt: Doubt }[] = [];

  constructor(
    private readonly modelPath: string,
    private readonly files: DataFiles,
    private readonly evaluation: Evaluation,
  ) {
    this.uses = new SheetUses(evaluation.scope, (file) => this.identify(file));
  }

  open(file: ast.TextLiteral): { sheet: Sheet; use: SheetUse } {
    const whole = this.at(file, undefined, () => this.read(file));
    const name = sheetNameOf(file);
    return { sheet: this.at(name ?? file, undefined, () => whole.sheet(name?.value)), use: this.uses.of(file) };
  }

  private read({ value: written }: ast.TextLiteral): DataFile {
    return this.files.read(resolveDataPath(this.modelPath, written), this.modelPath, written);
  }

  /** The same text for one sheet, whether the model names it exactly, loosely or not at all. */
  private identify(file: ast.TextLiteral): string {
    const path = resolveDataPath(this.modelPath, file.value);
    if (!isWorkbookName(file.value)) return path;
    try {
      return `${path}/${this.read(file).resolveName(sheetNameOf(file)?.value)}`;
    } catch (error) {
      // The statement reports it when it is evaluated.
      if (error instanceof FileError) return path;
      throw error;
    }
  }

  /** Shows at `node` the errors of `read`, and the warnings that `cells` has gained. */
  at<Result>(node: AstNode, cells: Cells | undefined, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const { code, message, suggestion } = error.notice;
      throw new Fault(node, code, message, suggestion && quoteText(suggestion));
    } finally {
      for (const notice of cells?.warnings ?? []) this.warn(node, notice);
      for (const doubt of cells?.use.doubts.splice(0) ?? []) this.doubts.push({ node, doubt });
    }
  }

  /** To be called once everything is read. */
  warnOfRemainingDoubts(): void {
    for (const { node, doubt } of this.doubts.splice(0)) {
      const notice = doubt();
      if (notice) this.warn(node, notice);
    }
  }

  private warn(node: AstNode, { code, message }: FileNotice): void {
    if (!this.warned.has(message)) this.evaluation.warnings.push(warningAt(rangeOf(node), code, message));
    this.warned.add(message);
  }
}
