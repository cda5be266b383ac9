import type { Declared, Result, Solution } from '../engine/result.js';

export type NamedPlan = [name: string, plan: Solution | Declared];

/** The efficient solutions, and then the declared ones. */
export function namedPlans({ solutions, declared }: Result): NamedPlan[] {
  return [
    ...solutions.map((solution): NamedPlan => [solution.id, solution]),
    ...declared.map((each): NamedPlan => [each.name, each]),
  ];
}
