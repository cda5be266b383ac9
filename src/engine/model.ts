/** A multi-objective integer linear programme as plain data: what the engine takes. */
export interface Model {
  variables: Variable[];
  objectives: Objective[];
  constraints: Constraint[];
  structures?: Structure[];
  /** Values that are not linear in the variables. Terms refer to them as to variables, numbered after those. */
  derived?: Derived[];
  /** A result shows the value of each. */
  expressions?: NamedExpression[];
  /** By default `gain` with a `reference` or if the objectives are linear in the decisions, and else `range`. */
  stretch?: StretchKind;
  /** By default `cycle` with a path, `swap` with a tree (if those are decisions), and else `exchange`. */
  adjacency?: Adjacency;
  /** One value per objective. */
  reference?: Exact[];
  solutions?: DeclaredSolution[];
  events?: ModelEvent[];
  /** The changes that a repair may make beyond the fewest that work; 2 by default. */
  recovery?: number;
  representation?: RepresentationSettings;
  electre?: ElectreSettings;
}

/** A rational. A number stands for the decimal that it prints as; text is a decimal or a fraction such as "1/3". */
export type Exact = number | string;

export interface Variable {
  /** Its key in a result, such as `y`, `x[2,3]` or `fund[Bridge]`. Unique within the model. */
  name: string;
  /** An integer, or -Infinity. That of a real variable is any number, and 1 / 3 stands for a third. */
  lower: number;
  /** Likewise, or Infinity. */
  upper: number;
  /** The failure multiplier φ: 1 if absent, 0 for an item that cannot fail. */
  failure?: number;
  /** It is no decision, but follows from those as well as it can. */
  auxiliary?: boolean;
  /** It takes any value within its bounds, and is auxiliary. */
  real?: boolean;
}

export interface Term {
  /** An index into `Model.variables` or, counting on from their end, into `Model.derived`. */
  variable: number;
  coefficient: Exact;
}

export type Sense = 'minimize' | 'maximize';

export interface Linear {
  terms: Term[];
  constant?: Exact;
}

export interface NamedExpression extends Linear {
  name: string;
}

export interface Objective extends NamedExpression {
  sense: Sense;
}

/**
 * A function of variables and of earlier derived values:
 * - `max`: the greatest of its arguments;
 * - `nonNegative`: 1 if its argument is 0 or more, and else 0;
 * - `if`: its second argument if the first is 1, and else its third. The first is one binary variable or `nonNegative`;
 * - `ceil`: its argument rounded up to an integer.
 */
export interface Derived {
  kind: 'max' | 'nonNegative' | 'if' | 'ceil';
  arguments: Linear[];
}

export const STRETCH_KINDS = ['gain', 'ratio', 'range'] as const;
export type StretchKind = (typeof STRETCH_KINDS)[number];

export interface Constraint {
  /** Such as `money` or `spread[North]`. */
  name: string;
  terms: Term[];
  lower?: Exact;
  upper?: Exact;
}

/** Binary variables, one per edge of a graph, that together must form a path or a tree. */
export type Structure = PathStructure | TreeStructure;

interface GraphStructure {
  name: string;
  directed: boolean;
  /** The nodes' labels. Edges refer to nodes by index. */
  nodes: string[];
  edges: Edge[];
}

export interface Edge {
  tail: number;
  head: number;
  variable: number;
}

/** One simple path between two different nodes. */
export interface PathStructure extends GraphStructure {
  kind: 'path';
  source: number;
  target: number;
}

/** One spanning tree, directions ignored. */
export interface TreeStructure extends GraphStructure {
  kind: 'tree';
}

/** One kind of move, made up to `order` times (once by default). */
export type Adjacency = { order?: number } & (
  | { kind: 'swap' | 'flip' | 'exchange' | 'pivot' }
  | { kind: 'distance'; units: number }
  | { kind: 'cycle'; maxEdges?: number }
  | { kind: 'moves'; families: MoveFamily[] }
);

/** Moves of one shape, packed because there can be millions. */
export interface MoveFamily {
  dropCount: number;
  addCount: number;
  /** Move after move: the indices of the variables that lose a unit, then of those that gain one. */
  variables: ArrayLike<number>;
}

export interface DeclaredSolution {
  name: string;
  /** Variables that are not listed are 0. */
  entries: { variable: number; value: number }[];
}

/** A change to the model that may come after the plan is chosen. */
export interface ModelEvent {
  name: string;
  /** 0 or more; 1 by default. At 0 it serves only in a what-if. */
  weight?: number;
  /** The names of constraints that no longer hold. To change one, waive it and require its new form. */
  waive?: string[];
  require?: Constraint[];
  /** Each takes the place of the objective with its name. */
  objectives?: NamedExpression[];
  bounds?: { variable: number; lower: number; upper: number }[];
  /** In place of all the model's. */
  structures?: Structure[];
  /** Numbered on from the model's. */
  derived?: Derived[];
  /** What a repair cannot alter or, with `atLeast`, cannot take back. */
  keep?: { variable: number; atLeast?: boolean }[];
}

export const INDICATOR_NAMES = [
  'feasibility',
  'efficiency',
  'epsilon',
  'epsilonAvg',
  'interdiction',
  'interdictionAvg',
] as const;
export type IndicatorName = (typeof INDICATOR_NAMES)[number];

/** Those that only a model with events has. */
export const EVENT_INDICATOR_NAMES = ['exposure', 'setback', 'setbackAvg', 'upheaval'] as const;
export type EventIndicatorName = (typeof EVENT_INDICATOR_NAMES)[number];
export type AnyIndicatorName = IndicatorName | EventIndicatorName;

/** What a representation can take for robustness. `category` is the lower end of a solution's range, counted from 1. */
export type RobustnessMeasure = AnyIndicatorName | 'category';

export const QUALITY_MEASURES = ['coverage', 'uniformity', 'epsilon'] as const;
export type QualityMeasure = (typeof QUALITY_MEASURES)[number];

export const NORMS = ['euclidean', 'manhattan', 'chebyshev'] as const;
export type Norm = (typeof NORMS)[number];

export interface RepresentationSettings {
  size: number;
  /** `coverage` by default. */
  quality?: QualityMeasure;
  /** `epsilon` by default. */
  robustness?: RobustnessMeasure;
  /** `euclidean` by default. */
  norm?: Norm;
  normalize?: boolean;
}

export interface ElectreSettings {
  lambda: number;
  criteria: Criterion[];
  /** Worst first. */
  categories: Category[];
}

export interface Criterion {
  /** An objective's name or, where no objective has that name, an indicator's. */
  name: string;
  weight: number;
  indifference?: number;
  preference?: number;
  veto?: number;
}

export interface Category {
  name: string;
  /** The central profile: one value per criterion, as the criterion is shown. */
  profile: number[];
}
