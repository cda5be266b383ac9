import type { DeclaredSolution, Derived, Model, Structure, Term, Variable } from '../model.js';
import type { Notice, Subject } from '../run/notice.js';
import { DERIVED_RULES } from './derived/rules.js';

/** Whether a model holds together as data. The language ensures most of this; a script's own model may not. */
export function checkShape(model: Model): Notice[] {
  const layoutFault = findLayoutFault(model);
  if (layoutFault) return [{ code: 'model/shape', message: layoutFault }];

  const notices: Notice[] = [];
  const variableCount = model.variables.length;
  const termCount = variableCount + (model.derived?.length ?? 0);
  const check = <Entry extends { name: string }>(
    kind: ListKind,
    entries: Entry[],
    findFault: (entry: Entry) => string | undefined,
  ): void => {
    const names = new Set<string>();
    entries.forEach((entry, index) => {
      const isRepeated = kind !== 'constraint' && names.has(entry.name);
      const fault = isRepeated ? 'is declared twice' : findFault(entry);
      names.add(entry.name);
      if (!fault) return;
      const message = `The ${kind} '${entry.name}' ${fault}.`;
      notices.push({ code: `${kind}/invalid`, message, subject: { kind, index } });
    });
  };
  if (variableCount === 0) notices.push({ code: 'model/no-variables', message: 'The model has no variables.' });
  if (model.objectives.length === 0) {
    notices.push({ code: 'model/no-objectives', message: "The model has no objective: add 'maximize' or 'minimize'." });
  }
  if (variableCount > 0 && model.variables.every(({ auxiliary }) => auxiliary)) {
    const message = model.variables.every(({ real }) => real)
      ? 'Every variable is real, so there is nothing to decide: only integer and binary variables are decisions.'
      : "Every variable is auxiliary, so there is nothing to decide. Leave 'auxiliary' off those that you choose.";
    notices.push({ code: 'model/no-decisions', message, subject: { kind: 'variable', index: 0 } });
  }
  model.derived?.forEach((derived, index) => {
    const fault = findDerivedFault(derived, variableCount + index, model);
    const message = `The derived value number ${index} ${fault}.`;
    if (fault) notices.push({ code: 'derived/invalid', message, subject: { kind: 'derived', index } });
  });
  check('expression', model.expressions ?? [], ({ terms }) => findTermFault(terms, termCount));
  check('variable', model.variables, findVariableFault);
  check('objective', model.objectives, ({ sense, terms }) =>
    sense === 'minimize' || sense === 'maximize'
      ? findTermFault(terms, termCount)
      : "needs the sense 'minimize' or 'maximize'",
  );
  check('constraint', model.constraints, ({ terms }) => findTermFault(terms, termCount));
  const edgeVariables = new Set<number>();
  check('structure', model.structures ?? [], (structure) => findGraphFault(structure, model.variables, edgeVariables));
  check('solution', model.solutions ?? [], (solution) => findSolutionFault(solution, model.variables));
  return notices;
}

export function isIndex(value: unknown, count: number): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < count;
}

export function isWholeFrom(value: unknown, least: number): boolean {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= least;
}

export function isListOfObjects(value: unknown): boolean {
  return Array.isArray(value) && value.every((entry) => typeof entry === 'object' && entry !== null);
}

type ListKind = Extract<Subject, { index: number }>['kind'];

function findLayoutFault(model: Model): string | undefined {
  if (typeof model !== 'object' || model === null) return 'A model must be an object.';
  const { variables, objectives, constraints, structures = [], solutions = [], expressions = [] } = model;
  const { derived = [], reference = [] } = model;
  for (const [field, list] of Object.entries({
    variables,
    objectives,
    constraints,
    structures,
    solutions,
    expressions,
  })) {
    if (!isListOfObjects(list) || list.some(({ name }) => typeof name !== 'string')) {
      return `The model's '${field}' must be a list of objects, each with a name.`;
    }
  }
  if (!isListOfObjects(derived)) return "The model's 'derived' must be a list of objects.";
  return Array.isArray(reference) ? undefined : "The model's 'reference' must be a list of numbers.";
}

