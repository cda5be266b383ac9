import Fraction from 'fraction.js';
import { DisjointSets } from '../math/disjoint-sets.js';
import { fractionOf, toExact } from '../math/exact.js';
import type { Constraint, Edge, Model, PathStructure, Structure, Variable } from '../model.js';
import { isLogical } from './derived/linearize.js';
import { withTrueDerived } from './derived/rules.js';
import { rowHolds, structureHolds } from './feasibility.js';
import type { Problem } from './problem.js';

/**
 * A sentence for each bound, constraint and structure that a plan breaks, in the modeller's own numbers. What depends
 * on an auxiliary is passed over.
 */
export function findViolations(model: Model, problem: Problem, plan: Float64Array): string[] {
  const outOfBounds = model.variables.flatMap(
    (variable, index) => (!variable.auxiliary && describeBound(variable, plan[index])) || [],
  );
  // The rows were rounded for integers, and say nothing about fractions.
  if (!plan.every(Number.isInteger)) return outOfBounds;
  const values = withTrueDerived(problem, plan);
  const isKnown = model.variables.map(({ auxiliary }) => !auxiliary);
  const areKnown = (terms: { variable: number }[]): boolean => terms.every(({ variable }) => isKnown[variable]);
  for (const derived of problem.derived ?? []) isKnown.push(derived.arguments.every(({ terms }) => areKnown(terms)));
  const valueOf = (variable: number): Fraction =>
    fractionOf(problem.derived?.[variable - model.variables.length]?.unit ?? 1).mul(BigInt(values[variable]));
  const broken = model.constraints
    .filter(({ terms }, row) => areKnown(terms) && !rowHolds(problem.rows[row], values))
    .map((each) =>
      isLogical(each, model) ? `Constraint '${each.name}' does not hold.` : describeConstraint(each, valueOf),
    );
  return [
    ...outOfBounds,
    ...new Set(broken),
    ...problem.structures
      .filter((structure) => areKnown(structure.edges) && !structureHolds(structure, values))
      .map((structure) => describeStructure(structure, model, values)),
  ];
}

function describeBound({ name, lower, upper }: Variable, value: number): string | undefined {
  if (!Number.isInteger(value)) return `'${name}' is ${value}, but must be a whole number.`;
  if (value < lower) return `'${name}' is ${value}, but must be at least ${lower}.`;
  return value > upper ? `'${name}' is ${value}, but must be at most ${upper}.` : undefined;
}

function describeConstraint(
  { name, terms, lower, upper }: Constraint,
  valueOf: (variable: number) => Fraction,
): string {
  const total = terms.reduce(
    (sum, { variable, coefficient }) => sum.add(fractionOf(coefficient).mul(valueOf(variable))),
    new Fraction(0),
  );
  const isShort = lower !== undefined && total.lt(fractionOf(lower));
  const side = fractionOf((isShort ? lower : upper) ?? 0);
  const isEquation = lower !== undefined && upper !== undefined && fractionOf(lower).equals(fractionOf(upper));
  const demand = isEquation ? 'exactly' : isShort ? 'at least' : 'at most';
  return (
    `Constraint '${name}' comes to ${toExact(total)}, but must be ${demand} ${toExact(side)}: ` +
    `${toExact(total.sub(side).abs())} too ${isShort ? 'little' : 'much'}.`
  );
}

function describeStructure(structure: Structure, model: Model, values: Float64Array): string {
  const { name, nodes } = structure;
  const chosen = structure.edges.filter(({ variable }) => values[variable] !== 0);
  const nameOf = (edge: Edge): string => model.variables[edge.variable].name;
  if (structure.kind === 'path') {
    const ends = `from ${nodes[structure.source]} to ${nodes[structure.target]}`;
    return `'${name}' is no path ${ends}: ${findPathFault(structure, chosen, nameOf)}.`;
  }
  const components = new DisjointSets(nodes.length);
  const closing = chosen.find(({ tail, head }) => !components.join(tail, head));
  if (closing) return `'${name}' is no tree: ${nameOf(closing)} closes a cycle.`;
  const apart = nodes.find((_, node) => components.find(node) !== components.find(0));
  return `'${name}' is no spanning tree: nothing connects ${nodes[0]} and ${apart}.`;
}

function findPathFault(path: PathStructure, chosen: Edge[], nameOf: (edge: Edge) => string): string {
  const { nodes, directed, source, target } = path;
  const unused = new Set(chosen);
  for (let node = source; node !== target;) {
    const ways = [...unused].filter(({ tail, head }) => tail === node || (!directed && head === node));
    if (ways.length === 0) return `${node === source ? 'no edge leaves' : 'it stops at'} ${nodes[node]}`;
    if (ways.length > 1) return `it forks at ${nodes[node]}`;
    unused.delete(ways[0]);
    node = ways[0].tail + ways[0].head - node;
  }
  return `${nameOf([...unused][0])} is left over`;
}
