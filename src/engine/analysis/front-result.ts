// A front as the first parts of a result.
import { combineEvidence, type Evidence } from '../front/evidence.js';
import type { Front } from '../front/front.js';
import { measureListing, thinListing } from '../front/listing.js';
import { OUTPUT_SECONDS } from '../run/output-time.js';
import type { Model } from '../model.js';
import { restoreValues, type Scale } from '../problem/scale.js';
import { withVariables } from '../solutions/packed-result.js';
import type { Point, Result, Solution, Support } from '../result.js';
import type { Stages } from '../run/stages.js';

export function emptyResult({ objectives }: Model, front: Front): Result {
  return {
    format: 1,
    status: 'complete',
    ...describeEvidence(front),
    ...(front.gap !== undefined && { gap: front.gap }),
    objectives: objectives.map(({ name, sense }) => ({ name, sense })),
    points: [],
    solutions: [],
    declared: [],
    representations: [],
    warnings: [],
  };
}

/** For the front, its worst values, and any further claim. */
export function describeEvidence(front: Front, further?: Evidence): Pick<Result, 'proof' | 'method' | 'methods'> {
  const { method, evidence, worstCosts = {} } = front;
  const claims = [evidence, further, ...Object.values(worstCosts).map((worst) => worst?.evidence)];
  const { proof, methods } = combineEvidence(...claims.filter((claim) => claim !== undefined));
  return { proof, method, methods: [method, ...methods.filter((other) => other !== method).sort()] };
}

export function listPoints({ points }: Front, scales: Scale[], support?: Support[]): Point[] {
  return points.map(({ costs, solutionCount, moreSolutions }, index) => ({
    values: restoreValues(scales, costs),
    ...(support && { support: support[index] }),
    solutionCount,
    ...(moreSolutions && { moreSolutions }),
  }));
}

export function listSolutions({ variables }: Model, front: Front, points: Point[]): Solution[] {
  const names = variables.map(({ name }) => name);
  let count = 0;
  return front.points.flatMap(({ solutions }, point) =>
    solutions.map((packed) =>
      withVariables({ id: `S${++count}`, point, values: [...points[point].values] }, { packed, names }),
    ),
  );
}

/** Leaves the front only as many solutions as can be written within the time limit. */
export function fitToTime(front: Front, stages: Stages): void {
  const { count, entries } = measureListing(front.points);
  const needed = OUTPUT_SECONDS.solution * count + OUTPUT_SECONDS.item * entries;
  const allowed = stages.secondsForOutput;
  stages.reserveForOutput(Math.min(needed, allowed));
  if (needed <= allowed) return;
  const listed = Math.ceil((count * allowed) / needed);
  const message = `The time limit leaves room to list ${listed.toLocaleString('en')} solutions.`;
  front.points = thinListing(front.points, listed);
  front.limits = [...front.limits, { limit: 'time', affects: ['solutions'], message }];
}
