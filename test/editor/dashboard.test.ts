import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Locator } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { rowsOf } from '../formats/workbook/support.js';
import { PAPER } from '../dashboard/models.js';
import { parts } from './harness/dashboard-parts.js';
import type { Editor } from './harness/editor.js';
import { useEditor } from './harness/use-editor.js';

const MARKUP = '</script><img src=x>';
/** One of three, each best in one objective. */
const THREE = `
set Sites = {"Moor", "Cape", "${MARKUP}"};
var build[Sites] binary;
param energy[Sites] = [3, 2, 1];
param cost[Sites] = [3, 1, 2];
param birds[Sites] = [2, 3, 1];
maximize Energy: sum(s in Sites) energy[s] * build[s];
minimize Cost: sum(s in Sites) cost[s] * build[s];
minimize Birds: sum(s in Sites) birds[s] * build[s];
constraint one: sum(s in Sites) build[s] = 1;
`;
/** Every choice is efficient: 2,048 points with a solution each. */
const MANY = `
var x[0..10] binary;
maximize Gain: 1 + sum(i in 0..10) 2^i * x[i];
minimize Cost: sum(i in 0..10) 2^i * x[i];
`;

/** Five objectives over 120 items. Given room, it has far more points than can be found while a test waits. */
const ENDLESS = `
param room = 0;
var x[1..120] binary;
${[1, 2, 3, 4, 5].map((k) => `maximize f${k}: ${scatteredSum(k)};`).join('\n')}
constraint fits: ${scatteredSum(6)} <= room;
`;

function scatteredSum(seed: number): string {
  const term = (item: number) => `${Math.ceil(Math.abs(Math.sin(seed * 1000 + item) * 1e6) % 999)} * x[${item}]`;
  return Array.from({ length: 120 }, (_, index) => term(index + 1)).join(' + ');
}

let editor: Editor;
useEditor(
  {
    files: { 'paper.moip': PAPER, 'three.moip': THREE, 'many.moip': MANY, 'endless.moip': ENDLESS },
    settings: { 'workbench.colorTheme': 'Light Modern' },
  },
  (started) => (editor = started),
);

async function openDashboard(file: string) {
  await editor.open(file);
  await editor.run('MOIP: Open robustness dashboard');
  await editor.dashboard.getByRole('heading', { name: file }).waitFor();
  return { page: editor.dashboard, ...parts(editor.dashboard) };
}

/** Where a canvas shows markers, from left to right: patches of solid colour, which lines and letters are too thin for. */
function markersOn(canvas: Locator) {
  return canvas.evaluate((element: HTMLCanvasElement) => {
    const { width, height, data } = element.getContext('2d')!.getImageData(0, 0, element.width, element.height);
    const spots = [];
    for (let x = 0; x < width; x++) {
      for (let y = 0; y < height; y++) {
        const patch = Array.from({ length: 25 }, (_, at) => 4 * ((y + Math.floor(at / 5)) * width + x + (at % 5)));
        if (patch.every((pixel) => data[pixel + 3] === 255 && data[pixel + 2] < 200))
          spots.push({ x: x + 2, y: y + 2 });
      }
    }
    return spots;
  });
}

