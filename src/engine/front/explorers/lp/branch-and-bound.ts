import type { Structure } from '../../../model.js';
import { structureHolds } from '../../../problem/feasibility.js';
import { dot, type Problem } from '../../../problem/problem.js';
import { OutOfBudget, type Budget } from '../../../run/budget.js';
import { MAX_TABLEAU_CELLS } from '../../../run/limits.js';
import { subtourCuts } from '../../formulation.js';
import type { Region } from '../explorer.js';
import { Branching, type Branch } from './branching.js';
import { Certifier } from './certifier.js';
import { CostBox } from './cost-box.js';
import type { Checkpoint } from './domain.js';
import { solveDual } from './dual-simplex.js';
import { PlanSplits } from './plan-splits.js';
import { RealSplits } from './real-splits.js';
import type { Relaxation } from './relaxation.js';
import type { Tableau } from './tableau.js';

interface Level {
  tableau: Tableau;
  checkpoint: Checkpoint;
  costSides: Float64Array;
  branch: Branch;
  objective: number;
  /** The numbers that it holds, as last counted. */
  cells: number;
}

/**
 * A depth-first tree that goes on past integer solutions, so it meets every solution in the region.
 * Each level has its own tableau, which shrinks as variables are fixed.
 */
export class BranchAndBound {
  private readonly certifier: Certifier;
  private readonly branching: Branching;
  private readonly costBox: CostBox;
  private readonly planSplits?: PlanSplits;
  private readonly realSplits?: RealSplits;
  private readonly firstCostRow: number;
  private readonly structures: Structure[];
  private readonly start: Checkpoint;
  private readonly levels: Level[] = [];
  private readonly values: Float64Array;
  private readonly activities: Float64Array;
  private readonly costs: Float64Array;
  private weights: number[] = [];
  private cellsInUse = 0;

  /** The relaxation has the problem's rows, and then its objectives. */
  constructor(
    private readonly relaxation: Relaxation,
    { rows, structures, isDecision, reals }: Problem,
  ) {
    const { domain } = relaxation;
    const firstCostRow = (this.firstCostRow = rows.length);
    this.structures = structures;
    this.certifier = new Certifier(domain, firstCostRow);
    this.branching = new Branching(domain, isDecision);
    this.costBox = new CostBox(domain, firstCostRow);
    this.planSplits = isDecision && new PlanSplits(domain, isDecision, this.costBox, this.branching);
    this.realSplits = reals && new RealSplits(domain, reals, this.branching);
    this.start = domain.save();
    this.values = new Float64Array(domain.variableCount);
    this.activities = new Float64Array(domain.rows.length);
    this.costs = this.activities.subarray(firstCostRow);
  }

  /** Solves the root. Returns its bound, or Infinity with proof that the corner holds no solution. */
  aim(weights: number[], weighted: Float64Array, corner: number[], budget: Budget): number {
    const { domain, root } = this.relaxation;
    domain.restore(this.start);
    this.weights = weights;
    this.costBox.reset();
    if (!this.costBox.impose(corner)) return Infinity;
    const isBlocked = this.relaxation.solve(weighted, budget) === 'infeasible';
    if (isBlocked && this.certifier.provesInfeasible(root)) return Infinity;
    const least = dot(weights, domain.least.subarray(this.firstCostRow));
    return Math.max(least, this.certifier.lowerBound(root, weights));
  }

  walk(region: Region, budget: Budget): void {
    const { domain, root } = this.relaxation;
    domain.restore(this.start);
    this.costBox.reset();
    if (!this.costBox.impose(region.corner)) return;
    const rootBound = this.certifier.lowerBound(root, this.weights);
    if (!this.fixByReducedCost(rootBound, region.limit)) return;
    this.relaxation.completeRoot(budget);
    const scale = 1 / Math.max(1, region.limit - rootBound);

    let source = root;
    let depth = 0;
    // The split that led to this node, while its effect on the bound is still to be learnt.
    let parent: Level | undefined;
    let wentUp = false;
    let isAlive = true;
    for (;;) {
      const level = this.levelAt(depth);
      const isOpen: boolean = isAlive && this.bound(level.tableau, source, region, budget);
      if (parent) {
        const reached = isOpen ? level.tableau.objective : region.limit;
        this.branching.learn(parent.branch, wentUp, Math.max(0, reached - parent.objective) * scale);
      }
      if (isOpen && this.split(level, region, budget)) {
        level.objective = level.tableau.objective;
        domain.save(level.checkpoint);
        level.costSides.set(this.costBox.sides);
        this.account(level);
        parent = level;
        wentUp = level.branch.upFirst;
        depth++;
      } else {
        if (depth === 0 || region.limit === -Infinity) return;
        // The second child takes over its parent's level.
        parent = this.levels[--depth];
        wentUp = !parent.branch.upFirst;
        domain.restore(parent.checkpoint);
        this.costBox.sides.set(parent.costSides);
      }
      source = parent.tableau;
      isAlive = this.follow(parent.branch, wentUp, region);
    }
  }

  /** Goes to one side of a split. False if nothing of use is there. */
  private follow(branch: Branch, up: boolean, region: Region): boolean {
    const { domain } = this.relaxation;
    const { variable, at } = branch;
    const isOnCosts = variable >= domain.variableCount;
    if (isOnCosts) this.costBox.follow(branch, up);
    if (!this.costBox.impose(region.corner)) return false;
    if (isOnCosts) return !up || this.costBox.isOfUse(region);
    domain.narrow(variable, up ? at + 1 : domain.lower[variable], up ? domain.upper[variable] : at);
    return domain.propagate();
  }

