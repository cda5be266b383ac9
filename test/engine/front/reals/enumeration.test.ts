import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { whatIf } from '../../../../src/engine/index.js';
import { readLp } from '../../../../src/formats/lp/read-lp.js';
import { writeLp } from '../../../../src/formats/lp/write-lp.js';
import { readMop } from '../../../../src/formats/mop/read-mop.js';
import { writeMop } from '../../../../src/formats/mop/write-mop.js';
import { writeMoip } from '../../../../src/language/print/write-moip.js';
import { modelOf, solve } from '../../helpers.js';
import { BINARIES, dominates, drawRealModel, type Outcome } from '../../oracle/reals.js';
import { seeded, times } from '../problems.js';

const SEEDS = Number(process.env.MOIP_SEEDS ?? 50);

const near = (value: number) => (Number.isFinite(value) ? expect.closeTo(value, 8) : value);
const changesBetween = (left: number[], right: number[]) => left.filter((value, at) => value !== right[at]).length;

describe.each(times(SEEDS, (seed) => seed))('a random model with real variables, seed %i', (seed) => {
  const truth = drawRealModel(seeded(seed));
  const { outcomes, goals, names } = truth;
  const efficient = outcomes.filter((each) => !outcomes.some((other) => dominates(other, each)));
  const valuesOf = ({ costs }: Outcome) => costs.map((cost, at) => Number(cost.mul(goals[at].sign)) + 0);
  const planOf = (variables: Record<string, number>) => names.slice(0, BINARIES).map((name) => variables[name] ?? 0);
  const ranges = goals.map((_, at) => {
    const costs = efficient.map((each) => Number(each.costs[at]));
    return Math.max(...costs) - Math.min(...costs) || Math.abs(costs[0]) || 1;
  });
  const worstShare = (from: Outcome, to: Outcome, unitOf: (at: number) => number) =>
    Math.max(...to.costs.map((cost, at) => Number(cost.sub(from.costs[at])) / unitOf(at)));
  const stretchOf = (plan: number[]) =>
    Math.min(
      ...outcomes
        .filter((each) => changesBetween(each.plan, plan) === 0)
        .flatMap((each) => efficient.map((point) => 1 + worstShare(point, each, (at) => ranges[at]))),
    );

  test('has the result that the definitions give', async () => {
    const model = modelOf(truth.text);
    const result = await solve(model);
    expect([result.status, result.proof], result.message).toEqual([
      efficient.length > 0 ? 'complete' : 'infeasible',
      'exact',
    ]);
    expect(result.solutions.map(({ variables, values }) => String([planOf(variables), values])).sort()).toEqual(
      efficient.map((each) => String([each.plan, valuesOf(each)])).sort(),
    );

    const isHopeless = truth.isEventHopeless();
    for (const [index, { id, variables, values, auxiliaries, expressions, indicators }] of result.solutions.entries()) {
      const plan = planOf(variables);
      const own = efficient.find((each) => String([each.plan, valuesOf(each)]) === String([plan, values]))!;
      const point = [...plan, ...names.slice(BINARIES).map((name) => auxiliaries![name] ?? 0)].map(
        (value) => new Fraction(value),
      );
      expect([truth.holds(point), goals.map((goal) => Number(goal.at(point)) + 0)]).toEqual([true, values]);
      expect(expressions!.shown ?? 0).toBe(Number(truth.shownAt(point)));

      const stretches = plan.map((value, at) => stretchOf(plan.with(at, 1 - value))).filter(Number.isFinite);
      expect(indicators).toMatchObject({
        feasibility: stretches.length,
        efficiency: stretches.filter((each) => each < 1 + 1e-12).length,
      });
      if (stretches.length > 0) expect(indicators!.epsilon).toEqual(near(Math.max(...stretches)));
      if (isHopeless || index > 2) continue;

      const repairs = truth.afterEvent(point[BINARIES]).map((each) => ({
        changes: changesBetween(each.plan, plan),
        loss: Math.max(
          0,
          worstShare(own, each, (at) => Math.max(Math.abs(values[at]), ranges[at])),
        ),
      }));
      const leastLoss = (changes: number) =>
        Math.min(...repairs.filter((each) => each.changes <= changes).map(({ loss }) => loss));
      const fewest = Math.min(...repairs.map(({ changes }) => changes));
      const hit = leastLoss(0) > 0;
      expect(indicators).toMatchObject({
        exposure: Number(hit),
        upheaval: fewest,
        setback: near(leastLoss(fewest + 1)),
      });
      const answer = await whatIf(model, structuredClone(result), { solution: id, events: model.events }, {});
      expect(answer.repairs.map(({ changes, loss }) => [changes, loss])).toEqual(
        times(BINARIES + 1, (changes) => changes)
          .filter((changes) => leastLoss(changes) < leastLoss(changes - 1) - 1e-12)
          .map((changes) => [changes, near(leastLoss(changes))]),
      );
    }
  });

  if (seed % 4 > 0) return;

  test('has the same front after a way through LP, MOP and .moip', async () => {
    const asMop = readMop(writeMop(readLp(writeLp(modelOf(truth.text)).text).model).text).model;
    const { points } = await solve(modelOf(writeMoip(asMop).text), { frontOnly: true });
    expect(points.map(({ values }) => String(values)).sort()).toEqual(
      [...new Set(efficient.map((each) => String(valuesOf(each))))].sort(),
    );
  });
});
