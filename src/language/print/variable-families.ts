import type { Variable } from '../../engine/model.js';
import { isName } from '../syntax/spelling.js';
import { toKey, type Key } from '../../formats/csv/cells.js';
import type { UniqueNames } from '../../formats/exchange/names.js';

/**
 * Finds the indexed variables behind a solver file's names. `x[0,1]`, `x(0,1)` and `x#0#1` belong to a family `x` if
 * every combination of its indices occurs. Any other variable is a family of one, without indices.
 */
export function groupVariables(variables: Variable[], names: UniqueNames): Family[] {
  const groups = new Map<string, Member[]>();
  variables.forEach(({ name }, variable) => {
    const { base, keys } = splitName(name);
    const key = `${base}/${keys.length}`;
    const members = groups.get(key) ?? [];
    members.push({ variable, base, keys });
    groups.set(key, members);
  });
  const families = [...groups.values()].flatMap(
    (members) =>
      toFamily(members, variables) ??
      members.map(({ variable }) => ({ name: variables[variable].name, sets: [], members: [variable] })),
  );
  const spelt = names.takeAll(
    families.map(({ name }) => name),
    toName,
  );
  return families.map((family, index) => ({ ...family, name: spelt[index] }));
}

export interface Family {
  name: string;
  /** The elements of each index. */
  sets: Key[][];
  /** The model's variables, with the last index running fastest. */
  members: number[];
}

/** The indices of a family's member. */
export function keysAt({ sets }: Family, position: number): Key[] {
  const keys: Key[] = [];
  for (const set of sets.toReversed()) {
    keys.unshift(set[position % set.length]);
    position = Math.floor(position / set.length);
  }
  return keys;
}

/** The nearest name that the language allows. */
export function toName(name: string): string {
  const composed = name.normalize();
  if (isName(composed)) return composed;
  const plain = composed.replace(/[^\p{L}\p{M}\p{Nd}_]+/gu, '_').replace(/_+$/, '');
  return isName(plain) ? plain : `_${plain}`;
}

interface Member {
  variable: number;
  base: string;
  keys: Key[];
}

const MAX_INDICES = 6;

function splitName(name: string): { base: string; keys: Key[] } {
  const match = /^([^[(#$]+)(?:\[([^[\]]+)\]|\(([^()]+)\)|[#$](.+))$/.exec(name.normalize());
  const cells = match ? (match[4]?.split(/[#$]/) ?? (match[2] ?? match[3]).split(',')) : [];
  if (!match || cells.length > MAX_INDICES || /\p{C}/u.test(name)) return { base: name, keys: [] };
  return { base: match[1], keys: cells.map(toKey) };
}

function toFamily(members: Member[], variables: Variable[]): Family | undefined {
  // A table of bounds holds only finite numbers, so a side must be open for all members or for none.
  const kinds = members.map(({ variable }) => {
    const { lower, upper, real, auxiliary } = variables[variable];
    return [Number.isFinite(lower), Number.isFinite(upper), real, auxiliary].join();
  });
  if (new Set(kinds).size > 1) return undefined;

  const sets = members[0].keys.map((_, index) => {
    const elements = [...new Set(members.map(({ keys }) => keys[index]))];
    return elements.every((element) => typeof element === 'number')
      ? elements.sort((left, right) => left - right)
      : elements;
  });
  if (sets.reduce((size, set) => size * set.length, 1) !== members.length) return undefined;

  const positions = sets.map((set) => new Map<Key, number>(set.map((element, position) => [element, position])));
  const ordered = new Map<number, number>();
  for (const { variable, keys } of members) {
    ordered.set(
      keys.reduce<number>((at, key, index) => at * sets[index].length + (positions[index].get(key) ?? 0), 0),
      variable,
    );
  }
  // `x[1]` and `x(1)` are two variables with the same indices.
  if (ordered.size !== members.length) return undefined;
  return { name: members[0].base, sets, members: members.map((_, position) => ordered.get(position) ?? 0) };
}
