import { listVariables } from '../engine/index.js';
import type { Completion, Result } from '../engine/result.js';
import { formatCount } from '../formats/count-text.js';
import { formatValue } from './number-text.js';

/** Speaks of variables as a decision maker would: `Clinic` for `fund[Clinic]`, where that is unambiguous. */
export class ItemNames {
  /** Every variable that some solution uses. */
  readonly used: string[];
  private readonly sharedPrefix?: string;

  constructor(source: Pick<Result, 'solutions' | 'declared'> | string[]) {
    const used = new Set<string>(Array.isArray(source) ? source : []);
    for (const solution of Array.isArray(source) ? [] : [...source.solutions, ...source.declared])
      for (const name of listVariables(solution).names) used.add(name);
    this.used = [...used];
    // A number or a pair of indices means nothing without the variable's name.
    const prefixes = new Set(this.used.map((name) => /^([^[]+\[)[^,]*\p{L}[^,]*\]$/u.exec(name)?.[1]));
    if (prefixes.size === 1) [this.sharedPrefix] = prefixes;
  }

  of(variable: string): string {
    const prefix = this.sharedPrefix;
    return prefix !== undefined && variable.startsWith(prefix) ? variable.slice(prefix.length, -1) : variable;
  }

  /** Such as `Clinic` or `chair = 4`. */
  entry(variable: string, value: number): string {
    return value === 1 ? this.of(variable) : `${this.of(variable)} = ${formatValue(value)}`;
  }

  /** Such as `Clinic, Park, chair = 4`, or its first `limit` entries and how many more there are. */
  list(variables: Record<string, number>, limit: number = Infinity): string {
    const entries = Object.entries(variables).map(([name, value]) => this.entry(name, value));
    return entries.length > 0 ? joinFirst(entries, limit) : 'nothing';
  }

  /** Such as `drop Clinic, add Park`. Amounts are given unless an item simply goes or comes. */
  move(
    changes: Record<string, number>,
    from: { variables?: Record<string, number> },
    limit: number = Infinity,
  ): string {
    const before = listVariables(from);
    const amountBefore = (name: string): number => before.values[before.names.indexOf(name)] ?? 0;
    const describe = (verb: string, sign: number): string[] => {
      const parts = Object.entries(changes)
        .filter(([, change]) => Math.sign(change) === sign)
        .map(([name, change]) => {
          const isWholeItem = Math.abs(change) === 1 && amountBefore(name) === (sign < 0 ? 1 : 0);
          return isWholeItem ? this.of(name) : `${Math.abs(change)} × ${this.of(name)}`;
        });
      return parts.length > 0 ? [`${verb} ${joinFirst(parts, limit)}`] : [];
    };
    const hasLists = Object.keys(changes).length > 2;
    return [...describe('drop', -1), ...describe('add', 1)].join(hasLists ? '; ' : ', ');
  }
}

/** What follows from a plan, as titles and lists such as `load[1] = 40, load[2] = 38`. */
export function completionTexts(
  { auxiliaries, expressions }: Completion,
  limit: number = Infinity,
): [string, string][] {
  const parts: [string, string[]][] = [
    [
      'Auxiliaries',
      Object.entries(auxiliaries ?? {}).map(([name, value]) => (value === 1 ? name : `${name} = ${value}`)),
    ],
    ['Expressions', Object.entries(expressions ?? {}).map(([name, value]) => `${name} = ${formatValue(value)}`)],
  ];
  return parts.flatMap(([title, entries]) =>
    entries.length > 0 ? [[title, joinFirst(entries, limit)] as [string, string]] : [],
  );
}

/** A plain lookup would find `constructor` and its like in every solution. */
export function amountOf(variables: Record<string, number>, name: string): number {
  return Object.hasOwn(variables, name) ? variables[name] : 0;
}

export function joinFirst(parts: string[], limit: number): string {
  const first = parts.slice(0, limit).join(', ');
  return parts.length > limit ? `${first} and ${formatCount(parts.length - limit)} more` : first;
}
