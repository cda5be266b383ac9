import { isAtLeast, isAtMost } from '../front/dominance.js';
import { combineEvidence } from '../front/evidence.js';
import { cornerRows } from '../front/formulation.js';
import { Descent } from '../front/queries/descent.js';
import type { SearchContext } from '../front/search-context.js';
import { solveFront } from '../front/solve-front.js';
import { compareLists } from '../math/compare-lists.js';
import { withTrueDerived } from '../problem/derived/rules.js';
import { isFeasible } from '../problem/feasibility.js';
import { restoreValues } from '../problem/scale.js';
import { costsOf, toDense, toSparse, type Problem, type SparseSolution } from '../problem/problem.js';
import type { PlanRepair } from '../result.js';
import { MAX_EQUAL_REPAIRS } from '../run/limits.js';
import { toNamed } from '../solutions/named-values.js';
import { unpackSolution } from '../solutions/packed-solution.js';
import type { Target } from './loss.js';
import { toRepairProblem, withLossGuide, type RepairProblem, type Scenario } from './repair-problem.js';

/** A repair in the event's own costs. */
export interface Found {
  plan: SparseSolution;
  costs: number[];
  changes: number;
  loss: number;
}

/** What a repair must keep to: at most so many changes, and a loss below `below` if that is given. */
interface Demand {
  changes: number;
  below?: number;
}

/** The searches for one solution's repairs in one scenario. They throw what a `Descent` throws. */
export class RepairSearch {
  /** The last repair that a search has found, which is all that is left of one that throws. */
  latest?: Found;
  evidence = combineEvidence();
  private readonly guided = new Map<Target, Guided>();
  private prepared?: { repairs?: RepairProblem };

  constructor(
    private readonly scenario: Scenario,
    private readonly start: Float64Array,
    private readonly targets: Target[],
    private readonly context: SearchContext,
  ) {}

  /** The solution itself, with its shown completion, if that is still feasible. It takes no search. */
  unchanged(): Found | undefined {
    const { model, problem } = this.scenario;
    const values = withTrueDerived(problem, this.start);
    const count = model.variables.length;
    const own = {
      ...problem,
      lower: problem.lower.subarray(0, count),
      rows: problem.rows.slice(0, model.constraints.length),
    };
    return isFeasible(own, values) ? this.read(values) : undefined;
  }

  /** Among those whose loss is below this, if it is given. */
  async fewestChanges(below?: number): Promise<Found | undefined> {
    let best: Found | undefined;
    for (const target of below === undefined ? this.targets.slice(0, 1) : this.targets) {
      best = (await this.descend(target, 'changes', { changes: (best?.changes ?? Infinity) - 1, below })) ?? best;
    }
    return best;
  }

  /** Among those with at most so many changes, such as `known`. */
  async leastLoss<Known extends Found | undefined>(changes: number, known: Known): Promise<Found | Known> {
    let best: Found | Known = known;
    for (const target of this.targets) {
      if (best?.loss !== 0) best = (await this.descend(target, 'loss', { changes, below: best?.loss })) ?? best;
    }
    return best;
  }

  /**
   * Of the repairs with this one's loss, which is the least, and at most so many changes: one that no other dominates;
   * then that with the fewest changes; then the best by each objective in turn; then the first in the order of solutions.
   */
  async breakTies(best: Found, changes: number): Promise<Found> {
    const rivals: Found[] = [];
    for (const target of this.targets) rivals.push(...(await this.rivalsOf(best, changes, target)));
    const dominates = (left: Found, right: Found): boolean =>
      isAtMost(left.costs, 0, right.costs) && !isAtLeast(left.costs, 0, right.costs);
    const ordered = rivals.sort((left, right) => left.changes - right.changes || compareLists(left.costs, right.costs));
    return ordered.find((each) => !rivals.some((other) => dominates(other, each))) ?? best;
  }

  private get repairs(): RepairProblem | undefined {
    return (this.prepared ??= { repairs: toRepairProblem(this.scenario, this.start, this.context.budget) }).repairs;
  }

  private async descend(target: Target, goal: 'changes' | 'loss', demand: Demand): Promise<Found | undefined> {
    const { repairs } = this;
    if (!repairs || demand.changes < 0) return undefined;
    let guided = this.guided.get(target);
    if (!guided) {
      guided = this.guide(withLossGuide(repairs.problem, target));
      // A front has too many points to keep a tableau for each.
      if (this.guided.size === 0) this.guided.set(target, guided);
    }
    return this.split(repairs, guided, target, goal, demand);
  }

