import { splitRecords } from './csv/records.js';
import { Sheet } from './csv/sheet.js';
import { FileError } from './file-error.js';
import { MAX_SHEET_BYTES } from './file-limits.js';
import { readFileBytes, readTextFile } from './text-file.js';
import { isWorkbookName, refuseOtherFormats } from './workbook/file-kinds.js';
import { Workbook } from './workbook/workbook.js';

/** A workbook, or a CSV file, which is one sheet without a name. */
export type DataFile = Pick<Workbook, 'sheetNames' | 'sheet' | 'resolveName'>;

/** Messages call the file `name`. Throws `FileError`. */
export function readDataFile(path: string, name: string): DataFile {
  refuseOtherFormats(name);
  if (isWorkbookName(name)) return new Workbook(readFileBytes(path, name, MAX_SHEET_BYTES), name);
  const sheet = new Sheet(splitRecords(readTextFile(path, name, MAX_SHEET_BYTES), name));
  return {
    sheetNames: [],
    resolveName: () => '',
    sheet: (wanted) => {
      if (wanted === undefined) return sheet;
      const message = `'${name}' is read as CSV, which has no sheets. Remove 'sheet' and its name.`;
      throw new FileError({ code: 'workbook/missing-sheet', message });
    },
  };
}

/** Not the lock file that Excel keeps beside a workbook that is open. */
export function isDataFileName(path: string): boolean {
  return (isWorkbookName(path) || /\.(csv|tsv|txt)$/i.test(path)) && !/(^|[/\\])~\$[^/\\]*$/.test(path);
}
