import { afterEach, expect, test, vi } from 'vitest';
import { optionsWith } from './enumeration.js';
import { largeKnapsack, problemOf, row, seeded, times } from './problems.js';

afterEach(() => vi.restoreAllMocks());

/** The branch and bound alone, with a kernel that is loaded afresh. */
async function loadSolver() {
  vi.resetModules();
  const { lpExplorer } = await import('../../../src/engine/front/explorers/lp/lp-explorer.js');
  const { zoneMethod } = await import('../../../src/engine/front/search/zone-method.js');
  const { solveFront } = await import('../../../src/engine/front/solve-front.js');
  const { Budget } = await import('../../../src/engine/run/budget.js');
  const spend = vi.spyOn(Budget.prototype, 'spend');
  return async (problem) => {
    spend.mockClear();
    const { points, limits } = await solveFront(problem, optionsWith({ services: {} }), [
      zoneMethod(() => [lpExplorer]),
    ]);
    return { points, limits, work: spend.mock.calls.flat().join() };
  };
}

test('without WebAssembly the search takes the same course, pivot by pivot', async () => {
  const problem = largeKnapsack(seeded(5), 2, 25, 6);
  const instantiate = vi.spyOn(WebAssembly.Instance.prototype, 'exports', 'get');
  const usual = await (await loadSolver())(problem);
  vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
    throw new RangeError('could not allocate memory');
  });
  const without = await (await loadSolver())(problem);

  expect(instantiate.mock.results.map(({ type }) => type)).toEqual(['return']);
  expect(usual.points.length).toBeGreaterThan(3);
  expect(without).toEqual(usual);
});

test('a model that outgrows the workspace is solved, and so is a small one after it', async () => {
  const solve = await loadSolver();
  const small = largeKnapsack(seeded(2), 2, 12, 3);
  const before = await solve(small);
  const size = 6000;
  const costs = [times(size, (at) => at + 1), times(size, (at) => (at < 3 ? 9 - 2 * at : 10))];
  const ones = times(size, () => 1);

  const { points, limits } = await solve(problemOf(costs, [row(ones, 1, 1)]));
  expect(limits).toEqual([]);
  expect(points.map((point) => point.costs.join())).toEqual(['1,9', '2,7', '3,5']);
  expect(await solve(small)).toEqual(before);
});
