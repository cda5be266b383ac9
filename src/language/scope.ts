import type { AstNode } from 'langium';
import type * as ast from './generated/ast.js';
import { forEachNode, type ModelNode } from './syntax/syntax-nodes.js';

/** What each name in a file stands for. */
export class Scope {
  /** Sets, graphs, parameters, variables and `let`s. An objective, a constraint or a solution may share a name with one. */
  readonly values = new Map<string, Definition>();
  readonly objectives = new Map<string, ast.ObjectiveDeclaration>();
  readonly constraints = new Map<string, ast.ConstraintDeclaration>();
  private readonly targets = new Map<ast.NameUse | ast.Index, Target>();
  private readonly usesByStatement = new Map<ast.Statement, ast.NameUse[]>();
  private readonly variableHolders = new Set<AstNode>();

  constructor(readonly file: Pick<ast.ModelFile, 'statements'>) {
    for (const statement of file.statements.toReversed()) {
      if (statement.$type === 'ConstraintDeclaration') this.constraints.set(statement.name, statement);
      if (!isDefinition(statement) || statement.name === undefined) continue;
      if (statement.$type === 'ObjectiveDeclaration') this.objectives.set(statement.name, statement);
      else this.values.set(statement.name, statement);
    }
    for (const statement of file.statements) {
      const uses: ast.NameUse[] = [];
      forEachNode(statement, (node) => {
        if (node.$type === 'NameUse') uses.push(node);
        const selector = node.$type === 'Index' && selectorOf(node);
        if (selector) this.targets.set(node, selector);
      });
      this.usesByStatement.set(statement, uses);
      for (const use of uses) this.link(use);
    }
  }

  /** The scope if these statements stood at the end of the file. */
  with(statements: ast.Statement[]): Scope {
    return new Scope({ statements: [...this.file.statements, ...statements] });
  }

  resolve(use: ast.NameUse | ast.Index): Target | undefined {
    return this.targets.get(use);
  }

  /** What `name` would stand for at the place of `node`. */
  lookUp(name: string, node: AstNode): Target | undefined {
    const index = indicesAround(node).find((candidate) => candidate.name === name);
    return index ?? this.values.get(name) ?? this.objectives.get(name);
  }

  usesIn(statement: ast.Statement): readonly ast.NameUse[] {
    return this.usesByStatement.get(statement) ?? [];
  }

  /** With the parts of tuples that select by it. */
  usesOf(target: AstNode): (ast.NameUse | ast.Index)[] {
    return [...this.targets].filter(([, candidate]) => candidate === target).map(([use]) => use);
  }

  /** The definitions that a statement needs. */
  dependenciesOf(statement: ast.Statement): Definition[] {
    const targets = new Set(this.usesIn(statement).map((use) => this.resolve(use)));
    for (const { name, keys } of statement.$type === 'ElectreBlock' ? statement.criteria : []) {
      if (keys.length > 0 || this.objectives.get(name)?.loop) targets.add(this.objectives.get(name));
    }
    return [...targets].filter((target) => target !== undefined && target.$type !== 'Index');
  }

  /** Whether the node's value depends on a variable. */
  holdsVariable(node: AstNode): boolean {
    return this.variableHolders.has(node);
  }

  private link(use: ast.NameUse): void {
    const target = this.lookUp(use.name, use);
    if (!target) return;
    this.targets.set(use, target);
    if (!standsForVariables(target)) return;
    for (let node: AstNode | undefined = use; node && !this.variableHolders.has(node); node = node.$container) {
      this.variableHolders.add(node);
    }
  }
}

/** A statement whose name can stand in an expression. */
export type Definition =
  ast.SetDeclaration | ast.GraphDeclaration | ast.ParamDeclaration | ast.VariableDeclaration | Formula;

export type Formula = ast.LetDeclaration | ast.ObjectiveDeclaration;
export type Target = Definition | ast.Index;
/** Anything that introduces a name. */
export type Declaration =
  Target | ast.ConstraintDeclaration | ast.SolutionDeclaration | ast.EventDeclaration | ast.Category;

