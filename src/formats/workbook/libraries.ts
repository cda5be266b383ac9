/* eslint-disable @typescript-eslint/no-require-imports */
// Most models have no workbook, so these are a bundle of their own. `import()` would not do: compiling never waits.
import type * as Fflate from 'fflate';

export function zipLibrary(): Pick<typeof Fflate, 'unzipSync' | 'Zip' | 'ZipDeflate'> {
  return require('fflate') as typeof Fflate;
}

export function xmlLibrary(): Saxen {
  return require('saxen') as Saxen;
}

/** The library has no types of its own. This is the part of it that is used. */
interface Saxen {
  Parser: new () => Parser;
}

interface Parser {
  on(event: 'openTag', listener: (name: string, attributes: () => Record<string, string>) => void): this;
  on(event: 'closeTag' | 'text' | 'cdata', listener: (text: string) => void): this;
  on(event: 'error', listener: () => void): this;
  parse(xml: string): void;
}
