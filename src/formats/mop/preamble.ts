import { fractionOf, toExact } from '../../engine/index.js';
import type { Sense } from '../../engine/model.js';
import type { DraftObjective } from '../exchange/draft.js';
import type { ModelBuilder } from '../exchange/model-builder.js';
import { errorAt, type Place } from '../exchange/place.js';
import { quote } from '../file-error.js';
import type { Field } from './fields.js';

type Writer = 'lp_solve' | 'GLPK' | 'MOIP';

/** What an MPS file says of its writer and its objectives, in comments and in the sections before ROWS. */
export class Preamble {
  writer?: { name: Writer; place: Place };
  private stated?: Sense;
  private commented?: { sense: Sense; place: Place };
  /** lp_solve's comment that the model was a maximisation. */
  private originallyMaximized?: Place;
  private objectiveName?: Field;
  private ignoredLines = 0;

  constructor(private readonly builder: ModelBuilder) {}

  readComment(comment: string, place: Place): void {
    const sense = senseOf(PULP_SENSE.exec(comment)?.[1] ?? '');
    if (sense) this.commented = { sense, place };
    if (/^<meta creator='lp_solve/.test(comment)) this.writer = { name: 'lp_solve', place };
    if (/^<meta origsense='MAX'>/.test(comment)) this.originallyMaximized = place;
    if (/^\s*Format:\s+(?:Fixed|Free) MPS\s*$/.test(comment)) this.writer = { name: 'GLPK', place };
    this.builder.readComment(comment, place);
  }

  readName([name]: Field[]): void {
    if (name.text === 'moip') this.writer ??= { name: 'MOIP', place: name };
  }

  readSense([word, extra]: Field[]): void {
    const sense = senseOf(word.text);
    if (extra || !sense || sense !== (this.stated ?? sense)) {
      throw errorAt(extra ?? word, 'mop/syntax', 'Expected MIN or MAX, once, for all objectives.');
    }
    this.stated = sense;
  }

  readObjectiveName(fields: Field[]): void {
    if (this.objectiveName) this.ignore(fields, 'OBJNAME');
    else this.objectiveName = { ...fields[0], text: wordsOf(fields) };
  }

  ignore(fields: Field[], section: string): void {
    // Else a misspelt ROWS would bring a warning for each row.
    if (++this.ignoredLines > MOST_IGNORED_LINES_SHOWN) return;
    const others = this.ignoredLines === MOST_IGNORED_LINES_SHOWN ? ' So are any further such lines.' : '';
    const message = `${quote(wordsOf(fields))} is no section that MOIP knows, and no part of ${section}, so it is ignored.${others}`;
    this.builder.warn(fields[0], 'mop/line-ignored', message);
  }

  /** `sides` has the right-hand sides that were given on N rows. */
  completeObjectives(sides: Map<DraftObjective, Field>): void {
    const sense = this.settleSense();
    for (const objective of this.builder.objectives) objective.sense = sense;
    this.addConstants(sides);
    this.warnOfObjectiveName();
  }

  private settleSense(): Sense {
    const { builder, stated, commented, writer } = this;
    if (stated && commented && stated !== commented.sense) {
      builder.warn(commented.place, 'mop/sense', 'This comment is ignored, since OBJSENSE gives the other sense.');
    }
    const sense = stated ?? commented?.sense;
    if (sense) return sense;
    if (this.originallyMaximized) {
      const message =
        "lp_solve wrote this maximisation as a minimisation of the negative, so its values show with the other sign. Its option '-wfmps' keeps the sense.";
      builder.warn(this.originallyMaximized, 'mop/sense', message);
    } else if (writer?.name === 'GLPK') {
      const message =
        "GLPK writes no sense into MPS, so the objective is minimised. Put 'OBJSENSE MAX' or 'OBJSENSE MIN' before ROWS.";
      builder.warn(writer.place, 'mop/sense', message);
    }
    return 'minimize';
  }

  private addConstants(sides: Map<DraftObjective, Field>): void {
    const isNegated = this.writer?.name !== 'lp_solve' && this.writer?.name !== 'GLPK';
    const doubt = this.doubtOnConstants();
    for (const [objective, field] of sides) {
      const side = fractionOf(this.builder.readNumber(field.text, field));
      objective.constant = toExact(isNegated ? side.neg() : side);
      if (!doubt || side.n === 0n) continue;
      const message = `This gives ${quote(objective.name ?? '')} the constant ${objective.constant}, ${doubt}`;
      this.builder.warn(field, 'mop/constant-sign', message);
    }
  }

  private doubtOnConstants(): string | undefined {
    if (!this.writer) return 'as in CPLEX, Gurobi and CBC. For a file from lp_solve or GLPK, change the sign.';
    if (!this.originallyMaximized || this.stated !== 'maximize') return undefined;
    return 'as lp_solve reads it. But lp_solve 5.5.2.5 writes the other sign for a maximisation: check it against the model.';
  }

  private warnOfObjectiveName(): void {
    const { objectiveName: name, builder } = this;
    if (!name) return;
    if (!builder.objectives.some((objective) => objective.name === name.text)) {
      builder.warn(name, 'mop/objective-name', `${quote(name.text)} is no N row, so OBJNAME is ignored.`);
    } else if (builder.objectives.length > 1) {
      const message = `OBJNAME picks ${quote(name.text)}, but MOIP takes every N row as an objective. To solve for it alone, delete the others.`;
      builder.warn(name, 'mop/objective-name', message);
    }
  }
}

const PULP_SENSE = /^\s*SENSE\s*:\s*(\w+)\s*$/i;
const MOST_IGNORED_LINES_SHOWN = 5;

function senseOf(word: string): Sense | undefined {
  if (!/^m(?:in|ax)(?:imi[sz]e)?$/i.test(word)) return undefined;
  return /^max/i.test(word) ? 'maximize' : 'minimize';
}

function wordsOf(fields: Field[]): string {
  return fields.map(({ text }) => text).join(' ');
}