const NOUNS: Record<Declaration['$type'], string> = {
  SetDeclaration: 'a set',
  GraphDeclaration: 'a graph',
  ParamDeclaration: 'a parameter',
  VariableDeclaration: 'a variable',
  LetDeclaration: 'a named expression',
  ObjectiveDeclaration: 'an objective',
  ConstraintDeclaration: 'a constraint',
  SolutionDeclaration: 'a solution',
  EventDeclaration: 'an event',
  Category: 'a category',
  Index: 'an index',
};

export function isDeclaration<Node extends AstNode>(node: Node): node is Node & Declaration {
  return node.$type in NOUNS;
}

export function isDefinition(statement: ast.Statement): statement is Definition {
  return isDeclaration(statement) && !/^(Constraint|Solution|Event)Declaration$/.test(statement.$type);
}

export function isFormula(node: AstNode | undefined): node is Formula {
  return node?.$type === 'LetDeclaration' || node?.$type === 'ObjectiveDeclaration';
}

export function standsForVariables(target: Target | undefined): target is ast.VariableDeclaration | Formula {
  return target?.$type === 'VariableDeclaration' || isFormula(target);
}

/** Such as "a parameter". */
export function nounOf(declaration: Declaration): string {
  return NOUNS[declaration.$type];
}

export function statementOf(node: AstNode): ast.Statement {
  let statement = node;
  while (statement.$container?.$container) statement = statement.$container;
  return statement as ast.Statement;
}

/** The named indices that can be used at the place of `node`, innermost first. */
export function indicesAround(node: AstNode): ast.Index[] {
  const found: ast.Index[] = [];
  for (let child = node; child.$container; child = child.$container) {
    const indices = indicesOf(child.$container as ModelNode);
    if (!indices || child.$containerProperty === 'loop') continue;
    const visible = child.$containerProperty === 'indices' ? (child.$containerIndex ?? 0) : indices.length;
    for (let position = visible - 1; position >= 0; position--) {
      found.push(...namedIn(indices[position]).reverse());
    }
  }
  // A part that bears the name of an index further out selects by that one, and is no index of its own.
  return found.filter(
    (index, at) => !isPart(index) || !found.some((outer, further) => further > at && outer.name === index.name),
  );
}

/** The index itself or its parts, as far as they have names. */
export function namedIn(index: ast.Index): ast.Index[] {
  return [index, ...index.parts].filter(({ name }) => name !== undefined);
}

export function isPart(index: ast.Index): boolean {
  return index.$containerProperty === 'parts';
}

/** What an index runs over. For a part, that is the set of the tuples. */
export function setOf(index: ast.Index): ast.Expression {
  return (isPart(index) ? (index.$container as ast.Index) : index).set as ast.Expression;
}

function selectorOf(index: ast.Index): ast.Index | undefined {
  return isPart(index) ? indicesAround(index).find(({ name }) => name === index.name) : undefined;
}

/** The indices that a node introduces for what is inside it. */
export function indicesOf(node: ModelNode): ast.Index[] | undefined {
  switch (node.$type) {
    case 'Loop':
    case 'SetFilter':
    case 'SetDeclaration':
    case 'ParamDeclaration':
    case 'VariableDeclaration':
    case 'LetDeclaration':
      return node.indices;
    case 'Aggregate':
    case 'Quantifier':
    case 'ObjectiveDeclaration':
    case 'ConstraintDeclaration':
    case 'EventDeclaration':
    case 'Change':
    case 'Require':
    case 'Waive':
    case 'Keep':
    case 'Move':
      return node.loop?.indices;
    default:
      return undefined;
  }
}

/** A node whose `value` is a constraint. An event has one only in its short form. */
export type Requirement = ast.ConstraintDeclaration | ast.Require | ast.EventDeclaration;

export function isRequirement(node: AstNode | undefined): node is Requirement {
  return /^(ConstraintDeclaration|Require|EventDeclaration)$/.test(node?.$type ?? '');
}

/** A real variable is auxiliary, said or not. */
export function isAuxiliary({ auxiliary, kind }: ast.VariableDeclaration): boolean {
  return auxiliary || kind === 'real';
}
