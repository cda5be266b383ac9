import { toColumns, type Columns } from '../../problem/columns.js';
import { costsOf, dot, rowActivity, type Problem, type Row } from '../../problem/problem.js';
import type { Budget } from '../../run/budget.js';
import { isAllBinary, weightedCosts } from '../explorers/explorer.js';
import type { SearchState } from './search-state.js';

/** A variable that was flipped this lately is not flipped back. */
const TABU_FLIPS = 3;
const WORK_PER_PAIR_OF_VARIABLES = 200;
const MOST_WORK = 1e8;

/**
 * Finds good coverings and packings by row weighting, after Gao, Yao, Weise and Li (2015), "An efficient local search
 * heuristic with row weighting for the unicost set covering problem". It keeps the cost below the best so far, mends
 * one broken row at a time, and makes the rows that stay broken count for more. It proves nothing.
 */
export class LocalSearch {
  private readonly columns: Columns;
  private readonly tried = new Set<string>();
  private readonly values: Float64Array;
  private readonly activities: Int32Array;
  private readonly rowWeights: Float64Array;
  /** By variable: the weight of the rows that flipping it would mend, less that of those it would break. */
  private readonly scores: Float64Array;
  private readonly flippedAt: Float64Array;
  private readonly broken = new Set<number>();
  private flips = TABU_FLIPS;
  private work = 0;

  private constructor(
    private readonly problem: Problem,
    private readonly state: SearchState,
  ) {
    const { lower, rows } = problem;
    this.columns = toColumns(rows, lower.length);
    this.values = lower.slice();
    this.activities = Int32Array.from(rows, (row) => rowActivity(row, lower));
    this.rowWeights = new Float64Array(rows.length);
    this.scores = new Float64Array(lower.length);
    this.flippedAt = new Float64Array(lower.length);
    for (const row of rows.keys()) if (this.breachAt(row, this.activities[row]) > 0) this.broken.add(row);
  }

  /** Undefined unless each row counts binaries, and limits them on one side. */
  static of(problem: Problem, state: SearchState): LocalSearch | undefined {
    const counts = ({ coefficients, lower, upper }: Row): boolean =>
      (lower <= 0 || upper >= coefficients.length) && coefficients.every((coefficient) => coefficient === 1);
    const applies = !problem.isDecision && !problem.reals && isAllBinary(problem) && problem.rows.every(counts);
    return applies ? new LocalSearch(problem, state) : undefined;
  }

  /** Looks once for each weighting. True if it has found a new point. */
  improve(weights: number[], budget: Budget): boolean {
    const { problem, state, values, rowWeights, broken } = this;
    if (this.tried.has(weights.join())) return false;
    this.tried.add(weights.join());
    const costs = weightedCosts(problem, weights);
    const free = Int32Array.from(values.keys()).filter((variable) => problem.lower[variable] < problem.upper[variable]);
    rowWeights.forEach((weight, row) => this.addWeight(row, 1 - weight));
    let [cost, best, hasFound] = [dot(costs, values), Infinity, false];
    const work = Math.min(MOST_WORK, WORK_PER_PAIR_OF_VARIABLES * free.length ** 2);
    for (const end = budget.spent + work; budget.spent < end; budget.spend(this.work)) {
      this.work = 20;
      if (broken.size === 0) {
        const point = costsOf(problem, values);
        hasFound = (!state.archive.pointAtMost(point) && state.admit(point, values)) || hasFound;
        best = Math.min(best, cost);
        this.work += 4 * values.length;
      }
      const variable = cost >= best ? this.bestSaving(free, costs) : broken.size > 0 ? this.bestMending(costs) : -1;
      if (variable < 0) break;
      if (cost < best) for (const row of broken) this.addWeight(row, 1);
      cost += (1 - 2 * values[variable]) * costs[variable];
      this.flip(variable);
    }
    return hasFound;
  }

  /** The flip that saves the most for the harm that it does. */
  private bestSaving(free: Int32Array, costs: Float64Array): number {
    this.work += 3 * free.length;
    return this.bestOf(free, (variable) => (2 * this.values[variable] - 1) * costs[variable]);
  }

  /** In the row that has been broken longest, the flip that mends the most for what it costs. */
  private bestMending(costs: Float64Array): number {
    const { problem, values, activities } = this;
    const [row] = this.broken;
    const { variables, lower } = problem.rows[row];
    const mending = Number(activities[row] >= lower);
    this.work += 3 * variables.length;
    return this.bestOf(variables, (variable) =>
      values[variable] === mending && problem.lower[variable] < problem.upper[variable]
        ? Math.abs(costs[variable]) + 1
        : 0,
    );
  }

  /** The best score for its price, among those with a price. One that is tabu comes last, and the oldest wins a tie. */
  private bestOf(variables: Int32Array, priceOf: (variable: number) => number): number {
    const { scores, flippedAt } = this;
    let chosen = -1;
    let bestRank = -Infinity;
    for (const variable of variables) {
      const price = priceOf(variable);
      if (price <= 0) continue;
      const rank = this.flips - flippedAt[variable] < TABU_FLIPS ? -Number.MAX_VALUE : scores[variable] / price;
      if (rank < bestRank || (rank === bestRank && flippedAt[variable] >= flippedAt[chosen])) continue;
      chosen = variable;
      bestRank = rank;
    }
    return chosen;
  }

  private flip(variable: number): void {
    const { values, activities, rowWeights, broken } = this;
    const { columnStarts, columnRows } = this.columns;
    const rows = columnRows.subarray(columnStarts[variable], columnStarts[variable + 1]);
    for (const row of rows) this.score(row, -rowWeights[row]);
    values[variable] = 1 - values[variable];
    this.flippedAt[variable] = ++this.flips;
    for (const row of rows) {
      activities[row] += 2 * values[variable] - 1;
      this.score(row, rowWeights[row]);
      if (this.breachAt(row, activities[row]) > 0) broken.add(row);
      else broken.delete(row);
    }
  }

  private addWeight(row: number, weight: number): void {
    this.rowWeights[row] += weight;
    this.score(row, weight);
  }

  /** Adds what the row, at this weight, gives to the scores of its variables. */
  private score(row: number, weight: number): void {
    const { values, scores } = this;
    const activity = this.activities[row];
    const breach = this.breachAt(row, activity);
    const ofRising = weight * (breach - this.breachAt(row, activity + 1));
    const ofFalling = weight * (breach - this.breachAt(row, activity - 1));
    this.work += 10;
    if (ofRising === 0 && ofFalling === 0) return;
    const { variables } = this.problem.rows[row];
    for (const variable of variables) scores[variable] += values[variable] === 0 ? ofRising : ofFalling;
    this.work += 2 * variables.length;
  }

  private breachAt(row: number, activity: number): number {
    const { lower, upper } = this.problem.rows[row];
    return Math.max(0, lower - activity, activity - upper);
  }
}
