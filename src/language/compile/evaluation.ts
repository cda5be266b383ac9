import type { Constraint, Model } from '../../engine/model.js';
import type { Overrides } from '../../formats/overrides.js';
import type { FileDiagnostic } from '../diagnostic.js';
import type * as ast from '../generated/ast.js';
import type { Scope } from '../scope.js';
import { Allowances } from './allowances.js';
import { Arithmetic } from './arithmetic.js';
import type { Domain } from './domain.js';
import { DerivedValues } from './formulas/derived-values.js';
import type { LinearForm } from './formulas/linear-form.js';
import type { Element, ElementSet, Key, Value } from './sets.js';
import type { Places } from './statements/maps.js';
import type { VariableBlock } from './variable-block.js';

/**
 * What is known while a file is evaluated. Expressions are first turned into closures, which read the indices from
 * their cursors, so that a loop of millions of rounds never looks at the tree again.
 */
export class Evaluation {
  readonly allowances: Allowances;
  readonly arithmetic: Arithmetic;
  readonly sets: Map<ast.SetDeclaration | ast.GraphDeclaration, ElementSet>;
  readonly indexedSets: Map<ast.SetDeclaration, IndexedSet>;
  readonly params: Map<ast.ParamDeclaration, Param>;
  readonly variables: Map<ast.VariableDeclaration, VariableBlock>;
  readonly lets: Map<ast.LetDeclaration, { block: VariableBlock; forms: LinearForm[]; names: string[] }>;
  readonly objectives: Map<ast.ObjectiveDeclaration, ObjectiveFamily>;
  readonly constraints: Map<ast.ConstraintDeclaration, ConstraintFamily>;
  readonly maps = new Map<ElementSet, Places>();
  /** What has been built so far. */
  readonly model: Model;
  readonly derived: DerivedValues;
  readonly cursors: Map<ast.Index, Cursor>;
  readonly warnings: FileDiagnostic[];
  /** Grows by one with each node that is turned into a closure, which gives a loop the steps of one round. */
  weight = 0;
  /** How often, at least, the closure that is being made will run. */
  rounds = 1;

  /** With a `base`, it starts from that one's values, and may replace them without harm to it. */
  constructor(
    readonly scope: Scope,
    base?: Evaluation,
    readonly overrides: Overrides = base?.overrides ?? {},
  ) {
    this.allowances = new Allowances(base?.allowances.steps);
    this.arithmetic = new Arithmetic(this.allowances.steps);
    this.sets = new Map(base?.sets);
    this.indexedSets = new Map(base?.indexedSets);
    this.params = new Map(base?.params);
    this.variables = new Map(base?.variables);
    this.lets = new Map(base?.lets);
    this.objectives = new Map(base?.objectives);
    this.constraints = new Map(base?.constraints);
    this.model = { variables: base?.model.variables ?? [], objectives: [], constraints: [] };
    if (base?.model.derived) this.model.derived = [...base.model.derived];
    this.derived = new DerivedValues(this, base?.derived);
    this.cursors = base?.cursors ?? new Map();
    this.warnings = base?.warnings ?? [];
  }
}

export interface Param {
  domain: Domain;
  values: Value[];
}

export interface IndexedSet extends ElementKind {
  domain: Domain;
  sets: ElementSet[];
}

export type ElementKind = Pick<ElementSet, 'graph' | 'arity'>;

/** The objectives of one declaration, by the identity of their indices as a tuple. */
export type ObjectiveFamily = Map<string, { name: string; keys: Key[]; form: LinearForm }>;

/** The rows of each round of a declaration's loop, by the round's name. */
export type ConstraintFamily = Map<string, Constraint[]>;

/** Where an index stands now. */
export interface Cursor extends ElementKind {
  /** Undefined until its loop runs. */
  element: Element | undefined;
  position: number;
  /** Its set, unless that changes with another index. */
  set?: ElementSet;
  /** Those of its parts, if it names them. */
  parts?: Cursor[];
}

/** What a statement has already been checked to refer to. */
export function known<Name, Meaning>(meanings: ReadonlyMap<Name, Meaning>, name: Name): Meaning {
  const meaning = meanings.get(name);
  if (meaning === undefined) throw new Error('A name was used before it was evaluated.');
  return meaning;
}

/** Makes closures that may never run, so that no limit is foreseen for them. */
export function perhapsUnused<Made>(evaluation: Evaluation, make: () => Made): Made {
  const { rounds } = evaluation;
  evaluation.rounds = 0;
  const made = make();
  evaluation.rounds = rounds;
  return made;
}
