import Fraction from 'fraction.js';
import { fractionOf, toExact } from '../../engine/index.js';
import type { Sense, Term } from '../../engine/model.js';
import type { DraftObjective, DraftVariable } from '../exchange/draft.js';
import { ModelBuilder, type ReadModel } from '../exchange/model-builder.js';
import { subtract, type Limit } from '../exchange/numbers.js';
import { errorAt, type Place } from '../exchange/place.js';
import { FileError, quote } from '../file-error.js';
import { findIrregularNames, scan, type Token } from './scan.js';
import { spaceInName, Tokens } from './tokens.js';
import { hasDummyObjective, takeTrailingObjectives } from './trailing-objectives.js';

/** Reads a multi-objective LP file, in the dialect of CPLEX and Gurobi or that of moip_aira. Throws `FileError`. */
export function readLp(text: string): ReadModel {
  try {
    return new LpReader(text, new Set()).read();
  } catch (error) {
    const names = error instanceof FileError && error.notice.code.startsWith('lp/') && findIrregularNames(text);
    if (!names || names.size === 0) throw error;
    return new LpReader(text, names).read();
  }
}

interface Expression {
  terms: Term[];
  constant: Fraction;
}

interface Sides {
  lower?: Limit;
  upper?: Limit;
}

const ATTRIBUTE = /^(?:priority|weight|abstol|reltol)$/i;
const INFINITY = /^inf(?:inity)?$/i;
/** GLPK keeps the objective's constant in this comment. */
const GLPK_CONSTANT = /^\* constant term = (\S+) \*\\\s*$/;
/** The first line of a file from CBC or CPLEX. */
const CBC_HEADER = /^Problem name:/;

class LpReader {
  private readonly builder = new ModelBuilder();
  private readonly tokens: Tokens;
  private readonly listedAsIntegers = new Set<DraftVariable>();
  private readonly onlyListed: DraftVariable[] = [];
  /** A lone variable and the label after it, which may be one objective's name. */
  private splitLabel?: { variable: DraftVariable; label: Token };
  private commentedConstant?: { text: string; place: Place };
  private mayBeFromCbc = false;

  constructor(text: string, irregularNames: ReadonlySet<string>) {
    const onComment = (comment: string, place: Place): void => this.readComment(comment, place);
    this.tokens = new Tokens(scan(text, { builder: this.builder, onComment, irregularNames }));
  }

  read(): ReadModel {
    const { builder, tokens } = this;
    const header = tokens.next;
    if (header.section !== 'minimize' && header.section !== 'maximize') {
      const isLpSolve = header.text === '/' || (header.kind === 'label' && /^m(?:ax|in)/i.test(header.text));
      throw isLpSolve
        ? errorAt(
            header,
            'lp/dialect',
            "This looks like lp_solve's own format. MOIP reads the LP format of CPLEX and Gurobi.",
          )
        : tokens.unexpected("'Minimize' or 'Maximize'");
    }
    tokens.take();
    while (this.inSection()) this.readObjective(header.section);
    let heading = header;
    while (!tokens.is('end')) this.readSection((heading = tokens.take()));
    if (heading.section !== 'end') {
      builder.warn(tokens.next, 'lp/no-end', "The file has no 'End', so it may have been cut short.");
    }
    if (this.splitLabel && !this.splitLabel.variable.integer) {
      const { variable, label } = this.splitLabel;
      throw spaceInName(variable.place, `${variable.name} ${label.text}`);
    }
    builder.warnOf(
      this.onlyListed,
      'lp/only-listed',
      (names) => `No objective, constraint or bound names ${names}. Check for a misspelt variable or heading.`,
    );
    this.addCommentedConstant();

    const isTrailingDialect = !/multi/i.test(header.text) && hasDummyObjective(builder);
    if (isTrailingDialect) takeTrailingObjectives(builder, header.section, header);
    const doubtful = isTrailingDialect ? builder.variables : [...this.listedAsIntegers];
    builder.warnOf(
      doubtful.filter(({ integer, binary, lower, upper }) => integer && !binary && (lower ?? upper) === undefined),
      'lp/unbounded-integers',
      (names) =>
        `With no bounds given, ${names} may be any integer from 0 up. Some published answers take such variables as 0 or 1: for that, list them under 'Binaries'.`,
    );
    return builder.finish("List whole-number variables under 'Generals' or 'Binaries'.");
  }

