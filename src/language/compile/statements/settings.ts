// The reference point, the representation and Electre. The engine checks what their values may be.
import type { Criterion, ElectreSettings, Exact, RepresentationSettings } from '../../../engine/model.js';
import type * as ast from '../../generated/ast.js';
import type { Evaluation } from '../evaluation.js';
import { compileNumber, compileUnbounded, evaluateInteger } from '../expressions/values.js';
import { Fault } from '../fault.js';
import { compileObjective } from '../formulas/compile-linear.js';
import { exactOf, nearestNumber } from '../rational.js';

export function evaluateReference({ values }: ast.ReferenceStatement, evaluation: Evaluation): Exact[] {
  return values.map((value) => exactOf(compileNumber(value, evaluation)()));
}

export function evaluateRepresentation(
  { settings }: ast.RepresentationBlock,
  evaluation: Evaluation,
): RepresentationSettings {
  const entries = settings.map(({ key, value, choice }) => {
    if (value) return [key, evaluateInteger(value, evaluation, 'The size', 1)];
    return choice === undefined ? ['normalize', true] : [key, choice];
  });
  return Object.fromEntries(entries) as RepresentationSettings;
}

export function evaluateElectre(
  { lambdas, criteria, categories }: ast.ElectreBlock,
  evaluation: Evaluation,
): ElectreSettings {
  const numberOf = (node: ast.Expression): number => nearestNumber(compileNumber(node, evaluation)());
  return {
    lambda: numberOf(lambdas[0].value),
    criteria: criteria.map((node) => {
      const criterion: Criterion = { name: criterionName(node, evaluation), weight: 0 };
      for (const { key, value } of node.settings) criterion[key] = numberOf(value);
      return criterion;
    }),
    categories: categories.map(({ name, values }) => ({
      name,
      profile: values.map((value) => nearestNumber(compileUnbounded(value, evaluation)())),
    })),
  };
}

function criterionName(node: ast.Criterion, evaluation: Evaluation): string {
  const objective = evaluation.scope.objectives.get(node.name);
  if (objective && (objective.loop || node.keys.length > 0))
    return compileObjective(node, node.keys, objective, evaluation)().name;
  if (node.keys.length > 0)
    throw new Fault(node.keys[0], 'index/count', `'${node.name}' is an indicator, and takes no index.`);
  return node.name;
}
