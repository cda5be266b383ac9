import { changeTo, errorAt, misspeltAt, type FileDiagnostic } from '../../diagnostic.js';
import { excerpt, SPARE_VALUES } from '../../wording.js';
import type { Token } from '../syntax-nodes.js';
import { ID, isWord, NUMBER, STRING } from '../token-types.js';
import { advise, type Habit, type Stop } from './stop.js';

export const STATEMENT_HABITS: Habit[] = [
  foreignStatement,
  assignment,
  equalsBeforeFrom,
  constraintBlock,
  nameOfSeveralWords,
  bracketsOfIndices,
  filteredParam,
  setFromHeader,
  misplacedSheet,
  solutionWithoutBraces,
  namedFormula,
  variableKind,
  variableBounds,
  unnamedStatement,
  bareSet,
];

const FOREIGN_STATEMENTS = new Map(
  Object.entries({
    min: 'minimize',
    max: 'maximize',
    dvar: 'var',
    st: 'constraint',
    subto: 'constraint',
    int: 'param',
    float: 'param',
    range: 'set',
  }),
);
const COMMANDS = new Set(['solve', 'display', 'option', 'data', 'model', 'end', 'reset', 'printf']);

function foreignStatement({ read, rest }: Stop, token: Token): FileDiagnostic | undefined {
  if (read.length > 0 || !isWord(token.tokenType)) return undefined;
  const { text, range } = token;
  const ours = FOREIGN_STATEMENTS.get(text);
  if (ours) return misspeltAt(range, 'syntax/unexpected', `A statement cannot begin with '${text}'.`, ours);
  if (rest[1]?.text === ':') {
    const fix = changeTo(range, `constraint ${text}`);
    return errorAt(range, 'syntax/unexpected', "Begin each constraint with 'constraint'.", fix);
  }
  if (!COMMANDS.has(text)) return undefined;
  return advise(token, 'command', `Remove '${text}': a model holds its own data, and is solved when it is saved.`);
}

function assignment({ read, rest }: Stop, token: Token): FileDiagnostic | undefined {
  if (read.length > 0 || token.tokenType !== ID) return undefined;
  if (
    rest.some(({ text }) => text === '<=' || text === '>=') &&
    !rest.some(({ text }) => text === ':') &&
    rest[1].text !== '(' &&
    !isWord(rest[1].tokenType)
  ) {
    return advise(
      token,
      'unnamed',
      "Begin a constraint with 'constraint', a name and a colon: 'constraint limit: x + y <= 5;'.",
    );
  }
  if (rest[1]?.text === '[')
    return advise(
      token,
      'data',
      "Give all of a parameter's values where it is declared: 'param cost[Sites] = [4, 7];'.",
    );
  if (rest[1]?.text !== '=') return undefined;
  const keyword = rest.some(({ text }) => text === '{' || text === '..') ? 'set' : 'param';
  return errorAt(
    token.range,
    'syntax/unexpected',
    `Begin this with '${keyword}'.`,
    changeTo(token.range, `${keyword} ${token.text}`),
  );
}

function equalsBeforeFrom({ read }: Stop, token: Token): FileDiagnostic | undefined {
  const [sign, from] = read.slice(-2);
  if (sign?.text !== '=' || from?.text !== 'from' || (token.text !== 'column' && token.tokenType !== STRING))
    return undefined;
  const fix = { title: "Remove the '='", range: sign.root.rangeOf(sign.offset, from.offset), newText: '' };
  return errorAt(sign.range, 'syntax/unexpected', "No '=' stands before 'from'.", fix);
}

function constraintBlock({ read }: Stop, token: Token): FileDiagnostic | undefined {
  if (token.text !== '{' || read.map(({ text }) => text).join(' ') !== 'subject to') return undefined;
  return advise(
    token,
    'block',
    "Constraints form no block. Begin each with its own keyword: 'constraint limit: x + y <= 5;'.",
  );
}

