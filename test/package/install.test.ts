import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../formats/support.js';
import { fixture } from '../formats/workbook/support.js';

const SOURCES = [
  'src',
  'scripts',
  'schema',
  'examples',
  'syntaxes',
  'LICENSE',
  'package.json',
  'tsconfig.json',
  'langium-config.json',
  '.gitignore',
];

const CONSUMER = `
  const model: moip.Model = { variables: [{ name: 'x', lower: 0, upper: 3 }], constraints: [],
    objectives: [{ name: 'f', sense: 'maximize', terms: [{ variable: 0, coefficient: 2 }] }] };
  // @ts-expect-error The types must be real ones.
  const wrong: moip.Result['status'] = 'done';
  solve(model).then((result) => console.log(result.points[0].values[0]));`;

test('the packed package works outside the checkout, offline', { timeout: 300_000 }, () => {
  const at = scratchFolder();
  const shell = (command: string, folder: string) =>
    execSync(command, { cwd: at(folder), encoding: 'utf8', stdio: 'pipe' });
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: at('user'), encoding: 'utf8' });

  // Packing builds, so it is done in a copy: other tests are running from dist/.
  for (const source of SOURCES) cpSync(source, at(`source/${source}`), { recursive: true });
  symlinkSync(resolve('node_modules'), at('source/node_modules'), 'junction');
  const tarball = shell('npm pack --silent', 'source').trim().split('\n').at(-1);
  mkdirSync(at('user'));
  writeFileSync(at('user/package.json'), '{}');
  shell(`npm install --offline --ignore-scripts --no-audit ../source/${tarball}`, 'user');

  expect(
    shell('npm exec --offline -- moip solve node_modules/moip/examples/paper.moip --html page.html', 'user'),
  ).toMatch(/^Complete: 8 /);
  for (const example of readdirSync('examples').filter((name) => name.endsWith('.moip'))) {
    const output = node(
      'node_modules/moip/dist/cli.js',
      'solve',
      `node_modules/moip/examples/${example}`,
      '--front-only',
    );
    expect(output, example).toMatch(/^Complete/);
  }
  writeFileSync(at('user/plan.xlsx'), fixture('one-sheet'));
  writeFileSync(
    at('user/plan.moip'),
    'set P from "plan.xlsx" column "Name"; var x[P] binary; maximize f: sum(p in P) x[p];',
  );
  expect(node('node_modules/moip/dist/cli.js', 'solve', 'plan.moip', '--xlsx', 'result.xlsx')).toMatch(/^Complete/);
  expect(readdirSync(at('user/node_modules/moip/dist'))).toEqual(
    expect.arrayContaining(['highs.wasm', 'server.js', 'search-worker.js']),
  );
  expect(readFileSync(at('user/node_modules/moip/dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /^chart\.js [^]*^fflate [^]*HiGHS[^]*^langium [^]*^saxen /m,
  );
  expect(node('-p', "require('moip/result.schema.json').title")).toBe('MOIP result\n');

  writeFileSync(at('user/a.mts'), `import type * as moip from 'moip'; import { solve } from 'moip'; ${CONSUMER}`);
  writeFileSync(at('user/b.cts'), `import moip = require('moip'); const { solve } = moip; ${CONSUMER}`);
  node(
    resolve('node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'node16',
    '--skipDefaultLibCheck',
    'a.mts',
    'b.cts',
  );
  expect([node('a.mjs'), node('b.cjs')]).toEqual(['6\n', '6\n']);
});
