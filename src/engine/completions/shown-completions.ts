import Fraction from 'fraction.js';
import { costRow } from '../front/formulation.js';
import { RealSolver } from '../front/reals/real-solver.js';
import type { SearchContext } from '../front/search-context.js';
import { SearchFailure } from '../front/search-failure.js';
import { toNumber } from '../math/exact.js';
import { extended } from '../math/with-room.js';
import type { Model } from '../model.js';
import { hasAuxiliaries } from '../problem/decisions.js';
import { withTrueDerived } from '../problem/derived/rules.js';
import { scaleExpressions, type ExpressionValues } from '../problem/expressions.js';
import { toDense, type Problem, type SparseSolution } from '../problem/problem.js';
import { exactExpressions } from '../problem/reals/exact-expressions.js';
import type { RealPart } from '../problem/reals/real-types.js';
import type { Completion } from '../result.js';
import { toNamed } from '../solutions/named-values.js';
import { toTable } from '../solutions/packed-result.js';
import { Completer } from './completer.js';

/** Finds the completion that a result shows for a plan at a point: one whose auxiliaries have the least sum. */
export class ShownCompletions {
  private readonly completer?: Completer;
  private readonly expressionValues: ExpressionValues;
  private readonly auxiliaries: number[];

  constructor(
    private readonly model: Model,
    private readonly problem: Problem,
  ) {
    this.expressionValues = scaleExpressions(model, problem);
    this.auxiliaries = [...model.variables.keys()].filter((variable) => model.variables[variable].auxiliary);
    if (this.auxiliaries.length === 0) return;
    // The point is given like the plan, as one more variable for each objective.
    const count = problem.lower.length;
    const extend = (values: ArrayLike<number>, filler: number): Float64Array =>
      extended(values, count + problem.costs.length, filler);
    const heights = new Float64Array(count + problem.costs.length);
    for (const variable of this.auxiliaries)
      heights[variable] = Number(problem.lower[variable] > -Infinity && !model.variables[variable].real);
    // The costs are the same for all completions at the point, but they lead the search there.
    for (const costs of problem.costs) costs.forEach((cost, variable) => (heights[variable] += cost));
    const withinPoint = problem.costs.map((costs, objective) =>
      costRow(extend(costs, 0).with(count + objective, -1), 0),
    );
    const atPoint: Problem = {
      lower: extend(problem.lower, 0),
      upper: extend(problem.upper, 0),
      costs: [heights],
      rows: [...problem.rows, ...withinPoint],
      structures: problem.structures,
      reals: problem.reals,
    };
    this.completer = new Completer(atPoint, Uint8Array.from(extend(problem.isDecision ?? [], 1)));
  }

  /** Undefined if the model has nothing to show. */
  static of(model: Model, problem: Problem): ShownCompletions | undefined {
    return hasAuxiliaries(model) || model.expressions?.length ? new ShownCompletions(model, problem) : undefined;
  }

  /** Some completion of the plan has these costs. Throws SearchFailure. */
  async describe(plan: SparseSolution, costs: ArrayLike<number>, context: SearchContext): Promise<Completion> {
    const { model, problem } = this;
    const values = withTrueDerived(problem, await this.complete(plan, Array.from(costs), context));
    const exact = problem.reals && this.exactValues(problem.reals, values, context);
    exact?.forEach((value, variable) => (values[variable] = toNumber(value)));
    const inUse = this.auxiliaries.filter((variable) => values[variable] !== 0);
    return {
      ...(this.completer && {
        auxiliaries: toNamed({ variables: inUse, values: inUse.map((at) => values[at]) }, model),
      }),
      ...(model.expressions?.length && {
        expressions: toTable(exact ? exactExpressions(model, exact) : this.expressionValues(values)),
      }),
    };
  }

  /** Of the model's own variables. */
  private exactValues(reals: RealPart, onGrid: Float64Array, { budget }: SearchContext): Fraction[] {
    const values = Array.from(onGrid, (value) => new Fraction(BigInt(value)));
    RealSolver.of(reals)
      .exactValues(onGrid, budget)
      ?.forEach((value, at) => (values[reals.variables[at].variable] = value));
    return values.slice(0, this.model.variables.length);
  }

  private async complete(plan: SparseSolution, costs: number[], context: SearchContext): Promise<Float64Array> {
    const count = this.problem.lower.length;
    if (!this.completer) return toDense(plan, count);
    const variables = [...plan.variables, ...costs.map((_, objective) => count + objective)];
    const values = await this.completer.valuesOf({ variables, values: [...plan.values, ...costs] }, context);
    if (!values) throw new SearchFailure('solver', 'A completion that was found once could not be found again.');
    return values;
  }
}
