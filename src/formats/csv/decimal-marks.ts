import { quote, type FileError } from '../file-error.js';
import type { CellNumber, DecimalMark } from './cell-number.js';
import { cellAt, fold, numberAt, textAt, type Cells, type Place } from './cells.js';

/** `1,234` can be read in two ways. This finds what settles which, from the nearest evidence to the farthest. */
export class DecimalMarks {
  private readonly surveys = new Map<number, Survey>();

  constructor(private readonly cells: Cells) {}

  /** For cells that are read together, gives the mark of one that makes sense with either. */
  among(places: Place[]): (place: Place) => DecimalMark {
    const { marks, dollars } = this.survey(places);
    if (marks.size > 0) return (place) => this.soleMark(marks, place);
    const settled = new Map<boolean, DecimalMark>();
    return (place) => {
      const hasPoint = textAt(place).normalize('NFKC').includes('.');
      const mark = settled.get(hasPoint) ?? this.settle(place, hasPoint, dollars !== undefined);
      settled.set(hasPoint, mark);
      return mark;
    };
  }

  private settle(place: Place, hasPoint: boolean, isInDollars: boolean): DecimalMark {
    const { records, use } = this.cells;
    for (const marks of [this.surveyOf(place.column).marks, use.statedMarks]) {
      if (marks.size === 1) return [...marks.keys()][0];
    }
    const others = this.cells.filledColumns().filter((column) => column !== place.column);
    const read = this.evidenceIn(others.filter((column) => this.isRead(column)));
    const numeric = others.filter((column) => this.surveyOf(column).isNumeric);
    const evidence = read.size > 0 ? read : this.evidenceIn(numeric);

    const isAmount = numberAt(place)?.currency !== undefined;
    // Between commas, `1.234` is how every program writes a decimal.
    if (records.separator === ',' && hasPoint) {
      if (evidence.has('comma')) throw this.ambiguous(place, true);
      if (isAmount && !isInDollars && read.size === 0) this.warn(place, 'point', 'the file is separated by commas');
      return 'point';
    }
    if (isInDollars) {
      const dissent = read.get('comma');
      if (dissent) this.warn(place, 'point', `such amounts usually are, despite ${this.describe(dissent)}`);
      return 'point';
    }
    const mark = this.soleMark(evidence, place);
    // Money rarely has three decimals, so it takes more than an unused column to say that it does.
    if (read.size === 0 && isAmount && hasPoint === (mark === 'point')) throw this.ambiguous(place, false);
    if (read.size === 0) this.doubt(place, mark, numeric, evidence.get(mark) as Place);
    return mark;
  }

  /** An unused column may hold section numbers or lists that only look like decimals. */
  private doubt(place: Place, mark: DecimalMark, columns: number[], witness: Place): void {
    const reason = `${this.describe(witness)} suggests, though the model reads no numbers from that column`;
    const notice = this.cells.notice(GUESSED, place.row, place.column, guess(place, mark, reason));
    this.cells.use.doubts.push(() =>
      this.evidenceIn(columns.filter((column) => this.isRead(column))).has(mark) ? undefined : notice,
    );
  }

  private warn(place: Place, mark: DecimalMark, reason: string): void {
    this.cells.warn(GUESSED, place.row, place.column, guess(place, mark, reason));
  }

  private describe(place: Place): string {
    return `${quote(textAt(place))} in ${this.cells.placeText(place.row, place.column)}`;
  }

  private isRead(column: number): boolean {
    return this.cells.use.numberColumns.has(fold(cellAt(this.cells.header, column)));
  }

  private soleMark(evidence: Evidence, place: Place): DecimalMark {
    if (evidence.size === 1) return [...evidence.keys()][0];
    throw this.ambiguous(place, evidence.size > 1);
  }

  private ambiguous(place: Place, isMixed: boolean): FileError {
    const { point, comma } = readingsOf(place);
    const reason = isMixed ? 'the file uses both decimal points and decimal commas' : 'no other cell settles which';
    const cause =
      `${quote(textAt(place))} can mean ${point} or ${comma}, and ${reason}. ` +
      `End the parameter with 'decimal "."' for the first or 'decimal ","' for the second.`;
    return this.cells.error('csv/ambiguous-number', place.row, place.column, cause);
  }

  private evidenceIn(columns: number[]): Evidence {
    const evidence: Evidence = new Map();
    for (const column of columns) {
      const { marks, dollars } = this.surveyOf(column);
      const found: Evidence = marks.size === 0 && dollars ? new Map([['point', dollars]]) : marks;
      for (const [mark, place] of found) if (!evidence.has(mark)) evidence.set(mark, place);
    }
    return evidence;
  }

  private surveyOf(column: number): Survey {
    const survey = this.surveys.get(column) ?? this.survey(this.cells.rows.map((row) => ({ row, column })));
    this.surveys.set(column, survey);
    return survey;
  }

  private survey(places: Place[]): Survey {
    const survey: Survey = { marks: new Map(), isNumeric: true };
    for (const place of places) {
      const number = numberAt(place);
      if (!number) {
        survey.isNumeric &&= textAt(place) === '';
      } else if (number.point === undefined || number.comma === undefined) {
        const mark = number.point === undefined ? 'comma' : 'point';
        if (!survey.marks.has(mark)) survey.marks.set(mark, place);
      } else if (isAmbiguous(number) && this.cells.records.separator === ',' && DOLLARS.test(textAt(place))) {
        survey.dollars ??= place;
      }
    }
    return survey;
  }
}

export function isAmbiguous({ point, comma }: CellNumber): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}

const GUESSED = 'csv/guessed-decimal';

/** The first cell that makes sense only with each mark. */
type Evidence = Map<DecimalMark, Place>;

interface Survey {
  marks: Evidence;
  /** The first amount such as `$1,200` or `£1,200`, if the file is separated by commas. */
  dollars?: Place;
  /** Whether every cell is a number or empty. */
  isNumeric: boolean;
}

/** `R$ 1,200` and `1,200 $` come from countries with a decimal comma. */
const DOLLARS = /^[^\dA-Z]*(?:(?:US|CA|AU|NZ|HK|[ACS])?\$|£)/;

function guess(place: Place, mark: DecimalMark, reason: string): string {
  const readings = readingsOf(place);
  const [kept, other] = mark === 'point' ? ['.', ','] : [',', '.'];
  return (
    `${quote(textAt(place))} is read as ${readings[mark]}, as ${reason}. End the parameter with ` +
    `'decimal "${kept}"' to confirm it, or with 'decimal "${other}"' for ${readings[mark === 'point' ? 'comma' : 'point']}.`
  );
}

function readingsOf(place: Place): Record<DecimalMark, number> {
  const number = numberAt(place);
  return { point: Number(number?.point), comma: Number(number?.comma) };
}
