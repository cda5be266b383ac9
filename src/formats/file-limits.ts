/** Bytes in a model file: `.moip`, `.lp` or `.mop`. */
export const MAX_FILE_BYTES = 64 * 2 ** 20;

/** Bytes in a spreadsheet. */
export const MAX_SHEET_BYTES = 32 * 2 ** 20;

/** Bytes in the parts of a workbook that are read, once they are unpacked. */
export const MAX_UNPACKED_BYTES = 256 * 2 ** 20;

/** Cells in a spreadsheet, empty ones included. */
export const MAX_SHEET_CELLS = 5_000_000;

/** Rows in a spreadsheet: as many as Excel holds. */
export const MAX_SHEET_ROWS = 1_048_576;

/** Characters in one number of a spreadsheet, an LP file or a MOP file. */
export const MAX_NUMBER_LENGTH = 100;

/** The power of ten, up or down, in such a number. */
export const MAX_DECIMAL_EXPONENT = 300;

/** Coefficients in an LP or a MOP file. */
export const MAX_FILE_TERMS = 2_000_000;

/** Variables, constraints and objectives in an LP or a MOP file, together. */
export const MAX_FILE_ENTRIES = 500_000;
