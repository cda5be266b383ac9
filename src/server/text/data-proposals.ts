// Completions that come from a model's data: elements of sets, and the names of files, sheets and columns.
import { CompletionItemKind as Kind } from 'vscode-languageserver';
import { columnNamesIn } from '../../formats/csv/header.js';
import { isDataFileName } from '../../formats/data-file.js';
import { FileError } from '../../formats/file-error.js';
import { resolveDataPath } from '../../formats/text-file.js';
import type { Compilation } from '../../language/compile/compile.js';
import type { Domain } from '../../language/compile/domain.js';
import type { Evaluation } from '../../language/compile/evaluation.js';
import { elementsOf } from '../../language/compile/expressions/set-expressions.js';
import { keysOf, keyText, type ElementSet, type Key } from '../../language/compile/sets.js';
import { MARKS_BY_SIGN } from '../../language/compile/sheets/sheet-uses.js';
import type { DataFiles, Reader } from '../../language/data-files.js';
import type * as ast from '../../language/generated/ast.js';
import { indicesOf, type Definition } from '../../language/scope.js';
import type { ParsedFile } from '../../language/syntax/parser.js';
import { quoteText } from '../../language/syntax/spelling.js';
import type { Place } from './completion-place.js';

export function dataProposals(request: Request): Proposal[] {
  const { expected, open, previous } = request.place;
  const [node] = open;
  if (!expected.has('STRING')) return [];
  if (expected.has('NUMBER')) return keysAt(request).map((key) => ({ label: keyText(key), kind: Kind.Value }));
  try {
    if (previous === 'from') return fileNames(request).map((name) => ({ label: quoteText(name), kind: Kind.File }));
    if (previous === 'decimal') return [...MARKS_BY_SIGN].map(([sign]) => ({ label: `"${sign}"`, kind: Kind.Value }));
    return labels(node as Reader, request).map((name) => ({ label: quoteText(name), kind: Kind.Field }));
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

export interface Request {
  place: Place;
  /** What stands before the cursor in the word or text that is being completed. */
  typed: string;
  parsed: ParsedFile;
  compilation: Compilation;
  files: DataFiles;
  /** The model's. */
  path: string;
}

export interface Proposal {
  label: string;
  kind: Kind;
  detail?: string;
  /** Gives Markdown. Called only for the proposals that are sent. */
  explain?: () => string;
  /** What to insert, if not the label. */
  snippet?: string;
}

function keysAt(request: Request): Key[] {
  const [node] = request.place.open;
  const { scope, evaluation } = request.compilation;
  if (node?.$type === 'NameUse') {
    const target = scope.values.get(node.name);
    const slots = target
      ? (domainOf(target, evaluation)?.sets.flatMap(keysByPart) ?? [])
      : objectiveKeys(node.name, request);
    return slots[node.indices.length] ?? [];
  }
  if (node?.$type === 'Criterion') return objectiveKeys(node.name, request)[node.keys.length] ?? [];
  if (node?.$type === 'VariableDeclaration' && node.kind === 'path' && request.place.previous !== 'failure') {
    const graph = namedSetOf(node.indices[0], request)?.graph;
    return graph ? (elementsOf(graph.nodes) as Key[]) : [];
  }
  const other = node?.$type === 'Comparison' ? node.operands[0] : undefined;
  if (other?.$type !== 'NameUse') return [];
  const target = scope.values.get(other.name);
  const index = request.place.open.flatMap((outer) => indicesOf(outer) ?? []).find(({ name }) => name === other.name);
  const set = namedSetOf(index, request);
  const values = set
    ? elementsOf(set)
    : target?.$type === 'ParamDeclaration'
      ? evaluation.params.get(target)?.values
      : [];
  return [...new Set(values)].filter((value) => typeof value === 'string');
}

function domainOf(target: Definition, evaluation: Evaluation): Domain | undefined {
  switch (target.$type) {
    case 'SetDeclaration':
      return evaluation.indexedSets.get(target)?.domain;
    case 'ParamDeclaration':
      return evaluation.params.get(target)?.domain;
    case 'VariableDeclaration':
      return evaluation.variables.get(target)?.domain;
    case 'LetDeclaration':
      return evaluation.lets.get(target)?.block.domain;
    default:
      return undefined;
  }
}

/** For each index that an element of the set takes, the keys that occur there. */
function keysByPart(set: ElementSet): Key[][] {
  if (set.graph) return [set.graph.nodes, set.graph.nodes].flatMap(keysByPart);
  return byPlace(elementsOf(set).map(keysOf), set.arity ?? 1);
}

function objectiveKeys(name: string, { compilation: { scope, evaluation } }: Request): Key[][] {
  const declaration = scope.objectives.get(name);
  const lists = [...((declaration && evaluation.objectives.get(declaration)?.values()) ?? [])].map(({ keys }) => keys);
  return byPlace(lists, lists.at(0)?.length ?? 0);
}

function byPlace(lists: Key[][], length: number): Key[][] {
  return Array.from({ length }, (_, place) => [...new Set(lists.map((keys) => keys[place]))]);
}

/** The index is part of an unfinished statement, which has not been evaluated, so only a set's name is followed. */
function namedSetOf(
  index: ast.Index | undefined,
  { compilation: { scope, evaluation } }: Request,
): ElementSet | undefined {
  const target = index?.set?.$type === 'NameUse' ? scope.values.get(index.set.name) : undefined;
  return target?.$type === 'SetDeclaration' || target?.$type === 'GraphDeclaration'
    ? evaluation.sets.get(target)
    : undefined;
}

/** The names of a file's columns or, after `row` and `sheet`, of those. */
function labels(reader: Reader, request: Request): string[] {
  const { files, path, place } = request;
  if (reader.file) {
    const file = files.read(resolveDataPath(path, reader.file.value), path, reader.file.value);
    if (place.previous === 'sheet') return file.sheetNames;
    const sheet = file.sheet(reader.sheet?.value);
    return place.previous === 'row' ? sheet.rowNames : sheet.columnNames;
  }
  const { values } = request.compilation.scope;
  const indexed = reader.$type === 'SolutionDeclaration' ? values.get(reader.variable?.name ?? '') : reader;
  const origin = indexed && namedSetOf(indicesOf(indexed)?.[0], request)?.origin;
  return origin ? columnNamesIn(origin.cells.header) : [];
}

/** The tables in the folder that is typed so far, and in the folders just below it. */
function fileNames({ typed, files, path }: Request): string[] {
  const folder = typed.replace(/[^/\\]*$/, '');
  const list = (written: string): string[] => files.list(resolveDataPath(path, written)).map((name) => written + name);
  const names = list(folder).flatMap((name) => (name.endsWith('/') ? list(name) : name));
  return names.filter(isDataFileName);
}
