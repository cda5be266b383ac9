import { quote } from '../file-error.js';
import { cellAt, hasFailed, numberAt, type Cells } from './cells.js';
import { ColumnSums } from './column-sums.js';
import type { Row } from './records.js';

/**
 * The rows without those that sum up others. A total is known by its label and its figures together, since a company
 * may be called Total and a project may cost as much as all before it. With one sign alone, the user is told
 * if the rows `becomeItems`; rows that are only looked up by key do no harm.
 */
export function withoutTotalRows(cells: Cells, keyColumns: number[], becomeItems: boolean): Row[] {
  const kept: Row[] = [];
  const all = new ColumnSums(keyColumns);
  let group = new ColumnSums(keyColumns);
  for (const row of cells.rows) {
    const labelColumn = findLabel(row, keyColumns);
    const isLast = row === cells.rows.at(-1);
    const isUnnamed = isLast && keyColumns.every((column) => cellAt(row, column) === '');
    const isBare = labelColumn >= 0 && isTotalLabel(cellAt(row, labelColumn));
    const sumsUp = (labelColumn >= 0 || isUnnamed) && (group.mostlyMatch(row) || all.mostlyMatch(row));
    if (sumsUp || (isBare && hasOnlyFailedFigures(row))) {
      const subject = labelColumn >= 0 ? quote(cellAt(row, labelColumn)) : 'this row';
      const cause = `${subject} sums up the rows above it, so it is left out.`;
      cells.warn('csv/total-row', row, labelColumn >= 0 ? labelColumn : keyColumns[0], cause);
      group = new ColumnSums(keyColumns);
      continue;
    }
    if (becomeItems && (isBare || (labelColumn >= 0 && group.mostlyExceeds(row)))) {
      const doubt = `${quote(cellAt(row, labelColumn))} looks like a summary row, but does not sum up the rows above it`;
      if (isBare && isLast) {
        throw cells.error('csv/doubtful-total', row, labelColumn, `${doubt}. Delete it or, if it is data, move it up.`);
      }
      cells.warn('csv/doubtful-total', row, labelColumn, `${doubt}, so it is read as data.`);
    } else if (becomeItems && isLast && kept.length >= FEWEST_ROWS_BEYOND_CHANCE && all.allMatch(row)) {
      const cause = 'this row is the sum of those above it, but is read as data. Delete it if it is a total.';
      cells.warn('csv/doubtful-total', row, keyColumns[0], cause);
    }
    kept.push(row);
    all.add(row);
    group.add(row);
  }
  return kept;
}

/** A sum fails with any cell above it, and that cell is the one to report. */
function hasOnlyFailedFigures(row: Row): boolean {
  const places = row.cells.map((_, column) => ({ row, column }));
  return places.some(hasFailed) && !places.some(numberAt);
}

const FEWEST_ROWS_BEYOND_CHANCE = 3;

const WORDS =
  '(?:(?:grand|sub|sous)[ -]?)?(?:totals?|totale|totaal|totaux|totalt)(?: (?:geral|general|général))?|sum|summe|somme|soma|suma|summa|gesamt|gesamtergebnis|gesamtsumme|insgesamt|zwischensumme|razem|celkem|toplam|итого|всего|合计|总计|合計|합계|average|mean';
const BARE_LABEL = new RegExp(`^(?:${WORDS}) ?:?$`, 'iu');
/** Also `Total cost` and `North total`. */
const LABEL = new RegExp(`^(?:${WORDS})(?![\\p{L}\\d])|\\s(?:sub)?total$`, 'iu');

export function isTotalLabel(cell: string): boolean {
  return BARE_LABEL.test(cell);
}

export function mayBeTotalLabel(cell: string): boolean {
  return LABEL.test(cell);
}

function findLabel(row: Row, keyColumns: number[]): number {
  const inKey = keyColumns.find((column) => LABEL.test(cellAt(row, column)));
  if (inKey !== undefined) return inKey;
  const first = row.cells.findIndex((cell) => cell !== '');
  return keyColumns.some((column) => cellAt(row, column) === '') && LABEL.test(row.cells[first]) ? first : -1;
}
