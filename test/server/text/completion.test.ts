import { describe, expect, test } from 'vitest';
import { SNIPPETS } from '../../../src/server/text/snippets.js';
import { parse } from '../../../src/language/syntax/parser.js';
import { applyEdits, Moip, open } from '../../language/support.js';

const MODEL = `set Sites = {"north", "south"};
set Projects from "data-projects.csv" column "Name";
graph Roads directed = {("A", "B")};
param region[Projects] text from column "Region";
var x[Sites, 1..2] binary;
maximize Profit: x["north", 1];
`;

async function complete(marked: string) {
  const { document, params } = open(marked);
  return (await Moip.lsp.CompletionProvider!.getCompletion(document, params))!.items;
}
const labelsAt = async (marked: string) => (await complete(MODEL + marked)).map(({ label }) => label);

describe('proposes exactly', () => {
  test.each([
    ['var y ¦', ['binary', 'integer', 'real', 'path', 'tree']],
    ['var y[¦] binary;', ['Sites', 'Projects', 'Roads']],
    ['var y[i in Sites ¦', ['where']],
    ['var y[i in Sites where i = "¦', ['"north"', '"south"']],
    ['var y[i in 1..2 where i > 1 ¦', ['and', 'or', 'implies']],
    ['var y[i in 1..2 where i > 1] integer in 0..i ¦', ['failure', 'auxiliary']],
    ['var y[Sites, P¦', ['Sites', 'Projects', 'Roads']],
    ['minimize f: sum(i in ¦) 1;', ['Sites', 'Projects', 'Roads']],
    ['minimize f: sum(i ¦', ['in']],
    ['minimize f: sum(i in Sites ¦', ['where']],
    ['minimize f: sum(i in Sites) x[¦];', ['i', '"north"', '"south"', 'region']],
    ['minimize f: x["north", ¦', ['1', '2', 'region']],
    ['minimize f: x["n¦"];', ['"north"', '"south"']],
    ['minimize f: x["¦', ['"north"', '"south"']],
    ['minimize f: sum(p in Projects where region[p] = "¦") 1;', ['"North"', '"South"', '"East"']],
    ['var walk[Roads] path from "A" to "¦";', ['"A"', '"B"']],
    ['solution s = {x["north", 1], ¦};', ['x']],
    ['adjacency ¦', ['swap', 'flip', 'exchange', 'pivot', 'distance', 'cycle']],
    ['adjacency cycle ¦', ['up to', 'order']],
    ['adjacency { move(i in Sites): drop ¦', ['x']],
    ['representation { size 2; ¦ }', ['size', 'quality', 'robustness', 'norm', 'normalize']],
    ['representation { quality ¦; }', ['coverage', 'uniformity', 'epsilon']],
    ['electre {\n  lambda 0.6;\n  ¦\n}', ['lambda', 'criterion', 'category']],
    [
      'electre { criterion e¦ }',
      [
        'feasibility',
        'efficiency',
        'epsilon',
        'epsilonAvg',
        'interdiction',
        'interdictionAvg',
        'exposure',
        'setback',
        'setbackAvg',
        'upheaval',
        'Profit',
      ],
    ],
    ['electre { criterion epsilon ¦ }', ['weight', 'indifference', 'preference', 'veto']],
    ['set S from "¦";', ['"data-hours.csv"', '"data-projects.csv"']],
    ['set S from "../formats/workbook/files/plan.xlsx" ¦', ['sheet', 'column', 'columns']],
    ['set S from "../formats/workbook/files/one-sheet.xlsx" sheet "¦";', ['"Items"', '"Empty"', '"Settings"']],
    ['set S from "../formats/workbook/files/one-sheet.xlsx" column ¦', ['"Name"', '"Cost"']],
    ['set S from "../formats/workbook/files/plan.xlsx" sheet "Lists" column ¦', ['"Code"', '"Rate"']],
    ['set S from "../formats/workbook/files/plan.xlsx" sheet "Nowhere" column ¦', []],
    ['solution s = ¦', ['x']],
    [
      'var y[Projects] binary; solution s = y from column "R¦";',
      ['"Name"', '"Region"', '"Cost"', '"Profit"', '"Impact"', '"Risk"'],
    ],
    ['param c[Projects] from column "¦";', ['"Name"', '"Region"', '"Cost"', '"Profit"', '"Impact"', '"Risk"']],
    ['graph G directed from "data-hours.csv" columns "bend", ¦', ['"bend"', '"cut"', '"drill"']],
    ['set S from "nowhere.csv" column ¦', []],
    ['param c[Projects] from column "Cost" ¦', ['default', 'decimal']],
    ['param c[Projects] from column "Cost" decimal "¦";', ['"."', '","']],
    ['param c[Sites] from "data-hours.csv" ¦', ['sheet', 'column', 'row', 'default', 'decimal']],
    ['param c[Sites] from "data-hours.csv" row "¦";', ['"Press"', '"Lathe"', '"Mill"']],
    ['param c[Sites] from "data-hours.csv" column "cut" by ¦', ['"bend"', '"cut"', '"drill"']],
    ['set S from "data-hours.csv" columns "bend" to ¦', ['"bend"', '"cut"', '"drill"']],
    ['param c[i in 1..2] = if i = 1 then 2 ¦', ['else']],
    ['param c = ord("north", ¦', ['Sites', 'Projects', 'Roads']],
    ['param ¦', []],
    ['param a = 1¦', []],
    ['// x¦', []],
    ['stretch ¦', ['gain', 'ratio', 'range']],
    ['set Rest = Sites ¦', ['inter', 'union', 'diff']],
    ['constraint c: x["north", 1] = 1 ¦', ['and', 'or', 'implies']],
    ['set P = {(1, "a"), (2, "b")}; var y[P] binary; minimize g: y[1, ¦', ['"a"', '"b"', 'region']],
  ])('%s', async (marked, labels) => expect(await labelsAt(marked)).toEqual(labels));
});

