import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test.runIf(process.platform === 'linux')('a model is solved with too few addresses for WebAssembly', () => {
  const command = 'ulimit -v 6000000 && exec "$0" dist/cli.js solve examples/paper.moip';
  const output = execFileSync('sh', ['-c', command, process.execPath], { encoding: 'utf8' });
  expect(output).toMatch(/^Complete: 8 efficient solutions/);
});
