import { describe, expect, test } from 'vitest';
import { boundFraction, simpleFraction } from '../../../../src/engine/math/exact.js';
import { findConstraintUse } from '../../../../src/engine/problem/constraint-use.js';
import { normalize } from '../../../../src/engine/problem/normalize.js';
import { loadModel } from '../../../../src/language/load-model.js';
import { askWhatIf, modelOf, run, solve } from '../../helpers.js';

const valuesOf = async (text: string) => {
  const { status, points } = await solve(modelOf(text));
  return [status, points.map(({ values }) => values)];
};

test('a double is read as the simple fraction that it stands for', () => {
  expect([1 / 3, -785 / 17, 0.1, 0].map((value) => simpleFraction(value)?.toFraction())).toEqual([
    '1/3',
    '-785/17',
    '1/10',
    '0',
  ]);
  expect(simpleFraction(Math.PI)).toBeUndefined();
  expect(boundFraction(0.123456789012).toFraction()).toBe('30864197253/250000000000');
});

describe('real variables without bounds', () => {
  test('a shortfall is capped by what the rows can demand', async () => {
    const text = `var on[1..2] binary; var short real;
      minimize Cost: 5 * on[1] + 8 * on[2]; minimize Short: short;
      constraint demand: 3 * short + 4 * on[1] + 7 * on[2] >= 10;`;
    expect(await valuesOf(text)).toEqual([
      'complete',
      [
        [0, 10 / 3],
        [5, 2],
        [8, 1],
        [13, 0],
      ],
    ]);
  });

  test('start times are bounded by the objectives', async () => {
    const text = `var first binary; var a real; var b real;
      minimize EndOfA: a + 1.5; minimize EndOfB step 0.5: b + 2.25;
      constraint ab: a + 1.5 <= b + 100 * (1 - first); constraint ba: b + 2.25 <= a + 100 * first;`;
    expect(await valuesOf(text)).toEqual([
      'complete',
      [
        [1.5, 4],
        [3.75, 2.5],
      ],
    ]);
  });

  test('an order with a cycle has no completion', async () => {
    const text = `var before[1..3] binary; var start[1..3] real;
      minimize Flow: sum(j in 1..3) j * start[j]; minimize First step 1: start[1];
      constraint a(j in 1..3): start[j] + 1.5 <= start[mod(j, 3) + 1] + 100 * (1 - before[j]);
      constraint b(j in 1..3): start[mod(j, 3) + 1] + 1.5 <= start[j] + 100 * before[j];
      adjacency flip;`;
    const { status, solutions } = await solve(modelOf(text));
    expect([status, solutions.map(({ indicators }) => indicators!.feasibility)]).toEqual(['complete', [2, 2, 2]]);
  });

  test('an objective that improves without end is unbounded', async () => {
    const text = 'var on binary; var y real; maximize Gain: y / 3; minimize Use: on; constraint c: y >= on / 7;';
    expect(await valuesOf(text)).toEqual(['unbounded', []]);
  });

  test('those that nothing bounds leave the result partial, with what was found', async () => {
    const text = `var on binary; var up real; var down real;
      maximize Gain: on; minimize Use: 2 * on; constraint c: up - down = 0.5 + on;`;
    const { status, points, limits } = await solve(modelOf(text));
    expect([status, limits![0].limit, points.length > 0]).toEqual(['partial', 'precision', true]);
    expect(limits![0].message).toContain('no bounds');
  });
});

test('what only rounding to the grid would allow is infeasible, and the conflict says why', async () => {
  const text = `var on binary; var y real in 0..1; minimize Use: on + y; constraint idle: on <= 1;
    constraint low: 3 * y <= 1; constraint high: y >= 0.333333334;`;
  expect(await solve(modelOf(text))).toMatchObject({
    status: 'infeasible',
    proof: 'exact',
    conflict: { constraints: ['low', 'high'], minimal: true },
  });
});

test('values too close to tell apart are not passed off as a tie', async () => {
  const text = `var on binary; var y real in 0..1000; var z real in 0..1; minimize Cost: y + z;
    constraint c: 9999991 * z >= 1 - on; constraint d: 9999973 * z >= on; constraint e: y >= 999;`;
  expect(await solve(modelOf(text))).toMatchObject({ status: 'partial', limits: [{ limit: 'precision' }] });
});

