import { expect, test } from 'vitest';
import type { Exact, Model } from '../../../src/engine/model.js';
import { normalize } from '../../../src/engine/problem/normalize.js';
import { modelOf } from '../helpers.js';
import { restoreValues } from '../../../src/engine/problem/scale.js';

function modelWith(coefficients: Exact[], upper: Exact = 1): Model {
  const terms = coefficients.map((coefficient, variable) => ({ variable, coefficient }));
  return {
    variables: coefficients.map((_, index) => ({ name: `x${index}`, lower: 0, upper: 1 })),
    objectives: [{ name: 'Gain', sense: 'maximize', terms, constant: 0.1 }],
    constraints: [{ name: 'room', terms, upper }],
  };
}

test.each([
  { given: [0.1, 0.2, -0.35], integers: [2, 4, -7] },
  { given: ['0.1', '1/5', '-35e-2'], integers: [2, 4, -7] },
  { given: ['1/3', 0.5], integers: [2, 3] },
  { given: [1e-7, 3e-7], integers: [1, 3] },
  { given: [2e12, 2e12 + 2], integers: [1e12, 1e12 + 1] },
])('$given become the smallest integers in proportion', ({ given, integers }) => {
  expect([...normalize(modelWith(given)).problem.rows[0].coefficients]).toEqual(integers);
});

test('a maximised objective is negated, and comes back exactly', () => {
  const { problem, scales } = normalize(modelWith([0.2, 0.4]));
  expect([...problem.costs[0]]).toEqual([-1, -2]);
  expect(restoreValues(scales, [-1])).toEqual([0.3]);
});

test('a side between two integers is rounded inwards, and marked', () => {
  expect(normalize(modelWith([2, 4], 5)).problem.rows[0]).toMatchObject({ upper: 2, upperRounded: true });
});

test('terms of one variable are added, and vanish if they cancel', () => {
  const model = modelWith([0.1, 1]);
  model.constraints[0].terms = [...model.constraints[0].terms, { variable: 0, coefficient: -0.1 }];
  expect([...normalize(model).problem.rows[0].variables]).toEqual([1]);
});

test('numbers that cannot be added up exactly are refused by name', () => {
  expect(() => normalize(modelWith([Math.PI, 1000]))).toThrow(/'Gain' have too many digits/);
});

test('a free variable gets the bounds that a linearisation needs from the constraints', () => {
  const text =
    'var x integer in -infinity..infinity; maximize F: abs(x); constraint low: x >= -4; constraint high: x <= 3;';
  expect(normalize(modelOf(text)).problem.upper[1]).toBe(4);
});
