import { InvalidArgumentError, Option } from 'commander';
import { parseExact } from '../engine/index.js';

export interface OverrideFlags {
  auxiliary?: string[];
  step?: Record<string, string>;
}

export function auxiliaryOption(): Option {
  return new Option(
    '--auxiliary <pattern>',
    'treat these variables, such as "serve*", as following from the rest (may repeat)',
  ).argParser(collect);
}

export function stepOption(): Option {
  return new Option('--step <name=size>', 'round an objective to multiples of this size (may repeat)').argParser(
    (text, earlier: Record<string, string> = {}) => {
      const [, name, size] = /^(.+)=([^=]+)$/.exec(text) ?? [];
      if (name && parseExact(size.trim())?.gt(0)) return { ...earlier, [name.trim()]: size.trim() };
      throw new InvalidArgumentError("It must be an objective's name and a number above 0, such as Carbon=50.");
    },
  );
}

/** For an option that may repeat. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
