import { describe, expect, test } from 'vitest';
import { Archive } from '../../../../src/engine/front/archive.js';
import { enumerationMethod } from '../../../../src/engine/front/enumeration/enumeration-method.js';
import { rowOf } from '../../../../src/engine/front/formulation.js';
import { GapKeeper } from '../../../../src/engine/front/gap/gap-keeper.js';
import { labelMethod } from '../../../../src/engine/front/paths/label-method.js';
import { openSearch } from '../../../../src/engine/front/search/zone-method.js';
import { solveFront } from '../../../../src/engine/front/solve-front.js';
import { inSpreadOrder } from '../../../../src/engine/math/spread-order.js';
import type { Problem } from '../../../../src/engine/problem/problem.js';
import type { Result } from '../../../../src/engine/result.js';
import { Budget, OutOfBudget } from '../../../../src/engine/run/budget.js';
import { Control } from '../../../../src/engine/run/control.js';
import { loadHighs } from '../../../../src/runtime/highs-loader.js';
import { modelAt, modelOf, solve } from '../../helpers.js';
import { enumerateFront, optionsWith } from '../enumeration.js';
import { FAMILIES, gridPath, largeKnapsack, problemOf, seeded, times } from '../problems.js';

const SEEDS = Number(process.env.MOIP_SEEDS ?? 6);

const spansOf = (points: number[][]) =>
  points[0].map((_, k) => Math.max(...points.map((z) => z[k])) - Math.min(...points.map((z) => z[k])) || 1);

function trueGap(found: number[][], front: number[][]) {
  const spans = spansOf(found);
  return Math.max(
    0,
    ...front.map((y) => Math.min(...found.map((z) => Math.max(...z.map((cost, k) => (cost - y[k]) / spans[k]))))),
  );
}

/** The outline and then the search, stopped after this much counted work. */
async function stoppedAt(problem: Problem, work: number, usesExplorers: boolean) {
  const archive = new Archive(problem.costs.length, false, Infinity);
  const context = {
    budget: Object.assign(new Budget(new Control()), { ceiling: work }),
    services: usesExplorers ? {} : { loadHighs },
    exact: false,
  };
  const search = openSearch(problem, archive, context, usesExplorers ? undefined : []);
  const keeper = new GapKeeper(problem, search, context, { spansOf, enough: 0 });
  const run = async () => keeper.takeTurn().then(() => search.run());
  const isCut = await run().then(
    () => false,
    (error) => error instanceof OutOfBudget,
  );
  return { isCut, gap: keeper.gap, found: archive.points.map(({ costs }) => costs) };
}

describe.each(Object.entries(FAMILIES))('%s', (family, make) => {
  const cases = times(SEEDS, (seed) => make(seeded(seed))).map((problem) => ({
    problem,
    front: enumerateFront(problem).map(({ costs }) => costs),
  }));

  test.each([
    ['the explorers', true, 500, 1.3, Infinity],
    ["HiGHS's relaxations", false, 1e7, 2, 4e8],
  ])(
    'stopped after any amount of work by %s, the true gap is within the proven one',
    async (_, usesExplorers, first, growth, most) => {
      let proofs = 0;
      for (const { problem, front } of cases.slice(0, usesExplorers ? SEEDS : SEEDS / 3)) {
        for (let work = first, isCut = true; isCut && work < most; work *= growth) {
          const stop = await stoppedAt(problem, work, usesExplorers);
          isCut = stop.isCut;
          if (stop.gap === undefined) continue;
          proofs++;
          expect(trueGap(stop.found, front), `${family} at ${work}`).toBeLessThanOrEqual(stop.gap);
        }
      }
      if (usesExplorers) expect(proofs).toBeGreaterThan(0);
    },
  );

  test('a requested gap is met, and the same way each time', async () => {
    for (const { problem, front } of cases.filter((each) => each.front.length > 0)) {
      const run = () => solveFront(problem, optionsWith({ gapGoal: { spansOf, enough: 0.2 } }));
      const { points, gap = 0, limits } = await run();
      expect(
        trueGap(
          points.map(({ costs }) => costs),
          front,
        ),
      ).toBeLessThanOrEqual(gap);
      expect([gap <= 0.2, limits.every(({ limit }) => limit === 'gap')]).toEqual([true, true]);
      expect((await run()).points).toEqual(points);
    }
  });
});

test.each([
  ['for a plain path', gridPath(30, seeded(1)), labelMethod(1e5)],
  ['by enumeration', largeKnapsack(seeded(1), 5, 21, 1), enumerationMethod(1e5)],
])('a long search %s is outlined, and goes on to the same front', async (_, problem, method) => {
  const plain = await solveFront(problem, optionsWith());
  const front = plain.points.map(({ costs }) => costs);
  const gaps: number[] = [];
  for (let polls = 1; ; polls = Math.ceil(1.4 * polls)) {
    let left = polls;
    const control = new Control(Infinity, () => left-- <= 0);
    const { points, gap, limits } = await solveFront(problem, optionsWith({ gapGoal: { spansOf }, control }), [method]);
    if (limits.length === 0) {
      expect(points).toEqual(plain.points);
      break;
    }
    if (gap === undefined) continue;
    gaps.push(gap);
    expect(
      trueGap(
        points.map(({ costs }) => costs),
        front,
      ),
    ).toBeLessThanOrEqual(gap);
  }
  expect(Math.min(...gaps)).toBeLessThan(0.1);
});

test('a model with variables that have no bounds is outlined too', async () => {
  const model = modelOf(`
    set I = 1..40;
    var x[I] binary; var over integer; var under integer;
    maximize Gain: sum(i in I) (20 + mod(37 * i, 61)) * x[i];
    minimize Cost: sum(i in I) (20 + mod(53 * i, 47)) * x[i] + 3 * over + 2 * under;
    constraint aim: sum(i in I) (1 + mod(i, 5)) * x[i] - over + under = 60;`);
  const costsOf = ({ points }: Result) => points.map(({ values }) => [-values[0], values[1]]);
  const [whole, outline] = [await solve(model, { frontOnly: true }), await solve(model, { frontOnly: true, gap: 0.1 })];
  expect(trueGap(costsOf(outline), costsOf(whole))).toBeLessThanOrEqual(outline.gap!);
  expect([outline.gap! <= 0.1, outline.points.length < whole.points.length / 3]).toEqual([true, true]);
});

test('a hard packing is outlined by its own explorer, which gets its long turn for that', async () => {
  const draw = seeded(1);
  const rows = times(700, () => rowOf(new Map(times(draw(2, 3), () => [draw(0, 149), 1])), -Infinity, 1));
  const problem = problemOf(
    times(2, () => times(150, () => -draw(1, 100))),
    rows,
  );
  const { evidence, gap = 0 } = await solveFront(
    problem,
    optionsWith({ pointsOnly: true, gapGoal: { spansOf, enough: 0.3 } }),
  );
  expect([evidence.methods, gap <= 0.3]).toEqual([['clique prices'], true]);
});

test('a result says its gap, and is partial for it', async () => {
  const result = await solve(modelAt('examples/portfolio.moip'), { gap: 0.05, frontOnly: true });
  expect(result).toMatchObject({ status: 'partial', limits: [{ limit: 'gap' }] });
  expect([result.gap! <= 0.05, result.points.length < 60]).toEqual([true, true]);
});

test('a sample is rated from the ends inwards', () => {
  expect([0, 1, 2, 6].map((count) => inSpreadOrder(times(count, (at) => at)))).toEqual([
    [],
    [0],
    [0, 1],
    [0, 5, 4, 2, 1, 3],
  ]);
});
