import { DisjointSets } from '../math/disjoint-sets.js';
import type { PathStructure, Structure } from '../model.js';
import { rowActivity, type Problem, type Row } from './problem.js';

/** The exact test of integer values against every bound, row and structure. Values on a grid never pass it. */
export function isFeasible(problem: Problem, values: ArrayLike<number>): boolean {
  return (
    !problem.reals &&
    problem.lower.every(
      (lower, variable) => lower <= values[variable] && values[variable] <= problem.upper[variable],
    ) &&
    problem.rows.every((row) => rowHolds(row, values)) &&
    problem.structures.every((structure) => structureHolds(structure, values))
  );
}

export function rowHolds(row: Row, values: ArrayLike<number>): boolean {
  const activity = rowActivity(row, values);
  return row.lower <= activity && activity <= row.upper;
}

/** Whether the edges whose variables are not 0 form the path or the tree, and nothing besides. */
export function structureHolds(structure: Structure, values: ArrayLike<number>): boolean {
  const chosen = structure.edges.filter((edge) => values[edge.variable] !== 0);
  const components = new DisjointSets(structure.nodes.length);
  if (!chosen.every((edge) => components.join(edge.tail, edge.head))) return false;
  return structure.kind === 'tree' ? chosen.length === structure.nodes.length - 1 : hasPathDegrees(structure, chosen);
}

/** Edges without a cycle are one path exactly when each node has the degrees that it has in one. */
function hasPathDegrees({ nodes, directed, source, target }: PathStructure, chosen: Structure['edges']): boolean {
  const leaving = new Int32Array(nodes.length);
  const entering = new Int32Array(nodes.length);
  for (const { tail, head } of chosen) {
    leaving[tail]++;
    entering[head]++;
  }
  if (
    directed &&
    (leaving[source] !== 1 || leaving.some((count) => count > 1) || entering.some((count) => count > 1))
  ) {
    return false;
  }
  return nodes.every((_, node) => {
    const degree = leaving[node] + entering[node];
    return node === source || node === target ? degree === 1 : degree === 0 || degree === 2;
  });
}
