import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../formats/support.js';
import { moip } from './support.js';

const LP = `Minimize multi-objectives
 cost:
  3 open(1) + 5 open(2) + 2 ship(1) + ship(2)
 smoke:
  ship(1) + 4 ship(2) + late
Subject To
 demand: 3 ship(1) + 3 ship(2) >= 10
 room1: ship(1) - 4 open(1) <= 0
 room2: ship(2) - 4 open(2) <= 0
Bounds
 late <= 3
Generals
 late
Binaries
 open(1) open(2)
End
`;

test('a bare LP file with real columns is analysed once it has a step', async () => {
  const at = scratchFolder({ 'a.lp': LP });
  const refused = await moip('solve', at('a.lp'));
  expect([refused.status, refused.stderr]).toEqual([
    1,
    expect.stringMatching(/a\.lp:4:2: error: .*--step "smoke=0\.1".*\[objective\/continuum\]/),
  ]);

  const flags = ['--step', 'smoke=5', '--auxiliary', 'la*'];
  const { solutions } = JSON.parse((await moip('solve', at('a.lp'), '--json', ...flags)).stdout);
  expect(solutions).toMatchObject([
    { values: [25 / 3, 15], variables: { 'open(2)': 1 }, auxiliaries: { 'ship(2)': 10 / 3 } },
    { values: [29 / 3, 5], variables: { 'open(1)': 1 }, auxiliaries: { 'ship(1)': 10 / 3 } },
  ]);
  const { repairs } = JSON.parse(
    (await moip('what-if', at('a.lp'), '--json', '--solution', 'S1', '--fail', 'open(2)', ...flags)).stdout,
  );
  expect(repairs).toMatchObject([{ changes: 2, values: [29 / 3, 5] }]);
  expect((await moip('solve', at('a.lp'), '--summary', ...flags)).stdout).toContain(
    '--auxiliary "la*" --step "smoke=5"',
  );
});

test('it converts without the step, and the flags then mean the same in .moip', async () => {
  const at = scratchFolder({ 'a.lp': LP });
  expect((await moip('convert', at('a.lp'), at('a.moip'), '--auxiliary', 'late')).status).toBe(0);
  expect(readFileSync(at('a.moip'), 'utf8')).toMatch(/var ship\[I\] real;\nvar late integer in 0\.\.3 auxiliary;/);
  const { points } = JSON.parse(
    (await moip('solve', at('a.moip'), '--json', '--front-only', '--step', 'smoke=5')).stdout,
  );
  expect(points).toEqual([{ values: [25 / 3, 15] }, { values: [29 / 3, 5] }]);
});

test.each([
  [['--step', 'smog=5'], 1, /no objective 'smog'.*'cost'/],
  [['--step', 'smoke=0'], 2, /a number above 0/],
  [['--step', 'smoke=5', '--auxiliary', 'shop*'], 1, /No variable fits 'shop\*'/],
  [['--step', 'smoke=5', '--auxiliary', '*'], 1, /nothing to decide/],
])('%j is refused', async (flags, status, message) => {
  const at = scratchFolder({ 'a.lp': LP });
  expect(await moip('check', at('a.lp'), ...flags)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