function nameOfSeveralWords({ read, rest }: Stop): FileDiagnostic | undefined {
  const name = read.at(-1);
  const [word, next] = rest[0]?.text === '-' ? rest.slice(1, 3) : rest;
  if (name?.feature !== 'name' || read.length > 3 || name.text === 'binary' || word?.tokenType !== ID) return undefined;
  if (!/^([=:[]|from)$/.test(next?.text) || name.astNode.$type === 'GraphDeclaration') return undefined;
  const range = name.root.rangeOf(name.offset, word.end);
  return misspeltAt(range, 'syntax/name', 'A name is one word.', excerpt(`${name.text}_${word.text}`));
}

function bracketsOfIndices({ read, rest, open }: Stop, token: Token): FileDiagnostic | undefined {
  const name = read.at(-1);
  if (name?.feature !== 'name') return undefined;
  const type = open[0]?.$type;
  if (
    /^(Param|Variable|Let|Set)Declaration$/.test(type) &&
    /^[{(]$/.test(token.text) &&
    (type !== 'SetDeclaration' || rest.some(({ text }) => text === 'in'))
  ) {
    const example = `${read[0].text} ${excerpt(name.text)}[Set]`;
    return advise(token, 'brackets', `A declaration's sets go in square brackets: '${example}'.`);
  }
  if (
    /^(Constraint|Objective)Declaration$/.test(type) &&
    /^[{[]$/.test(token.text) &&
    rest.some(({ text }) => text === ':')
  ) {
    const example = `${type === 'ObjectiveDeclaration' ? read[0].text : 'constraint'} ${excerpt(name.text)}(i in Set): ...`;
    return advise(
      token,
      'brackets',
      `${type === 'ObjectiveDeclaration' ? 'An objective' : 'A constraint'}'s indices go in round brackets: '${example}'.`,
    );
  }
  return undefined;
}

function filteredParam({ open, expected }: Stop, token: Token): FileDiagnostic | undefined {
  const isInSets = open[0]?.$type === 'ParamDeclaration' && expected.has(']');
  if (!isInSets || !/^(where|:)$/.test(token.text)) return undefined;
  return advise(token, 'where', `A parameter takes no filter. ${SPARE_VALUES}`);
}

function setFromHeader({ open, expected }: Stop, token: Token): FileDiagnostic | undefined {
  if (open[0]?.$type !== 'SetDeclaration' || !expected.has('columns') || !/^(headers?|row)$/.test(token.text))
    return undefined;
  return advise(token, 'data', `For a set of headers, name the first and the last: 'columns "Jan" to "Dec"'.`);
}

function misplacedSheet({ open, read }: Stop, token: Token): FileDiagnostic | undefined {
  const reader = open[0];
  const isAfterFrom = reader && (('file' in reader && reader.file) || read.at(-1)?.text === 'from');
  if (token.text !== 'sheet' || !isAfterFrom) return undefined;
  return advise(
    token,
    'data',
    `'sheet' comes once, right after the file's name: 'from "plan.xlsx" sheet "Projects" column "Cost"'.`,
  );
}

function solutionWithoutBraces({ open, expected }: Stop, token: Token): FileDiagnostic | undefined {
  if (open[0]?.$type !== 'SolutionDeclaration' || !expected.has('from') || expected.has(ID.name)) return undefined;
  const message = `List a solution in braces, as in '= {x[1], y = 4}', or read it from a file: '= x from "plan.csv" column "Chosen"'.`;
  return advise(token, 'data', message);
}

function namedFormula({ open, expected }: Stop, token: Token): FileDiagnostic | undefined {
  if (open[0]?.$type !== 'VariableDeclaration' || !expected.has('binary') || token.text !== '=') return undefined;
  return advise(token, 'variable', "A variable has no formula. To name one, write 'let' in place of 'var'.");
}

function variableKind({ open, expected }: Stop, token: Token): FileDiagnostic | undefined {
  if (open[0]?.$type !== 'VariableDeclaration' || !expected.has('binary')) return undefined;
  if (token.text === '[') return undefined;
  if (token.text === 'auxiliary')
    return advise(token, 'variable', "'auxiliary' comes last: 'var y[Set] binary auxiliary;'.");
  if (token.text === ',') return advise(token, 'variable', "Declare each variable with a 'var' of its own.");
  const message =
    "After the variable's name and sets, write 'binary', 'integer' or 'real': 'var x[Set] integer in 0..10;'.";
  const habits = { binary: /^(bin|bool)/i, integer: /^int/i, real: /^(real|cont|float|double|num)/i };
  const correction = Object.entries(habits).find(([, habit]) => habit.test(token.text))?.[0];
  return misspeltAt(token.range, 'syntax/variable', message, correction);
}

function variableBounds({ open, expected }: Stop, token: Token): FileDiagnostic | undefined {
  if (open[0]?.$type !== 'VariableDeclaration') return undefined;
  const followsKind = expected.has('failure') && (/^([<>]=?|[,≤≥]|in)$/.test(token.text) || token.tokenType === NUMBER);
  if (!followsKind && !(expected.has('..') && !expected.has(']'))) return undefined;
  return advise(token, 'variable', "Bounds are written 'integer in 0..10', or 'integer in 2..infinity'.");
}

function unnamedStatement({ read, rest, open }: Stop, token: Token): FileDiagnostic | undefined {
  const type = open[0]?.$type;
  if (type !== 'ObjectiveDeclaration' && type !== 'ConstraintDeclaration') return undefined;
  if (rest.length === 0 || read.some(({ text }) => text === ':' || text === ')')) return undefined;
  const example = type === 'ObjectiveDeclaration' ? `${read[0].text} Total: x + y;` : 'constraint limit: x + y <= 5;';
  return advise(token, 'unnamed', `Give it a name and a colon, as in '${example}'.`);
}

function bareSet({ read, open, expected }: Stop, token: Token): FileDiagnostic | undefined {
  const continuesList = [ID, NUMBER, STRING].includes(token.tokenType) || token.text === ',';
  if (open[0]?.$type !== 'SetDeclaration' || !expected.has(';') || !continuesList) return undefined;
  const set = `set ${excerpt(read[1].text)}`;
  return advise(
    token,
    'data',
    `Write '${set} = {"a", "b"};', '${set} = 1..5;' or '${set} from "file.csv" column "Name";'.`,
  );
}
