import type { Problem } from '../../problem/problem.js';
import type { Budget } from '../../run/budget.js';
import { LabelGraph } from './label-graph.js';
import { MinHeap } from './min-heap.js';
import type { Network } from './network.js';

/**
 * Multi-objective A*, after Hernández et al. (2023), "Simple and efficient bi-objective search algorithms via fast
 * dominance checks". A label's key is its costs plus the least still to come. Keys are settled in lexicographic
 * order, so dominance need not look at the first objective, and a tie can only be with a node's newest label.
 */
export class LabelSearch {
  readonly graph: LabelGraph;
  private readonly dimension: number;
  /** Node after node, the least cost to the target in each objective. */
  private readonly remaining: Float64Array;
  /** Node after node, the key of its newest label. */
  private readonly newestKeys: Float64Array;
  private readonly newestLabels: Int32Array;
  /** With three or more objectives: each node's settled keys without their first entry, less the dominated. */
  private readonly settled: number[][];
  /** A record is a key, then the label that it extends and the arc by which. */
  private readonly heap: MinHeap;

  constructor(
    private readonly problem: Problem,
    private readonly network: Network,
    private readonly keepsTies: boolean,
    private readonly budget: Budget,
  ) {
    const dimension = (this.dimension = problem.costs.length);
    this.graph = new LabelGraph(network.nodeCount);
    this.remaining = new Float64Array(network.nodeCount * dimension);
    problem.costs.forEach((costs, objective) => {
      network
        .distancesToTarget(costs)
        .forEach((distance, node) => (this.remaining[node * dimension + objective] = distance));
    });
    this.newestKeys = new Float64Array(network.nodeCount * dimension).fill(Infinity);
    this.newestLabels = new Int32Array(network.nodeCount);
    this.settled = dimension > 2 ? Array.from({ length: network.nodeCount }, () => []) : [];
    this.heap = new MinHeap(dimension, 2);
    const firstKey = this.remaining.subarray(network.source * dimension, (network.source + 1) * dimension);
    if (firstKey[0] < Infinity) this.heap.push([...firstKey, -1, -1]);
  }

  /**
   * Calls `onPoint` with each nondominated point, in order, and the label at the target that reaches it. False if it
   * has paused, after about this much work.
   */
  run(onPoint: (costs: number[], label: number) => void, work: number): boolean {
    const { dimension, remaining, graph, heap, budget } = this;
    const { source, target, leaving } = this.network;
    const { costs } = this.problem;
    const next = new Float64Array(dimension + 2);
    const record = new Float64Array(dimension + 2);
    for (const pauseAt = budget.spent + work; budget.spent < pauseAt;) {
      if (!heap.pop(record)) return true;
      const parent = record[dimension];
      const node = parent < 0 ? source : leaving.ends[record[dimension + 1]];
      const variable = parent < 0 ? -1 : leaving.variables[record[dimension + 1]];
      if (this.isHopeless(node, record)) continue;
      if (this.isTie(node, record)) {
        graph.addWay(this.newestLabels[node], parent, variable);
        continue;
      }
      const label = graph.addLabel(node, parent, variable);
      this.settle(node, record, label);
      if (node === target) onPoint(Array.from(record.subarray(0, dimension)), label);
      budget.spend(200 + (this.settled[node]?.length ?? 0));
      for (let arc = leaving.starts[node]; arc < leaving.starts[node + 1]; arc++) {
        const head = leaving.ends[arc];
        if (remaining[head * dimension] === Infinity) continue;
        for (let objective = 0; objective < dimension; objective++) {
          const soFar = record[objective] - remaining[node * dimension + objective];
          next[objective] = soFar + costs[objective][leaving.variables[arc]] + remaining[head * dimension + objective];
        }
        next[dimension] = label;
        next[dimension + 1] = arc;
        if (!this.isHopeless(head, next)) heap.push(next);
      }
    }
    return false;
  }

  private isHopeless(node: number, key: Float64Array): boolean {
    return this.isBeatenAt(node, key) || this.isBeatenAt(this.network.target, key);
  }

  private isBeatenAt(node: number, key: Float64Array): boolean {
    const { dimension } = this;
    const isCovered =
      dimension > 2
        ? covers(this.settled[node], key, dimension)
        : this.newestKeys[(node + 1) * dimension - 1] <= key[dimension - 1];
    return isCovered && !(this.keepsTies && this.isTie(node, key));
  }

  private isTie(node: number, key: Float64Array): boolean {
    for (let objective = 0; objective < this.dimension; objective++) {
      if (this.newestKeys[node * this.dimension + objective] !== key[objective]) return false;
    }
    return true;
  }

  private settle(node: number, key: Float64Array, label: number): void {
    const { dimension } = this;
    for (let objective = 0; objective < dimension; objective++)
      this.newestKeys[node * dimension + objective] = key[objective];
    this.newestLabels[node] = label;
    if (dimension <= 2) return;
    const tails = this.settled[node];
    let kept = 0;
    for (let start = 0; start < tails.length; start += dimension - 1) {
      let isDominated = true;
      for (let objective = 1; isDominated && objective < dimension; objective++)
        isDominated = key[objective] <= tails[start + objective - 1];
      for (let offset = 0; !isDominated && offset < dimension - 1; offset++) tails[kept++] = tails[start + offset];
    }
    tails.length = kept;
    for (let objective = 1; objective < dimension; objective++) tails.push(key[objective]);
  }
}

/** Whether some tail is at most the key in every objective after the first. The newest are the likeliest. */
function covers(tails: number[], key: Float64Array, dimension: number): boolean {
  for (let start = tails.length - dimension + 1; start >= 0; start -= dimension - 1) {
    let objective = 1;
    while (objective < dimension && tails[start + objective - 1] <= key[objective]) objective++;
    if (objective === dimension) return true;
  }
  return false;
}
