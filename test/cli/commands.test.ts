import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../formats/support.js';
import { endlessModel, moip, PAPER, start } from './support.js';

const FROM_SHEET = String.raw`set P from ".\\données.csv" column "Name";
  param gain[P] from column "Gain";
  var x[P] binary;
  maximize Gain: sum(p in P) gain[p] * x[p];
  minimize Count: sum(p in P) x[p];`;
const SHEET = 'Name;Gain\na;1,5\nb;2\nTotal;3,5\n';

describe('solve', () => {
  test('prints tables, and nothing on standard error', async () => {
    const { status, stdout, stderr } = await moip('solve', PAPER);
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^Complete: 8 efficient solutions at 8 points\./);
    expect(stdout).toMatch(/^S4 +38 +32 +unsupported +25 +5 +1\.1852 +1\.0839 +1\.1290 +1\.0454/m);
  });

  test('--json prints the document alone, with what the other flags ask for', async () => {
    const { stdout } = await moip('solve', PAPER, '--json', '--all-representations', '--explain', '--threads', '1');
    const result = JSON.parse(stdout);
    expect(result.representations.flatMap(({ subsets }) => subsets)).toHaveLength(11);
    expect(result.solutions[0].repairs).toHaveLength(5);
  });

  test('--front-only gives the points alone', async () => {
    const { points, solutions } = JSON.parse((await moip('solve', PAPER, '--json', '--front-only')).stdout);
    expect([points[0], points.length, solutions]).toEqual([{ values: [45, 23] }, 8, []]);
  });

  test('a warning about data goes to standard error and into the document', async () => {
    const at = scratchFolder({ 'm.moip': FROM_SHEET, 'données.csv': SHEET });
    const { status, stdout, stderr } = await moip('solve', at('m.moip'), '--json');
    expect(status).toBe(0);
    expect(stderr).toMatch(/m\.moip:1:\d+: warning: .*row 4.*\[csv\/total-row\]\n$/);
    expect(JSON.parse(stdout)).toMatchObject({
      points: [{ values: [3.5, 2] }, { values: [2, 1] }, { values: [0, 0] }],
      warnings: [expect.stringContaining('left out')],
    });
  });

  test.each([
    ['an error in the text', 'var x binary;\nmaximize f: y;', 1, /^$/, /m\.moip:2:13: error: .*\[name\/unknown\]/],
    ['an error found by solving', 'var x binary; maximize f: x;\nreference (5);', 1, /^$/, /m\.moip:2:\d+: error: /],
    ['an infeasible model', 'var x binary; maximize f: x; constraint c: x >= 2;', 3, /^Infeasible[^]*conflict +c/, /./],
    ['an unbounded model', 'var x integer; maximize f: x;', 3, /^Unbounded.*'f'/, /^/],
  ])('%s', async (_, text, status, stdout, stderr) => {
    expect(await moip('solve', scratchFolder({ 'm.moip': text })('m.moip'))).toEqual({
      status,
      stdout: expect.stringMatching(stdout),
      stderr: expect.stringMatching(stderr),
    });
  });

  test('finds HiGHS beside the bundle', async () => {
    // No bound follows from the row, so the first solution must come from HiGHS.
    const text = 'var x integer; var y integer; minimize f: x + y; constraint c: 2 * x - 3 * y = 1;';
    expect((await moip('solve', scratchFolder({ 'm.moip': text })('m.moip'))).stdout).toMatch(/^Complete/);
  });

  test('a limit gives a partial result', async () => {
    const timed = await moip(
      'solve',
      scratchFolder({ 'm.moip': endlessModel() })('m.moip'),
      '--json',
      '--time-limit',
      '0.2',
    );
    expect([timed.status, JSON.parse(timed.stdout).limits[0].limit]).toEqual([4, 'time']);
    const capped = await moip('solve', PAPER, '--max-solutions', '2');
    expect([capped.status, capped.stdout]).toEqual([4, expect.stringMatching(/^Partial/)]);
  });

  test.skipIf(process.platform === 'win32')('Ctrl-C prints the partial result', async () => {
    const at = scratchFolder({ 'm.moip': `${endlessModel()}set P from "p.csv" column "Name";`, 'p.csv': SHEET });
    const { child, finished } = start('solve', at('m.moip'), '--json', '--front-only');
    // The warning about the total is the last thing before the analysis starts.
    await once(child.stderr, 'data');
    await sleep(500);
    child.kill('SIGINT');
    const { status, stdout } = await finished;
    expect(status).toBe(4);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'partial', limits: [{ limit: 'cancelled' }] });
  });

  describe('a document of megabytes', () => {
    const ties =
      'var x[1..14] binary; maximize f: sum(i in 1..14) x[i]; constraint c: sum(i in 1..14) x[i] <= 7; adjacency swap;';

    test('arrives whole', async () => {
      const { stdout } = await moip('solve', scratchFolder({ 'm.moip': ties })('m.moip'), '--json');
      expect(JSON.parse(stdout).solutions).toHaveLength(3432);
    });

    test('ends quietly when its reader leaves', async () => {
      const { child, finished } = start('solve', scratchFolder({ 'm.moip': ties })('m.moip'), '--json');
      child.stdout.once('data', () => child.stdout.destroy());
      expect(await finished).toMatchObject({ status: 0, stderr: '' });
    });
  });

  test('no control character in a name reaches the terminal', async () => {
    const name = '\x1b[2J\x9b\u202e\x07';
    const at = scratchFolder({
      'm.moip': FROM_SHEET,
      'données.csv': `Name,Gain\na${name},1\nb,2`,
      'bad.lp': `min\n x ${name}`,
    });
    const runs = [
      await moip('solve', at('m.moip')),
      await moip('solve', at('m.moip'), '--json'),
      await moip('check', at('bad.lp')),
    ];
    for (const { stdout, stderr } of runs)
      expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(runs[0].stdout).toContain('x[a\\u001b[2J');
    expect(JSON.parse(runs[1].stdout).solutions[0].variables).toHaveProperty([`x[a${name}]`]);
  });

  test('--csv and --html write their files', async () => {
    const at = scratchFolder();
    expect((await moip('solve', PAPER, '--csv', at('s.csv'), '--html', at('d.html'))).status).toBe(0);
    expect(readFileSync(at('s.csv'), 'utf8')).toMatch(/^S1,45,23,extreme,25,2,/m);
    expect(readFileSync(at('d.html'), 'utf8')).toMatch(/^<!DOCTYPE html>[^]*paper\.moip[^]*<\/html>\n$/);
  });

  test('an export never replaces the model or its data', async () => {
    const at = scratchFolder({ 'm.moip': FROM_SHEET, 'données.csv': SHEET });
    for (const flags of [
      ['--csv', at('données.csv')],
      ['--csv', at('s.csv'), '--html', at('m.moip')],
    ]) {
      expect(await moip('solve', at('m.moip'), ...flags)).toMatchObject({ status: 2, stdout: '' });
    }
    expect(['m.moip', 'données.csv'].map((name) => readFileSync(at(name), 'utf8'))).toEqual([FROM_SHEET, SHEET]);
    expect(existsSync(at('s.csv'))).toBe(false);
  });
});

