import { describe, expect, test } from 'vitest';
import { splitRecords } from '../../../src/formats/csv/records.js';
import { Sheet } from '../../../src/formats/csv/sheet.js';
import { refusal } from '../support.js';
import { numbersIn, warningsOf } from './support.js';

const tableOf = (text: string) => new Sheet(splitRecords(text, 'p.csv')).table(['Name']);

function read(text: string) {
  const table = tableOf(text);
  const keys = table.uniqueKeys('Name');
  return {
    keys,
    costs: numbersIn(table, 'Unit cost').map(Number),
    warnings: warningsOf(table).map(({ code }) => code),
  };
}

describe('a table as people save it', () => {
  const clean = { keys: ['Bridge, old', 'Café', 7], costs: [1234.5, -18, 0.25], warnings: [] };
  test.each([
    ['commas', 'Name,Unit cost\n"Bridge, old",1234.5\nCafé,-18\n7,0.25\n'],
    ['mixed line ends', 'Name,Unit cost\r\n"Bridge, old",1234.5\rCafé,-18\n7,0.25'],
    ['semicolons and decimal commas', 'Name;Unit cost\nBridge, old;1.234,5\nCafé;-18\n7;0,25\n'],
    ['tabs', 'Name\tUnit cost\nBridge, old\t1,234.5\nCafé\t-18\n7\t.25\n'],
    ['bars', 'Name|Unit cost\nBridge, old|1234.5\nCafé|-18\n7|0.25\n'],
    ['a sep= line', 'sep=!\nName!Unit cost\nBridge, old!1234.5\nCafé!-18\n7!0.25\n'],
    ['quoted decimal commas', 'Name,Unit cost\n"Bridge, old","1\u202f234,5"\nCafé,−18\n7,"0,25"\n'],
    ['currency signs', 'Name,Unit cost\n"Bridge, old","$1,234.50"\nCafé,($18.00)\n7,$ 0.25\n'],
    [
      'stray spaces and another case',
      ' NAME , unit_Cost\u00a0\n  "Bridge, old" , 1234.5\n Cafe\u0301 , -18\n7 , 0.25\n',
    ],
    ['a header on two lines', 'Name,"Unit\ncost"\n"Bridge, old",1234.5\nCafé,-18\n7,0.25\n'],
    [
      'a title and details',
      'Plans; 2024, draft\nName,Q3\n\nName,Unit cost,Note\n"Bridge, old",1234.5,5" pipe\nCafé,-18,\n7,0.25,\n',
    ],
    [
      'empty rows and columns',
      ';;;;\n;Name;;Unit cost;\n;Bridge, old;;1234,5;\n;;;;\n \n;Café;;-18;\n;7;;0,25;\n;;;;\n',
    ],
  ])('%s', (_, text) => {
    expect(read(text)).toEqual(clean);
  });

  test('only a plain integer is an integer key', () => {
    expect(tableOf('Name\n7\n007\n-3\n7.0\n9007199254740993').uniqueKeys('Name')).toEqual([
      7,
      '007',
      -3,
      '7.0',
      '9007199254740993',
    ]);
  });

  test('empty cells can be allowed in a number column, but not text', () => {
    expect(numbersIn(tableOf('Name,Max\na,\nb,2\nc'), 'Max', { mayBeEmpty: true })).toEqual([undefined, 2, undefined]);
    expect(refusal(() => numbersIn(tableOf('Name,Max\na,\nb,n/a'), 'Max', { mayBeEmpty: true })).line).toBe(3);
  });

  test('an exact header wins over one in another case', () => {
    expect(numbersIn(tableOf('Name,cost,Cost\na,1,2'), 'Cost')).toEqual([2]);
  });

  test('offers its column names before any is known', () => {
    expect(new Sheet(splitRecords('Projects\n\nName,,Cost\na,,1', 'p.csv')).columnNames).toEqual(['Name', 'Cost']);
  });
});

