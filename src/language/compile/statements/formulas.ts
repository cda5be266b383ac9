// Objectives and `let`s.
import { parseExact } from '../../../engine/index.js';
import type { Sense } from '../../../engine/model.js';
import { stepOf } from '../../../formats/overrides.js';
import type * as ast from '../../generated/ast.js';
import type { Evaluation, ObjectiveFamily } from '../evaluation.js';
import { keysOfRound, roundName } from '../expressions/cursors.js';
import { compileLoop } from '../expressions/loops.js';
import { compileNumber } from '../expressions/values.js';
import { Fault } from '../fault.js';
import { compileForm } from '../formulas/compile-linear.js';
import type { LinearForm } from '../formulas/linear-form.js';
import { compare, negate, type Rational } from '../rational.js';
import { Tuple, valueText } from '../sets.js';
import { VariableBlock } from '../variable-block.js';
import { evaluateDomain, forEachEntry } from './data.js';
import { entriesThatPass } from './variables.js';

export function evaluateLet(
  declaration: ast.LetDeclaration,
  evaluation: Evaluation,
): { block: VariableBlock; forms: LinearForm[]; names: string[] } {
  const { allowances } = evaluation;
  const domain = evaluateDomain(declaration, evaluation);
  const kept = entriesThatPass(declaration, domain, evaluation, allowances.formulas);
  const block = new VariableBlock(domain, 0, kept);
  allowances.formulas.spend(block.size, declaration);
  allowances.names.spend(domain.lengthOfLabels(declaration.name, kept), declaration);
  const forms: LinearForm[] = [];
  forEachEntry(declaration, domain, evaluation, () => {
    if (kept) evaluation.rounds = kept.length;
    const form = compileForm(declaration.value, evaluation);
    return (entry) => block.variableAt(entry) !== undefined && forms.push(form());
  });
  return { block, forms, names: domain.labels(declaration.name, kept) };
}

export function evaluateObjectives(declaration: ast.ObjectiveDeclaration, evaluation: Evaluation): ObjectiveFamily {
  const { name, loop, value, step } = declaration;
  const family: ObjectiveFamily = new Map();
  const run = compileLoop(loop, evaluation, () => {
    const exact = compileForm(value, evaluation);
    const ownStep = step && compileStep(step, evaluation);
    return () => {
      const keys = keysOfRound(loop, evaluation);
      if (loop) evaluation.allowances.indexedObjectives.spend(1, declaration);
      const label = roundName(name, loop, evaluation);
      const given = stepOf(evaluation.overrides, label);
      const size = given === undefined ? ownStep?.() : parseExact(given);
      const form =
        size === undefined ? exact() : rounded(exact(), size, senseOf(declaration), step ?? value, evaluation);
      family.set(new Tuple(keys).identity, { name: label, keys, form });
    };
  });
  run();
  return family;
}

export function senseOf({ sense }: ast.ObjectiveDeclaration): Sense {
  return sense.startsWith('max') ? 'maximize' : 'minimize';
}

function compileStep(node: ast.Expression, evaluation: Evaluation): () => Rational {
  const size = compileNumber(node, evaluation);
  return () => {
    const step = size();
    if (compare(step, 0) > 0) return step;
    throw new Fault(node, 'objective/step', `A step must be above 0, not ${valueText(step)}.`);
  };
}

/** To a multiple of the step, towards the worse. */
function rounded(
  exact: LinearForm,
  step: Rational,
  sense: Sense,
  node: ast.Expression,
  { derived, arithmetic }: Evaluation,
): LinearForm {
  const worsening = sense === 'minimize' ? step : negate(step);
  const steps = derived.ceil(derived.times(arithmetic.divide(1, worsening, node), exact, node), node);
  return derived.times(worsening, steps, node);
}
