/** An objective's or a variable's value. Decimals show in full; only those without end, such as a third, are cut. */
export function formatValue(value: number): string {
  if (!Number.isFinite(value)) return formatInfinite(value);
  return isEndless(value) ? roundTo(value, Math.max(4, 10 - wholeDigits(value))) : String(value);
}

/** A point, such as `(45, 23)`. */
export function formatPoint(values: readonly number[]): string {
  return `(${values.map(formatValue).join(', ')})`;
}

/** A change in an objective, with its sign. */
export function formatDifference(value: number): string {
  return `${value > 0 ? '+' : ''}${formatChange(value)}`;
}

/** Unlike values, changes need not be told apart, so those without end are cut sooner. */
export function formatChange(value: number): string {
  return Number.isFinite(value) && isEndless(value)
    ? roundTo(value, Math.max(2, 6 - wholeDigits(value)))
    : formatValue(value);
}

/**
 * An indicator, a stretch or a credibility. 1 and 0 have meanings of their own, so a value that is merely close to
 * either gets as many decimals as it takes to show the gap.
 */
export function formatIndicator(value: number, decimals: number = 4): string {
  if (!Number.isFinite(value)) return formatInfinite(value);
  if (Number.isInteger(value)) return String(value);
  const gap = Math.min(Math.abs(value), Math.abs(value - 1));
  if (gap >= 10 ** -decimals) return value.toFixed(decimals);
  return roundTo(value, 1 - Math.floor(Math.log10(gap)));
}

/** A quantity of any size that is not exact, such as a distance: about six significant digits. */
export function formatMeasure(value: number): string {
  if (!Number.isFinite(value) || Math.abs(value - 1) < 1e-4) return formatIndicator(value);
  return roundTo(value, 6 - wholeDigits(value));
}

/** A double holds every decimal of this many significant digits. */
const EXACT_DIGITS = 15;

/** A fraction without end can lose a digit or two by chance, or in a subtraction, but keeps many decimals. */
function isEndless(value: number): boolean {
  if (Number.isInteger(value)) return false;
  const fits = (digits: number): boolean => Number(value.toPrecision(digits)) === value;
  return !fits(EXACT_DIGITS) || (!fits(EXACT_DIGITS - 4) && Number(value.toFixed(8)) !== value);
}

function formatInfinite(value: number): string {
  return String(value).replace('Infinity', '∞');
}

function wholeDigits(value: number): number {
  return Math.floor(Math.log10(Math.abs(value))) + 1;
}

function roundTo(value: number, decimals: number): string {
  return decimals > 100 ? String(value) : String(Number(value.toFixed(Math.max(0, decimals))));
}
