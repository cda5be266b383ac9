// Puts the faults of evaluation and the engine's notices at their places in the text.
import { checkModel, CONTINUUM, type Notice } from '../../engine/index.js';
import type { Model } from '../../engine/model.js';
import { changeTo, errorAt, FILE_START, misspeltAt, warningAt, type FileDiagnostic } from '../diagnostic.js';
import { MAX_DIAGNOSTICS } from '../model-limits.js';
import { indicesAround } from '../scope.js';
import type { ParsedFile } from '../syntax/parser.js';
import { headOf, partOf, rangeOf, type ModelNode } from '../syntax/syntax-nodes.js';
import { excerpt } from '../wording.js';
import { Spent } from './allowances.js';
import type { Evaluation } from './evaluation.js';
import type { Fault } from './fault.js';
import { blameOverflow } from './overflow.js';
import { valueText } from './sets.js';
import type { SourceMap } from './source-map.js';

export function describeFault(fault: Fault, { cursors }: Evaluation): FileDiagnostic {
  const { node, code, message, correction } = fault;
  const isStatement = node.$container?.$type === 'ModelFile' || node.$type === 'Move' || node.$type === 'Waive';
  const { range } = isStatement ? headOf(node) : partOf(node);
  // A spreadsheet's own message has made the suggestion already.
  if (/^(csv|workbook)\//.test(code) && correction) return errorAt(range, code, message, changeTo(range, correction));
  const bindings = indicesAround(node).flatMap((index) => {
    const element = cursors.get(index)?.element;
    return element === undefined ? [] : `${excerpt(index.name ?? '')} = ${valueText(element)}`;
  });
  if (bindings.length === 0 || fault instanceof Spent || correction)
    return misspeltAt(range, code, message, correction);
  const continued = message.replace(/^(An?|The|There|This|No)(?= [a-z])/, (word) => word.toLowerCase());
  return errorAt(range, code, `For ${bindings.reverse().join(', ')}: ${continued}`);
}

/** What the engine says of a model whose every statement could be evaluated. */
export function judgeModel(
  model: Model,
  { tokens }: ParsedFile,
  sources: SourceMap,
  evaluation: Evaluation,
): FileDiagnostic[] {
  if (model.objectives.length === 0) {
    const message = "The model has no objective yet. Add one, as in 'maximize Profit: 3 * x + 2 * y;'.";
    return [errorAt(tokens.at(-1)?.range ?? FILE_START, 'objective/missing', message)];
  }
  const { errors, warnings } = checkModel(model);
  return [
    ...errors.slice(0, MAX_DIAGNOSTICS).map((notice) => describeError(notice, sources, evaluation)),
    ...warnings
      .slice(0, MAX_DIAGNOSTICS)
      .map(({ code, message, subject }) =>
        warningAt((subject && sources.locate(subject)) ?? FILE_START, code, message),
      ),
  ];
}

function describeError(
  { code, message, subject, suggestion }: Notice,
  sources: SourceMap,
  evaluation: Evaluation,
): FileDiagnostic {
  const node = (subject && sources.nodeOf(subject)) as ModelNode | undefined;
  if (node?.$type === 'ElectreBlock' && code === 'electre/lambda')
    return errorAt(rangeOf(node.lambdas[0].value), code, message);
  if (node?.$type === 'ObjectiveDeclaration' && code === CONTINUUM) {
    const { end } = node.loop ? rangeOf(node.loop) : headOf(node).range;
    const fix = { title: `Add 'step ${suggestion}'`, range: { start: end, end }, newText: ` step ${suggestion}` };
    return errorAt(headOf(node).range, code, message, fix);
  }
  if (node && suggestion) {
    const setting = `${subject?.kind} ${suggestion}`;
    const fix = { title: `Use ${setting}`, range: rangeOf(node), newText: `${setting};` };
    return errorAt(headOf(node).range, code, message, fix);
  }
  const isSum = node?.$type === 'ObjectiveDeclaration' || node?.$type === 'ConstraintDeclaration';
  const blamed = isSum && code === 'number/overflow' ? blameOverflow(node, evaluation) : undefined;
  return blamed ?? errorAt((subject && sources.locate(subject)) ?? FILE_START, code, message);
}