export function findVariableFault({
  lower,
  upper,
  failure = 1,
  auxiliary = false,
  real = false,
}: Variable): string | undefined {
  if (typeof auxiliary !== 'boolean') return `needs true or false for 'auxiliary', not ${auxiliary}`;
  if (typeof real !== 'boolean') return `needs true or false for 'real', not ${real}`;
  if (real && !auxiliary) return 'is real, so it must be auxiliary';
  const isBound = (bound: number): boolean =>
    Number.isSafeInteger(real && typeof bound === 'number' ? Math.trunc(bound) : bound);
  if (!(isBound(lower) || lower === -Infinity) || !(isBound(upper) || upper === Infinity)) {
    return `needs bounds that are ${real ? '' : 'whole '}numbers below 2^53, or infinite, not ${lower} and ${upper}`;
  }
  if (lower > upper) return `can take no value: its lower bound ${lower} is above its upper bound ${upper}`;
  if (!Number.isFinite(failure) || failure < 0) return `needs a failure multiplier of 0 or more, not ${failure}`;
  return undefined;
}

export function findTermFault(terms: Term[], variableCount: number): string | undefined {
  if (!isListOfObjects(terms)) return 'needs a list of terms';
  const stray = terms.find(({ variable }) => !isIndex(variable, variableCount));
  return stray && `refers to variable number ${stray.variable}, which does not exist`;
}

export function findDerivedFault({ kind, arguments: linears }: Derived, own: number, model: Model): string | undefined {
  if (!Object.hasOwn(DERIVED_RULES, kind)) return `needs one of the kinds ${Object.keys(DERIVED_RULES).join(', ')}`;
  const [least, most] = DERIVED_RULES[kind].argumentCounts;
  if (!isListOfObjects(linears) || linears.length < least || linears.length > most) {
    return `needs a list of ${least}${most > least ? ' or more' : ''} arguments`;
  }
  const fault = linears.map(({ terms }) => findTermFault(terms, own)).find(Boolean);
  if (fault || kind !== 'if') return fault?.replace('does not exist', 'does not come before it');
  const [{ terms, constant = 0 }] = linears;
  const isSingle = terms.length === 1 && terms[0].coefficient === 1 && constant === 0;
  return isSingle && isBinary(terms[0].variable, model)
    ? undefined
    : "needs one binary variable or 'nonNegative' as its condition";
}

/** Whether a variable or a derived value can be nothing but 0 or 1. */
export function isBinary(variable: number, { variables, derived }: Pick<Model, 'variables' | 'derived'>): boolean {
  if (variable >= variables.length) return derived?.[variable - variables.length].kind === 'nonNegative';
  const { lower, upper, real } = variables[variable];
  return !real && lower >= 0 && upper <= 1;
}

export function findGraphFault(structure: Structure, variables: Variable[], taken: Set<number>): string | undefined {
  const { kind, nodes, edges } = structure;
  if (kind !== 'path' && kind !== 'tree') return "needs the kind 'path' or 'tree'";
  if (!Array.isArray(nodes) || nodes.length === 0 || !isListOfObjects(edges)) return 'needs lists of nodes and edges';
  for (const { tail, head, variable } of edges) {
    if (!isIndex(tail, nodes.length) || !isIndex(head, nodes.length))
      return 'has an edge to a node that does not exist';
    if (!isIndex(variable, variables.length)) return `refers to variable number ${variable}, which does not exist`;
    const { name, lower, upper, auxiliary } = variables[variable];
    if (lower < 0 || upper > 1) return `has the edge '${name}', which is not binary`;
    if (!auxiliary !== !variables[edges[0].variable].auxiliary) return 'has both decisions and auxiliaries as edges';
    if (taken.has(variable)) return `uses '${name}', which stands for another edge already`;
    taken.add(variable);
  }
  if (structure.kind === 'tree') return undefined;
  const { source, target } = structure;
  const hasEnds = isIndex(source, nodes.length) && isIndex(target, nodes.length) && source !== target;
  return hasEnds ? undefined : 'must run between two different nodes of its graph';
}

function findSolutionFault({ entries }: DeclaredSolution, variables: Variable[]): string | undefined {
  if (!isListOfObjects(entries)) return 'needs a list of entries';
  const listed = new Set<number>();
  for (const { variable, value } of entries) {
    if (!isIndex(variable, variables.length)) return `refers to variable number ${variable}, which does not exist`;
    if (!Number.isFinite(value)) return `gives '${variables[variable].name}' a value that is not a number`;
    if (variables[variable].auxiliary) return `lists '${variables[variable].name}', which is no decision`;
    if (listed.has(variable)) return `lists '${variables[variable].name}' twice`;
    listed.add(variable);
  }
  return undefined;
}