  /** Solves a node and fixes what its bound allows. False if the node holds nothing of the region. */
  private bound(tableau: Tableau, source: Tableau, region: Region, budget: Budget): boolean {
    const { certifier } = this;
    const limit = Math.min(region.limit, this.costBox.limit(this.weights));
    let verdict = solveDual(tableau, limit + 0.5, budget, source);
    budget.spend(200 + (tableau.rowCount + 20) * (tableau.columnCount + 10));
    if (verdict === 'cutoff') {
      if (certifier.lowerBound(tableau, this.weights) > limit) return false;
      verdict = solveDual(tableau, Infinity, budget);
    }
    if (verdict === 'infeasible' && certifier.provesInfeasible(tableau)) return false;
    if (!this.fixByReducedCost(certifier.lowerBound(tableau, this.weights), limit)) return false;
    const settling = this.realSplits?.settle(budget);
    return settling === 'narrowed' ? this.bound(tableau, tableau, region, budget) : settling !== 'empty';
  }

  private fixByReducedCost(bound: number, limit: number): boolean {
    if (bound > limit) return false;
    const { domain } = this.relaxation;
    const { lower, upper } = domain;
    const { free, freeCount, reducedCosts } = this.certifier;
    // Widened a little, since the subtraction and the division below round too.
    const gap = (limit - bound) * (1 + 1e-12);
    for (let index = 0; index < freeCount; index++) {
      const variable = free[index];
      const cost = reducedCosts[index];
      if (!(Math.abs(cost) * (upper[variable] - lower[variable]) > gap)) continue;
      const steps = Math.floor(gap / Math.abs(cost));
      if (cost > 0) domain.narrow(variable, lower[variable], lower[variable] + steps);
      else domain.narrow(variable, upper[variable] - steps, upper[variable]);
    }
    return domain.propagate();
  }

  /** Offers the node's solution if it is integer, and chooses the split. False at a leaf. */
  private split({ tableau, branch }: Level, region: Region, budget: Budget): boolean {
    const beforeOffer = this.planSplits?.choose(tableau, region, branch);
    if (beforeOffer !== undefined) return beforeOffer;
    if (this.realSplits?.choose(tableau, branch) || this.branching.splitFractional(tableau, branch)) return true;
    this.offerRounded(tableau, region, budget);
    const cycle = this.strayCycle();
    if (cycle) return this.branching.splitAround(this.values, cycle, cycle.length, branch);
    const afterOffer = this.planSplits?.choose(tableau, region, branch);
    if (afterOffer !== undefined) return afterOffer;
    const point = region.pointAtMost(this.costs);
    if (point && !this.costBox.isOfUse(region)) return false;
    if (point && this.costBox.splitAround(point, branch)) return true;
    return this.branching.splitAround(this.values, this.certifier.free, this.certifier.freeCount, branch);
  }

  private offerRounded(tableau: Tableau, region: Region, budget: Budget): void {
    const { values, activities, costs } = this;
    const { lower, upper, atLower, variableCount, columnStarts, columnRows, columnValues } = this.relaxation.domain;
    activities.set(atLower);
    const place = (variable: number, value: number): void => {
      if (variable >= variableCount) return;
      values[variable] = value > lower[variable] ? Math.min(upper[variable], Math.round(value)) : lower[variable];
      const rise = values[variable] - lower[variable];
      for (let entry = columnStarts[variable]; rise > 0 && entry < columnStarts[variable + 1]; entry++) {
        activities[columnRows[entry]] += rise * columnValues[entry];
      }
    };
    for (let row = 0; row < tableau.rowCount; row++) place(tableau.basic[row], tableau.basicValues[row]);
    for (let column = 0; column < tableau.columnCount; column++)
      place(tableau.nonbasic[column], tableau.nonbasicValues[column]);
    if (!region.wants(costs)) return;

    budget.spend(20 * variableCount);
    for (let row = 0; row < this.firstCostRow; row++) {
      if (activities[row] < lower[variableCount + row] || activities[row] > upper[variableCount + row]) return;
    }
    for (let variable = 0; variable < variableCount; variable++) {
      if (lower[variable] === upper[variable]) values[variable] = lower[variable];
    }
    if (!this.structures.every((structure) => structureHolds(structure, values))) return;
    region.offer(costs, values);
  }

  /** The chosen edges of the rounded solution's smallest part that holds a cycle. No solution has them all. */
  private strayCycle(): Int32Array | undefined {
    const { values } = this;
    const { lower, upper } = this.relaxation.domain;
    for (const { edges } of this.structures)
      for (const { variable } of edges) if (lower[variable] === upper[variable]) values[variable] = lower[variable];
    return this.structures
      .flatMap((structure) => subtourCuts(structure, values))
      .map(({ variables }) => variables.filter((variable) => values[variable] !== 0))
      .sort((left, right) => left.length - right.length)
      .at(0);
  }

  private levelAt(depth: number): Level {
    if (depth === this.levels.length) {
      const { domain } = this.relaxation;
      const branch: Branch = { variable: 0, at: 0, upFirst: false, fraction: 0 };
      this.levels.push({
        tableau: this.relaxation.newTableau(),
        checkpoint: domain.save(),
        costSides: this.costBox.sides.slice(),
        branch,
        objective: 0,
        cells: 0,
      });
    }
    return this.levels[depth];
  }

  private account(level: Level): void {
    const { variableCount, rows } = this.relaxation.domain;
    const cells = 200 + 3 * variableCount + 5 * rows.length + level.tableau.entries.length;
    this.cellsInUse += cells - level.cells;
    level.cells = cells;
    if (this.cellsInUse <= MAX_TABLEAU_CELLS) return;
    this.levels.length = 0;
    this.cellsInUse = 0;
    throw new OutOfBudget();
  }
}
