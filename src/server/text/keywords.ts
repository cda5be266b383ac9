import { FUNCTIONS } from '../../language/functions.js';
import {
  ADJACENCY_MEANINGS,
  INDICATORS,
  NORM_MEANINGS,
  QUALITIES,
  ROBUSTNESS_TERMS,
  STRETCH_MEANINGS,
} from '../../report/vocabulary.js';

/** A keyword's meaning in Markdown. `within` is the type of the node that it is part of. */
export function keywordMeaning(word: string, within?: string): string | undefined {
  return MEANINGS_IN_PLACE[`${within} ${word}`] ?? MEANINGS[word];
}

/** The meaning of each word that may follow `quality`, `robustness`, `norm`, `stretch` or `criterion`. */
export function choicesAfter(key: string): Map<string, { label?: string; meaning: string }> {
  const meanings = { norm: NORM_MEANINGS, stretch: STRETCH_MEANINGS }[key];
  if (meanings) return new Map(Object.entries(meanings).map(([name, meaning]) => [name, { meaning }]));
  return new Map(
    Object.entries(key === 'quality' ? QUALITIES : key === 'robustness' ? ROBUSTNESS_TERMS : INDICATORS).map(
      ([name, term]) => {
        const symbol = 'symbol' in term && term.symbol ? ` The paper's \`${String(term.symbol)}\`.` : '';
        const direction = term.better === 'more' ? 'More is better.' : 'Less is better.';
        return [name, { label: term.label, meaning: `${term.meaning} ${direction}${symbol}` }];
      },
    ),
  );
}

export const INFINITY_MEANING = 'No bound on this side: `integer in 2..infinity`, `integer in -infinity..5`.';

const MAXIMIZE = 'An objective of which more is better. A model usually has two or more objectives.';
const MINIMIZE = 'An objective of which less is better. A model usually has two or more objectives.';
const CONSTRAINT = 'A rule that every plan must keep. With `(i in Set)` after its name, one rule for each element.';
const NORMALIZE = 'Divides each objective by its range on the front before distances are taken.';
const IF =
  'Chooses by a condition, on data or on variables: `if t > 1 then stock[t - 1] else 0`. Within a formula, it goes in brackets.';
const HEADERS = 'The elements are the headers from one column to another: `columns "Jan" to "Dec"`.';
const AT_LEAST = 'With `at least`, a repair may raise the decision, but cannot take it back.';
const UP_TO = '`up to` limits how many edges a cycle may have.';