test('check reports on every file, and fails if one has an error', async () => {
  const at = scratchFolder({ 'a.lp': 'min x\nend' });
  expect(await moip('check', PAPER)).toEqual({ status: 0, stdout: '', stderr: '' });
  const { status, stderr } = await moip('check', at('a.lp'), PAPER, at('none.moip'));
  expect(status).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/a\.lp:1:5: error: Every variable is continuous.* \[variable\/continuous\]$/),
    expect.stringMatching(/none\.moip:1:1: error: There is no file .* \[file\/missing\]$/),
  ]);
});

test('convert writes a file that solve takes', async () => {
  const at = scratchFolder();
  expect(await moip('convert', PAPER, at('p.mop'))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('cannot carry'),
  });
  expect((await moip('solve', at('p.mop'))).stdout).toMatch(/^S8 +32 +39/m);
});

test('lsp answers an editor', async () => {
  const { child, finished } = start('lsp', '--stdio');
  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  };
  send({ id: 1, method: 'initialize', params: { processId: null, rootUri: null, capabilities: {} } });
  await once(child.stdout, 'data');
  send({ id: 2, method: 'shutdown' });
  send({ method: 'exit' });
  expect(await finished).toMatchObject({ status: 0, stdout: expect.stringContaining('"hoverProvider":true') });
});

test.each([
  [[]],
  [['solve']],
  [['slove', 'a.moip']],
  [['solve', 'a.txt']],
  [['solve', 'a.moip', '--threads', '1.5']],
  [['solve', 'a.moip', '--time-limit', 'soon']],
  [['solve', 'a.moip', '--front-only', '--explain']],
  [['convert', 'a.moip', 'b.moip']],
])('%j is a wrong call', async (args) => {
  expect(await moip(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/error|Usage/) });
});

test('--help lists the exit statuses', async () => {
  expect(await moip('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('4  partial') });
});
