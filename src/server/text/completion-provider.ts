import type { LangiumDocument } from 'langium';
import type { CompletionProvider } from 'langium/lsp';
import {
  CompletionItemKind as Kind,
  CompletionTriggerKind,
  InsertTextFormat,
  MarkupKind,
  type CompletionItem,
  type CompletionList,
  type CompletionParams,
} from 'vscode-languageserver';
import { FUNCTIONS, INFINITY } from '../../language/functions.js';
import {
  indicesOf,
  isAuxiliary,
  isDeclaration,
  isFormula,
  namedIn,
  type Declaration,
  type Requirement,
} from '../../language/scope.js';
import { firstTokens } from '../../language/syntax/lookahead.js';
import { STATEMENT } from '../../language/syntax/statement-reader.js';
import { Branch, partOf, type ModelNode } from '../../language/syntax/syntax-nodes.js';
import { parsedOf } from './compiler.js';
import { placeAt, type Place } from './completion-place.js';
import { dataProposals, type Proposal, type Request } from './data-proposals.js';
import { describe, signatureOf } from './descriptions.js';
import { choicesAfter, INFINITY_MEANING, keywordMeaning } from './keywords.js';
import type { MoipServices } from './module.js';
import { SNIPPETS } from './snippets.js';

const MOST_PROPOSALS = 500;

/** Proposes only what fits at the cursor, the likeliest first. */
export class MoipCompletionProvider implements CompletionProvider {
  readonly completionOptions = { triggerCharacters: ['[', '"'] };

  constructor(private readonly services: MoipServices) {}

