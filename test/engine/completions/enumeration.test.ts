import { describe, expect, test } from 'vitest';
import { enumerationMethod } from '../../../src/engine/front/enumeration/enumeration-method.js';
import { diagramExplorer } from '../../../src/engine/front/explorers/diagram/diagram-explorer.js';
import { zoneMethod } from '../../../src/engine/front/search/zone-method.js';
import { solveFront } from '../../../src/engine/front/solve-front.js';
import { normalize } from '../../../src/engine/problem/normalize.js';
import { readLp } from '../../../src/formats/lp/read-lp.js';
import { writeLp } from '../../../src/formats/lp/write-lp.js';
import { optionsWith } from '../front/enumeration.js';
import { seeded, times } from '../front/problems.js';
import { modelOf, nearly, solve } from '../helpers.js';
import type { Values } from '../oracle/formulas.js';
import { decisionsOf, drawPlanModel, outcomesOf, solvePlans, textOf } from '../oracle/plans.js';

const SEEDS = Number(process.env.MOIP_SEEDS ?? 150);

describe.each(times(SEEDS, (seed) => seed))('a random model with auxiliaries and formulas, seed %i', (seed) => {
  const draw = seeded(seed);
  const model = drawPlanModel(draw);
  const truth = solvePlans(model);
  const decisions = decisionsOf(model);
  const planOf = (variables: Values = {}) => decisions.map((name) => variables[name] ?? 0);
  const declared = decisions.map(() => draw(0, 1));
  const text = `${textOf(model)} solution plan = {${decisions.map((name, at) => `${name} = ${declared[at]}`)}};`;

  test('has the result that the definitions give', async () => {
    const result = await solve(modelOf(text));
    const best = truth.rated.get(String(declared));
    expect(result.declared[0].feasible).toBe(best !== undefined);
    if (truth.front.length === 0) {
      expect(result.status).toBe('infeasible');
      const named = model.constraints.filter((_, at) => result.conflict!.constraints.includes(`c${at}`));
      expect(named).toHaveLength(result.conflict!.constraints.length);
      return expect(outcomesOf({ ...model, constraints: named })).toEqual([]);
    }
    expect(result).toMatchObject({ status: 'complete', stretch: model.stretch });
    expect(
      result.solutions.map(({ variables, values, indicators }) => [planOf(variables), values, indicators]),
    ).toEqual(
      nearly(truth.efficient.map(({ plan, costs }) => [plan, truth.valuesOf(costs), truth.indicatorsOf(plan)])),
    );
    if (best) {
      const expected = {
        values: truth.valuesOf(best.costs),
        efficient: best.stretch.equals(1),
        indicators: truth.indicatorsOf(declared),
      };
      expect(result.declared[0]).toMatchObject(nearly(expected) as object);
    }

    const heightOf = (values: Values) => model.variables.reduce((sum, { name }) => sum + values[name], 0);
    for (const { variables, auxiliaries, expressions, values } of [
      ...result.solutions,
      ...(best ? result.declared : []),
    ]) {
      const whole = {
        ...Object.fromEntries(model.variables.map(({ name }) => [name, 0])),
        ...variables,
        ...auxiliaries,
      };
      const completions = truth.outcomes
        .filter(({ plan, costs }) => String([plan, truth.valuesOf(costs)]) === String([planOf(variables), values]))
        .map((outcome) => outcome.values);
      expect(completions).toContainEqual(whole);
      expect(heightOf(whole)).toBe(Math.min(...completions.map(heightOf)));
      expect(expressions!.shown ?? 0).toBe(+model.shown.at(whole));
    }
  });

  test.each([
    ['a decision diagram', [zoneMethod(() => [diagramExplorer])]],
    ['enumeration', [{ ...enumerationMethod(), nameFor: () => 'enumeration' }]],
  ])('has the same plans by %s alone', async (_, alone) => {
    const { problem } = normalize(modelOf(text));
    const [own, usual] = [alone, undefined].map((methods) =>
      solveFront(problem, optionsWith(methods && { services: {} }), methods),
    );
    expect((await own).points).toEqual((await usual).points);
  });

  if (seed % 5 > 0) return;

  test('has the same plans by HiGHS alone', async () => {
    const { points, limits } = await solveFront(normalize(modelOf(text)).problem, optionsWith(), [
      zoneMethod(() => []),
    ]);
    expect(limits.filter(({ limit }) => limit !== 'precision')).toEqual([]);
    expect(points.flatMap(({ solutions }) => solutions)).toHaveLength(truth.efficient.length);
  });

  test('has the same front once it is written as LP', async () => {
    const { points } = await solve(readLp(writeLp(modelOf(text)).text).model, { frontOnly: true });
    expect(points).toHaveLength(truth.front.length);
  });
});
