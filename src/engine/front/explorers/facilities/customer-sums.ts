import type { Problem } from '../../../problem/problem.js';
import type { Budget } from '../../../run/budget.js';
import { PartialSums } from '../partial-sums.js';

/** A customer's way to depart from its cheapest option. */
export interface Departure {
  from: number;
  to: number;
  /** In the weighted cost. */
  rise: number;
}

const MOST_SUMS = 200_000;

/**
 * The nondominated costs over all ways in which the customers can depart, within `room` of the least weighted cost.
 * Customers are independent, so a partial sum that is dominated stays so.
 */
export function addUpCustomers(
  { costs }: Problem,
  start: number[],
  departuresOf: Departure[][],
  room: number,
  budget: Budget,
): PartialSums<Departure> {
  const most = [...start.map(() => Infinity), room];
  let sums = PartialSums.only<Departure>(start);
  for (const departures of departuresOf) {
    const before = sums;
    for (const departure of departures) {
      const changes = costs.map((unitCosts) => unitCosts[departure.to] - unitCosts[departure.from]);
      if (changes.every((change) => change >= 0) && changes.some((change) => change > 0)) continue;
      sums = sums.with(before, departure, { changes: [...changes, departure.rise], most }, budget);
      if (sums.trails.length > MOST_SUMS) budget.useUp();
    }
  }
  return sums;
}
