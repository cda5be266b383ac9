import type { Highs } from 'highs';
import { describe, expect, test } from 'vitest';
import { Control } from '../../../src/engine/run/control.js';
import { EXPLORERS } from '../../../src/engine/front/explorers/registry.js';
import { zoneMethod } from '../../../src/engine/front/search/zone-method.js';
import { solveFront } from '../../../src/engine/front/solve-front.js';
import { isFeasible } from '../../../src/engine/problem/feasibility.js';
import { unpackSolution } from '../../../src/engine/solutions/packed-solution.js';
import { costsOf, toDense } from '../../../src/engine/problem/problem.js';
import { loadHighs } from '../../../src/runtime/highs-loader.js';
import { enumerateFront, optionsWith, spellOut } from './enumeration.js';
import { FAMILIES, gridPath, largeKnapsack, problemOf, row, seeded, times } from './problems.js';

const unbounded = (size: number) => ({ upper: new Float64Array(size).fill(Infinity) });
const highsAlone = [zoneMethod(() => [])];

describe('variables without an upper bound', () => {
  test('an objective that improves without end is named', async () => {
    const problem = problemOf(
      [
        [1, 0],
        [1, -2],
      ],
      [row([1, -1], -3, Infinity)],
      unbounded(2),
    );
    expect(await solveFront(problem, optionsWith())).toMatchObject({ outcome: 'unbounded', unboundedObjective: 1 });
  });

  test('a ray without a feasible solution is infeasible, not unbounded', async () => {
    const upper = Float64Array.of(Infinity, 5, 5);
    const problem = problemOf([[-1, 0, 0]], [row([0, 1, 1], 3, 3), row([0, 1, -1], 0, 0)], { upper });
    expect(await solveFront(problem, optionsWith())).toMatchObject({ outcome: 'infeasible', limits: [] });
  });

  test.each([1, 1_000_003])(
    'a balance row gives the front of a box that holds it, with costs times %d',
    async (factor) => {
      const costs = [
        [3 * factor, 7 * factor + 1, factor],
        [9, 2, 1],
      ];
      const rows = [row([2, 3, -1], 11, 11)];
      const front = await solveFront(problemOf(costs, rows, unbounded(3)), optionsWith());
      const boxed = problemOf(costs, rows, { upper: new Float64Array(3).fill(20) });
      expect(front.limits).toEqual([]);
      expect(spellOut(front, boxed)).toEqual(enumerateFront(boxed));
    },
  );

  test.each([true, false])(
    'bounds that only several rows imply are found exactly, with pointsOnly %s',
    async (pointsOnly) => {
      const costs = [
        [1234567, -234568],
        [7, -5],
      ];
      const rows = [row([-1, 1], -Infinity, 0), row([3, 1], 20, Infinity)];
      const front = await solveFront(problemOf(costs, rows, unbounded(2)), optionsWith({ pointsOnly }));
      const boxed = problemOf(costs, rows, { upper: Float64Array.of(40, 40) });
      expect(front.limits).toEqual([]);
      expect(spellOut(front, boxed)).toEqual(enumerateFront(boxed));
    },
  );

  test('a variable that is free on both sides works', async () => {
    const rows = [row([1, 1], 2, Infinity), row([1, -1], -4, Infinity), row([-1, 2], -8, Infinity)];
    const free = problemOf(
      [
        [1, 0],
        [0, 1],
      ],
      rows,
      { ...unbounded(2), lower: new Float64Array(2).fill(-Infinity) },
    );
    const boxed = { ...free, lower: Float64Array.of(-20, -20), upper: Float64Array.of(20, 20) };
    expect(spellOut(await solveFront(free, optionsWith()), free)).toEqual(enumerateFront(boxed));
  });

  test('free variables that only several rows bound need no HiGHS', async () => {
    const costs = [
      [-1e12, -1],
      [1, 0],
    ];
    const free = { ...unbounded(2), lower: new Float64Array(2).fill(-Infinity) };
    const problem = problemOf(costs, [row([1, 1], -3, 2), row([1, -1], -2, 2)], free);
    const boxed = { ...problem, lower: Float64Array.of(-9, -9), upper: Float64Array.of(9, 9) };
    const front = await solveFront(problem, optionsWith());
    expect([front.limits, spellOut(front, problem)]).toEqual([[], enumerateFront(boxed)]);
  });

  test('infinitely many ties give the whole front and a sample', async () => {
    const problem = problemOf(
      [
        [1, 0, 0],
        [0, 1, 0],
      ],
      [row([1, 1, 0], 2, Infinity)],
      unbounded(3),
    );
    const front = await solveFront(problem, optionsWith());
    expect(front.points.map(({ costs }) => costs)).toEqual([
      [0, 2],
      [1, 1],
      [2, 0],
    ]);
    expect(front.points.every((point) => point.moreSolutions && point.solutions.length > 1)).toBe(true);
    expect(front.limits).toEqual([
      { limit: 'solutions', affects: ['solutions'], message: expect.stringMatching(/infinitely many/) },
    ]);
  });
});