test('long decimals make the grid coarser, and the values no less exact', async () => {
  const text = `var on[1..2] binary; var y[1..2] real in 0..5;
    minimize Cost: on[1] + 3.000000001 * y[1] + 2 * y[2]; minimize Use: on[1] + 2 * on[2];
    constraint demand: 4.00000000001 * y[1] + 2 * y[2] >= 8.00000000002; constraint most(p in 1..2): y[p] <= 5 * on[p];`;
  expect(await valuesOf(text)).toEqual(['complete', [[7.000000002, 1]]]);
});

const DISPATCH = `var on[1..2] binary; var output[1..2] real in 0..5;
  minimize Cost: 4 * on[1] + on[2] + output[1] + 2 * output[2]; minimize Running: on[1] + 2 * on[2];
  constraint demand: 7 * output[1] + 3 * output[2] >= 13; constraint most(p in 1..2): on[p] = 0 implies output[p] = 0;`;

test('a front that is used again keeps its exact values', async () => {
  const { front, result } = await run(modelOf(DISPATCH));
  const again = await run(modelOf(DISPATCH), {}, { front: structuredClone(front) });
  expect([result.points, again.result.points]).toMatchObject([[{ values: [41 / 7, 1] }], [{ values: [41 / 7, 1] }]]);
});

test('the differences of a repair are exact too', async () => {
  const { solutions } = await solve(
    modelOf(DISPATCH.replace('7 * output', '17 * output').replace('3 * output', '19 * output')),
  );
  expect(solutions.map(({ weakestItem }) => weakestItem!.substitute!.differences)).toEqual([
    [774 / 323, -1],
    [-774 / 323, 1],
  ]);
});

test('an objective that is 0 all along the front has a span of 1, whatever its constant', async () => {
  const text = `var on binary; var y real in 0..9; minimize Cost: y - 1 / 19; constraint c: 19 * y >= 1 + 19 * on; adjacency flip;`;
  expect((await solve(modelOf(text))).solutions[0].indicators!.epsilon).toBeCloseTo(2, 9);
});

test('the use of a constraint counts what is not linear', () => {
  const model = modelOf('var on binary; var y real in 0..9; minimize Cost: y + on; constraint c: max(y, 2 * on) <= 4;');
  expect(findConstraintUse(model, normalize(model).problem, Float64Array.of(1, 10 / 4))).toMatchObject([
    { amount: 2.5, limit: 4 },
  ]);
});

test('a what-if can fail a real variable', async () => {
  const { repairs } = await askWhatIf(DISPATCH, { solution: 'S1', fail: ['output[1]'] });
  expect(repairs.map(({ changes, values }) => [changes, values])).toEqual([
    [1, [41 / 3, 3]],
    [2, [29 / 3, 2]],
  ]);
});

test('two objectives over real variables are refused, and the fix gives one a step', () => {
  const lines = ['var on binary; var y real in 0..900;', 'minimize Cost: y + on;', 'maximize Use(i in 1..1): 3 * y;'];
  const [{ code, fix }] = loadModel(lines.join('\n'), 'model.moip').diagnostics;
  const { line, character } = fix!.range.start;
  lines[line] = lines[line].slice(0, character) + fix!.newText + lines[line].slice(character);
  expect([code, lines[2]]).toEqual(['objective/continuum', 'maximize Use(i in 1..1) step 20: 3 * y;']);
  expect(loadModel(lines.join('\n'), 'model.moip').diagnostics).toEqual([]);
});

test.each([
  'constraint c: y > 1;',
  'constraint c: y != 1;',
  'constraint c: not y >= 1;',
  'constraint c: y >= 1 implies on = 1;',
  'constraint c: max(y, 1) < 3 or on = 1;',
  'minimize Fee: if y >= 1 then 0 else 5;',
  'minimize Level step 2: y; constraint c: Level >= 4;',
])('%s is refused over reals', (statement) => {
  const { diagnostics } = loadModel(`var on binary; var y real in 0..9; minimize Use: on; ${statement}`, 'model.moip');
  expect(diagnostics.map(({ code }) => code)).toEqual(['real/strict']);
});

test("'real' is still a name", async () => {
  expect(await valuesOf('param real = 2; var x binary; maximize F: real * x;')).toEqual(['complete', [[2]]]);
});
