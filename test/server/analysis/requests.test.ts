// What the server does for a dashboard and for the extension's commands.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Explanation, Result } from '../../../src/engine/result.js';
import { parseJson, stringifyJson } from '../../../src/formats/json.js';
import * as protocol from '../../../src/server/protocol.js';
import { rowsOf } from '../../formats/workbook/support.js';
import { LspClient } from './lsp-client.js';
import { BARE, PAPER, sheet, SHEET_MODEL } from './models.js';
import type { OpenModel } from './open-model.js';

let client: LspClient;
let paper: OpenModel;
beforeAll(async () => {
  client = await LspClient.start();
  await (paper = client.open('paper.moip', PAPER)).analyzed();
});
afterAll(() => client.stop());

const write = ({ uri }: OpenModel, statement: protocol.NewStatement) =>
  client.connection.sendRequest(protocol.StatementRequest, { uri, statement: stringifyJson(statement) });
const exportTo = ({ uri }: OpenModel, name: string, content: protocol.ExportContent) =>
  client.connection.sendRequest(protocol.ExportRequest, {
    uri,
    content: stringifyJson(content),
    path: join(client.folder, name),
  });
const read = (name: string) => readFileSync(join(client.folder, name), 'utf8');

test('explains efficient and declared solutions alike, and says when there is no such solution', async () => {
  const explain = async (solution: string) => {
    const message = await client.connection.sendRequest(protocol.ExplainRequest, { uri: paper.uri, solution });
    return parseJson<{ explanation: Explanation }>(message).explanation;
  };
  const [efficient, declared] = await Promise.all([explain('S3'), explain('declared:plan')]);
  expect(efficient.neighbors).toHaveLength(25);
  expect(declared).toEqual(efficient);
  await expect(explain('S9')).rejects.toThrow(/^The result has no solution 'S9'/);
});

test('represents from the result at hand, after a running analysis, and the last request wins', async () => {
  const model = client.open('bare.moip', BARE);
  await model.until(({ computing }) => computing);
  const represent = (size: number) =>
    client.connection.sendRequest(protocol.RepresentRequest, { uri: model.uri, settings: { size } });
  await represent(2);
  const { timings } = (await model.state()).result!;
  await Promise.all([4, 5, 3].map(represent));
  const { result } = await model.state();
  expect(result?.representations.map(({ solutions }) => solutions.length)).toEqual([3, 3, 3]);
  expect(result?.timings).toEqual(timings);

  const { revision } = model.status!;
  await represent(3);
  expect(model.status?.revision).toBe(revision);

  await expect(represent(0)).rejects.toThrow(/size/);
  expect(await model.state()).toMatchObject({ result, errors: [] });
  expect(model.status?.computing).toBeUndefined();
});

test('refreshes only an outdated result', async () => {
  const model = client.open('refresh.moip', PAPER);
  const refresh = () => client.connection.sendRequest(protocol.RefreshRequest, { uri: model.uri });
  expect(await refresh()).toMatchObject({ revision: 1, result: { representation: { size: 3 } } });
  expect(await refresh()).toMatchObject({ revision: 1 });
  model.replace('size 3', 'size 4');
  expect(await refresh()).toMatchObject({ revision: 2, outdated: false, result: { representation: { size: 4 } } });
});

test('writes solutions and settings that the model reads back', async () => {
  const model = client.open('write.moip', PAPER);
  await model.analyzed();
  const { electre } = (await model.state()).result!;
  model.apply(await write(model, { type: 'insertSolution', solution: 'S8' }));
  model.apply(await write(model, { type: 'writeElectre', settings: { ...electre!, lambda: 0.7 } }));
  model.apply(await write(model, { type: 'writeRepresentation', settings: { size: 2, quality: 'uniformity' } }));
  await model.save().analyzed();
  expect((await model.state()).result).toMatchObject({
    declared: [{ name: 'plan' }, { name: 'plan_2', sameAs: 'S8' }],
    electre: { ...electre, lambda: 0.7 },
    representation: { size: 2, quality: 'uniformity' },
  });
});

test('refuses to write a solution whose variables have gone', async () => {
  writeFileSync(join(client.folder, 'items.csv'), sheet(4));
  const model = client.open('renamed.moip', SHEET_MODEL);
  await model.analyzed();
  model.replace(model.text, model.text.replaceAll('x[', 'y['));
  await expect(write(model, { type: 'insertSolution', solution: 'S1' })).rejects.toThrow('no longer has x[a]');
});

test('exports the result with the categories on screen', async () => {
  const { electre } = (await paper.state()).result!;
  await exportTo(paper, 'a.json', { format: 'json', electre: { ...electre!, lambda: 0.85 } });
  expect(parseJson<Result>(read('a.json')).electre?.lambda).toBe(0.85);
  await exportTo(paper, 'a.csv', { format: 'csv' });
  expect(read('a.csv')).toContain('S8,32,39');
  await exportTo(paper, 'a.xlsx', { format: 'xlsx' });
  expect(rowsOf(readFileSync(join(client.folder, 'a.xlsx')), 'Solutions')[8].slice(0, 3)).toEqual(['S8', '32', '39']);
  await exportTo(paper, 'a.html', { format: 'html' });
  expect(read('a.html')).toContain('<title>paper.moip');
  await exportTo(paper, 'a.png', { format: 'png', base64: btoa('picture') });
  expect(read('a.png')).toBe('picture');
});

test('never exports over the model or its data, and leaves nothing of an export that fails', async () => {
  writeFileSync(join(client.folder, 'items.csv'), sheet(4));
  const model = client.open('items.moip', SHEET_MODEL);
  await model.analyzed();
  const files = readdirSync(client.folder);
  for (const name of ['items.csv', 'items.moip']) {
    await expect(exportTo(model, name, { format: 'csv' })).rejects.toThrow('would replace the input');
  }
  await expect(exportTo(model, 'nowhere/a.csv', { format: 'csv' })).rejects.toThrow('folder does not exist');
  expect([read('items.csv'), read('items.moip'), readdirSync(client.folder)]).toEqual([sheet(4), SHEET_MODEL, files]);
});

test('a conversion says what it drops, or where its input is wrong', async () => {
  const convert = (from: string) =>
    client.connection.sendRequest(protocol.ConvertRequest, { from, to: join(client.folder, 'a.lp') });
  expect((await convert(paper.path)).join()).toContain('electre');
  await expect(convert(client.open('bad.moip', '\nvar x;').path)).rejects.toThrow(/^bad\.moip, line 2: /);
});
