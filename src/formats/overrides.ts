import type { Exact } from '../engine/model.js';

/** What a call says about a model that its file may not be able to. */
export interface Overrides {
  /** Variables that are no decisions: names, in which `*` stands for any text. A name without indices means all of them. */
  auxiliary?: string[];
  /** By objective: its step, in place of any that it has. */
  steps?: Record<string, Exact>;
}

export function matcherOf(pattern: string): (name: string) => boolean {
  const pieces = pattern.split('*');
  const matches = (name: string): boolean => {
    if (pieces.length === 1) return name === pattern;
    if (!name.startsWith(pieces[0])) return false;
    let from = pieces[0].length;
    for (const piece of pieces.slice(1, -1)) {
      const at = name.indexOf(piece, from);
      if (at < 0) return false;
      from = at + piece.length;
    }
    return name.slice(from).endsWith(pieces[pieces.length - 1]);
  };
  return (name) => matches(name) || matches(withoutIndices(name));
}

export function auxiliaryTest({ auxiliary = [] }: Overrides): (name: string) => boolean {
  const matchers = auxiliary.map(matcherOf);
  return (name) => matchers.some((matches) => matches(name));
}

export function stepOf({ steps = {} }: Overrides, objective: string): Exact | undefined {
  return [objective, withoutIndices(objective)]
    .map((name) => (Object.hasOwn(steps, name) ? steps[name] : undefined))
    .find(Boolean);
}

function withoutIndices(name: string): string {
  return name.split(/[[(]/, 1)[0];
}
