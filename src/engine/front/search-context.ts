import type { Services } from './services.js';
import type { Budget } from '../run/budget.js';

/** What every search is given, be it for the front, a worst value or a conflict. */
export interface SearchContext {
  budget: Budget;
  services: Services;
  /** HiGHS may suggest solutions, but its word is never taken. */
  exact: boolean;
}

export function withoutHighs(context: SearchContext): SearchContext {
  return { ...context, services: {} };
}
