import { errorAt } from '../diagnostic.js';
import type * as ast from '../generated/ast.js';
import { isAuxiliary } from '../scope.js';
import { rangeOf } from '../syntax/syntax-nodes.js';
import { excerpt } from '../wording.js';
import type { Check } from './check.js';

export const auxiliaryMustNotFail: Check<ast.VariableDeclaration> = (declaration) => {
  const { kind, failure } = declaration;
  if (!isAuxiliary(declaration) || !failure) return undefined;
  const remedy =
    kind === 'real' ? "A real variable is none, so remove 'failure'." : "Remove either 'failure' or 'auxiliary'.";
  const message = `Only decisions are items that can fail. ${remedy}`;
  return errorAt(rangeOf(failure), 'variable/auxiliary', message);
};

export const planMustListDecisions: Check<ast.NameUse> = (use, { scope }) => {
  const target = scope.resolve(use);
  const place = use.$container.$type;
  if (target?.$type !== 'VariableDeclaration' || !isAuxiliary(target)) return undefined;
  if (place !== 'Move' && place !== 'SolutionEntry' && place !== 'SolutionDeclaration') return undefined;
  const rule = place === 'Move' ? 'A move changes only decisions' : 'A solution lists only decisions';
  const message = `${rule}, and '${excerpt(use.name)}' is auxiliary. Leave it out: it follows from them.`;
  return errorAt(rangeOf(use), 'variable/auxiliary', message);
};