  private guide({ problem, guideAt }: Omit<Guided, 'descent'>): Guided {
    return { problem, guideAt, descent: new Descent(problem, this.context) };
  }

  /** Where the best answer changes an unbounded decision without counting it, both ways are searched in turn. */
  private async split(
    repairs: RepairProblem,
    guided: Guided,
    target: Target,
    goal: 'changes' | 'loss',
    demand: Demand,
  ): Promise<Found | undefined> {
    const { problem, guideAt, descent } = guided;
    const beating = (found: Found): Demand =>
      goal === 'loss' ? { ...demand, below: found.loss } : { ...demand, changes: found.changes - 1 };
    const cornerOf = ({ changes, below }: Demand): number[] | undefined => {
      if (below === 0 || changes < 0) return undefined;
      const corner = below === undefined ? target.free.map(() => Infinity) : target.cornerBelow(below);
      return [changes - repairs.baseChanges, ...corner, guideAt(corner)];
    };
    const first = cornerOf(demand);
    let best: Found | undefined;
    let uncounted: RepairProblem['unbounded'] = [];
    if (!first) return undefined;
    try {
      await descent.run(goal === 'changes' ? 0 : problem.costs.length - 1, first, (values) => {
        uncounted = repairs.unbounded.filter(
          ({ variable, indicator }) => values[variable] !== this.start[variable] && !values[indicator],
        );
        best = this.read(values);
        if (uncounted.length === 0) this.latest = best;
        return cornerOf(beating({ ...best, changes: best.changes - uncounted.length }));
      });
    } finally {
      this.evidence = combineEvidence(this.evidence, descent.evidence);
    }
    if (uncounted.length === 0) return best;
    const [{ variable, indicator }] = uncounted;
    const pinned = (at: number, value: number): Guided =>
      this.guide({ guideAt, problem: withValue(problem, at, value) });
    const same = await this.split(repairs, pinned(variable, this.start[variable]), target, goal, demand);
    return (await this.split(repairs, pinned(indicator, 1), target, goal, same ? beating(same) : demand)) ?? same;
  }

  /** One for each nondominated combination of changes and costs. */
  private async rivalsOf(best: Found, changes: number, target: Target): Promise<Found[]> {
    const { repairs, start } = this;
    const { budget, services, exact } = this.context;
    if (!repairs) return [];
    const rows = cornerRows(repairs.problem, [changes - repairs.baseChanges, ...target.cornerAt(best.loss)]);
    const values = toDense(best.plan, start.length);
    // No row counts the changes of these, so the rivals are those that change the same ones.
    const problem = repairs.unbounded.reduce(
      (narrowed, { variable, indicator }) =>
        values[variable] === start[variable]
          ? withValue(narrowed, variable, start[variable])
          : withValue(narrowed, indicator, 1),
      { ...repairs.problem, rows: [...repairs.problem.rows, ...rows] },
    );
    const { control } = budget;
    const options = { pointsOnly: false, maxSolutions: MAX_EQUAL_REPAIRS, threads: 1, exact, control, services };
    const { points, limits } = await solveFront(problem, options);
    if (limits.some(({ affects }) => affects.includes('points'))) return [];
    return points.flatMap(({ costs: [, ...costs], solutions }) =>
      solutions.slice(0, 1).map((packed) => this.found(toDense(unpackSolution(packed), start.length), costs)),
    );
  }

  private read(values: ArrayLike<number>): Found {
    const { problem } = this.scenario;
    return this.found(values, costsOf(problem, withTrueDerived(problem, values)));
  }

  private found(values: ArrayLike<number>, costs: number[]): Found {
    const { variables } = this.scenario.model;
    const plan = this.start.map((_, variable) => (variables[variable].auxiliary ? 0 : values[variable]));
    const changes = plan.reduce(
      (count, value, variable) => count + Number(!variables[variable].auxiliary && value !== this.start[variable]),
      0,
    );
    const loss = this.targets.reduce((least, target) => Math.min(least, target.lossOf(costs)), Infinity);
    return { plan: toSparse(plan), costs, changes, loss };
  }
}

interface Guided {
  problem: Problem;
  guideAt(corner: number[]): number;
  descent: Descent;
}

function withValue(problem: Problem, variable: number, value: number): Problem {
  return { ...problem, lower: problem.lower.with(variable, value), upper: problem.upper.with(variable, value) };
}

export function describeRepair({ plan, costs, changes, loss }: Found, { model, scales }: Scenario): PlanRepair {
  return { changes, loss, values: restoreValues(scales, costs), variables: toNamed(plan, model) };
}
