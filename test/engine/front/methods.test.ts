import { describe, expect, test } from 'vitest';
import { enumerationMethod } from '../../../src/engine/front/enumeration/enumeration-method.js';
import { EXPLORERS } from '../../../src/engine/front/explorers/registry.js';
import { isWellConditioned } from '../../../src/engine/front/highs/trust.js';
import type { FrontMethod } from '../../../src/engine/front/method.js';
import { METHODS } from '../../../src/engine/front/methods.js';
import { zoneMethod } from '../../../src/engine/front/search/zone-method.js';
import { solveFront } from '../../../src/engine/front/solve-front.js';
import type { Problem } from '../../../src/engine/problem/problem.js';
import { enumerateFront, optionsWith, spellOut } from './enumeration.js';
import { FAMILIES, problemOf, row, seeded, times } from './problems.js';

const SEEDS = Number(process.env.MOIP_SEEDS ?? 25);
// HiGHS takes a solve for each point and each tie.
const MOST_SOLUTIONS_FOR_HIGHS = 12;

const canBelieveHighs = (problem: Problem) => isWellConditioned(problem, problem);
const canEnumerate = (problem: Problem) =>
  enumerationMethod().nameFor({ ...problem, costs: times(5, () => problem.costs[0]) });

const contenders: Record<string, { methods: FrontMethod[]; usesHighs?: boolean }> = {
  'the automatic choice': { methods: METHODS },
  enumeration: {
    methods: [
      { ...enumerationMethod(), nameFor: (problem) => (canEnumerate(problem) ? 'any' : undefined) },
      ...METHODS,
    ],
  },
  'HiGHS alone': { methods: [zoneMethod(() => [])], usesHighs: true },
  'explorers that give up early': {
    methods: [
      zoneMethod((problem) =>
        EXPLORERS.filter((kind) => kind.appliesTo(problem)).map((kind) => ({
          ...kind,
          tactics: kind.tactics.map((tactic) => ({ ...tactic, turnWork: 8000 })),
        })),
      ),
    ],
    usesHighs: true,
  },
};
for (const kind of EXPLORERS) {
  kind.tactics.forEach((tactic, index) => {
    const alone = { ...kind, tactics: [{ ...tactic, turnWork: Infinity }] };
    const methods = [zoneMethod((problem) => (kind.appliesTo(problem) ? [alone] : EXPLORERS.slice(-1)))];
    contenders[`${kind.name}, tactic ${index + 1}`] = { methods };
  });
}

describe.each(Object.entries(FAMILIES))('%s', (family, make) => {
  const problems = times(SEEDS, (seed) => make(seeded(seed)));
  const fronts = new Map();
  const suited = Object.entries(contenders).filter(([name]) => {
    if (name === 'HiGHS alone') return problems.some(canBelieveHighs);
    const kind = EXPLORERS.find((candidate) => name.startsWith(candidate.name));
    return !kind || problems.some((problem) => kind.appliesTo(problem));
  });

  test.each(suited)('%s agrees with enumeration', async (name, { methods, usesHighs }) => {
    for (const [seed, problem] of problems.slice(0, usesHighs ? SEEDS / 3 : SEEDS).entries()) {
      if (name === 'HiGHS alone' && !canBelieveHighs(problem)) continue;
      const expected = fronts.get(seed) ?? fronts.set(seed, enumerateFront(problem)).get(seed);
      if (usesHighs && expected.flatMap((point) => point.solutions).length > MOST_SOLUTIONS_FOR_HIGHS) continue;
      const front = await solveFront(problem, optionsWith(), methods);
      expect({ seed, limits: front.limits, points: spellOut(front, problem) }).toEqual({
        seed,
        limits: [],
        points: expected,
      });
      expect(front.outcome).toBe(expected.length > 0 ? 'solved' : 'infeasible');

      const points = await solveFront(problem, optionsWith({ pointsOnly: true }), methods);
      expect({ seed, costs: points.points.map((point) => point.costs) }).toEqual({
        seed,
        costs: expected.map((point) => point.costs),
      });

      // With room for exactly all solutions, or one fewer, the listing is made afresh point by point.
      const total = expected.flatMap((point) => point.solutions).length;
      const exactFit = await solveFront(problem, optionsWith({ maxSolutions: total }), methods);
      expect({ seed, ...exactFit }).toEqual({ seed, ...front, evidence: exactFit.evidence });
      if (total < 2) continue;
      const capped = await solveFront(problem, optionsWith({ maxSolutions: total - 1 }), methods);
      expect(capped.limits).toMatchObject([{ limit: 'solutions', affects: ['solutions'] }]);
      expect(capped.points.flatMap((point) => point.solutions).length).toBeLessThan(total);
      spellOut(capped, problem).forEach(({ costs, solutions }, index) => {
        expect(costs).toEqual(expected[index].costs);
        expect(expected[index].solutions).toEqual(expect.arrayContaining(solutions));
        if (!capped.points[index].moreSolutions)
          expect(capped.points[index].solutionCount).toBe(expected[index].solutions.length);
      });
    }
  });
});

test('a small model with many objectives is solved without zones', async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const draw = seeded(seed);
    const costs = times(draw(5, 12), () => [...times(9, () => draw(-3, 3)), 0]);
    const problem = problemOf(costs, [
      row(
        times(10, () => draw(1, 9)),
        draw(0, 9),
        25,
      ),
    ]);
    const expected = enumerateFront(problem);
    const front = await solveFront(problem, optionsWith());
    expect([front.evidence.methods, spellOut(front, problem)]).toEqual([['enumeration'], expected]);
    const capped = await solveFront(problem, optionsWith({ maxSolutions: expected.length }));
    expect(capped.points.map(({ solutions }) => solutions.length)).toEqual(expected.map(() => 1));
  }
});
