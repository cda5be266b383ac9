import type { Outcomes, Plans } from '../completions/plans.js';
import { conflictText, findConflict } from '../front/queries/conflict.js';
import type { SearchContext } from '../front/search-context.js';
import { attemptSearch, isProven, type SolvedModel } from '../front/solved-model.js';
import { findPoint } from '../math/search-sorted.js';
import type { DeclaredSolution, Model } from '../model.js';
import type { DecisionSpace } from '../neighbors/decision-space.js';
import { normalize } from '../problem/normalize.js';
import { restoreValues } from '../problem/scale.js';
import { costsOf, toSparse, type SparseSolution } from '../problem/problem.js';
import { findViolations } from '../problem/violations.js';
import type { Declared, Solution } from '../result.js';
import { toNamed } from '../solutions/named-values.js';
import { packSolution } from '../solutions/packed-solution.js';

/** Whether a declared solution is feasible, and what it can reach. */
export interface Verdict {
  name: string;
  solution: SparseSolution;
  /** None if it is infeasible. */
  outcomes: Outcomes;
  violations: string[];
}

/** If a limit cuts it short, the later solutions are left out. */
export async function judgeDeclared(solved: SolvedModel, { plans }: DecisionSpace): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  await attemptSearch(
    solved,
    { goal: 'all declared solutions were completed', affects: ['solutions'] },
    async (context) => {
      for (const declared of solved.model.solutions ?? []) verdicts.push(await judge(declared, solved, plans, context));
    },
  );
  return verdicts;
}

async function judge(
  { name, entries }: DeclaredSolution,
  { model, problem }: SolvedModel,
  plans: Plans | undefined,
  context: SearchContext,
): Promise<Verdict> {
  const dense = new Float64Array(problem.lower.length);
  for (const { variable, value } of entries) dense[variable] = value;
  const solution = toSparse(dense);
  const violations = findViolations(model, problem, dense);
  if (violations.length > 0) return { name, solution, outcomes: [], violations };
  const outcomes = plans ? await plans.outcomesOf(solution, context) : [costsOf(problem, dense)];
  if (outcomes.length === 0) violations.push(await explainNoCompletion(model, dense, context));
  return { name, solution, outcomes, violations };
}

async function explainNoCompletion(model: Model, plan: Float64Array, context: SearchContext): Promise<string> {
  const variables = model.variables.map((each, at) =>
    each.auxiliary ? each : { ...each, lower: plan[at], upper: plan[at] },
  );
  const fixed = { ...model, variables };
  const { constraints } = await findConflict(fixed, normalize(fixed).problem, context);
  return `With these decisions, no values of the auxiliaries satisfy ${constraints.length > 0 ? conflictText(constraints) : 'the model'}.`;
}

/** Says how a declared solution with these costs stands to the front, whose solutions are given. */
export function describeDeclared(
  { name, solution, violations }: Verdict,
  costs: number[],
  { model, scales, front }: SolvedModel,
  solutions: Solution[],
): Declared {
  if (violations.length > 0) return { name, feasible: false, violations };
  const points = front.points.map((point) => point.costs);
  const standing: Partial<Declared> = {};
  const dominator = findDominator(points, costs);
  if (dominator >= 0) {
    const id = solutions.find(({ point }) => point === dominator)?.id;
    standing.efficient = false;
    standing.dominatedBy = { ...(id && { id }), values: restoreValues(scales, points[dominator]) };
  } else if (front.outcome === 'solved') {
    // Against an incomplete front, nothing is proven by the want of a better point.
    if (isProven(front, 'points')) standing.efficient = true;
    const own = findPoint(points, costs);
    const rank = front.points[own]?.solutions.indexOf(packSolution(solution)) ?? -1;
    if (rank >= 0) standing.sameAs = solutions.filter(({ point }) => point === own)[rank].id;
  }
  const values = restoreValues(scales, costs);
  return { name, feasible: true, ...standing, values, variables: toNamed(solution, model) };
}

/** The dominating point with the largest sum of improvements, each as a share of the most possible; -1 if none. */
function findDominator(points: number[][], costs: number[]): number {
  const possible = costs.map((cost, objective) => points.reduce((most, at) => Math.max(most, cost - at[objective]), 1));
  let best = -1;
  let bestShare = 0;
  points.forEach((point, index) => {
    if (point.some((cost, objective) => cost > costs[objective])) return;
    const share = point.reduce((sum, cost, objective) => sum + (costs[objective] - cost) / possible[objective], 0);
    if (share > bestShare) [best, bestShare] = [index, share];
  });
  return best;
}
