import type { AstNode } from 'langium';
import { isRealValued, USE_A_BINARY } from '../../../engine/index.js';
import type * as ast from '../../generated/ast.js';
import { withoutBrackets } from '../../syntax/syntax-nodes.js';
import { perhapsUnused, type Evaluation } from '../evaluation.js';
import { compileCondition } from '../expressions/conditions.js';
import { compileLoop } from '../expressions/loops.js';
import { misplaced } from '../expressions/values.js';
import { Fault } from '../fault.js';
import { compileForm } from './compile-linear.js';
import type { DerivedValues } from './derived-values.js';
import type { LinearForm } from './linear-form.js';

/** Gives a condition as a form that is 1 where it holds, and else 0. */
export function compileTruth(bracketed: ast.Expression, evaluation: Evaluation): () => LinearForm {
  const node = withoutBrackets(bracketed);
  const { derived, scope } = evaluation;
  if (!scope.holdsVariable(node)) {
    const holds = compileCondition(node, evaluation);
    return () => derived.sum(Number(holds()), [], node);
  }
  evaluation.weight++;
  const not = (truth: () => LinearForm) => () => derived.sum(1, [[-1, truth()]], node);
  const each = (operands: ast.Expression[]): (() => LinearForm)[] =>
    perhapsUnused(evaluation, () => operands.map((operand) => compileTruth(operand, evaluation)));
  switch (node.$type) {
    case 'Negation':
      return not(compileTruth(node.operand, evaluation));
    case 'Conjunction':
      return joined(each(node.operands), 'all', node, evaluation);
    case 'Disjunction':
      return joined(each(node.operands), 'any', node, evaluation);
    case 'Implication': {
      const parts = each(node.operands).map((part, at) => (at < node.operands.length - 1 ? not(part) : part));
      return joined(parts, 'any', node, evaluation);
    }
    case 'Quantifier':
      return compileQuantifier(node, evaluation);
    case 'Comparison':
      return joined(
        node.operators.map((_, link) => compileLink(node, link, evaluation)),
        'all',
        node,
        evaluation,
      );
    default:
      throw misplaced(node, 'a condition', "Compare it, as in 'x = 1' or 'load[m] > 0'.");
  }
}

/** One comparison of a chain. */
export function compileLink(node: ast.Comparison, link: number, evaluation: Evaluation): () => LinearForm {
  const { derived } = evaluation;
  const [left, right] = [link, link + 1].map((side) => compileForm(node.operands[side], evaluation));
  const [constant, ofAtLeast, ofAtMost] = RELATIONS[node.operators[link]];
  const isNegated = mustBeNegated(node);
  return () => {
    const excess = derived.sum(
      0,
      [
        [1, left()],
        [-1, right()],
      ],
      node,
    );
    if ((constant > 0 || isNegated) && isRealValued({ terms: excess.terms() }, evaluation.model)) {
      const cause =
        constant > 0
          ? `'${node.operators[link]}' cannot compare real variables`
          : "A comparison of real variables cannot stand after 'not' or 'if', or before 'implies'";
      throw new Fault(
        node,
        'real/strict',
        `${cause}, since no value is the nearest to one that is ruled out. ${USE_A_BINARY}`,
      );
    }
    const parts: [number, LinearForm][] = [];
    if (ofAtLeast) parts.push([ofAtLeast, derived.nonNegative(excess, node)]);
    if (ofAtMost) parts.push([ofAtMost, derived.nonNegative(derived.times(-1, excess, node), node)]);
    return derived.sum(constant, parts, node);
  };
}

/** Whether the model also needs to say that a condition does not hold. */
function mustBeNegated(condition: AstNode): boolean {
  for (let node = condition; node.$container; node = node.$container) {
    const around = node.$container as ast.Expression;
    if (around.$type === 'Negation' || (around.$type === 'Conditional' && around.condition === node)) return true;
    if (around.$type === 'Implication' && around.operands.at(-1) !== node) return true;
  }
  return false;
}

/** Each relation as a constant, plus multiples of whether left ≥ right and of whether left ≤ right. */
const RELATIONS: Record<ast.Comparison['operators'][number], [number, number, number]> = {
  '>=': [0, 1, 0],
  '<=': [0, 0, 1],
  '<': [1, -1, 0],
  '>': [1, 0, -1],
  '=': [-1, 1, 1],
  '==': [-1, 1, 1],
  '!=': [2, -1, -1],
};

/** Gathers the parts of an `and` or an `or`. One that the data settle can settle the whole, and so guard the rest. */
class Junction {
  isSettled = false;
  private readonly parts: LinearForm[] = [];

  constructor(private readonly needs: 'all' | 'any') {}

  add(truth: LinearForm): void {
    if (!truth.isConstant) this.parts.push(truth);
    else this.isSettled = (truth.constant !== 0) === (this.needs === 'any');
  }

  toTruth(derived: DerivedValues, node: AstNode): LinearForm {
    const { parts, needs } = this;
    if (this.isSettled) return derived.sum(Number(needs === 'any'), [], node);
    if (parts.length === 1) return parts[0];
    const surplus = derived.sum(
      needs === 'any' ? -1 : 0 - parts.length,
      parts.map((part) => [1, part]),
      node,
    );
    return derived.nonNegative(surplus, node);
  }
}

function joined(
  parts: (() => LinearForm)[],
  needs: 'all' | 'any',
  node: AstNode,
  { derived }: Evaluation,
): () => LinearForm {
  return () => {
    const junction = new Junction(needs);
    for (let at = 0; at < parts.length && !junction.isSettled; at++) junction.add(parts[at]());
    return junction.toTruth(derived, node);
  };
}

function compileQuantifier(node: ast.Quantifier, evaluation: Evaluation): () => LinearForm {
  let junction: Junction;
  const compileBody = (): (() => void) => {
    const truth = compileTruth(node.body, evaluation);
    return () => junction.add(truth());
  };
  const run = compileLoop(node.loop, evaluation, compileBody, () => junction.isSettled);
  return () => {
    junction = new Junction(node.operator);
    run();
    return junction.toTruth(evaluation.derived, node);
  };
}
