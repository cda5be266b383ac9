import { boundFraction } from '../../../engine/index.js';
import type { Structure, Variable } from '../../../engine/model.js';
import { auxiliaryTest } from '../../../formats/overrides.js';
import type * as ast from '../../generated/ast.js';
import { isAuxiliary } from '../../scope.js';
import { excerpt } from '../../wording.js';
import type { Allowance } from '../allowances.js';
import type { Domain } from '../domain.js';
import type { Evaluation } from '../evaluation.js';
import { compileCondition } from '../expressions/conditions.js';
import { elementMustBeInSet } from '../expressions/entries.js';
import { indicesUsedIn } from '../expressions/loops.js';
import { elementsOf } from '../expressions/set-expressions.js';
import { compileNumber, compileUnbounded, evaluateValue, valueMustBeInteger } from '../expressions/values.js';
import { Fault } from '../fault.js';
import * as rational from '../rational.js';
import { Graph, valueText } from '../sets.js';
import { VariableBlock } from '../variable-block.js';
import { evaluateDomain, forEachEntry } from './data.js';

/** The variables of one declaration, which get the indices from `first` on. */
export function evaluateVariables(
  declaration: ast.VariableDeclaration,
  first: number,
  evaluation: Evaluation,
): { block: VariableBlock; variables: Variable[]; structure?: Structure } {
  const domain = evaluateDomain(declaration, evaluation);
  const kept = entriesThatPass(declaration, domain, evaluation, evaluation.allowances.variables);
  const block = new VariableBlock(domain, first, kept);
  evaluation.allowances.variables.spend(block.size, declaration);
  const structure = evaluateStructure(declaration, domain, first, evaluation);
  evaluation.allowances.names.spend(domain.lengthOfLabels(declaration.name, kept), declaration);
  const names = domain.labels(declaration.name, kept);
  const variables: Variable[] = [];
  forEachEntry(declaration, domain, evaluation, () => {
    const isReal = declaration.kind === 'real';
    const lower = declaration.lower && compileBound(declaration.lower, isReal ? undefined : rational.ceil, evaluation);
    const upper = declaration.upper && compileBound(declaration.upper, isReal ? undefined : rational.floor, evaluation);
    const isOverridden = auxiliaryTest(evaluation.overrides);
    const failure = declaration.failure && compileFailure(declaration.failure, evaluation);
    const widest = isReal || declaration.kind === 'integer' ? Infinity : 1;
    return (entry) => {
      if (block.variableAt(entry) === undefined) return;
      const variable: Variable = { name: names[variables.length], lower: lower?.() ?? 0, upper: upper?.() ?? widest };
      boundsMustLeaveAValue(variable, declaration);
      if (failure) variable.failure = failure();
      if (isAuxiliary(declaration) || isOverridden(variable.name)) variable.auxiliary = true;
      if (isReal) variable.real = true;
      variables.push(variable);
    };
  });
  return { block, variables, structure };
}

/** Undefined if there is no filter. */
export function entriesThatPass(
  declaration: ast.VariableDeclaration | ast.LetDeclaration,
  domain: Domain,
  evaluation: Evaluation,
  allowance: Allowance,
): number[] | undefined {
  const { filter } = declaration;
  if (!filter) return undefined;
  const kind = declaration.$type === 'VariableDeclaration' && declaration.kind;
  if (kind === 'path' || kind === 'tree') {
    const message = `A ${kind} has a variable for every edge of its graph. To forbid some, hold them at 0 with a constraint.`;
    throw new Fault(filter, 'variable/graph', message);
  }
  const entries: number[] = [];
  forEachEntry(declaration, domain, evaluation, () => {
    const passes = compileCondition(filter, evaluation);
    return (entry) => {
      if (passes()) allowance.foresee(entries.push(entry), declaration);
    };
  });
  return entries;
}

/** A bound such as `budget / price` need not be an integer: it is rounded inwards, except for a real variable. */
function compileBound(
  node: ast.Expression,
  inwards: typeof rational.floor | undefined,
  evaluation: Evaluation,
): () => number {
  const bound = compileUnbounded(node, evaluation);
  return () => {
    const value = bound();
    if (value === Infinity || value === -Infinity) return value;
    if (inwards) return valueMustBeInteger(inwards(value), node, 'A bound');
    const nearest = rational.nearestNumber(value);
    const isHeld =
      Math.abs(nearest) <= Number.MAX_SAFE_INTEGER &&
      [nearest, boundFraction(nearest)].some((each) => rational.compare(each, value) === 0);
    if (isHeld) return nearest;
    throw new Fault(
      node,
      'number/overflow',
      'This bound has too many digits. Shorten it with round(value, decimals), or write it as a constraint.',
    );
  };
}

function boundsMustLeaveAValue({ name, lower, upper }: Variable, declaration: ast.VariableDeclaration): void {
  if (lower <= upper && lower < Infinity && upper > -Infinity) return;

  throw new Fault(
    declaration.upper ?? declaration,
    'variable/bounds',
    `No ${declaration.kind === 'real' ? 'number' : 'integer'} lies within the bounds of ${excerpt(name)}.`,
  );
}

function compileFailure(node: ast.Expression, evaluation: Evaluation): () => number {
  const failure = compileNumber(node, evaluation);
  return () => {
    const value = failure();
    if (rational.compare(value, 0) >= 0) return rational.nearestNumber(value);
    throw new Fault(node, 'variable/failure', `A failure multiplier is 0 or more, not ${valueText(value)}.`);
  };
}

function evaluateStructure(
  declaration: ast.VariableDeclaration,
  { sets, setNames }: Domain,
  first: number,
  evaluation: Evaluation,
): Structure | undefined {
  const { kind, name } = declaration;
  if (kind !== 'path' && kind !== 'tree') return undefined;
  const [graph] = sets;
  if (sets.length !== 1 || !(graph instanceof Graph) || graph.size === 0) {
    const message = `A ${kind} has one variable for each edge of a graph: 'var ${name}[Roads] ${kind}', after 'graph Roads ...'.`;
    throw new Fault(declaration.indices[0] ?? declaration, 'variable/graph', message);
  }
  const { nodes, directed } = graph;
  const edges = graph.edges.map(({ tail, head, position }) => ({
    tail: nodes.positionOf(tail),
    head: nodes.positionOf(head),
    variable: first + position,
  }));
  const shape = { name, directed, nodes: elementsOf(nodes).map(String), edges };
  if (!declaration.source || !declaration.target) return { kind: 'tree', ...shape };
  const [source, target] = [declaration.source, declaration.target].map((end) => {
    if (indicesUsedIn(end, evaluation).size > 0) {
      throw new Fault(end, 'variable/path-ends', "A path's ends cannot depend on the index of its edges.");
    }
    return elementMustBeInSet(evaluateValue(end, evaluation), nodes, `nodes(${setNames[0]})`, end);
  });
  if (source === target) {
    throw new Fault(declaration.target, 'variable/path-ends', 'A path must end at another node than it starts at.');
  }
  return { kind: 'path', ...shape, source, target };
}
