import type { Model, Variable } from '../../engine/model.js';
import type * as ast from '../generated/ast.js';
import type { Compilation } from './compile.js';
import { labelOf } from './domain.js';
import { known, type Evaluation } from './evaluation.js';
import { elementsOf } from './expressions/set-expressions.js';
import { Edge, keysOf } from './sets.js';
import type { Places } from './statements/maps.js';
import type { VariableBlock } from './variable-block.js';

/** What a view needs to know of a model's text, beyond the plain model. */
export interface Outline {
  families: Family[];
  /** All of the model's events. Those that change data can be combined with others only by compiling again. */
  events: { name: string; changesData: boolean }[];
}

/** The variables or expressions of one declaration, in the shape that they are drawn in. */
export interface Family {
  name: string;
  role: 'decision' | 'auxiliary' | 'expression';
  isBinary: boolean;
  /** As its declaration writes them. */
  setNames?: string[];
  /** Their names in a result. Each list of a shape that is said to be by member goes with these. */
  members: string[];
  shape: ListShape | GridShape | GraphShape;
}

export interface ListShape {
  kind: 'list';
  /** By member. */
  labels: string[];
  places?: Places;
}

export interface GridShape {
  kind: 'grid';
  rows: string[];
  columns: string[];
  /** By member. */
  cells: [row: number, column: number][];
}

export interface GraphShape {
  kind: 'graph';
  directed: boolean;
  nodes: string[];
  /** By member. */
  edges: [tail: number, head: number][];
  /** Those of a path. */
  ends?: number[];
  places?: Places;
}

/** Larger families are not drawn. */
const MOST_MEMBERS = 100_000;
const MOST_CELLS = 250_000;

export function outlineOf({ evaluation, sources }: Compilation): Outline {
  const { model, variables, lets } = evaluation;
  const declared = [...variables].map(([{ name }, block]) => {
    const own = model.variables.slice(block.first, block.first + block.size);
    const isBinary = own.every(({ lower, upper, real }) => !real && lower >= 0 && upper <= 1);
    return {
      name,
      role: own.every(({ auxiliary }) => auxiliary) ? 'auxiliary' : 'decision',
      isBinary,
      members: own.map((each) => each.name),
      block,
    } as const;
  });
  const named = [...lets].map(
    ([{ name }, { block, names }]) => ({ name, role: 'expression', isBinary: false, members: names, block }) as const,
  );
  const families = [...declared, ...named]
    .filter(({ members }) => members.length > 0 && members.length <= MOST_MEMBERS)
    .map(({ block, ...family }) => ({
      ...family,
      setNames: block.domain.setNames,
      shape: shapeOf(family.name, block, evaluation),
    }));
  const events = (model.events ?? []).map(({ name }, index) => {
    const { clauses } = sources.nodeOf({ kind: 'event', index }) as ast.EventDeclaration;
    return { name, changesData: clauses.some(({ $type }) => $type === 'Change') };
  });
  return { families: gatherSingles(families), events };
}

/** For a model from another format, whose names are all there is to go by: `x(1,2)`, `x[1,2]` or `x_1_2`. */
export function outlineFromNames({ variables }: Model): Outline {
  const groups = new Map<string, { variable: Variable; keys: string[] }[]>();
  for (const variable of variables) {
    const [, name = variable.name, listed, joined] =
      /^(.+?)(?:[[(](.+)[\])]|[_#]?((?:\d+[_#])*\d+))$/.exec(variable.name) ?? [];
    const keys = listed?.split(',') ?? joined?.split(/[_#]/) ?? [];
    const key = `${keys.length} ${name}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push({ variable, keys });
  }
  const families = [...groups].flatMap(([key, group]): Family[] => {
    const name = key.slice(key.indexOf(' ') + 1);
    const isBinary = group.every(({ variable }) => !variable.real && variable.lower >= 0 && variable.upper <= 1);
    const members = group.map(({ variable }) => variable.name);
    const role = group[0].variable.auxiliary ? 'auxiliary' : 'decision';
    return group.length > MOST_MEMBERS
      ? []
      : [
          {
            name,
            role,
            isBinary,
            members,
            shape: tableOf(
              name,
              group.map(({ keys }) => keys),
            ),
          },
        ];
  });
  return { families: gatherSingles(families), events: [] };
}

function shapeOf(name: string, block: VariableBlock, { maps, model }: Evaluation): Family['shape'] {
  const { domain, first, size } = block;
  const entries = Array.from({ length: size }, (_, offset) => block.entryOf(first + offset));
  const [set] = domain.sets;
  if (domain.sets.length === 1 && set.graph) {
    const { nodes, directed } = set.graph;
    const edges = entries.map((entry): [number, number] => {
      const { tail, head } = set.at(entry) as Edge;
      return [nodes.positionOf(tail), nodes.positionOf(head)];
    });
    const structure = model.structures?.find((each) => each.name === name);
    const ends = structure?.kind === 'path' ? [structure.source, structure.target] : undefined;
    return { kind: 'graph', directed, nodes: elementsOf(nodes).map(labelOf), edges, ends, places: maps.get(nodes) };
  }
  const keys = entries.map((entry) =>
    domain
      .elementsAt(entry)
      .flatMap((element) => (element instanceof Edge ? keysOf(element).join('–') : keysOf(element).map(String))),
  );
  const shape = tableOf(
    name,
    keys,
    domain.sets.length === 2 && !domain.sets.some(({ arity, graph }) => arity ?? graph)
      ? domain.sets.map((each) => elementsOf(each).map(labelOf))
      : undefined,
  );
  const places = domain.sets.length === 1 ? maps.get(set) : undefined;
  if (!places || shape.kind !== 'list') return shape;
  return {
    ...shape,
    places: { east: entries.map((entry) => places.east[entry]), north: entries.map((entry) => places.north[entry]) },
  };
}

/** A list for one index. Otherwise the first gives the row, and the others the column. `headings` set their order. */
function tableOf(name: string, keys: string[][], headings: string[][] = []): ListShape | GridShape {
  const pairs = keys.map(([first, ...rest]) => [first, rest.join(' ')]);
  const axes = [0, 1].map((axis) => {
    const used = new Set(pairs.map((pair) => pair[axis]));
    const labels = headings.at(axis)?.filter((label) => used.has(label)) ?? [...used];
    if (headings.length === 0 && labels.every((label) => /^\d+$/.test(label)))
      labels.sort((left, right) => Number(left) - Number(right));
    return new Map(labels.map((label, position) => [label, position]));
  });
  if (keys[0].length < 2 || axes[0].size * axes[1].size > MOST_CELLS)
    return { kind: 'list', labels: keys.map((each) => each.join(' ') || name) };
  const [rows, columns] = axes.map((axis) => [...axis.keys()]);
  return {
    kind: 'grid',
    rows,
    columns,
    cells: pairs.map(([row, column]) => [known(axes[0], row), known(axes[1], column)]),
  };
}

/** Variables without indices are drawn together. */
function gatherSingles(families: Family[]): Family[] {
  const isSingle = ({ name, members }: Family): boolean => members.length === 1 && members[0] === name;
  const gathered = new Map<string, Family & { shape: ListShape }>();
  for (const { name, role, isBinary } of families.filter(isSingle)) {
    const key = `${role} ${isBinary}`;
    const family = gathered.get(key) ?? { name: '', role, isBinary, members: [], shape: { kind: 'list', labels: [] } };
    gathered.set(key, family);
    family.members.push(name);
    family.shape.labels.push(name);
  }
  return [...families.filter((family) => !isSingle(family)), ...gathered.values()];
}
