import type { Region } from '../explorer.js';
import { INTEGRALITY_TOLERANCE, type Branch, type Branching } from './branching.js';
import type { CostBox } from './cost-box.js';
import type { Domain } from './domain.js';
import type { Tableau } from './tableau.js';

/**
 * Keeps the tree from going through the completions of one plan. Once the LP has settled on a plan whose costs a known
 * point covers, the tree sets that point apart, and within it the plan, before it looks at any other variable.
 */
export class PlanSplits {
  private readonly decisions: Int32Array;
  /** The LP's solution, by variable and then by row. */
  private readonly values: Float64Array;
  private readonly costs: Float64Array;

  constructor(
    private readonly domain: Domain,
    isDecision: Uint8Array,
    private readonly costBox: CostBox,
    private readonly branching: Branching,
  ) {
    this.decisions = Int32Array.from(isDecision.keys()).filter((variable) => isDecision[variable]);
    this.values = new Float64Array(domain.lower.length);
    this.costs = this.values.subarray(-costBox.floors.length);
  }

  /** True if it has filled in a split, false at a leaf, and undefined if the node is split as usual. */
  choose(tableau: Tableau, region: Region, branch: Branch): boolean | undefined {
    const { costBox, decisions, values } = this;
    const point = this.readPlan(tableau) && region.pointAtMost(this.costs);
    if (!point) return undefined;
    if (!costBox.isOfUse(region)) return false;
    if (costBox.splitAround(point, branch)) return true;
    if (!costBox.isOnly(point) || !region.hasPlan(point, values)) return undefined;
    return this.branching.splitAround(values, decisions, decisions.length, branch);
  }

  /** False if a decision is fractional. */
  private readPlan(tableau: Tableau): boolean {
    const { values, costs } = this;
    const { lower, upper } = this.domain;
    tableau.readValues(values);
    for (const variable of this.decisions) {
      const value = Math.min(upper[variable], Math.max(lower[variable], values[variable]));
      values[variable] = Math.round(value);
      if (!(Math.abs(value - values[variable]) < INTEGRALITY_TOLERANCE)) return false;
    }
    for (let objective = 0; objective < costs.length; objective++) {
      costs[objective] = Math.max(this.costBox.floors[objective], Math.ceil(costs[objective] - INTEGRALITY_TOLERANCE));
    }
    return true;
  }
}