  private readComment(comment: string, place: Place): void {
    const text = GLPK_CONSTANT.exec(comment)?.[1];
    if (text) this.commentedConstant = { text, place };
    this.mayBeFromCbc ||= CBC_HEADER.test(comment);
    this.builder.readComment(comment, place);
  }

  private addCommentedConstant(): void {
    if (!this.commentedConstant) return;
    const { text, place } = this.commentedConstant;
    const [objective, another] = this.builder.objectives;
    if (objective?.constant === 0 && !another) {
      objective.constant = this.builder.readNumber(text, place);
    } else {
      const message = "GLPK's note of a constant is ignored, since the objectives have been edited.";
      this.builder.warn(place, 'objective/note-ignored', message);
    }
  }

  private inSection(): boolean {
    return !this.tokens.is('section', 'end');
  }

  private readSection(heading: Token): void {
    switch (heading.section) {
      case 'constraints':
        while (this.inSection()) this.readRow();
        return;
      case 'bounds':
        while (this.inSection()) this.readBound();
        return;
      case 'generals':
      case 'integers':
      case 'binaries':
        while (this.inSection()) this.readDeclaration(heading);
        return;
      case 'cuts':
        this.builder.warn(heading, 'lp/cuts-ignored', 'User cuts are ignored, since they remove no integer solution.');
        while (this.inSection()) this.tokens.take();
        return;
      case 'minimize':
      case 'maximize':
        throw errorAt(
          heading,
          'lp/syntax',
          "An LP file has one sense. List all objectives under it, and give 'Weight=-1' to those that run the other way.",
        );
      default:
        if (this.inSection())
          throw errorAt(heading, 'lp/unsupported', `MOIP does not read the section ${quote(heading.text)}.`);
    }
  }

  private readObjective(sense: Sense): void {
    const { tokens } = this;
    const place = placeOf(tokens.next);
    const label = tokens.takeIf('label');
    if (!label && this.builder.objectives.length > 0) throw tokens.unexpected("'+', '-' or 'Subject To'");
    const objective: DraftObjective = { name: label?.text, place, sense, terms: [] };

    // Only the `=` after it tells an attribute from a variable called `weight`.
    let firstVariable: Token | undefined;
    while (!firstVariable && tokens.is('name') && ATTRIBUTE.test(tokens.next.text)) {
      const word = tokens.take();
      if (!tokens.takeIf('relation')) {
        firstVariable = word;
        continue;
      }
      const value = this.readLimit().valueOf();
      const isWeight = word.text.toLowerCase() === 'weight';
      if (isWeight) objective.hasNegativeWeight = value < 0;
      if (!isWeight || value !== -1) objective.hasBlending = true;
    }
    const { terms, constant } = this.readExpression(firstVariable);
    this.builder.addObjective({ ...objective, terms, constant: toExact(constant) });
    if (!label && terms.length === 1 && tokens.is('label') && tokens.next.line === place.line) {
      this.splitLabel = { variable: this.builder.variables[terms[0].variable], label: tokens.next };
    }
  }

  private readRow(): void {
    const { tokens } = this;
    const place = placeOf(tokens.next);
    const name = tokens.takeIf('label')?.text;
    const sides: Sides = {};
    const isEmpty = tokens.is('relation');
    let body = this.readExpression();
    const relation = tokens.expect('relation', "'+', '-', '<=', '>=' or '='");
    if (body.terms.length === 0 && !isEmpty) {
      applyRelation(sides, relation, body.constant, 'left');
      body = this.readExpression();
      if (tokens.is('relation')) this.readRightSide(sides, tokens.take());
    } else {
      this.readRightSide(sides, relation);
    }
    const { lower = -Infinity, upper = Infinity } = sides;
    this.builder.addRow({
      name,
      place,
      terms: body.terms,
      lower: subtract(lower, body.constant),
      upper: subtract(upper, body.constant),
    });
  }

  private readRightSide(sides: Sides, relation: Token): void {
    const { tokens } = this;
    const { line } = tokens.next;
    applyRelation(sides, relation, this.readLimit(), 'right');
    // Else the `y` of `x <= 2 y` would start the next row.
    if (tokens.next.line === line && !tokens.is('label', 'end')) {
      throw tokens.unexpected('the end of the line, since a right-hand side is one number');
    }
  }

