import { costsOf, dot, MAX_EXACT_SUM, type Problem } from '../../../problem/problem.js';
import type { Budget } from '../../../run/budget.js';
import type { Region } from '../explorer.js';
import { PartialSums, type Trail } from '../partial-sums.js';
import type { Diagram } from './diagram.js';

/** Its step is the value of its layer's variable. */
type Label = Trail<number>;
type LabelsByNode = Map<number, PartialSums<number>>;

/** The values of the layers from some layer on. */
interface Tail {
  value: number;
  rest?: Tail;
}

const MOST_LABELS = 4e6;

/** Takes the nondominated labels of each node through the diagram, as far as they can stay in a region. */
export class DiagramWalk {
  /** For each objective, what `Diagram.leastToCome` gives. */
  private readonly idealToCome: Float64Array[][];
  private weighted: Float64Array = new Float64Array();
  private weightedToCome: Float64Array[] = [];
  private least = Infinity;
  private labelCount = 0;
  /** The fixed variables at their values, and the others as last offered. */
  private readonly values: Float64Array;
  private readonly fixedValues: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly diagram: Diagram,
  ) {
    this.idealToCome = problem.costs.map((costs) => diagram.leastToCome(costs));
    this.fixedValues = problem.lower.map((least, variable) => (least === problem.upper[variable] ? least : 0));
    this.values = this.fixedValues.slice();
  }

  /** The least weighted cost. */
  aim(weighted: Float64Array, budget: Budget): number {
    budget.spend(2 * this.diagram.arcCount + 100 * this.diagram.layers.length);
    this.weighted = weighted;
    this.weightedToCome = this.diagram.leastToCome(weighted);
    return (this.least = dot(weighted, this.fixedValues) + (this.weightedToCome[0].at(0) ?? Infinity));
  }

  walk(region: Region, budget: Budget): void {
    if (this.least > region.limit) return;
    let labelsAt: LabelsByNode = new Map([[0, PartialSums.only<number>(costsOf(this.problem, this.fixedValues))]]);
    this.labelCount = 0;
    for (let depth = 0; depth < this.diagram.layers.length; depth++)
      labelsAt = this.extend(labelsAt, depth, region, budget);
    const ends = labelsAt.get(0);
    if (!ends) return;
    for (const index of [...ends.trails.keys()].sort((left, right) => ends.riseAt(left) - ends.riseAt(right))) {
      const costs = ends.costsAt(index);
      if (ends.riseAt(index) > this.mostRise(region)) return;
      if (region.wants(costs))
        this.offerPlans(
          new Map([[ends.trails[index], undefined]]),
          this.diagram.layers.length - 1,
          costs,
          region,
          budget,
        );
    }
  }

  /** Rises too large to be exact all pass, and only a dead end's does not. */
  private mostRise({ limit }: Region): number {
    return limit - this.least > MAX_EXACT_SUM ? Number.MAX_VALUE : limit - this.least;
  }

  private extend(labelsAt: LabelsByNode, depth: number, region: Region, budget: Budget): LabelsByNode {
    const { variable, firstValues, arcStarts, heads } = this.diagram.layers[depth];
    const [toCome, toComeNext] = this.weightedToCome.slice(depth, depth + 2);
    const ideal = this.idealToCome.map((byLayer) => byLayer[depth + 1]);
    const unitCosts = this.problem.costs.map((costs) => costs[variable]);
    const { corner } = region;
    const mostRise = this.mostRise(region);
    const extension = { changes: [...unitCosts, 0], most: [...corner, mostRise] };
    const none = PartialSums.none<number>(corner.length);
    const next: LabelsByNode = new Map();
    for (const [node, labels] of labelsAt) {
      for (let arc = arcStarts[node], value = firstValues[node]; arc < arcStarts[node + 1]; arc++, value++) {
        const head = heads[arc];
        const rise = this.weighted[variable] * value + toComeNext[head] - toCome[node];
        if (labels.leastRise + rise > mostRise) continue;
        for (let objective = 0; objective < corner.length; objective++) {
          extension.changes[objective] = unitCosts[objective] * value;
          extension.most[objective] = corner[objective] - ideal[objective][head];
        }
        extension.changes[corner.length] = rise;
        const before = next.get(head) ?? none;
        const reached = before.with(labels, value, extension, budget);
        if (reached !== before) next.set(head, reached);
        this.labelCount += reached.trails.length - before.trails.length;
      }
      budget.spend(50 + 3 * (arcStarts[node + 1] - arcStarts[node]));
      if (this.labelCount > MOST_LABELS) budget.useUp();
    }
    return next;
  }

  /**
   * Goes back from labels that share their decisions after `depth`, so each plan is met once, however many
   * completions it has. False once no further plan with these costs is of use.
   */
  private offerPlans(
    tails: Map<Label, Tail | undefined>,
    depth: number,
    costs: number[],
    region: Region,
    budget: Budget,
  ): boolean {
    const { layers } = this.diagram;
    if (depth < 0) {
      let [tail] = tails.values();
      for (let at = 0; tail; tail = tail.rest) this.values[layers[at++].variable] = tail.value;
      region.offer(costs, this.values);
      return region.limit > -Infinity && region.wants(costs);
    }
    const isDecision = this.problem.isDecision?.[layers[depth].variable] !== 0;
    const byDecision = new Map<number, typeof tails>();
    for (const [label, rest] of tails) {
      for (let way: Label | undefined = label; way?.previous; way = way.twin) {
        const value = way.step as number;
        const key = isDecision ? value : 0;
        byDecision.set(key, (byDecision.get(key) ?? new Map<Label, Tail>()).set(way.previous, { value, rest }));
        budget.spend(150);
      }
    }
    for (const earlier of byDecision.values())
      if (!this.offerPlans(earlier, depth - 1, costs, region, budget)) return false;
    return true;
  }
}