describe("the paper's example", () => {
  test('the chart and the table select each other’s solutions', async () => {
    const { page, read, chart, row, turnTo } = await openDashboard('paper.moip');
    await turnTo('Solutions');
    await read('.answer h2').toBe('S2 is the most robust of 8 efficient solutions');
    await read('.legend').toContain('25 neighbours repairs worst item');

    const position = (await markersOn(chart)).at(-1);
    await chart.hover({ position });
    await read('.tooltip:visible').toContain('S1 Profit 45 Impact 23');
    await chart.click({ position });
    await read('tr[aria-selected=true] th').toBe('S1');
    await page.getByRole('application').press('ArrowLeft');
    await read('tr[aria-selected=true] th').toBe('S2');

    await row('S5').click();
    await page.getByRole('grid').press('ArrowDown');
    await expect.poll(() => chart.getAttribute('aria-label')).toBe('A front of 8 points, marked: S4');
  });

  test('the chart zooms, pans and is coloured by an indicator', async () => {
    const { read, chart, button, choose } = parts(editor.dashboard);
    const pointsInView = expect.poll(async () => Number(await chart.getAttribute('data-points')));
    for (let step = 0; step < 3; step++) await button('Zoom in').click();
    await pointsInView.toBeLessThan(8);
    await button('Reset the view').click();
    await pointsInView.toBe(8);
    await chart.dragTo(chart, { sourcePosition: { x: 100, y: 100 }, targetPosition: { x: 300, y: 100 } });
    await pointsInView.toBeLessThan(8);
    await button('Reset the view').click();

    await choose('Colour', 'Efficient neighbours');
    await read('.legend').toContain('Efficient neighbours best 6 2 worst');
  });

  test('the table sorts, filters, marks the best values and pins two solutions', async () => {
    const page = editor.dashboard;
    const { read, row, button, turnTo } = parts(page);
    await button(/^Impact/).click();
    await read('tr[data-key] th').toBe('S8 | S7 | S6 | S5 | S4 | S3 | S2 | S1');
    await read('tr[data-key=S3] .best').toBe('★6');
    await page.getByRole('textbox', { name: 'Filter' }).fill('Profit >= 38 x[2]');
    await read('tr[data-key] th').toBe('S4 | S3 | S2');

    await row('S3').click();
    await row('S4').click({ modifiers: ['Shift'] });
    await turnTo('Shortlist (2)');
    await read('.side-by-side tr').toContain('In all of them x[1], x[2], x[5], x[7]');
    await button('Clear').click();
    await turnTo('Solutions');
    await page.getByRole('textbox', { name: 'Filter' }).fill('');
  });

  test('each item has its best repair, the hardest first', async () => {
    const { read, row, turnTo } = parts(editor.dashboard);
    await row('S2').click();
    await turnTo('If an item fails');
    await read('.repairs tbody tr').toMatch(/^x\[5\] drop x\[5\], add x\[3\] -7 \+2 1\.0645 \(6\.5%\)( \| [^|]+){4}$/);
  });

  test('an item that is clicked fails, and its repair is inserted into the model', async () => {
    const { read, button, turnTo } = parts(editor.dashboard);
    await turnTo('Plan');
    await button(/^x\[5\]: in the plan/).click();
    await read('.repair-list .chosen').toMatch(/^\d changes, a loss of .* Drop .*x\[5\]/);
    await read('.item.leaves').toContain('5');
    await editor.screenshot('what-if');
    await button('Insert this repair as a solution').click();
    await expect.poll(() => editor.readFile('paper.moip')).toMatch(/solution repair = \{(?!.*x\[5\])/);
    await button('x[5] fails ✕').click();
  });

  test('the λ slider sorts anew, survives a reload, and is written to the model', async () => {
    const page = editor.dashboard;
    const { read, button, turnTo } = parts(page);
    await turnTo('Categories');
    await read('.bands tr').toBe('High 4 S2 S6 S3 S7 | Medium 2 S8 S5 | Low to Medium 1 S4 | Low 1 S1');
    await button('S4').click();
    await read('.reasons tbody tr').toContain('Medium ≺ worse 0.400 0.600 0.400');
    await page.getByRole('slider', { name: 'Majority needed' }).fill('0.85');
    await read('.reasons tbody tr').toContain('Medium ∥ incomparable 0.400 0.600 0.400');

    await editor.reload();
    await read('.reasons tbody tr').toContain('Medium ∥ incomparable 0.400 0.600 0.400');
    await button('Write to model').click();
    await expect.poll(() => editor.readFile('paper.moip')).toContain('lambda 0.85;');
    await read('.categories .toolbar p').toContain('as the model sets it');
  });

  test('a representation is computed in place, and a trade-off marks its subset', async () => {
    const page = editor.dashboard;
    const { read, chart, button, choose, turnTo } = parts(page);
    await turnTo('Representation');
    await button('Compute').click();
    await read('.trade-offs thead').toContain('Category');
    await choose('Robustness', 'Worst neighbour');
    await read('.trade-offs thead').toContain('Worst neighbour');
    await page.getByRole('checkbox', { name: 'Normalise' }).click();
    await read('.trade-offs tbody tr').toMatch(
      /^1 1\.1714 8\.9443 S3, S6, S7 \| 2 1\.2083 6\.7082 .* \| 3 1\.2778 4\.4721 /,
    );

    const tradeOffs = page.locator('canvas[data-chart=trade-offs]');
    await tradeOffs.click({ position: (await markersOn(tradeOffs))[0] });
    await read('.legend').toContain('coverage radius 4.47214');
    await expect.poll(() => chart.getAttribute('aria-label')).toMatch(/marked: S1, S\d, S\d/);

    await page.getByRole('spinbutton', { name: 'Size' }).fill('2');
    await page.getByRole('spinbutton', { name: 'Size' }).press('Enter');
    await read('.chosen .chip').toMatch(/^S\d \| S\d$/);
    await button('Write to model').click();
    await expect.poll(() => editor.readFile('paper.moip')).toMatch(/representation \{\s*size 2;/);
  });

  test('the selected solution is inserted into the model, and comes back as declared', async () => {
    const { read, button, turnTo } = parts(editor.dashboard);
    await turnTo('Solutions');
    await button('Insert as solution').click();
    await expect
      .poll(() => editor.readFile('paper.moip'))
      .toMatch(/solution \w+ = \{x\[1\], x\[2\], x\[5\], x\[6\], x\[7\]\};/);
    await read('tr.declared').toMatch(/declared 38 32/);
  });

  test('an edit marks the result as outdated, and a save brings an error or the new state', async () => {
    const { read } = parts(editor.dashboard);
    await editor.replace('[9, 5, 3,', '[12, 5, 3,');
    await editor.save();
    await read('.since').toMatch(/^Since the last save: .* The best Profit went from 45 to 48\./);
    await read('.legend').toContain('before the last save');
    await editor.replace('x[p] = 5', 'x[p] = five');
    await read('header').toContain('Outdated');
    await editor.save();
    await read('.banner.error').toMatch(/The last result is shown\. Line 8 .*five/);
    await editor.replace('= five', '= 11');
    await editor.save();
    await read('.banner.error').toContain('No plan is feasible');
    await read('.answer, canvas').toBe('');
  });
});

describe('three objectives', () => {
  test('the axes can be chosen, and names stay text', async () => {
    const { read, chart, row, choose, turnTo } = await openDashboard('three.moip');
    await turnTo('Solutions');
    await row('S3').click();
    await read('.answer summary').toBe(`Made of ${MARKUP}`);
    const before = await markersOn(chart);
    await choose('Axes', 'Cost × Birds');
    await expect.poll(() => markersOn(chart)).not.toEqual(before);
    await choose('Axes', 'All, in parallel');
    await expect.poll(() => chart.getAttribute('data-chart')).toBe('parallel');
    expect(await chart.getAttribute('aria-label')).toBe('A front of 3 points, marked: S3');
  });

  test.each([
    ['CSV', 'solution,Energy,Cost,Birds'],
    ['XLSX', 'PK'],
    ['JSON', '"format":1'],
    ['PNG', 'PNG\r\n'],
    ['HTML', '<!DOCTYPE html>'],
  ])('it is exported as %s', async (format, start) => {
    const { button } = parts(editor.dashboard);
    const name = format === 'XLSX' ? 'three-result.xlsx' : `three.${format.toLowerCase()}`;
    await button('Export').click();
    await button(new RegExp(`^${format}`)).click();
    const dialog = editor.page.locator('.quick-input-widget', { hasText: `Export as ${format}` });
    await expect.poll(() => dialog.locator('.quick-input-box input').inputValue()).toBe(editor.pathOf(name));
    await dialog.locator('.monaco-progress-container.active').waitFor({ state: 'detached' });
    await dialog.getByRole('button', { name: 'OK' }).click();
    await expect.poll(() => existsSync(editor.pathOf(name))).toBe(true);
    expect(editor.readFile(name).slice(0, 40)).toContain(start);
  });

  test('the exported page works alone, within its security policy and with no network', async () => {
    const page = await editor.page.context().newPage();
    const [faults, requests]: string[][] = [[], []];
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url().startsWith('blob:') || requests.push(request.url()));
    const address = pathToFileURL(editor.pathOf('three.html')).href;
    await page.goto(address);
    const { read, button, turnTo } = parts(page);

    await read('tr[aria-selected=true] th').toBe('S3');
    await turnTo('If an item fails');
    await read('.repairs .move').toContain(`drop ${MARKUP}, add `);
    await turnTo('Representation');
    await button('Compute').click();
    await read('.chosen .chip').toBe('S1 | S2 | S3');
    await read('vscode-button').toBe('Pin | Take as shortlist');

    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe('dark');
    await button('Export').click();
    const [download] = await Promise.all([page.waitForEvent('download'), button(/^CSV/).click()]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(editor.readFile('three.csv'));
    await button('Export').click();
    const [workbook] = await Promise.all([page.waitForEvent('download'), button(/^XLSX/).click()]);
    const solutionsIn = (path: string) => rowsOf(readFileSync(path), 'Solutions');
    expect(solutionsIn(await workbook.path())).toEqual(solutionsIn(editor.pathOf('three-result.xlsx')));
    expect({ faults, requests }).toEqual({ faults: [], requests: [address] });
    await page.close();
  });
});

test('of thousands of solutions only the rows in view exist, and each file keeps its own dashboard', async () => {
  const { page, read, button, row } = await openDashboard('many.moip');
  await parts(editor.dashboard).turnTo('Solutions');
  await read('header').toContain('2,048 solutions');
  await button(/^Gain/).click();
  await row('S1').click();
  await page.getByRole('grid').press('End');
  await read('tr[aria-selected=true] th').toBe('S2048');
  expect(await page.locator('tr[data-key]').count()).toBeLessThan(60);

  await editor.tab('Robustness: three.moip').click();
  await expect.poll(() => editor.page.locator('iframe.webview.ready:visible').count()).toBe(1);
  await read('tr[aria-selected=true] th').toBe('S3');
});

test('the front fills in while it is found, and cancelling keeps it as a partial result', async () => {
  const { read, chart, button } = await openDashboard('endless.moip');
  await read('.answer h2').toBe('S1 is the only efficient solution');
  await editor.replace('room = 0', 'room = 30000');
  await editor.save();
  await read('.legend').toBe('best found so far');
  expect(Number(await chart.getAttribute('data-points'))).toBeGreaterThan(0);

  await button('Cancel').click();
  await read('.banners').toContain('Partial result.');
  await read('.answer h2').toContain('provisional');
});