  private readBound(): void {
    const { tokens } = this;
    const sides: Sides = {};
    const { text } = tokens.next;
    const hasLeft = !tokens.is('name') || (INFINITY.test(text) && !this.builder.findVariable(text));
    if (hasLeft) {
      const limit = this.readLimit();
      applyRelation(sides, tokens.expect('relation', "'<=', '>=' or '='"), limit, 'left');
    }
    const name = tokens.expect('name', 'a variable');
    const variable = this.builder.variable(name.text, placeOf(name));
    if (!hasLeft && tokens.next.text.toLowerCase() === 'free') {
      this.makeFree(variable, tokens.take());
    } else if (!hasLeft || tokens.is('relation')) {
      applyRelation(sides, tokens.expect('relation', "'<=', '>=', '=' or 'free'"), this.readLimit(), 'right');
    }
    Object.assign(variable, sides);
  }

  /** CBC writes `x <= 3` and then `x Free` for a variable that lacks only its lower bound. */
  private makeFree(variable: DraftVariable, place: Place): void {
    variable.lower = -Infinity;
    if (typeof variable.upper === 'object') {
      if (this.mayBeFromCbc) return;
      const message = `'free' also removes the upper bound that ${quote(variable.name)} was given. To keep it, write '-inf' as the lower bound instead.`;
      this.builder.warn(place, 'lp/bound-replaced', message);
    }
    variable.upper = Infinity;
  }

  private readDeclaration({ section }: Token): void {
    const name = this.tokens.expect('name', 'a variable');
    const isNew = !this.builder.findVariable(name.text);
    const variable = this.builder.variable(name.text, placeOf(name));
    if (isNew) this.onlyListed.push(variable);
    variable.integer = true;
    if (section === 'binaries') variable.binary = true;
    if (section === 'integers') this.listedAsIntegers.add(variable);
  }

  /** Terms joined by signs, of which there may be none. */
  private readExpression(firstVariable?: Token): Expression {
    const { builder, tokens } = this;
    const terms = firstVariable ? [builder.term(firstVariable.text, 1, placeOf(firstVariable))] : [];
    let constant = new Fraction(0);
    for (let isFirst = !firstVariable; tokens.is('sign') || (isFirst && tokens.is('number', 'name')); isFirst = false) {
      const sign = this.readSign();
      const number = tokens.takeIf('number');
      const value = builder.readNumber(sign + (number?.text ?? '1'), number ?? tokens.next);
      const hasProduct = number !== undefined && tokens.next.text === '*';
      if (hasProduct) tokens.take();
      const name = number && !hasProduct ? tokens.takeIf('name') : tokens.expect('name', 'a number or a variable');
      if (name) terms.push(builder.term(name.text, value, placeOf(name)));
      else constant = constant.add(fractionOf(value));
    }
    return { terms, constant };
  }

  private readLimit(): Limit {
    const sign = this.readSign();
    const token = INFINITY.test(this.tokens.next.text) ? this.tokens.take() : this.tokens.expect('number', 'a number');
    return this.builder.readLimit(sign + token.text, token);
  }

  private readSign(): '' | '-' {
    let isNegative = false;
    while (this.tokens.is('sign')) if (this.tokens.take().text === '-') isNegative = !isNegative;
    return isNegative ? '-' : '';
  }
}

/** `<` and `>` are not strict in this format. */
function applyRelation(sides: Sides, relation: Token, limit: Limit, limitSide: 'left' | 'right'): void {
  const [less, greater] = [relation.text.includes('<'), relation.text.includes('>')];
  const setsLower = limitSide === 'right' ? !less : !greater;
  const setsUpper = limitSide === 'right' ? !greater : !less;
  if ((setsLower && sides.lower !== undefined) || (setsUpper && sides.upper !== undefined)) {
    throw errorAt(relation, 'lp/syntax', "The two relations of a range must both be '<=' or both be '>='.");
  }
  if (setsLower) sides.lower = limit;
  if (setsUpper) sides.upper = limit;
}

function placeOf({ line, column }: Token): Place {
  return { line, column };
}
