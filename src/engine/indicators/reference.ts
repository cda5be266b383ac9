import type Fraction from 'fraction.js';
import { findWorstCost } from '../front/queries/worst-cost.js';
import { searchContext, type SolvedModel } from '../front/solved-model.js';
import { toNumber } from '../math/exact.js';
import type { Exact } from '../model.js';
import { stretchKindOf } from '../problem/decisions.js';
import { restoreValues } from '../problem/scale.js';
import type { ReferenceRule } from '../result.js';
import type { Notice } from '../run/notice.js';
import { costAt, Gains, oneUnitBeyond } from './gains.js';
import { stretchOfFront, type Stretch } from './stretch.js';

/** The model's own reference point, or else one by the first rule that applies, given the worst costs met so far. */
export async function chooseReference(solved: SolvedModel, worstSeen: number[]): Promise<Reference> {
  const { model, scales, front } = solved;
  const kind = stretchKindOf(model);
  if (kind !== 'gain')
    return {
      values: [],
      rules: [],
      stretch: stretchOfFront(
        kind,
        scales,
        front.points.map(({ costs }) => costs),
      ),
    };
  const choices: Choice[] = [];
  for (const objective of scales.keys()) {
    choices.push(await choose(solved, objective, worstSeen[objective], model.reference?.[objective]));
  }
  return {
    values: choices.map(({ cost }, at) => toNumber(scales[at].factor.mul(cost).add(scales[at].constant))),
    rules: choices.map(({ rule }) => rule),
    stretch: new Gains(choices.map(({ cost }) => cost)),
  };
}

/** It is empty for a stretch that needs none. */
export interface Reference {
  values: number[];
  rules: ReferenceRule[];
  stretch: Stretch;
}

/** Why the stretch cannot measure against the front, if it cannot. */
export function findStretchFault(solved: SolvedModel, reference: Reference, nadir: number[]): Notice | undefined {
  const kind = stretchKindOf(solved.model);
  if (kind === 'range') return undefined;
  return kind === 'ratio' ? findRatioFault(solved) : findReferenceFault(solved, reference, nadir);
}

export function findRatioFault({ model, scales, front }: SolvedModel): Notice | undefined {
  for (const { costs } of front.points) {
    const values = restoreValues(scales, costs);
    const objective = values.findIndex((value) => value <= 0);
    if (objective < 0) continue;
    const message = `'stretch ratio' needs every value on the front to be positive, but '${model.objectives[objective].name}' reaches ${values[objective]}. Use 'stretch range'.`;
    return { code: 'stretch/not-positive', message, subject: { kind: 'stretch' }, suggestion: 'range' };
  }
  return undefined;
}

function findReferenceFault({ model, scales }: SolvedModel, reference: Reference, nadir: number[]): Notice | undefined {
  const objective = nadir.findIndex((cost, at) => reference.stretch.level(cost, at) <= 0);
  if (objective < 0) return undefined;
  const { name, sense } = model.objectives[objective];
  const message =
    `The reference point must be worse than every efficient solution. For '${name}' it is ` +
    `${reference.values[objective]}, but must be ${sense === 'maximize' ? 'below' : 'above'} ` +
    `${restoreValues(scales, nadir)[objective]}.`;
  return { code: 'reference/not-dominated', message, subject: { kind: 'reference' } };
}

interface Choice {
  rule: ReferenceRule;
  cost: Fraction;
}

async function choose(
  solved: SolvedModel,
  objective: number,
  worstSeen: number,
  given: Exact | undefined,
): Promise<Choice> {
  const scale = solved.scales[objective];
  if (given !== undefined) return { rule: 'given', cost: costAt(scale, given) };
  const origin = costAt(scale, 0);
  const isMaximized = solved.model.objectives[objective].sense === 'maximize';
  if (isMaximized && origin.gt(BigInt(worstSeen))) return { rule: 'origin', cost: origin };
  const worst = await worstFeasibleCost(solved, objective);
  return { rule: worst === null ? 'relevant' : 'worst', cost: oneUnitBeyond(scale, worst ?? worstSeen) };
}

async function worstFeasibleCost(solved: SolvedModel, objective: number): Promise<number | null> {
  const { problem, front, stages } = solved;
  if (front.worstCosts?.[objective] === undefined) {
    await stages.attemptAsync({ goal: 'the reference point was settled', affects: ['indicators'] }, async (control) => {
      const worst = await findWorstCost(problem, objective, searchContext(solved, control));
      // A search that gave up for want of time says nothing about the next one.
      if (worst === undefined) control.check();
      front.worstCosts = { ...front.worstCosts, [objective]: worst ?? null };
    });
  }
  return front.worstCosts?.[objective]?.cost ?? null;
}
