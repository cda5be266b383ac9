// What the editor does from a model's text alone, with brackets and quotes that close themselves.
import { beforeEach, expect, test } from 'vitest';
import type { Editor } from './harness/editor.js';
import { useEditor } from './harness/use-editor.js';

const DEPOTS = `set Depots from "depots.csv" column "Depot";
/** Pounds a month. */
param rent[Depots] from column "Rent";
var open[Depots] binary;
minimize Rent: sum(d in Depots)
  rent[d] * open[d];
`;
const files = {
  'depots.csv': 'Our depots\n\nDepot;Rent\nLeeds;£1200\nYork;£950\n',
  'depots.moip': DEPOTS,
  'slips.moip': DEPOTS.replace('binary;', 'binary').replace('rent[d] * open[d]', 'rent [d]*open[ d ]'),
  'new.moip': '',
};
const settings = {
  'editor.autoClosingBrackets': 'languageDefined',
  'editor.autoClosingQuotes': 'languageDefined',
  'moip.computeOnSave': false,
};

let editor: Editor;
useEditor({ files, settings }, (started) => (editor = started));
beforeEach(() => editor.closeAll());

const line = (text: string) => editor.code.locator('.view-line', { hasText: text });

test('colours, hover, outline, folding and links', async () => {
  await editor.open('depots.moip');
  const colourOf = (word: string) =>
    line('rent[d]')
      .getByText(word, { exact: true })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  // Only the server can tell a parameter, a variable and an index apart.
  await expect.poll(async () => new Set(await Promise.all(['rent', 'open', 'd'].map(colourOf))).size).toBe(3);

  expect(await (await editor.hover('rent[d]')).innerText()).toMatch(/Pounds a month\.\s+2 values, from 950 to 1200/);
  await editor.page.keyboard.press('Escape');

  await editor.page.keyboard.press('Control+Shift+O');
  const symbols = editor.page.locator('.quick-input-list .label-name');
  await expect
    .poll(async () => (await symbols.allInnerTexts()).join(' ').match(/\w+/g))
    .toEqual(['Depots', 'rent', 'open', 'Rent']);
  await editor.page.keyboard.press('Escape');

  await editor.run('Fold All');
  await line('rent[d]').waitFor({ state: 'detached' });

  await editor.code.locator('.detected-link').waitFor();
  await editor.select('depots.csv');
  await editor.run('Open Link');
  await editor.tab('depots.csv').waitFor();
});

test('a quick fix, the formatter and a rename', async () => {
  const { keyboard } = editor.page;
  await editor.open('slips.moip');
  await editor.code.locator('.squiggly-error').waitFor({ state: 'attached' });
  await editor.select('binary');
  // The editor's own search for fixes, which a move of the cursor starts, would cancel ours.
  await editor.code.locator('[class*="lightbulb"]:visible').first().waitFor();
  const menu = editor.page.locator('.action-widget', { hasText: "Add the missing ';'" });
  // A later search of its own can cancel ours too, so it is asked for again.
  const askForFixes = (): Promise<void> => keyboard.press('Control+.').then(() => menu.waitFor({ timeout: 15_000 }));
  await askForFixes().catch(askForFixes).catch(askForFixes);
  await keyboard.press('Enter');
  await editor.code.locator('.squiggly-error').waitFor({ state: 'detached' });

  await keyboard.press('Control+Shift+I');
  await line('rent[d] * open[d]').waitFor();

  await editor.select('open');
  await keyboard.press('F2');
  const name = editor.code.locator('.rename-input');
  await name.fill('lease');
  await name.press('Enter');
  await line('lease[d]').waitFor();
  await editor.save();
  expect(editor.readFile('slips.moip')).toBe(DEPOTS.replaceAll('open', 'lease'));
});

test('proposals come unasked in half-written statements, and a continued line is indented', async () => {
  const { keyboard } = editor.page;
  const accept = async (typed: string, proposal: string) => {
    await keyboard.type(typed);
    await editor.code.locator('.suggest-widget.visible .focused', { hasText: proposal }).waitFor();
    await keyboard.press('Tab');
  };
  const endLine = async (typed: string) => {
    await keyboard.type(typed);
    await keyboard.press('Escape');
    await keyboard.press('Enter');
  };
  await editor.open('new.moip');
  await editor.code.click();
  await accept('set Depots from "', 'depots.csv');
  await accept(' column "', 'Depot');
  await endLine(';');
  await endLine('var open[Depots] binary;');
  await keyboard.type('constraint some:');
  // VS Code applies its rules for Enter only once it has coloured the text.
  await line('some:').locator('span > span:not(.mtk1)', { hasText: 'constraint' }).waitFor();
  await endLine('');
  await accept('open[', 'Leeds');
  await editor.save();
  expect(editor.readFile('new.moip')).toContain(
    'set Depots from "depots.csv" column "Depot";\nvar open[Depots] binary;\nconstraint some:\n  open["Leeds"',
  );
});
