import type { Range } from 'vscode-languageserver-types';
import type { Subject } from '../../engine/index.js';
import type { Model } from '../../engine/model.js';
import type { Overrides } from '../../formats/overrides.js';
import { checkFile } from '../checks/check-file.js';
import { dependencyOrder } from '../checks/dependency-order.js';
import { dataFilesOf, type DataFiles } from '../data-files.js';
import type { FileDiagnostic } from '../diagnostic.js';
import type * as ast from '../generated/ast.js';
import { DRAFT_STEPS, DRAFT_TERMS, MAX_DIAGNOSTICS } from '../model-limits.js';
import { isDefinition, isFormula, Scope } from '../scope.js';
import type { ParsedFile } from '../syntax/parser.js';
import { Paused, Spent } from './allowances.js';
import { Evaluation } from './evaluation.js';
import { EventCompiler } from './events/event-compiler.js';
import { Fault } from './fault.js';
import { ModelBuilder } from './model-builder.js';
import { describeFault, judgeModel } from './reports.js';
import { Spreadsheets } from './sheets/spreadsheets.js';
import { SourceMap } from './source-map.js';

/** Checks a parsed file and turns it into the engine's model. A fault in one statement does not hide the others'. */
export function compile(parsed: ParsedFile, { path, files, draft = false, overrides }: CompileOptions): Compilation {
  const { statements } = parsed.value;
  const scope = new Scope(parsed.value);
  const checked = checkFile({ parsed, scope });
  const sorted = dependencyOrder(statements, scope, checked.faulty);

  const evaluation = new Evaluation(scope, undefined, overrides);
  const sources = new SourceMap(evaluation);
  const sheets = new Spreadsheets(path, files, evaluation);
  const ordered = inEvaluationOrder(statements, sorted.order);
  const events = new EventCompiler(evaluation, sheets, ordered, checked.faulty);
  const builder = new ModelBuilder(evaluation, sources, sheets, events);
  const built = addAll(ordered, checked.faulty, builder, evaluation, draft);
  builder.listFormulas(statements);
  sheets.warnOfRemainingDoubts();

  const errors = [...parsed.diagnostics, ...checked.diagnostics, ...sorted.diagnostics, ...built.errors];
  const isTooLargeToJudge = draft && evaluation.allowances.terms.used > DRAFT_TERMS;
  const verdicts =
    errors.length > 0 || isTooLargeToJudge ? [] : judgeModel(evaluation.model, parsed, sources, evaluation);
  // What an event changes is evaluated more than once.
  const warnings = new Map(evaluation.warnings.map((warning) => [JSON.stringify(warning), warning])).values();
  const diagnostics = [...errors, ...verdicts, ...warnings].slice(0, MAX_DIAGNOSTICS).sort(byPlace);
  const isDraft = built.wasPaused || isTooLargeToJudge;
  return {
    model: isDraft || diagnostics.some(({ severity }) => severity === 'error') ? undefined : evaluation.model,
    diagnostics,
    dataFiles: dataFilesOf(parsed.value, path),
    isDraft,
    locate: (subject) => sources.locate(subject),
    scope,
    evaluation,
    sources,
    events,
  };
}

export interface CompileOptions {
  /** The model file's path, which data files are relative to. */
  path: string;
  files: DataFiles;
  /** Leaves out work that is too slow to do at each keystroke. */
  draft?: boolean;
  overrides?: Overrides;
}

export interface Compilation {
  /** Absent if there is an error, or if this is a draft. */
  model?: Model;
  /** In the order of the text. The engine's own checks of the model are among them. */
  diagnostics: FileDiagnostic[];
  /** The absolute paths of the files that the model names, whether or not they could be read. */
  dataFiles: string[];
  /** True if work was left out, so that there may be more errors. */
  isDraft: boolean;
  /** The name or the first word of a part of the model. */
  locate(subject: Subject): Range | undefined;
  scope: Scope;
  /** The values of every definition that has no fault. */
  evaluation: Evaluation;
  sources: SourceMap;
  events: EventCompiler;
}

/** Data first, then variables in the file's order, which is the model's, and then all that uses them, with events last. */
function inEvaluationOrder(statements: ast.Statement[], definitions: ast.Statement[]): ast.Statement[] {
  const isVariable = ({ $type }: ast.Statement): boolean => $type === 'VariableDeclaration';
  const isEvent = ({ $type }: ast.Statement): boolean => $type === 'EventDeclaration';
  return [
    ...definitions.filter((statement) => !isVariable(statement) && !isFormula(statement)),
    ...statements.filter(isVariable),
    ...definitions.filter(isFormula),
    ...statements.filter((statement) => !isDefinition(statement) && !isEvent(statement)),
    ...statements.filter(isEvent),
  ];
}

/** Adds each statement that is not `faulty` and needs none that is. Those that fail become faulty. */
function addAll(
  statements: ast.Statement[],
  faulty: Set<ast.Statement>,
  builder: ModelBuilder,
  evaluation: Evaluation,
  draft: boolean,
): { errors: FileDiagnostic[]; wasPaused: boolean } {
  const { steps } = evaluation.allowances;
  const errors: FileDiagnostic[] = [];
  let wasPaused = false;
  for (const statement of statements) {
    if (evaluation.scope.dependenciesOf(statement).some((needed) => faulty.has(needed))) faulty.add(statement);
    if (faulty.has(statement)) continue;
    const mayBeSlow = statement.$type === 'AdjacencyStatement' || statement.$type === 'EventDeclaration';
    steps.pauseAt = draft && mayBeSlow ? steps.used + DRAFT_STEPS : Infinity;
    try {
      builder.add(statement);
    } catch (error) {
      if (!(error instanceof Fault || error instanceof Paused)) throw error;
      faulty.add(statement);
      if (error instanceof Paused) wasPaused = true;
      else errors.push(describeFault(error, evaluation));
      if (error instanceof Spent || errors.length >= MAX_DIAGNOSTICS) break;
    }
  }
  steps.pauseAt = Infinity;
  return { errors, wasPaused };
}

function byPlace({ range: { start: left } }: FileDiagnostic, { range: { start: right } }: FileDiagnostic): number {
  return left.line - right.line || left.character - right.character;
}
