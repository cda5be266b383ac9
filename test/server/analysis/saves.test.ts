// When the server analyses a model, and what it reuses.
import { readFileSync, renameSync, rmSync, symlinkSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { DEFAULT_TIME_LIMIT } from '../../../src/server/client/settings.js';
import { ConvertRequest, PinNotification, SERVER_COMMANDS } from '../../../src/server/protocol.js';
import { endlessModel } from '../../cli/support.js';
import { workbookOf } from '../../formats/workbook/support.js';
import { LspClient, type ClientOptions } from './lsp-client.js';
import { PAPER, sheet, SHEET_MODEL } from './models.js';
import type { OpenModel } from './open-model.js';

let client: LspClient;
const start = async (options?: ClientOptions) => (client = await LspClient.start(options));
afterEach(() => client.stop());

const solvedFront = async (model: OpenModel) => 'front' in (await model.state()).result!.timings!;
const writeSheet = (gain: number | string) => writeFileSync(join(client.folder, 'items.csv'), sheet(gain));

test('only a change to the programme solves the front again', async () => {
  const model = (await start()).open('a.moip', PAPER);
  await model.analyzed();
  expect(await solvedFront(model)).toBe(true);
  for (const [old, text] of [
    ['lambda 0.55', 'lambda 0.85'],
    ['size 3', 'size 2'],
    ['x[7], x[9]', 'x[6], x[7]'],
    ['adjacency swap', 'adjacency distance 4'],
    ['// Fund five', '// Choose five'],
  ]) {
    await model.replace(old, text).save().analyzed();
    expect(await solvedFront(model), text).toBe(false);
  }
  const { electre, representation, declared, adjacency } = (await model.state()).result!;
  expect([electre?.lambda, representation?.size, declared[0].sameAs, adjacency]).toEqual([0.85, 2, 'S4', 'distance 4']);

  await model.replace('= 5;', '= 4;').save().analyzed();
  expect(await solvedFront(model)).toBe(true);
});

test('the front outlives a refusal that came after it', async () => {
  const model = (await start()).open('a.moip', `${PAPER}reference (40, 0);`);
  expect((await model.analyzed()).errors).toHaveLength(1);
  await model.replace('reference (40, 0);', '').save().analyzed();
  expect(await solvedFront(model)).toBe(false);
});

test('a save analyses the saved text, though the user types on', async () => {
  const model = (await start()).open('a.moip', PAPER);
  await model.analyzed();
  const status = await model.replace('= 5;', '= 10;').save().replace('= 10;', '= ;').analyzed();
  expect(status).toMatchObject({ outdated: true, errors: [], result: { summary: '1 efficient solution' } });
});

test('a file that another program writes is analysed once the editor has reloaded it', async () => {
  const model = (await start()).open('a.moip', PAPER);
  await model.analyzed();
  writeFileSync(model.path, PAPER.replace('= 5;', '= 10;'));
  const status = await model.replace('= 5;', '= 10;').analyzed();
  expect(status).toMatchObject({ outdated: false, result: { summary: '1 efficient solution' } });
});

test('a time limit gives a provisional result, which is searched for again only on request', async () => {
  const text = `${endlessModel()}reference (-1, -1, -1, -1, -1);\nadjacency flip;\nsolution plan = {x[1]};`;
  const model = (await start({ settings: { timeLimit: 0.3 } })).open('a.moip', text);
  expect((await model.analyzed()).result?.summary).toMatch(/^partial, /);
  expect(await model.hover('plan')).toMatch(/^\*\*(Provisional|Partial):\*\* .*time limit/);
  expect(model.marks).toContain('partial/time at f0');

  await model.replace('{x[1]}', '{x[2]}').save().analyzed();
  expect(await solvedFront(model)).toBe(false);
  await model.click('Analyse again');
  expect(await solvedFront(model)).toBe(true);
});

test('with compute on save off, a model is analysed only on request', async () => {
  const model = (await start({ settings: { computeOnSave: false, timeLimit: 'soon', threads: -2 } })).open(
    'a.moip',
    PAPER,
  );
  expect(await model.save().lensTitles()).toEqual(['Analyse now']);
  await model.click('Analyse now');
  expect(model.status?.result?.summary).toBe('8 efficient solutions');
  const { properties } = JSON.parse(readFileSync('package.json', 'utf8')).contributes.configuration;
  expect(properties['moip.timeLimit'].default).toBe(DEFAULT_TIME_LIMIT);
});

describe('a data file', () => {
  const gainOf = async (model: OpenModel) => (await model.state()).result!.declared[0].values![0];

  test('refreshes each model that reads it when it appears, changes or breaks', async () => {
    await start();
    const models = ['a.moip', 'b.moip'].map((name) => client.open(name, SHEET_MODEL));
    const refreshed = () => Promise.all(models.map((model) => model.analyzed()));
    await refreshed();
    expect(models[0].marks).toEqual(['file/missing at "items.csv"']);

    for (const gain of [4, 17]) {
      writeSheet(gain);
      await refreshed();
      expect(await Promise.all(models.map(gainOf))).toEqual([gain, gain]);
      expect(models.flatMap((model) => model.marks)).toEqual([]);
    }
    writeSheet('many');
    expect(await refreshed()).toMatchObject([{ outdated: true }, { outdated: true }]);
    expect(models[1].diagnostics[0].message).toContain('many');
  });

  test('that is a workbook is read again when Excel saves it, and holds it open', async () => {
    await start();
    const at = (name: string) => join(client.folder, name);
    const book = (gain: number) =>
      workbookOf({
        Items: [
          ['Name', 'Gain', 'Fun'],
          ['a', gain, 0],
          ['b', 1, 5],
        ],
      });
    writeFileSync(at('items.xlsx'), book(4));
    writeFileSync(at('~$items.xlsx'), 'the lock');
    const model = client.open('a.moip', SHEET_MODEL.replace('items.csv', 'items.xlsx'));
    await model.analyzed();
    expect(await gainOf(model)).toBe(4);

    const save = (gain: number) => {
      writeFileSync(at('5F3A1000'), book(gain));
      renameSync(at('items.xlsx'), at('old.tmp'));
      return () => renameSync(at('5F3A1000'), at('items.xlsx'));
    };
    save(17)();
    await model.analyzed();
    expect(await gainOf(model)).toBe(17);

    // On a slow drive, the server may look between the two renamings.
    const finish = save(23);
    await model.analyzed();
    finish();
    await model.analyzed();
    expect([await gainOf(model), model.marks]).toEqual([23, []]);
  });

  test('that changed just before an analysis does not outdate its result', async () => {
    await start({ settings: { computeOnSave: false } });
    writeSheet(4);
    const [model, witness] = ['a.moip', 'b.moip'].map((name) => client.open(name, SHEET_MODEL));
    const analyze = ({ uri }: OpenModel) =>
      client.connection.sendRequest('workspace/executeCommand', { command: SERVER_COMMANDS.analyze, arguments: [uri] });
    for (const each of [model, witness]) await analyze(each);
    writeSheet(17);
    await analyze(model);
    await witness.until(({ outdated }) => outdated);
    expect([(await model.state()).outdated, await gainOf(model)]).toEqual([false, 17]);
  });

  test('only marks a model with unsaved edits as outdated', async () => {
    await start();
    writeSheet(4);
    const model = client.open('a.moip', SHEET_MODEL);
    const { revision } = await model.analyzed();
    await model.replace('one:', 'single:').lenses();
    writeSheet('many');
    await client.until(() => model.marks.length > 0);
    await model.replace('single:', 'one:').lenses();
    expect(model.status).toMatchObject({ outdated: true, revision, errors: [] });
  });

  test('still refreshes the dashboard of a closed model, until that is closed too', async () => {
    await start();
    writeSheet(4);
    const model = client.open('a.moip', SHEET_MODEL);
    await model.analyzed();
    await client.connection.sendNotification(PinNotification, { uri: model.uri, pinned: true });
    model.replace('one:', 'unsaved:').close();
    expect((await model.state()).outdated).toBe(false);

    writeSheet(17);
    await model.analyzed();
    expect(await gainOf(model)).toBe(17);
    rmSync(model.path);
    await model.until(({ outdated }) => outdated);
    await client.connection.sendNotification(PinNotification, { uri: model.uri, pinned: false });
    await expect(model.state()).rejects.toThrow('not open');
  });
});

test("without trust, a model is analysed only on request and reads only its own folder's data", async () => {
  await start({ initializationOptions: { trusted: false } });
  writeSheet(4);
  const model = client.open('a.moip', SHEET_MODEL);
  expect(await model.save().lensTitles()).toEqual(['Analyse now']);
  await model.click('Analyse now');
  expect(model.status?.result?.summary).toBe('2 efficient solutions');

  mkdirSync(join(client.folder, 'inner'));
  symlinkSync(client.folder, join(client.folder, 'inner/link'), 'junction');
  for (const [index, path] of ['../items.csv', 'link/items.csv'].entries()) {
    const inner = client.open(`inner/${index}.moip`, SHEET_MODEL.replace('items.csv', path));
    await client.until(() => inner.marks.length > 0);
    expect(inner.marks).toEqual([`file/untrusted at "${path}"`]);
    const conversion = client.connection.sendRequest(ConvertRequest, { from: inner.path, to: `${inner.path}.lp` });
    await expect(conversion).rejects.toThrow('Trust this workspace');
  }
});

test('the setting for listed solutions caps them, and raising it brings the rest', async () => {
  const client = await start({ settings: { maxSolutions: 3 } });
  const model = client.open('a.moip', PAPER);
  expect((await model.analyzed()).result).toMatchObject({ status: 'partial', solutionCount: 3 });
  await client.configure({ maxSolutions: 8 });
  expect((await model.save().analyzed()).result).toMatchObject({ status: 'complete', solutionCount: 8 });
});
