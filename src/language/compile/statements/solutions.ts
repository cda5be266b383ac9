// Declared solutions: listed in the model, or read from a file. The engine checks whether they are feasible.
import type { DeclaredSolution } from '../../../engine/model.js';
import type * as ast from '../../generated/ast.js';
import { nounOf, type Target } from '../../scope.js';
import { excerpt } from '../../wording.js';
import { known, type Evaluation } from '../evaluation.js';
import { evaluateInteger, valueMustBeInteger } from '../expressions/values.js';
import { Fault } from '../fault.js';
import { compileVariable } from '../formulas/compile-linear.js';
import { ParamReader } from '../sheets/sheet-params.js';
import type { Spreadsheets } from '../sheets/spreadsheets.js';

type Entries = DeclaredSolution['entries'];

export function evaluateSolution(
  declaration: ast.SolutionDeclaration,
  evaluation: Evaluation,
  sheets: Spreadsheets,
): DeclaredSolution {
  const { name, variable } = declaration;
  const entries = variable
    ? readEntries(declaration, variable, evaluation, sheets)
    : listEntries(declaration, evaluation);
  return { name, entries };
}

function listEntries({ entries }: ast.SolutionDeclaration, evaluation: Evaluation): Entries {
  const values = new Map<number, number>();
  for (const entry of entries) {
    const variable = compileVariable(entry.variable, evaluation)();
    if (values.has(variable)) throw new Fault(entry, 'solution/duplicate', 'This variable is already in the solution.');
    values.set(variable, entry.value ? evaluateInteger(entry.value, evaluation, "A variable's value") : 1);
  }
  return [...values].map(([variable, value]) => ({ variable, value }));
}

function readEntries(
  declaration: ast.SolutionDeclaration,
  use: ast.NameUse,
  evaluation: Evaluation,
  sheets: Spreadsheets,
): Entries {
  const target = evaluation.scope.resolve(use) as Target;
  if (target.$type !== 'VariableDeclaration' || target.indices.length === 0) {
    const noun = target.$type === 'VariableDeclaration' ? 'a single variable' : nounOf(target);
    const message = `A file gives the values of a variable with indices, and '${excerpt(use.name)}' is ${noun}.`;
    throw new Fault(use, 'solution/source', message);
  }
  const block = known(evaluation.variables, target);
  const source = declaration.column ?? declaration.row ?? (declaration.file as ast.TextLiteral);
  evaluation.allowances.values.spend(block.domain.size, declaration);
  return new ParamReader(declaration, block.domain, sheets, evaluation).read().flatMap((read, entry) => {
    if (read === 0) return [];
    const name = excerpt(block.domain.textAt(use.name, entry));
    const value = valueMustBeInteger(read, source, `The value of ${name}`);
    const variable = block.variableAt(entry);
    if (variable !== undefined) return { variable, value };
    const message = `The file gives ${name} the value ${value}, but the 'where' of its declaration leaves it out.`;
    throw new Fault(source, 'solution/source', message);
  });
}
