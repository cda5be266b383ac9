import { compareNearly } from '../math/tolerance.js';
import type { EventIndicatorName, ModelEvent } from '../model.js';
import type { EventSummary } from '../result.js';
import type { Recovery } from './recover-from.js';

const BEST_SHOWN = 3;

/** How the efficient solutions fare in one event, as they are rated one by one. */
export class EventTally {
  rated = 0;
  hits = 0;
  unrepaired = 0;
  private best: { id: string; recovery: Recovery }[] = [];

  constructor(readonly event: ModelEvent) {}

  add(id: string, recovery: Recovery): void {
    this.rated++;
    this.hits += Number(recovery.hit);
    this.unrepaired += Number(!recovery.repair && recovery.isProven);
    if (!recovery.repair) return;
    const byFate = (left: Recovery, right: Recovery): number =>
      compareRecoveries(left, right) || Number(left.hit) - Number(right.hit);
    this.best = [...this.best, { id, recovery }]
      .sort(
        (left, right) =>
          byFate(left.recovery, right.recovery) || left.id.localeCompare(right.id, 'en', { numeric: true }),
      )
      .slice(0, BEST_SHOWN);
  }

  summary(leftOut: boolean): EventSummary {
    const { name, weight = 1 } = this.event;
    return {
      name,
      weight,
      ...(leftOut && { leftOut }),
      hits: this.hits,
      unrepaired: this.unrepaired,
      best: this.best.map(({ id }) => id),
    };
  }
}

/** Negative if the left is the milder: by setback, and then by the fewest changes. */
export function compareRecoveries(left: Recovery, right: Recovery): number {
  return compareNearly(left.setback, right.setback) || compareNearly(left.fewestChanges, right.fewestChanges);
}

/** One solution's four indicators. */
export function eventIndicators(
  fates: { event: ModelEvent; recovery: Recovery }[],
): Record<EventIndicatorName, number> {
  const sum = (figure: (recovery: Recovery) => number): number =>
    fates.reduce((total, { event: { weight = 1 }, recovery }) => total + weight * figure(recovery), 0);
  const mean = (figure: (recovery: Recovery) => number): number => sum(figure) / sum(() => 1);
  const setback = fates.reduce((most, { recovery }) => Math.max(most, recovery.setback), 0);
  return {
    exposure: mean(({ hit }) => Number(hit)),
    setback,
    // Rounding alone could carry a mean past its largest term.
    setbackAvg: Math.min(
      setback,
      mean((recovery) => recovery.setback),
    ),
    upheaval: mean(({ fewestChanges }) => fewestChanges),
  };
}
