import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../formats/support.js';
import { moip, PAPER } from './support.js';

const PICK = `var x[1..4] binary; constraint one: sum(i in 1..4) x[i] = 1; maximize Up: sum(i in 1..4) i * x[i];`;
const TWO = `${PICK} minimize Down: sum(i in 1..4) i * i * x[i];`;

async function answer(text: string, ...flags: string[]) {
  const path = scratchFolder()('m.moip');
  writeFileSync(path, text);
  return (await moip('solve', path, '--summary', ...flags)).stdout;
}

/** Runs the command with a standard output that says it is a terminal. */
function onTerminal(columns: number, rows: number, ...args: string[]) {
  const preload = scratchFolder()('terminal.cjs');
  writeFileSync(preload, `Object.assign(process.stdout, ${JSON.stringify({ isTTY: true, columns, rows })});`);
  return execFileSync(process.execPath, ['-r', preload, resolve('dist/cli.js'), 'solve', ...args], {
    encoding: 'utf8',
  });
}

const plansIn = (output: string) => output.match(/^[A-E] {2}S\d+/gm) ?? [];

describe('which answer', () => {
  test('a terminal gets the short one, unless an option asks for more', () => {
    expect(onTerminal(80, 24, PAPER)).toContain('Next: moip what-if');
    for (const flag of ['--full', '--explain', '--all-representations']) {
      expect(onTerminal(80, 24, PAPER, flag)).toContain('EFFICIENT SOLUTIONS');
    }
  });

  test('a pipe gets the tables', async () => {
    const { stdout } = await moip('solve', PAPER);
    expect(stdout).toContain('EFFICIENT SOLUTIONS');
    expect((await moip('solve', PAPER, '--full')).stdout).toBe(stdout);
  });

  test.each(['--full', '--json'])('--summary does not go with %s', async (flag) => {
    expect((await moip('solve', PAPER, '--summary', flag)).status).toBe(2);
  });
});

test.each(['paper', 'portfolio', 'production', 'three-objectives', 'walk'])('%s fits one screen', async (name) => {
  const { stdout } = await moip('solve', `examples/${name}.moip`, '--summary');
  const lines = stdout.trimEnd().split('\n');
  expect(lines.length).toBeLessThan(24);
  expect(lines.filter((line) => line.length > 80 && !line.startsWith('Next: moip'))).toEqual([]);
  expect(plansIn(stdout).length).toBeGreaterThanOrEqual(3);
  expect(stdout.match(/^ {3}(If|Worst event|None of the events)/gm)).toHaveLength(plansIn(stdout).length);
});

test('a taller terminal gets five plans, and a tiny one still three', () => {
  expect(plansIn(onTerminal(100, 50, PAPER))).toHaveLength(5);
  expect(plansIn(onTerminal(10, 5, PAPER))).toHaveLength(3);
});

test('the plot puts each plan at its values', async () => {
  const lines = (await answer(TWO)).split('\n');
  const top = lines.findIndex((line) => line.startsWith('16 ┤'));
  const bottom = lines.findIndex((line) => line.startsWith(' 1 ┤'));
  for (const [letter, up] of [
    ['A', 4],
    ['B', 3],
    ['C', 2],
    ['D', 1],
  ] as const) {
    expect(lines).toContain(`${letter}  S${5 - up}  Up ${up}, Down ${up * up}: x[${up}]`);
    const row = bottom - Math.round(((up * up - 1) / 15) * (bottom - top));
    expect(lines[row].indexOf(letter)).toBe(5 + Math.round(((up - 1) / 3) * 59));
  }
});

test.skipIf(process.platform === 'win32')('the what-if that it proposes runs as it is printed', async () => {
  const output = await answer(`set P = {"it's $HOME!", "b"}; var x[P] binary;
    maximize f: 2 * x["it's $HOME!"] + x["b"]; constraint one: sum(p in P) x[p] = 1;`);
  const [, args] = /^Next: moip (.*)/m.exec(output)!;
  expect(execFileSync('sh', ['-c', `"$0" dist/cli.js ${args}`, process.execPath], { encoding: 'utf8' })).toContain(
    "Drop it's $HOME!. Add b.",
  );
});

describe('it serves', () => {
  test('one objective, without a plot', async () => {
    expect(await answer(PICK)).toContain(
      'at 1 point.\n\nThe plan, with its worst case.\nS1  Up 4: x[4]\n   If x[4] falls through, add x[3] (Up -1).\n',
    );
    expect(
      (await answer('var x[1..9] binary; maximize f: sum(i in 1..9) x[i]; constraint c: f <= 1;')).match(/^S\d/gm),
    ).toHaveLength(3);
  });

  test('many objectives, with a line for each', async () => {
    const output = await answer(`${TWO} maximize Odd: x[1] + x[3];`);
    expect(output).toMatch(
      /^Up +1 ┤D +C +B +A├ 4 +more is better\nDown +1 ┤D +C +B +A├ 16 +less is better\nOdd +0 ┤AC +DB├ 1 /m,
    );
  });

  test('the front alone', async () => {
    const output = await answer(TWO, '--front-only');
    expect(output).toContain('The points:\nA  Up 4, Down 16\nB  Up 3, Down 9\n');
    expect(output).toContain('Next: Leave out --front-only');
  });

  test('a partial result, and says how to get more', async () => {
    const output = await answer(TWO, '--max-solutions', '2');
    expect(output).toMatch(/^Partial: 2 solutions and 4 points\. There are more than 2[^]*a larger --max-solutions/);
    const { stdout } = await moip('solve', 'examples/portfolio.moip', '--summary', '--gap', '0.5', '--threads', '1');
    expect(stdout.replace(/\s+/g, ' ')).toMatch(
      /^Partial: .* No plan beats these by .* Next: For more, solve again with a smaller --gap/,
    );
  });

  test('an infeasible model, and an unbounded one', async () => {
    expect(await answer(`${TWO} constraint both: x[1] + x[2] = 2;`)).toMatch(
      /^Infeasible\.[^]*conflict {2}one, both[^]*Next: Loosen/,
    );
    expect(await answer('var x integer; maximize f: x;')).toMatch(/^Unbounded\. 'f' can grow without end\./);
  });

  test("the model's own solutions", async () => {
    expect(await answer(`${TWO} solution mine = {x[4]}; solution bad = {};`)).toContain(
      'Yours: mine is efficient (S1), bad is infeasible.',
    );
  });

  test('a model with warnings, which it points to', async () => {
    const at = scratchFolder();
    writeFileSync(at('p.csv'), 'Name,Gain\na,1\nb,2\nTotal,3\n');
    writeFileSync(at('m.moip'), `set P from "p.csv" column "Name"; var x[P] binary; maximize f: x["a"] - x["b"];`);
    const { stdout, stderr } = await moip('solve', at('m.moip'), '--summary');
    expect(stderr).toContain('csv/total-row');
    expect(stdout).toContain('See 1 warning above.');
  });

  test('names that would steer the terminal', async () => {
    const output = await answer(
      'set P = {"a\x1b[2J", "b"}; var x[P] binary; maximize f(p in P): x[p]; constraint c: sum(p in P) x[p] = 1;',
    );
    expect(output).toContain('\\u001b[2J');
    expect(output).not.toContain('\x1b');
  });
});
