import { expect, test } from 'vitest';
import { Archive } from '../../../src/engine/front/archive.js';
import { LocalSearch } from '../../../src/engine/front/search/local-search.js';
import { SearchState } from '../../../src/engine/front/search/search-state.js';
import { isFeasible } from '../../../src/engine/problem/feasibility.js';
import { costsOf, toDense } from '../../../src/engine/problem/problem.js';
import { Budget } from '../../../src/engine/run/budget.js';
import { Control } from '../../../src/engine/run/control.js';
import { unpackSolution } from '../../../src/engine/solutions/packed-solution.js';
import { enumerateFront } from './enumeration.js';
import { FAMILIES, seeded, times } from './problems.js';

const leastSum = (points: { costs: number[] }[]) =>
  Math.min(...points.map(({ costs }) => costs.reduce((sum, cost) => sum + cost)));

test.each(['covering', 'packing'])(
  'a local search offers only true solutions of a %s, and mostly the best',
  (family) => {
    const wereBest = times(20, (seed) => FAMILIES[family](seeded(seed))).flatMap((problem) => {
      const archive = new Archive(problem.costs.length, false, Infinity);
      const search = LocalSearch.of(problem, new SearchState(archive, problem).openAll());
      if (!search) return [];
      search.improve(
        problem.costs.map(() => 1),
        new Budget(new Control()),
      );
      for (const { costs, solutions } of archive.points) {
        const values = toDense(unpackSolution(solutions[0]), problem.lower.length);
        expect([isFeasible(problem, values), costsOf(problem, values)]).toEqual([true, costs]);
      }
      return leastSum(archive.points) === leastSum(enumerateFront(problem));
    });
    expect(wereBest.filter(Boolean).length).toBeGreaterThan(0.75 * wereBest.length);
  },
);
