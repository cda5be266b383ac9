import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';

/** The licences of exactly the packages that have code in the bundles. Throws on one that may not be shipped. */
export function thirdPartyNotices(metafiles: Metafile[]): string {
  const folders = new Set(COMPILERS);
  for (const output of metafiles.flatMap(({ outputs }) => Object.values(outputs))) {
    for (const [path, { bytesInOutput }] of Object.entries(output.inputs)) {
      const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0];
      if (folder && bytesInOutput > 0) folders.add(folder);
    }
  }
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  return `${['MOIP bundles the following software, under these terms.', ...notices].join(`\n\n${'='.repeat(78)}\n\n`)}\n`;
}

/** Each leaves a little of its own code in the simplex kernel. */
const COMPILERS = ['node_modules/assemblyscript', 'node_modules/binaryen'];

/** Any other, the GPL above all, stops the build. */
const PERMITTED = new Set(['0BSD', 'Apache-2.0', 'BlueOak-1.0.0', 'BSD-2-Clause', 'BSD-3-Clause', 'ISC', 'MIT']);

/** What a package holds in compiled form, where no bundler can see it. */
const COMPILED_IN: Partial<Record<string, string>> = {
  highs: [
    'highs.wasm is the HiGHS solver (https://highs.dev), compiled with Emscripten (MIT). HiGHS includes code from',
    'cuPDLP-C (MIT; Copyright (c) 2023 COPT-Public) and pdqsort (zlib licence; by Orson Peters).',
  ].join('\n'),
};

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  if (!license || !PERMITTED.has(license)) {
    throw new Error(`${name} ${version} may not be bundled: its licence is ${license ?? 'not stated'}.`);
  }
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|copying|notice|third-?party-?notices)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  if (texts.length === 0) texts.push(standardTerms(name, license, typeof author === 'object' ? author.name : author));
  return [`${name} ${version} (${license})`, ...texts, COMPILED_IN[name] ?? []].flat().join('\n\n');
}

/** For a package that names the MIT licence but does not carry its text. */
function standardTerms(name: string, license: string, author: string = `the authors of ${name}`): string {
  if (license !== 'MIT') throw new Error(`${name} carries no text of its licence, ${license}.`);
  return readFileSync('LICENSE', 'utf8')
    .replace(/^Copyright.*/m, `Copyright (c) ${author}`)
    .trim();
}
