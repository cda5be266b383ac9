import type { StretchKind } from '../../engine/model.js';
import type * as ast from '../generated/ast.js';
import { known, type Evaluation } from './evaluation.js';
import type { EventCompiler } from './events/event-compiler.js';
import { evaluateInteger } from './expressions/values.js';
import type { Spreadsheets } from './sheets/spreadsheets.js';
import type { SourceMap } from './source-map.js';
import { evaluateAdjacency } from './statements/adjacency.js';
import { define } from './statements/define.js';
import { senseOf } from './statements/formulas.js';
import { evaluateMap } from './statements/maps.js';
import { evaluateElectre, evaluateReference, evaluateRepresentation } from './statements/settings.js';
import { evaluateSolution } from './statements/solutions.js';
import { evaluateVariables } from './statements/variables.js';

/** Adds statements to a model, and notes where each part came from. */
export class ModelBuilder {
  constructor(
    private readonly evaluation: Evaluation,
    private readonly sources: SourceMap,
    private readonly sheets: Spreadsheets,
    private readonly events: EventCompiler,
  ) {}

  /** The definitions that the statement needs have been added before. Throws `Fault`. */
  add(statement: ast.Statement): void {
    const { evaluation, sheets, sources } = this;
    const { model } = evaluation;
    evaluation.rounds = 1;
    switch (statement.$type) {
      case 'VariableDeclaration':
        this.addVariables(statement);
        break;
      case 'ConstraintDeclaration':
        define(statement, evaluation, sheets);
        for (const rows of known(evaluation.constraints, statement).values()) {
          for (const row of rows) {
            model.constraints.push(row);
            sources.note('constraint', statement);
          }
        }
        break;
      case 'EventDeclaration':
        for (const event of this.events.evaluate(statement)) {
          (model.events ??= []).push(event);
          sources.note('event', statement);
        }
        break;
      case 'MapStatement':
        evaluation.maps.set(...evaluateMap(statement, evaluation));
        break;
      case 'RecoveryStatement':
        model.recovery = evaluateInteger(statement.value, evaluation, 'The number of spare changes', 0);
        sources.note('recovery', statement);
        break;
      case 'SolutionDeclaration':
        (model.solutions ??= []).push(evaluateSolution(statement, evaluation, sheets));
        sources.note('solution', statement);
        break;
      case 'AdjacencyStatement':
        sources.note('adjacency', statement);
        model.adjacency = evaluateAdjacency(statement, evaluation);
        break;
      case 'StretchStatement':
        model.stretch = statement.choice as StretchKind;
        sources.note('stretch', statement);
        break;
      case 'ReferenceStatement':
        model.reference = evaluateReference(statement, evaluation);
        sources.note('reference', statement);
        break;
      case 'RepresentationBlock':
        model.representation = evaluateRepresentation(statement, evaluation);
        sources.note('representation', statement);
        break;
      case 'ElectreBlock':
        model.electre = evaluateElectre(statement, evaluation);
        sources.note('electre', statement);
        for (const criterion of statement.criteria) sources.note('criterion', criterion);
        for (const category of statement.categories) sources.note('category', category);
        break;
      default:
        define(statement, evaluation, sheets);
    }
  }

  private addVariables(declaration: ast.VariableDeclaration): void {
    const { evaluation, sources } = this;
    const { model } = evaluation;
    const first = model.variables.length;
    const { block, variables, structure } = evaluateVariables(declaration, first, evaluation);
    evaluation.variables.set(declaration, block);
    for (const variable of variables) {
      model.variables.push(variable);
      sources.note('variable', declaration);
    }
    if (!structure) return;
    (model.structures ??= []).push(structure);
    sources.note('structure', declaration);
  }

  /** Objectives and `let`s are evaluated in the order in which they need each other, but listed in the file's. */
  listFormulas(statements: ast.Statement[]): void {
    const { evaluation, sources } = this;
    const { model } = evaluation;
    for (const statement of statements) {
      if (statement.$type === 'ObjectiveDeclaration') {
        for (const { name, form } of evaluation.objectives.get(statement)?.values() ?? []) {
          model.objectives.push({ name, sense: senseOf(statement), ...form.toLinear() });
          sources.note('objective', statement);
        }
      } else if (statement.$type === 'LetDeclaration') {
        const { names = [], forms = [] } = evaluation.lets.get(statement) ?? {};
        forms.forEach((form, at) => {
          (model.expressions ??= []).push({ name: names[at], ...form.toLinear() });
          sources.note('expression', statement);
        });
      }
    }
    for (const node of evaluation.derived.nodes) sources.note('derived', node);
  }
}
