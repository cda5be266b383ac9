import { execFile } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as engineLimits from '../src/engine/run/limits.js';
import { DEFAULT_MAX_SOLUTIONS } from '../src/engine/run/options.js';
import * as formatLimits from '../src/formats/file-limits.js';
import * as languageLimits from '../src/language/model-limits.js';
import { parse } from '../src/language/syntax/parser.js';

const pagesIn = (folder: string) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.md') ? [join(folder, name)] : []));
const PAGES = ['README.md', ...pagesIn('docs'), ...pagesIn('media/walkthrough')];
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const squeeze = (text: string) => text.trim().replace(/ +/g, ' ');

/**
 * Follows a page as its reader would, in a folder with the examples. After a block's language may come `fragment`
 * (a piece of a model), `output` (lines of the last command's), and the name of the file that it is saved or added to.
 */
async function follow(page: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'moip-docs-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  const node = async (...args: string[]) =>
    (await promisify(execFile)(process.execPath, args, { cwd, maxBuffer: 1e8 })).stdout;
  const moip = (...args: string[]) => node(resolve('dist/cli.js'), ...args);
  let output = '';

  for (const [, info, body] of readFileSync(page, 'utf8').matchAll(/^```(.+)\n([^]*?)^```$/gm)) {
    const [language, ...words] = info.split(' ');
    const file = words.find((word) => word.includes('.'));
    if (words.includes('fragment')) {
      expect(parse(body).diagnostics, body).toEqual([]);
      if (file) appendFileSync(join(cwd, file), body);
    } else if (words.includes('output')) {
      expect(output.split('\n').map(squeeze)).toEqual(expect.arrayContaining(body.trim().split('\n').map(squeeze)));
    } else if (language === 'moip' || language === 'lp' || file) {
      writeFileSync(join(cwd, file ?? `block.${language}`), body);
      if (language !== 'csv') expect(await moip('solve', file ?? `block.${language}`)).toMatch(/^Complete/);
    } else if (language === 'sh') {
      for (const [, path] of body.matchAll(/^cp (\S+) \.$/gm)) cpSync(path, join(cwd, basename(path)));
      for (const [, args] of body.matchAll(/(?:^moip|node dist\/cli\.js) (.*)/gm))
        output = await moip(...args.split(' '));
    } else if (language === 'js') {
      // Inside the package, its own name resolves to its exports.
      mkdirSync('out', { recursive: true });
      writeFileSync('out/docs-script.mjs', body);
      expect((await node(resolve('out/docs-script.mjs'))).trim().split('\n').at(-1)).toBe(
        /\/\/ (.*)\n$/.exec(body)?.[1],
      );
    } else expect(language, body).toBe('text');
  }
}

function anchorsOf(page: string) {
  return [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(page, 'utf8');

  if (text.includes('```')) test('its models solve and its commands run', () => follow(page));

  test('its links and npm scripts exist', () => {
    const brokenLinks = [...text.matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor !== '' && !anchorsOf(target).includes(anchor));
    });
    const unknownScripts = [...text.matchAll(/npm run ([\w:]+)/g)].filter(([, name]) => !(name in scripts));
    expect([...brokenLinks, ...unknownScripts].map(([found]) => found)).toEqual([]);
  });
});

test('the page on limits gives the value of each', () => {
  const figures = readFileSync('docs/limits.md', 'utf8').match(/\d[\d,.]*\d(?: MiB)?|\d/g);
  const limits = { ...languageLimits, ...formatLimits, ...engineLimits, DEFAULT_MAX_SOLUTIONS };
  const shown = (name: string, value: number) =>
    name.endsWith('BYTES') ? `${value / 2 ** 20} MiB` : value.toLocaleString('en');
  expect(Object.entries(limits).filter(([name, value]) => !figures?.includes(shown(name, value)))).toEqual([]);
});
