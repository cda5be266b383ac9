import { DisjointSets } from '../math/disjoint-sets.js';
import { extended } from '../math/with-room.js';
import type { PathStructure, Structure } from '../model.js';
import { toSparse, type Problem, type Row } from '../problem/problem.js';

/**
 * The problem with its paths and trees spelt out as rows, for the methods that know only rows. These rows still
 * allow stray cycles. Undirected paths get a variable per direction, after the problem's own; a simple path
 * fixes their values, so no solution is counted twice.
 */
export function formulate(problem: Problem): Problem {
  const rows = [...problem.rows];
  let variableCount = problem.lower.length;
  for (const structure of problem.structures) {
    if (structure.kind === 'tree') {
      for (const row of treeRows(structure)) rows.push(row);
      continue;
    }
    const arcs = structure.directed ? structure.edges : [];
    for (const { tail, head, variable } of structure.directed ? [] : structure.edges) {
      const [forward, backward] = [variableCount++, variableCount++];
      arcs.push({ tail, head, variable: forward }, { tail: head, head: tail, variable: backward });
      rows.push(
        rowOf(
          new Map([
            [variable, -1],
            [forward, 1],
            [backward, 1],
          ]),
          0,
          0,
        ),
      );
    }
    for (const row of flowRows(structure, arcs)) rows.push(row);
    for (const row of structure.directed ? oneWayRows(structure) : []) rows.push(row);
  }
  const extend = (values: Float64Array, filler: number): Float64Array => extended(values, variableCount, filler);
  return {
    lower: extend(problem.lower, 0),
    upper: extend(problem.upper, 1),
    costs: problem.costs.map((costs) => extend(costs, 0)),
    rows,
    structures: problem.structures,
    isDecision: problem.isDecision,
    reals: problem.reals,
  };
}

/** For each connected group of chosen edges that holds a cycle, a row that no path or tree breaks, but they do. */
export function subtourCuts({ nodes, edges }: Structure, values: ArrayLike<number>): Row[] {
  const groups = new DisjointSets(nodes.length);
  const closing = edges.filter((edge) => values[edge.variable] !== 0 && !groups.join(edge.tail, edge.head));
  return [...new Set(closing.map((edge) => groups.find(edge.tail)))].map((group) => {
    const inside = edges.filter((edge) => groups.find(edge.tail) === group && groups.find(edge.head) === group);
    const size = nodes.filter((_, node) => groups.find(node) === group).length;
    return rowOf(new Map(inside.map((edge) => [edge.variable, 1])), -Infinity, size - 1);
  });
}

export function rowOf(terms: Map<number, number>, lower: number, upper: number): Row {
  const entries = [...terms].filter(([, coefficient]) => coefficient !== 0).sort(([left], [right]) => left - right);
  return {
    variables: Int32Array.from(entries, ([variable]) => variable),
    coefficients: Float64Array.from(entries, ([, coefficient]) => coefficient),
    lower,
    upper,
  };
}

/** The row costs ≤ most. */
export function costRow(costs: Float64Array, most: number): Row {
  const { variables, values } = toSparse(costs);
  return {
    variables: new Int32Array(variables),
    coefficients: new Float64Array(values),
    lower: -Infinity,
    upper: most,
  };
}

/** The rows that keep each objective within a zone's corner. */
export function cornerRows({ costs }: Problem, corner: number[]): Row[] {
  return corner.flatMap((most, objective) => (most < Infinity ? [costRow(costs[objective], most)] : []));
}

function treeRows({ nodes, edges }: Structure): Row[] {
  const incident = nodes.map(() => new Map<number, number>());
  for (const { tail, head, variable } of edges) {
    incident[tail].set(variable, 1);
    incident[head].set(variable, 1);
  }
  const size = rowOf(new Map(edges.map((edge) => [edge.variable, 1])), nodes.length - 1, nodes.length - 1);
  return [size, ...(nodes.length > 1 ? incident.map((terms) => rowOf(terms, 1, Infinity)) : [])];
}

function flowRows({ nodes, source, target }: PathStructure, arcs: Structure['edges']): Row[] {
  const balance = nodes.map(() => new Map<number, number>());
  const entering = nodes.map(() => new Map<number, number>());
  for (const { tail, head, variable } of arcs) {
    balance[tail].set(variable, 1);
    balance[head].set(variable, tail === head ? 0 : -1);
    entering[head].set(variable, 1);
  }
  return nodes.flatMap((_, node) => {
    const supply = node === source ? 1 : node === target ? -1 : 0;
    return [rowOf(balance[node], supply, supply), rowOf(entering[node], -Infinity, node === source ? 0 : 1)];
  });
}

/** A path never takes a street both ways, which is the commonest stray cycle. */
function oneWayRows({ edges }: Structure): Row[] {
  const byEnds = new Map(edges.map(({ tail, head, variable }) => [`${tail} ${head}`, variable]));
  return edges.flatMap(({ tail, head, variable }) => {
    const back = tail < head ? byEnds.get(`${head} ${tail}`) : undefined;
    return back === undefined
      ? []
      : rowOf(
          new Map([
            [variable, 1],
            [back, 1],
          ]),
          -Infinity,
          1,
        );
  });
}