test('variables are proposed only where they may stand', async () => {
  expect((await labelsAt('constraint c(s in Sites): 2 * ¦')).slice(0, 4)).toEqual(['s', 'x', 'region', 'Profit']);
  expect(await labelsAt('constraint c(s in Sites where ¦')).not.toContain('x');
  expect(await labelsAt('minimize f: (if ¦')).toContain('x');
  expect(await labelsAt('minimize f: (if 1 < 2 then ¦')).toContain('x');
  expect(await labelsAt('param a = ¦')).not.toContain('x');
  expect(await labelsAt('minimize f: sum(i in Sites) x[i, 1] + ¦')).not.toContain('i');
});

test.each(['¦', 'con¦\nparam a = 1;', 'param a = 1\n¦', 'param ?;\n¦'])(
  'a statement may begin at %j',
  async (marked) => {
    expect(await labelsAt(marked)).toEqual(expect.arrayContaining(['constraint', 'constraint … sum', 'electre']));
  },
);

test('an element replaces its quotes too', async () => {
  const marked = `${MODEL}minimize f: x["s¦", 1];`;
  const { textEdit } = (await complete(marked))[1];
  expect(applyEdits(marked.replace('¦', ''), [textEdit as never])).toBe(`${MODEL}minimize f: x["south", 1];`);
});

test('adjacencies and indicators come with their meaning', async () => {
  expect((await complete('adjacency ¦'))[0].documentation).toMatchObject({
    value: 'One unit is dropped and another is added.',
  });
  expect((await complete('representation { robustness ¦'))[2]).toMatchObject({
    label: 'epsilon',
    detail: 'worst neighbour',
  });
});

test('a large set is narrowed by what is typed', async () => {
  const elements = Array.from({ length: 2000 }, (_, index) => `"e${index}"`).join();
  const items = await complete(`var x[{${elements}}] binary; minimize f: x["e1999¦"];`);
  expect(items.map(({ label }) => label)).toEqual(['"e1999"']);
});

test.each(Object.values(SNIPPETS).flatMap((snippets) => snippets!))('the snippet $label parses', ({ label, body }) => {
  const filled = body.replace(/\$\{\d[:|]([^},]*)[^}]*\}/g, '$1').replace(/\$\d/g, 'a');
  expect(parse(label.startsWith('sum') ? `param a = ${filled};` : filled).diagnostics).toEqual([]);
});
