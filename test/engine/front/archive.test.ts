import { expect, test } from 'vitest';
import { Archive } from '../../../src/engine/front/archive.js';
import { SearchFailure } from '../../../src/engine/front/search-failure.js';
import { compareLists } from '../../../src/engine/math/compare-lists.js';
import { MAX_POINTS } from '../../../src/engine/run/limits.js';
import { packDense } from '../../../src/engine/solutions/packed-solution.js';
import { seeded, times } from './problems.js';

const solution = (value: number) => packDense([value]);

test('a point takes the place of all that it dominates, and each tie is kept once', () => {
  const archive = new Archive(3, true, Infinity);
  const offers = [
    [1, 9, 9],
    [3, 5, 5],
    [4, 1, 9],
    [5, 4, 4],
    [2, 4, 4],
    [2, 4, 5],
  ];
  for (const costs of offers) archive.admit(costs, solution(1));
  for (const value of [2, 1, 2]) archive.admit([2, 4, 4], solution(value));
  expect(archive.points.map(({ costs, solutions }) => [costs, solutions.length])).toEqual([
    [[1, 9, 9], 1],
    [[2, 4, 4], 2],
    [[4, 1, 9], 1],
  ]);
});

test('one point too many stops the search, and the others are kept', () => {
  const archive = new Archive(2, false, Infinity);
  for (let step = 0; step < MAX_POINTS; step++) archive.admit([step, -step], solution(1));
  expect(() => archive.admit([MAX_POINTS, -MAX_POINTS], solution(1))).toThrow(SearchFailure);
  expect(archive.points).toHaveLength(MAX_POINTS);
});

test.each([3, 5])('with %i objectives and thousands of points, it agrees with a plain list', (objectiveCount) => {
  const draw = seeded(objectiveCount);
  const archive = new Archive(objectiveCount, true, Infinity);
  const covers = (left: number[], right: number[]) => left.every((cost, at) => cost <= right[at]);
  let kept: number[][] = [];
  for (let offer = 0; offer < 8000; offer++) {
    const others = times(objectiveCount - 1, () => draw(0, objectiveCount > 3 ? 12 : 70));
    const costs = [draw(0, 3) - others.reduce((sum, cost) => sum + cost), ...others];
    const coverer = kept.find((point) => covers(point, costs));
    const found = archive.pointAtMost(costs);
    expect(found && covers(found.costs, costs) && archive.points.includes(found)).toBe(coverer && true);
    expect(archive.wants(costs)).toBe(!coverer || covers(costs, coverer));
    archive.admit(costs, solution(1));
    if (!coverer) kept = [...kept.filter((point) => !covers(costs, point)), costs];
  }
  expect(kept.length).toBeGreaterThan(1500);
  expect(archive.points.map(({ costs }) => costs)).toEqual(kept.sort(compareLists));
});
