import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parts } from './harness/dashboard-parts.js';
import type { Editor } from './harness/editor.js';
import { useEditor } from './harness/use-editor.js';

const blocks = readFileSync('docs/tutorial.md', 'utf8').matchAll(/^```moip .*town\.moip\n([^`]*)/gm);

let editor: Editor;
useEditor(
  {
    files: {
      'town.moip': Array.from(blocks, ([, block]) => block).join('\n'),
      'town.xlsx': readFileSync('examples/town.xlsx'),
    },
    settings: { 'workbench.colorTheme': 'Default High Contrast' },
  },
  (started) => (editor = started),
);

test("the tutorial's clicks lead from the shortlist to a kept plan", async () => {
  await editor.open('town.moip');
  await editor.clickLens('14 efficient');
  const { read, row, button, turnTo } = parts(editor.dashboard);
  await turnTo('Shortlist');
  await read('.side-by-side thead .chip').toContain('S10');
  await editor.screenshot('tutorial-shortlist');

  await turnTo('Solutions');
  await row('S6').click();
  await turnTo('Plan');
  await button(/^fund\[Clinic\]/).click();
  await read('.repair-list').toMatch(/2 changes, a loss of 9\.2%.* Drop Clinic\. Add School\./);
  await editor.dashboard.getByRole('checkbox', { name: /^cut/ }).check();
  await read('.repair-list').toMatch(/2 changes, a loss of 29%.* Drop Clinic\. Add Library\./);
  await editor.screenshot('tutorial-what-if');

  await button('Insert as solution').click();
  await expect.poll(() => editor.readFile('town.moip')).toMatch(/^solution (?!draft)\w+ = \{.*Clinic/m);
});
