import { rangeOf, type Extent } from '../../../problem/box.js';
import type { Budget } from '../../../run/budget.js';
import type { FreePart } from './layer-order.js';
import { StateTable } from './state-table.js';

/** One variable's arcs. Those of a node are for consecutive values, and lead to nodes of the next layer. */
export interface Layer {
  variable: number;
  /** By node. */
  firstValues: Float64Array;
  /** By node, and one more. */
  arcStarts: Int32Array;
  /** By arc. */
  heads: Int32Array;
}

/** A row of the variable that is being placed, with its places in the states before and after, or -1. */
interface TouchedRow {
  coefficient: number;
  before: number;
  after: number;
  /** The activities so far with which the row can still hold. */
  possible: Extent;
  /** Activities beyond these make no difference to what can follow. */
  distinct: Extent;
}

const MOST_ARCS = 1.2e7;
const MOST_NODES = 1.5e6;
const MOST_STATE_ENTRIES = 8e6;

/**
 * An exact decision diagram: its paths are the feasible solutions. A node stands for the activities of the rows that
 * are begun and not finished, so partial solutions that meet in one have the same completions.
 */
export class Diagram {
  readonly layers: Layer[] = [];
  arcCount = 0;
  private nodeCount = 0;
  private openRows: number[] = [];
  private nodes = new StateTable(0);
  /** By row: what its variables that are not yet placed can add, and how many they are. */
  private readonly rests: (Extent & { count: number })[];

  constructor(
    private readonly part: FreePart,
    private readonly order: number[],
  ) {
    this.rests = part.rows.map((row) => ({
      ...rangeOf(row.coefficients, part, row.variables),
      count: row.variables.length,
    }));
    if (part.rows.every((row) => row.variables.length > 0 || (row.lower <= 0 && row.upper >= 0)))
      this.nodes.numberOf(new Float64Array());
  }

  get isWhole(): boolean {
    return this.layers.length === this.order.length;
  }

  /** Gives the work that it took, or Infinity if the diagram has become too large. */
  addLayer(budget: Budget): number {
    const variable = this.order[this.layers.length];
    const { openRows: rowsBefore, nodes } = this;
    const touched = this.place(variable);
    const sources = this.openRows.map((row) => rowsBefore.indexOf(row));
    const { firstValues, arcStarts } = this.valuesOf(variable, touched);
    this.nodeCount += nodes.count;
    if (this.arcCount > MOST_ARCS || this.nodeCount > MOST_NODES) return Infinity;

    const heads = new Int32Array(arcStarts[nodes.count]);
    const next = new StateTable(sources.length);
    const state = new Float64Array(sources.length);
    const staying = touched.filter(({ after }) => after >= 0);
    const workPerArc = 20 + 4 * state.length;
    for (let node = 0; node < nodes.count; node++) {
      const start = node * nodes.width;
      for (let place = 0; place < state.length; place++)
        if (sources[place] >= 0) state[place] = nodes.states[start + sources[place]];
      for (let arc = arcStarts[node], value = firstValues[node]; arc < arcStarts[node + 1]; arc++, value++) {
        for (const { coefficient, before, after, distinct } of staying) {
          const activity = (before < 0 ? 0 : nodes.states[start + before]) + coefficient * value;
          state[after] = Math.min(distinct.greatest, Math.max(distinct.least, activity));
        }
        heads[arc] = next.numberOf(state);
      }
      if (next.count * next.width > MOST_STATE_ENTRIES) return Infinity;
      budget.pass(workPerArc * (arcStarts[node + 1] - arcStarts[node]));
    }
    this.nodes = next;
    this.layers.push({ variable, firstValues, arcStarts, heads });
    return 1000 + workPerArc * (heads.length + nodes.count);
  }

  /** For each layer and the end, by node: the least cost of the variables still to come. */
  leastToCome(unitCosts: Float64Array): Float64Array[] {
    const least = [new Float64Array(this.nodes.count)];
    for (const { variable, firstValues, arcStarts, heads } of this.layers.toReversed()) {
      const [unitCost, next, own] = [
        unitCosts[variable],
        least[least.length - 1],
        new Float64Array(firstValues.length),
      ];
      for (let node = 0; node < own.length; node++) {
        let best = Infinity;
        let cost = unitCost * firstValues[node];
        for (let arc = arcStarts[node], end = arcStarts[node + 1]; arc < end; arc++, cost += unitCost) {
          const total = cost + next[heads[arc]];
          if (total < best) best = total;
        }
        own[node] = best;
      }
      least.push(own);
    }
    return least.reverse();
  }

  private place(variable: number): TouchedRow[] {
    const { rests, openRows: rowsBefore } = this;
    const { lower, upper, rows, columns } = this.part;
    for (const { row, coefficient } of columns[variable]) {
      rests[row].least -= coefficient * (coefficient > 0 ? lower : upper)[variable];
      rests[row].greatest -= coefficient * (coefficient > 0 ? upper : lower)[variable];
      rests[row].count--;
    }
    const begun = new Set([...rowsBefore, ...columns[variable].map(({ row }) => row)]);
    this.openRows = [...begun].filter((row) => rests[row].count > 0);
    return columns[variable].map(({ row, coefficient }) => {
      const [sides, rest] = [rows[row], rests[row]];
      return {
        coefficient,
        before: rowsBefore.indexOf(row),
        after: this.openRows.indexOf(row),
        possible: { least: sides.lower - rest.greatest, greatest: sides.upper - rest.least },
        distinct: {
          least: sides.lower === -Infinity && sides.upper < Infinity ? sides.upper - rest.greatest : -Infinity,
          greatest: sides.upper === Infinity && sides.lower > -Infinity ? sides.lower - rest.least : Infinity,
        },
      };
    });
  }

  private valuesOf(variable: number, touched: TouchedRow[]): Pick<Layer, 'firstValues' | 'arcStarts'> {
    const { count, width, states } = this.nodes;
    const firstValues = new Float64Array(count);
    const arcStarts = new Int32Array(count + 1);
    for (let node = 0; node < count; node++) {
      let first = this.part.lower[variable];
      let last = this.part.upper[variable];
      for (const { coefficient, before, possible } of touched) {
        const activity = before < 0 ? 0 : states[node * width + before];
        const [low, high] = [(possible.least - activity) / coefficient, (possible.greatest - activity) / coefficient];
        first = Math.max(first, Math.ceil(coefficient > 0 ? low : high));
        last = Math.min(last, Math.floor(coefficient > 0 ? high : low));
      }
      const arcs = Math.max(0, last - first + 1);
      firstValues[node] = first + 0;
      arcStarts[node + 1] = arcStarts[node] + arcs;
      this.arcCount += arcs;
    }
    return { firstValues, arcStarts };
  }
}
