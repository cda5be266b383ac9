import { checkElectre } from '../electre/check-electre.js';
import { isEventIndicator } from '../indicators/names.js';
import { parseExact } from '../math/exact.js';
import { STRETCH_KINDS, type Model } from '../model.js';
import { checkAdjacency } from '../neighbors/check-adjacency.js';
import { checkDeclaredSums } from '../problem/check-declared-sums.js';
import { checkEvents } from '../problem/check-events.js';
import { checkShape, isListOfObjects } from '../problem/check-shape.js';
import { checkTwinEdges } from '../problem/check-twin-edges.js';
import { isLinearInDecisions } from '../problem/decisions.js';
import { countsForRatings } from '../problem/events.js';
import { scaleExpressions } from '../problem/expressions.js';
import { normalize } from '../problem/normalize.js';
import type { Normalized } from '../problem/scale.js';
import { checkRepresentation } from '../representation/check-representation.js';
import { ModelError, type Notice, type Subject } from '../run/notice.js';

/** The checks that need no solving: quick enough to run as one types. */
export function checkModel(model: Model): ModelCheck {
  const shapeErrors = checkShape(model);
  if (shapeErrors.length === 0) shapeErrors.push(...checkEvents(model));
  if (shapeErrors.length > 0) return { errors: shapeErrors, warnings: [] };

  const electre = model.electre ? checkElectre(model.electre, model.objectives) : { errors: [], warnings: [] };
  const errors = [
    ...checkReference(model),
    ...checkStretch(model),
    ...checkEventIndicators(model),
    ...(model.representation ? checkRepresentation(model.representation) : []),
    ...electre.errors,
  ];
  let normalized: Normalized;
  try {
    normalized = normalize(model);
    scaleExpressions(model, normalized.problem);
  } catch (error) {
    if (error instanceof ModelError) return { errors: [error.notice, ...errors], warnings: electre.warnings };
    throw error;
  }
  const { problem } = normalized;
  return {
    errors: [...errors, ...checkAdjacency(model, problem), ...checkDeclaredSums(model, problem)],
    warnings: [...checkTwinEdges(model, problem), ...electre.warnings],
    normalized,
  };
}

export interface ModelCheck {
  errors: Notice[];
  warnings: Notice[];
  /** The checks need it, so it is passed on. Present whenever there are no errors. */
  normalized?: Normalized;
}

/** The normalised model and its warnings. Throws its first error. */
export function admitModel(model: Model): Normalized & { warnings: Notice[] } {
  const { errors, warnings, normalized } = checkModel(model);
  if (errors.length > 0 || !normalized) throw new ModelError(errors[0]);
  return { ...normalized, warnings };
}

function checkReference({ reference, objectives }: Model): Notice[] {
  if (reference === undefined) return [];
  const subject = { kind: 'reference' } as const;
  if (reference.length !== objectives.length) {
    const message = `The reference point needs one value per objective: ${objectives.length}, not ${reference.length}.`;
    return [{ code: 'reference/length', message, subject }];
  }
  return reference
    .filter((value) => !parseExact(value))
    .map((value) => ({
      code: 'number/invalid',
      message: `'${value}' in the reference point is not a number.`,
      subject,
    }));
}

function checkStretch(model: Model): Notice[] {
  const { stretch, reference, objectives } = model;
  const report = (code: string, message: string, suggestion?: string): Notice[] => [
    { code: `stretch/${code}`, message, subject: { kind: 'stretch' }, suggestion },
  ];
  if (stretch === undefined) return [];
  if (!STRETCH_KINDS.includes(stretch)) return report('invalid', `The stretch is one of ${STRETCH_KINDS.join(', ')}.`);
  if (reference && stretch !== 'gain') {
    return report(
      'reference',
      `'stretch ${stretch}' uses no reference point. Remove the 'reference', or use 'stretch gain'.`,
      'gain',
    );
  }
  const other = stretch === 'gain' && !reference && objectives.find((each) => !isLinearInDecisions(each, model));
  if (!other) return [];
  const message = `'stretch gain' needs a 'reference' here, since '${other.name}' is not linear in the decisions alone. Give one, or use 'stretch range'.`;
  return report('reference', message, 'range');
}

function checkEventIndicators({ events = [], objectives, electre, representation }: Model): Notice[] {
  if (events.some(countsForRatings)) return [];
  const report = (name: string | undefined, subject: Subject): Notice[] => {
    const message = `'${name}' measures events, and the model has none of positive weight. Add one, as in 'event lose(i in Items): x[i] = 0;'.`;
    return isEventIndicator(name) ? [{ code: 'event/none', message, subject }] : [];
  };
  const criteria = isListOfObjects(electre?.criteria) ? (electre?.criteria ?? []) : [];
  return [
    ...report(representation?.robustness, { kind: 'representation' }),
    ...criteria.flatMap(({ name }, index) =>
      objectives.some((own) => own.name === name) ? [] : report(name, { kind: 'criterion', index }),
    ),
  ];
}
