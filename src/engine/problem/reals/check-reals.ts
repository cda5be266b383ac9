import { parseExact, toNumber } from '../../math/exact.js';
import type { Linear, Model } from '../../model.js';
import type { Notice } from '../../run/notice.js';
import { toGrid } from './grid.js';
import { hasReals, isRealValued } from './real-valued.js';

export const CONTINUUM = 'objective/continuum';

/** A suggested step cuts all that an objective could span into about this many. */
const STEPS_PER_SPAN = 100;

/** Between two objectives that can each take any value, the front can be a continuum. `linear` has no derived values. */
export function findContinuum(linear: Model): Notice | undefined {
  if (!hasReals(linear)) return undefined;
  const [first, second] = linear.objectives.filter((objective) => isRealValued(objective, linear));
  if (!second) return undefined;
  const step = suggestStep(second, linear);
  return {
    code: CONTINUUM,
    message:
      `'${first.name}' and '${second.name}' both depend on real variables, so the front can have infinitely many points. ` +
      `Give all but one such objective a step: '${second.name} step ${step}' in a .moip model, or --step "${second.name}=${step}".`,
    subject: { kind: 'objective', index: linear.objectives.indexOf(second) },
    suggestion: String(step),
  };
}

/** 1, 2 or 5 times a power of ten. */
function suggestStep({ terms }: Linear, model: Model): number {
  const { sizes, spacings } = toGrid(model);
  const span = terms.reduce((sum, { variable, coefficient }) => {
    const { lower, upper, real } = model.variables[variable];
    const width = Math.min(upper - lower, real ? sizes[variable] * toNumber(spacings[variable]) : 1);
    return sum + width * Math.abs(Number(parseExact(coefficient)));
  }, 0);
  const [leading, exponent] = (span / STEPS_PER_SPAN || 1).toExponential().split('e').map(Number);
  return Number(`${[5, 2, 1].find((digit) => digit <= leading)}e${exponent}`);
}