describe('a number that can be read in two ways', () => {
  test.each([
    ['its column', 'Name;Unit cost\na;1,234\nb;2,5', [1.234, 2.5]],
    ['its column, the other way', 'Name;Unit cost\na;1,234\nb;1,234,567', [1234, 1234567]],
    ['a dollar sign between commas', 'Name,Needs,Unit cost\na,,"$1,200"\nb,"1,2","12,500"', [1200, 12500]],
    ['a pound sign between commas', 'Name,Unit cost\na,"(£1,200)"', [-1200]],
    ['its column before a dollar sign', 'Name,Unit cost\na,"$1,200"\nb,"$2,5"', [1.2, 2.5]],
    ['its column before another', 'Name;Unit cost;Version\na;1.234;1.2\nb;2,5;1.3', [1234, 2.5]],
    ['a leading zero', 'Name;Unit cost\na;0,234', [0.234]],
    ['a point between commas', 'Name,Unit cost\na,1.234', [1.234]],
  ])('is settled by %s', (_, text, costs) => {
    expect(read(text)).toMatchObject({ costs, warnings: [] });
  });

  test('is settled by an unused column of numbers, with a warning that names the cell', () => {
    const table = tableOf('Name;Unit cost;Risk\na;1.234;1\nb;2.345;0,5');
    expect(numbersIn(table, 'Unit cost')).toEqual([1234, 2345]);
    expect(warningsOf(table).map(({ message }) => message)).toEqual([
      "p.csv, row 2, column B (Unit cost): '1.234' is read as 1234, as '0,5' in row 3, column C (Risk) suggests, though the model reads no numbers from that column. " +
        `End the parameter with 'decimal ","' to confirm it, or with 'decimal "."' for 1.234.`,
    ]);
  });

  test('is a decimal between commas, with a warning if it is in euros', () => {
    expect(read('Name,Unit cost\na,1.200 €')).toMatchObject({ costs: [1.2], warnings: ['csv/guessed-decimal'] });
  });

  test.each([
    'Name,Unit cost\na,"1,234"\nb,12',
    'Name;Unit cost;Section\na;1.234;1.1\nb;2;1.1.2',
    'Name;Unit cost\na;$1,200',
    'Name;Unit cost;Section\na;1.200 €;1.1',
    'Name,Unit cost\na,"R$ 1,200"',
    'Name,Unit cost\na,"1,200 $"',
    'Name;Unit cost\na;1.234',
    'Name;Unit cost\na;1,234\nb;1.5\nc;2,5',
  ])('is not guessed in %j', (text) => {
    expect(refusal(() => read(text))).toMatchObject({ code: 'csv/ambiguous-number', line: 2, column: 2 });
  });
});

test('TRUE and FALSE are 1 and 0, but not among other numbers', () => {
  expect(read('Name,Unit cost\na,TRUE\nb,false\nc,1\nd,WAHR').costs).toEqual([1, 0, 1, 1]);
  expect(refusal(() => read('Name,Unit cost\na,12\nb,FALSE'))).toMatchObject({ code: 'csv/not-a-number', line: 3 });
});

test.each([
  ['#N/A\nb,4', 'A formula failed there: mend it in the spreadsheet, or type the value.'],
  ['-\nb,4', "Write the number that is meant, or empty the cell to use the parameter's 'default'."],
  ['high\nb,low', "For text, write 'text' before 'from'."],
  ['12 kg\nb,4', 'Write the number alone, without a unit or a remark.'],
])('the advice on %j fits it', (cells, advice) => {
  expect(refusal(() => read(`Name,Unit cost\na,${cells}`)).message.split('is not a number. ')[1]).toBe(advice);
});

describe('a total', () => {
  const rows = 'Name,Unit cost,Risk\na,10,0.5\nb,20,0.1\n';
  test.each(['Total,30,', 'TOTAL:,30,0.3', 'Grand total,30,0.6', 'Summe,30,', 'Total cost,30,', ',30,0.6'])(
    '%j is left out, with a warning',
    (total) => {
      expect(read(rows + total)).toEqual({ keys: ['a', 'b'], costs: [10, 20], warnings: ['csv/total-row'] });
    },
  );

  test.each([
    ['a,5.3\nb,7.3\nc,1.3\nTotal cost,14.0', [5.3, 7.3, 1.3]],
    ['a,5.3\nb,7.3\nc,1.3\nTOTAL (k€),14', [5.3, 7.3, 1.3]],
    ['a,5\nb,7\nc,1\nTotal,14', [5, 7, 1]],
    ['a,33%\nb,33%\nc,33%\nTotal,100%', [0.33, 0.33, 0.33]],
  ])('may differ by what rounding hides in %j', (body, costs) => {
    expect(read(`Name,Unit cost\n${body}`)).toMatchObject({ costs, warnings: ['csv/total-row'] });
  });

  test('is not seen in a figure that rounding cannot explain', () => {
    expect(read('Name,Unit cost\na,1\nb,0\nc,1\nd,0\nTotal Energies,1')).toMatchObject({
      costs: [1, 0, 1, 0, 1],
      warnings: [],
    });
  });

  test('that is out of date is kept, with a warning, under a longer label too', () => {
    expect(read('Name,Unit cost\na,5\nb,7\nc,4\nTotal cost,12')).toMatchObject({
      costs: [5, 7, 4, 12],
      warnings: ['csv/doubtful-total'],
    });
  });

  test('of each group is left out too', () => {
    expect(read(`${rows}North total,30,\nc,5,0\nSubtotal,5,\nTotal,35,`).keys).toEqual(['a', 'b', 'c']);
  });

  test('is sought in one pass, however many rows look like one', () => {
    const many = Array.from({ length: 20_000 }, (_, row) => `Total ${row},${row % 2 ? -row : 1e9}`).join('\n');
    expect(read(`Name,Unit cost\nfirst,3e9\n${many}`).keys).toHaveLength(20_001);
  });

  test('is found by a label outside the key column', () => {
    expect(read('Region,Name,Unit cost\nN,a,1\nS,b,2\nTotal,,3').keys).toEqual(['a', 'b']);
  });

  test('that does not add up is refused in the last row, and is data elsewhere', () => {
    expect(refusal(() => read(`${rows}Total,99,`))).toMatchObject({ code: 'csv/doubtful-total', line: 4 });
    expect(read(`${rows}Total,99,1\nc,1,1`)).toMatchObject({
      keys: ['a', 'b', 'Total', 'c'],
      warnings: ['csv/doubtful-total'],
    });
  });

  test('under an unknown label is kept, with a warning', () => {
    expect(read(`${rows}c,5,0.1\nAll,35,0.7`)).toMatchObject({
      costs: [10, 20, 5, 35],
      warnings: ['csv/doubtful-total'],
    });
  });

  test('is not seen in a name that merely starts like one', () => {
    expect(read(`${rows}Summer fair,30,0.6\nTotal recall,7,0`)).toMatchObject({ costs: [10, 20, 30, 7], warnings: [] });
  });
});