describe('very many ties', () => {
  test('choosing 30 of 60 identical items lists as many as allowed', async () => {
    const ones = times(60, () => 1);
    const problem = problemOf([ones.map(() => -1), ones.map(() => -2)], [row(ones, 30, 30)]);
    const { points, limits } = await solveFront(problem, optionsWith({ maxSolutions: 500 }));
    expect(points).toMatchObject([{ costs: [-30, -60], solutionCount: 500, moreSolutions: true }]);
    expect(new Set(points[0].solutions).size).toBe(500);
    expect(limits).toMatchObject([{ limit: 'solutions' }]);
  });

  test('a crowd of them is listed whole, after the search', async () => {
    const ones = times(14, () => 1);
    const problem = problemOf(
      [[...ones, 0].map((one) => -one), times(15, (item) => Number(item === 14))],
      [row(ones, 7, 7)],
    );
    const { points, limits } = await solveFront(problem, optionsWith());
    // Any 7 of 14.
    expect(points).toMatchObject([{ costs: [-7, 0], solutionCount: 3432, moreSolutions: false }]);
    expect(limits).toEqual([]);
  });

  test('a search that is stopped among the ties has still proven its points', async () => {
    const ones = times(10, () => 1);
    const highs = await loadHighs();
    let solves = 0;
    const withModel = (...call: Parameters<Highs['withModel']>) => ++solves && highs.withModel(...call);
    const services = { loadHighs: async () => ({ ...highs, withModel }) as Highs };
    const options = optionsWith({ services, control: new Control(Infinity, () => solves > 10) });
    // HiGHS takes a solve for each of the 252 ties.
    const { points, limits } = await solveFront(problemOf([ones, ones], [row(ones, 5, 5)]), options, highsAlone);
    expect(points).toMatchObject([{ costs: [5, 5], moreSolutions: true }]);
    expect(limits).toMatchObject([{ limit: 'cancelled', affects: ['solutions'] }]);
  });

  test('a quarter of streets that cost nothing does not trap the listing of paths', async () => {
    const grid = gridPath(8, () => 0);
    const [quarter] = grid.structures;
    const variable = quarter.edges.length;
    const edges = [...quarter.edges, { tail: 64, head: 0, variable }, { tail: 0, head: 65, variable: variable + 1 }];
    const path = { ...quarter, nodes: times(66, String), edges, source: 64, target: 65 };
    const problem = problemOf([edges.map((edge) => Number(edge.variable >= variable))], [], { structures: [path] });
    expect((await solveFront(problem, optionsWith())).points).toMatchObject([{ costs: [2], solutionCount: 1 }]);
  });

  test('shortest paths across a grid are counted without being listed', async () => {
    const { points } = await solveFront(
      gridPath(15, () => 1),
      optionsWith({ maxSolutions: 100 }),
    );
    // 28 steps, of which any 14 go down.
    expect(points).toMatchObject([{ costs: [28, 28], solutionCount: 40_116_600, moreSolutions: false }]);
    expect(points[0].solutions).toHaveLength(100);
  });
});