const MEANINGS: Partial<Record<string, string>> = {
  set: 'An ordered set of integers, quoted text or tuples: `1..10`, `{"north", "south"}`, `{(1, "a")}`, or columns of a spreadsheet.',
  graph: 'A set of edges, listed as pairs or read from two columns of a spreadsheet. Parallel edges are allowed.',
  directed: 'Each edge runs one way, from its first end to its second.',
  undirected: 'Each edge can be used both ways, and named by its ends in either order.',
  distinct: 'Takes each value of the column once. Without it, a repeated value is an error.',
  from: 'Reads a CSV file or an `.xlsx` workbook, whose path is relative to the model.',
  sheet: "A workbook's sheet, by its name. It may be left out where only one sheet has data.",
  column: "A column, by its header. With no file name, it is in the file that the parameter's sets came from.",
  by: 'The columns that hold the keys, one for each set, in order. `""` is a column without a header.',
  row: "A row, by the label at its side. The set's elements head the columns.",
  decimal: 'The decimal mark, `"."` or `","`. It settles whether `1,234` is above a thousand or below two.',
  default: 'The value for an empty cell and, with `column`, for an element or a pair that the file has no row for.',
  columns: 'The two columns that hold the ends of each edge.',
  param: 'Data: one value, or one for each element of its sets, given as a list, a formula or a spreadsheet.',
  text: 'The values are text, not numbers.',
  var: 'A decision, unless it is `auxiliary`: `binary`, `integer`, `real`, or the edges of a `path` or a `tree`.',
  auxiliary:
    'Nobody decides it: it follows from the decisions as well as it can. It is never moved, and makes no further solutions.',
  let: 'Names an expression in variables, for use elsewhere. Each solution shows its value.',
  step: 'Rounds the objective to a multiple of this, towards the worse. Plans that are closer count as equal.',
  stretch: 'How to measure the distance of a neighbour from the front: by `gain`, `ratio` or `range`.',
  implies: 'If the left side holds, so must the right. It binds more loosely than `or`.',
  all: 'The comparison that follows holds for every element: `all(s in Sites) open[s] = 0`.',
  any: 'The comparison that follows holds for at least one element: `any(s in Sites) open[s] = 1`.',
  union: 'The elements of the left set, and then the other elements of the right.',
  inter: 'The elements of the left set that are in the right. It binds more tightly than `union` and `diff`.',
  diff: 'The elements of the left set that are not in the right.',
  binary: 'No or yes: 0 or 1.',
  integer: 'An integer from 0 up, or within the bounds that follow `in`.',
  real: 'Any number from 0 up, or within the bounds that follow `in`. It is auxiliary: it follows from the decisions.',
  path: 'A binary for each edge of the graph. Together they form one simple path.',
  tree: 'A binary for each edge of the graph. Together they form one spanning tree.',
  to: 'The node that the path ends at.',
  failure:
    'How likely an item is to fail, relative to the others: the multiplier φ. It is 1 if not given; 0 means "cannot fail".',
  maximize: MAXIMIZE,
  maximise: MAXIMIZE,
  minimize: MINIMIZE,
  minimise: MINIMIZE,
  constraint: CONSTRAINT,
  subject: CONSTRAINT,
  sum: 'Adds up the product that follows it, for each element: `sum(i in Set) cost[i] * x[i]`.',
  min: FUNCTIONS.min.meaning,
  max: FUNCTIONS.max.meaning,
  in: 'The set that an index runs over.',
  where: 'Keeps only the elements for which a condition on data holds.',
  if: IF,
  then: IF,
  else: IF,
  not: 'The condition does not hold. It binds more tightly than `and`.',
  and: 'Both conditions hold. It binds more tightly than `or`.',
  or: 'At least one of the conditions holds.',
  solution:
    'A plan of your own, rated like the efficient ones. A variable without a value is 1; those not listed are 0. `= fund from "plan.xlsx" column "Funded"` reads it from a spreadsheet.',
  adjacency: "Which plans count as neighbours. A plan's robustness is the quality of its neighbours.",
  swap: ADJACENCY_MEANINGS.swap,
  flip: ADJACENCY_MEANINGS.flip,
  exchange: ADJACENCY_MEANINGS.exchange,
  distance: ADJACENCY_MEANINGS.distance,
  cycle: ADJACENCY_MEANINGS.cycle,
  pivot: ADJACENCY_MEANINGS.pivot,
  order: ADJACENCY_MEANINGS.order,
  up: UP_TO,
  move: 'A move of your own, for each combination of its indices. It leads to a neighbour wherever the outcome is feasible.',
  drop: 'The variables that the move takes one unit from.',
  add: 'The variables that the move adds one unit to.',
  reference: 'The point that gains are measured from, one value per objective. It must be worse than the whole front.',
  event: 'Something that may happen after the plan is chosen. Each plan is rated by how well it can be repaired then.',
  change:
    'Other data after the event. The right side reads the data as they were, and all that is computed from them follows.',
  require: 'A further constraint after the event.',
  waive: 'A constraint that no longer holds after the event. Without indices, all of that name.',
  keep: 'Decisions that a repair cannot alter, such as those of the past.',
  at: AT_LEAST,
  least: AT_LEAST,
  recovery: 'How many changes a repair may make beyond the fewest that work. The default is 2.',
  map: "Where a graph's nodes or a set's elements lie, for the dashboard: `map Sites at east, north`. Degrees keep their true proportions.",
  representation: 'Asks for a few efficient plans that stand for the whole front and are as robust as can be.',
  size: 'How many plans to pick.',
  quality: 'How to judge whether the plans stand for the front. The default is `coverage`.',
  robustness: 'The indicator whose worst value among the picked plans counts. The default is `epsilon`.',
  norm: 'How distances between points are measured. The default is `euclidean`.',
  normalize: NORMALIZE,
  normalise: NORMALIZE,
  electre: 'Sorts the plans into categories of robustness by Electre Tri-C.',
  lambda: 'The cutting level, from 0.5 to 1: how credible "at least as good" must be to count.',
  criterion: 'An indicator or an objective by which plans are sorted.',
  weight: "The criterion's importance, relative to the other weights.",
  indifference: 'The threshold q: a plan that is behind by no more than this counts as just as good.',
  preference: 'The threshold p: a plan that is behind by this much is plainly worse on this criterion.',
  veto: 'The threshold v: a plan that is behind by this much cannot count as at least as good, whatever the other criteria say.',
  category: 'A category and its typical plan, with one value per criterion. List the worst category first.',
};

const MEANINGS_IN_PLACE: Partial<Record<string, string>> = {
  'AdjacencyStatement to': UP_TO,
  'ConstraintDeclaration to': CONSTRAINT,
  'EventDeclaration weight':
    'How likely the event is, relative to the others. It is 1 if not given; at 0 it serves only in a what-if.',
  'MapStatement at': 'Two parameters: the place of each element from west to east, and from south to north.',
  'Membership in': 'Whether the value is an element of the set.',
  'SetDeclaration columns': `${HEADERS} With commas, each row gives a tuple: \`columns "From", "To"\`.`,
  'SetDeclaration to': HEADERS,
  'VariableDeclaration from': 'The node that the path starts at.',
  'VariableDeclaration in': 'The least and the greatest value, such as `0..10` or `-infinity..5`.',
};