describe('after an empty row', () => {
  const rows = 'Name,Unit cost\na,10\nb,20\n';
  test.each([
    'Source: finance,',
    'Source:,finance',
    '* net, in k€, rounded',
    'All figures are net',
    'Notes\nnet\n\nold',
  ])('the note %j is left out, with a warning', (note) => {
    expect(read(`${rows},\n${note}`)).toEqual({ keys: ['a', 'b'], costs: [10, 20], warnings: ['csv/note-row'] });
  });

  test('a note does not hide the total above it', () => {
    expect(read(`${rows},30\n\nSource: finance`).keys).toEqual(['a', 'b']);
  });

  test.each([
    ['Budget,15', 'Budget'],
    ['Draft,', 'Draft'],
    ['* c,15', '* c'],
  ])('%j is kept, with a warning', (row, key) => {
    const table = tableOf(`${rows}\n${row}`);
    expect(table.uniqueKeys('Name')).toEqual(['a', 'b', key]);
    expect(warningsOf(table)).toMatchObject([{ code: 'csv/doubtful-note', line: 5 }]);
  });

  test.each(['a,1\n\nb,2\n\nc,3\n\nd,4', 'a,1\nb,2\n\nc,3\nd,4'])('the rest of %j is plain data', (body) => {
    expect(read(`Name,Unit cost\n${body}`)).toMatchObject({ costs: [1, 2, 3, 4], warnings: [] });
  });
});

describe('a fault is told with its file, row, column and cause', () => {
  test.each([
    [
      'Name,Unit cost\na,1\n\nb,',
      'p.csv, row 4, column B (Unit cost): the cell is empty, and a number is needed. Write 0 if that is meant.',
    ],
    ['Name,Unit cost\na,n/a', "p.csv, row 2, column B (Unit cost): 'n/a' is not a number."],
    ['Name,Unit cost\na,1\nb,2\na,3', /^p.csv, row 4, column A \(Name\): 'a' is already in row 2/],
    ['Name,Unit cost\n,EUR\na,1', /^p.csv, row 2, column A \(Name\): the cell is empty/],
    ['Name,Unit costs\na,1', "p.csv, row 1: there is no column 'Unit cost'. Did you mean 'Unit costs'?"],
    ['Title\nProject,Price\na,1', "p.csv, row 2: there is no column 'Name'. Its columns are 'Project', 'Price'."],
    ['Name,Unit cost,Unit cost\na,1,2', /^p.csv, row 1, column C: column B is also called 'Unit cost'/],
    ['Name,Unit cost\na,1\nb,1,234', /^p.csv, row 3, column C: the row has more cells than the header/],
    ['Name,Unit cost\na,$1\nb,€2', /^p.csv, row 3, column B \(Unit cost\): the column mixes \$ and €/],
    ['Name,Unit cost\na,1\nb,"2\nc,3', 'p.csv, row 3, column B: a quote is never closed.'],
    ['Name,Unit cost\na,1\nb,"2"x\n"c",3', 'p.csv, row 3, column B: text follows a closing quote.'],
    ['Name,Unit cost\n', 'p.csv, row 1, column A: there are no rows under this header.'],
    ['\n'.repeat(1_048_577), "'p.csv' is larger than the limit of 1,048,576 rows."],
    [' \n', "'p.csv' is empty."],
    [','.repeat(5_000_001), "'p.csv' is larger than the limit of 5,000,000 cells."],
  ])('%#', (text, message) => {
    expect(refusal(() => read(text)).message).toMatch(message);
  });

  test('a bare number among percentages is warned of', () => {
    expect(read('Name,Unit cost\na,12%\nb,15')).toMatchObject({
      costs: [0.12, 15],
      warnings: ['csv/mixed-percentages'],
    });
  });
});