describe('limits', () => {
  test('a cancelled search keeps feasible points and says what is affected', async () => {
    const problem = largeKnapsack(seeded(1), 2, 200, 1);
    let polls = 0;
    const front = await solveFront(problem, optionsWith({ control: new Control(Infinity, () => ++polls > 3) }));
    expect(front).toMatchObject({
      outcome: 'solved',
      limits: [{ limit: 'cancelled', affects: ['points', 'solutions'] }],
    });
    expect(front.points.length).toBeGreaterThan(0);
    for (const { costs, solutions } of front.points) {
      const values = toDense(unpackSolution(solutions[0]), 200);
      expect([isFeasible(problem, values), costsOf(problem, values)]).toEqual([true, costs]);
    }
  });

  test.each([
    ['explorers', undefined],
    ['HiGHS', highsAlone],
  ])('no time at all is partial, not infeasible, with %s', async (_, methods) => {
    const front = await solveFront(FAMILIES.knapsack(seeded(1)), optionsWith({ control: new Control(0) }), methods);
    expect(front).toMatchObject({ outcome: 'solved', points: [], limits: [{ limit: 'time' }] });
  });

  test('what rests on HiGHS with large numbers is not called complete', async () => {
    const front = await solveFront(FAMILIES['large numbers'](seeded(3)), optionsWith(), highsAlone);
    expect(front.outcome).toBe('solved');
    expect(front.limits).toMatchObject([{ limit: 'precision', affects: ['points', 'solutions'] }]);
  });

  test('a big M that the bounds make needless does not count as a large number', async () => {
    const problem = problemOf(
      [
        [-1, 0],
        [0, 1],
      ],
      [row([1, -1e9], -Infinity, 0)],
      { upper: Float64Array.of(5, 1) },
    );
    const { points, limits } = await solveFront(problem, optionsWith(), highsAlone);
    expect([points.map(({ costs }) => costs), limits]).toEqual([
      [
        [-5, 1],
        [0, 0],
      ],
      [],
    ]);
  });
});

describe('a failure inside HiGHS', () => {
  const failures = {
    'an abort': () => {
      throw new WebAssembly.RuntimeError('memory access out of bounds');
    },
    'a solve error': (highs: Highs) => ({ status: highs.constants.modelStatus.solveError }),
    'an iteration limit': (highs: Highs) => ({ status: highs.constants.modelStatus.iterationLimit }),
    'a solution that breaks a row': (highs: Highs) => ({
      status: highs.constants.modelStatus.optimal,
      values: new Float64Array(4).fill(1),
    }),
  };

  describe.each(Object.entries(failures))('%s', (_, fail) => {
    test.each([0, 2])('after %d good solves is partial, and keeps what was found', async (goodSolves) => {
      const highs = await loadHighs();
      let solves = 0;
      const withModel = (...call: Parameters<Highs['withModel']>) =>
        solves++ < goodSolves ? highs.withModel(...call) : fail(highs);
      const services = { loadHighs: async () => ({ ...highs, withModel }) as Highs };
      const problem = problemOf(
        [
          [-1, -2, -4, -8],
          [-8, -4, -2, -1],
        ],
        [row([1, 1, 1, 1], -Infinity, 2)],
      );
      const front = await solveFront(problem, optionsWith({ services }), highsAlone);
      expect(front).toMatchObject({ outcome: 'solved', limits: [{ affects: ['points', 'solutions'] }] });
      expect(front.points).toHaveLength(goodSolves);
    });
  });
});

describe('beyond the reach of enumeration', () => {
  const problems = {
    'a knapsack': largeKnapsack(seeded(2), 2, 60, 1),
    'three rows': largeKnapsack(seeded(3), 2, 40, 3),
    'four objectives': largeKnapsack(seeded(4), 4, 20, 1),
    'a path': gridPath(7, seeded(5)),
  };

  test.each(Object.entries(problems))('all exact methods agree on %s', async (_, problem) => {
    const automatic = await solveFront(problem, optionsWith());
    expect(automatic.points.length).toBeGreaterThan(10);
    for (const kind of EXPLORERS.filter(
      (each) => each.appliesTo(problem) && !(each.needsSetUp && problem.rows.length > 1),
    )) {
      const front = await solveFront(problem, optionsWith(), [zoneMethod(() => [kind])]);
      expect(front).toEqual({ ...automatic, method: kind.name, evidence: { proof: 'exact', methods: [kind.name] } });
    }
  });

  test('an assignment wide enough to be solved on a working set of columns agrees with HiGHS', async () => {
    const draw = seeded(6);
    const side = 18;
    const lines = times(2 * side, (line) =>
      row(
        times(side * side, (cell) =>
          Number(line < side ? cell % side === line : Math.floor(cell / side) === line - side),
        ),
        1,
        1,
      ),
    );
    const problem = problemOf(
      times(2, () => times(side * side, () => draw(1, 6))),
      lines,
    );
    const [own, byHighs] = await Promise.all(
      [undefined, highsAlone].map((methods) => solveFront(problem, optionsWith({ pointsOnly: true }), methods)),
    );
    expect(own.points.length).toBeGreaterThan(5);
    expect(own.points.map(({ costs }) => costs)).toEqual(byHighs.points.map(({ costs }) => costs));
  });
});