  getCompletion(document: LangiumDocument, { position, context }: CompletionParams): CompletionList {
    const parsed = parsedOf(document);
    const offset = document.textDocument.offsetAt(position);
    const place = placeAt(parsed, offset);
    const isUnasked = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
    if (!place || (isUnasked && place.open[0]?.$type === 'ListLiteral')) return { isIncomplete: false, items: [] };

    const { root } = partOf(parsed.value);
    const typed = root.fullText.slice(place.start, offset).replace(/^"/, '');
    const { Compiler, DataFiles: files } = this.services.model;
    const request: Request = {
      place,
      typed,
      parsed,
      compilation: Compiler.draft(document),
      files,
      path: document.uri.fsPath,
    };
    const data = dataProposals(request);
    let proposals = place.isQuoted ? data : [...indexProposals(place), ...data, ...wordProposals(request)];
    const isIncomplete = proposals.length > MOST_PROPOSALS;
    if (isIncomplete) proposals = proposals.filter(({ label }) => label.toLowerCase().includes(typed.toLowerCase()));

    const range = root.rangeOf(place.start, place.end);
    const items = proposals
      .slice(0, MOST_PROPOSALS)
      .map(({ label, kind, detail, explain, snippet }, rank): CompletionItem => ({
        label,
        kind,
        detail,
        documentation: explain && { kind: MarkupKind.Markdown, value: explain() },
        sortText: String(rank).padStart(4, '0'),
        // Typed without its quote, text must still match.
        filterText: place.isQuoted ? label : label.replace(/^"/, ''),
        insertTextFormat: snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
        textEdit: { range, newText: snippet ?? label },
      }));
    return { isIncomplete: isIncomplete || data.some(({ kind }) => kind === Kind.File), items };
  }
}

/** Spellings that are accepted but not proposed, and what `functionProposals` covers. */
const UNPROPOSED = new Set(['maximise', 'minimise', 'normalise', 'subject', 'min', 'max']);

function wordProposals(request: Request): Proposal[] {
  const { place } = request;
  const statements = place.mayBeginStatement ? firstTokens(STATEMENT).flat() : [];
  const isValuePlace = place.expected.has('NUMBER');
  const keywords = [...statements, ...place.expected].filter((word) => {
    if (!/^[a-z]/.test(word) || UNPROPOSED.has(word)) return false;
    if (isValuePlace)
      return (
        !wantsSet(place) &&
        !isInIndices(place) &&
        (takesLogic(place) ? word !== 'if' || !isInFilter(place) : !/^(not|all|any)$/.test(word))
      );
    // After any value the grammar allows these, but they make sense only in some places.
    if (/^(union|inter|diff)$/.test(word)) return wantsSet(place);
    if (!place.expected.has('or')) return true;
    return /^(not|in)$/.test(word) ? isInFilter(place) : takesLogic(place) || !/^(and|or|implies)$/.test(word);
  });
  return [...nameProposals(request), ...keywords.flatMap((word) => keywordProposals(word, place))];
}

function keywordProposals(word: string, { open }: Place): Proposal[] {
  const explain = (): string => keywordMeaning(word, open[0]?.$type) ?? '';
  const snippets = (SNIPPETS[word] ?? []).map(({ label, body }) => ({
    label,
    kind: Kind.Snippet,
    snippet: body,
    explain,
  }));
  return [
    {
      label: word === 'up' ? 'up to' : word === 'at' && open[0]?.$type === 'Keep' ? 'at least' : word,
      kind: Kind.Keyword,
      explain,
    },
    ...snippets,
  ];
}

const KINDS: Partial<Record<Declaration['$type'], Kind>> = {
  SetDeclaration: Kind.Enum,
  GraphDeclaration: Kind.Struct,
  ParamDeclaration: Kind.Constant,
  VariableDeclaration: Kind.Variable,
  LetDeclaration: Kind.Method,
  ObjectiveDeclaration: Kind.Function,
  ConstraintDeclaration: Kind.Operator,
};

const NAMED_BY_CLAUSE: Partial<Record<string, Declaration['$type'][]>> = {
  MapStatement: ['ParamDeclaration'],
  Change: ['ParamDeclaration'],
  Waive: ['ConstraintDeclaration'],
  Keep: ['VariableDeclaration'],
};

function nameProposals({ place, parsed, compilation }: Request): Proposal[] {
  const { expected, open, previous = '', statement } = place;
  if (!expected.has('ID')) return [];
  const definitions = parsed.value.statements.filter(isDeclaration).filter(({ name }) => name !== undefined);
  const declared = (...types: Declaration['$type'][]): Proposal[] =>
    types
      .flatMap((type) => definitions.filter((declaration) => declaration.$type === type && declaration !== statement))
      .map((declaration) => ({
        label: declaration.name,
        kind: KINDS[declaration.$type] ?? Kind.Text,
        detail: signatureOf(declaration),
        explain: () => describe(declaration, parsed, compilation),
      }));

  const within = open[0]?.$type;
  if (within === 'RepresentationSetting' && previous !== 'size' && !expected.has('NUMBER'))
    return choiceProposals(previous);
  if (within === 'StretchStatement') return choiceProposals('stretch');
  if (within === 'Criterion' && !expected.has('NUMBER'))
    return [...choiceProposals('criterion'), ...declared('ObjectiveDeclaration')];
  if (!expected.has('NUMBER')) {
    if (previous === 'map' && within === 'MapStatement') return declared('GraphDeclaration', 'SetDeclaration');
    const named = NAMED_BY_CLAUSE[within ?? ''];
    if (named) return declared(...named);
    const listsVariables = within === 'Move' || (within === 'SolutionDeclaration' && previous !== 'solution');
    const auxiliaries = definitions
      .filter((each) => each.$type === 'VariableDeclaration' && isAuxiliary(each))
      .map(({ name }) => name);
    return listsVariables ? declared('VariableDeclaration').filter(({ label }) => !auxiliaries.includes(label)) : [];
  }
  if (wantsSet(place)) return declared('SetDeclaration', 'GraphDeclaration');
  if (isInIndices(place)) return declared('ParamDeclaration');
  const isLinear = (isFormula(statement) || isInRequirement(place)) && takesVariables(place);
  const isBound = statement?.$type === 'VariableDeclaration' && /^(in|\.\.|-)$/.test(previous);
  return [
    ...(isLinear
      ? declared('VariableDeclaration', 'LetDeclaration', 'ParamDeclaration', 'ObjectiveDeclaration')
      : declared('ParamDeclaration')),
    ...(isBound ? [{ label: INFINITY, kind: Kind.Value, explain: () => INFINITY_MEANING }] : []),
    ...functionProposals(),
  ];
}

function indexProposals(place: Place): Proposal[] {
  if (!place.expected.has('NUMBER') || wantsSet(place)) return [];
  const indices = new Set(place.open.flatMap((node) => indicesOf(node) ?? []));
  const named = [...indices].filter((index) => !place.open.includes(index)).flatMap(namedIn);
  const byName = new Map(named.map((index) => [index.name ?? '', index]));
  return [...byName].map(([label, index]) => ({ label, kind: Kind.TypeParameter, detail: signatureOf(index) }));
}

function choiceProposals(key: string): Proposal[] {
  return [...choicesAfter(key)].map(([label, choice]) => ({
    label,
    kind: Kind.EnumMember,
    detail: choice.label,
    explain: () => choice.meaning,
  }));
}

function functionProposals(): Proposal[] {
  return Object.entries(FUNCTIONS).map(([label, { usage, meaning }]) => ({
    label,
    kind: Kind.Function,
    detail: usage,
    snippet: `${label}($0)`,
    explain: () => meaning,
  }));
}

function wantsSet({ open: [node], previous }: Place): boolean {
  if (node?.$type === 'Call')
    return node.name === 'card' || node.name === 'nodes' || (node.name === 'ord' && previous === ',');
  if (/^(Param|Variable|Let)Declaration$/.test(node?.$type)) return previous === '[' || previous === ',';
  return /^(Index|Membership|SetDeclaration|SetOperation)$/.test(node?.$type);
}

function isInIndices({ open }: Place): boolean {
  return open[0]?.$type === 'NameUse';
}

function isInFilter({ open, previous }: Place): boolean {
  if (open.some(isInCondition)) return true;
  if (previous === 'where') return true;
  const owner = open.find(
    (node) =>
      node.$type === 'Loop' ||
      node.$type === 'SetFilter' ||
      node.$type === 'VariableDeclaration' ||
      node.$type === 'LetDeclaration',
  );
  if (owner?.$type === 'LetDeclaration') return owner.filter !== undefined && !hasRead(owner, '=');
  return owner?.filter !== undefined && (owner.$type !== 'VariableDeclaration' || owner.kind === undefined);
}

function isInCondition(node: ModelNode): boolean {
  return node.$type === 'Conditional' && !hasRead(node, 'then');
}

function hasRead(node: ModelNode, keyword: string): boolean {
  const whole = partOf(node);
  return whole instanceof Branch && whole.content.some((part) => !part.owner && part.text === keyword);
}

function isInRequirement({ open, statement }: Place): boolean {
  if (statement?.$type !== 'EventDeclaration') return statement?.$type === 'ConstraintDeclaration';
  return hasRead(statement, ':') || open.some(({ $type }) => $type === 'Require');
}

/** A constraint takes it outside its sums and products. */
function takesLogic(place: Place): boolean {
  const logical =
    /^(ConstraintDeclaration|EventDeclaration|Require|Implication|Disjunction|Conjunction|Negation|Quantifier|Parentheses)$/;
  const isAfterValue = !place.expected.has('NUMBER');
  if (isInFilter(place)) return true;
  if (!isInRequirement(place)) return false;
  if (!isAfterValue) return place.open.every(({ $type }) => logical.test($type));
  const [inner] = place.open;
  const last = inner?.$type === 'Parentheses' ? inner.items.at(-1) : (inner as Requirement | undefined)?.value;
  return last !== undefined && (last.$type === 'Comparison' || logical.test(last.$type));
}

function takesVariables({ open, previous }: Place): boolean {
  const takesData = (node: ModelNode): boolean =>
    /^(Loop|NameUse|Power)$/.test(node.$type) ||
    (node.$type === 'Call' && !/^(min|max|abs)$/.test(node.name)) ||
    (node.$type === 'LetDeclaration' && !hasRead(node, '='));
  return previous !== 'step' && !open.some(takesData);
}
