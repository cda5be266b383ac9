// Which files are workbooks, and what to tell of those that cannot be read.
import { FileError } from '../file-error.js';

export function isWorkbookName(name: string): boolean {
  return /\.(xls[xm]|xlt[xm])$/i.test(name);
}

const SAVE = 'save it as an Excel Workbook (.xlsx)';

/** Throws `FileError` for the name of a workbook in another format. */
export function refuseOtherFormats(name: string): void {
  const ending = /\.(xls|xlt|xlsb|ods|fods|numbers)$/i.exec(name)?.[0];
  if (!ending) return;
  const message = `A workbook in the ${ending.toLowerCase()} format cannot be read. Open '${name}', ${SAVE}, and name that file here.`;
  throw new FileError({ code: 'file/workbook', message });
}

/** Excel keeps both its old format and an encrypted workbook in such a container. */
const COMPOUND_FILE = Buffer.from([0xd0, 0xcf, 0x11, 0xe0]);

/** Why a file with a workbook's name could not be read as one. */
export function whyUnreadable(bytes: Buffer, name: string): FileError {
  const refuse = (code: string, cause: string): FileError => new FileError({ code, message: `'${name}' ${cause}` });
  if (bytes.subarray(0, COMPOUND_FILE.length).equals(COMPOUND_FILE)) {
    return bytes.includes('EncryptedPackage', 0, 'utf16le')
      ? refuse(
          'workbook/protected',
          'is encrypted. Open it and save a copy without the password: in Excel, clear it under File > Info > Protect Workbook > Encrypt with Password.',
        )
      : refuse('file/workbook', `is in the old .xls format, whatever its name says. Open it and ${SAVE}.`);
  }
  if (bytes.length === 0) return refuse('workbook/damaged', 'is empty.');
  if (bytes.toString('latin1', 0, 2) !== 'PK') {
    return refuse('file/workbook', `is not a workbook. If it holds CSV, end its name in .csv. Or open it and ${SAVE}.`);
  }
  return refuse('workbook/damaged', `is damaged, or is not an Excel workbook. Open it and ${SAVE}.`);
}
