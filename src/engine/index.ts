// What other folders may call. What the engine takes and returns is in model.ts and result.ts.
export { analyze, type Analysis, type AnalysisContext } from './analysis/analyze.js';
export { checkModel } from './analysis/check-model.js';
export { explain, explainEvents } from './analysis/explain.js';
export { frontKey } from './analysis/front-key.js';
export { represent } from './analysis/represent.js';
export { salvageFront, salvageInterim, salvageResult, type Loss } from './analysis/salvage.js';
export { analysisFor, whatIf, type WhatIfContext, type WhatIfQuery } from './analysis/what-if.js';
export { categorize } from './electre/categorize.js';
export { isEquallyRobust, mostRobust, TIE_BREAKS } from './electre/most-robust.js';
export { keepKernelInJavaScript } from './front/explorers/lp/load-kernel.js';
export { FindingsLog, type Findings } from './front/findings.js';
export type { Front } from './front/front.js';
export type { Services } from './front/services.js';
export { runHelperThread } from './front/threads/helper.js';
export type { SearchThreads, SearchUpdate, ThreadLink, ThreadTask } from './front/threads/search-threads.js';
export {
  ALL_INDICATOR_NAMES,
  indicatorsOf,
  isEventIndicator,
  moreIsBetter,
  ROBUSTNESS_MEASURES,
} from './indicators/names.js';
export { boundFraction, fractionOf, greatestCommonDivisor, parseExact, toExact, toNumber } from './math/exact.js';
export { firstIndexWhere } from './math/search-sorted.js';
export { inSpreadOrder } from './math/spread-order.js';
export { compareNearly, nearlyEqual } from './math/tolerance.js';
export { withRoom } from './math/with-room.js';
export { isBinary } from './problem/check-shape.js';
export { familyOf } from './problem/decisions.js';
export { USE_A_BINARY } from './problem/derived/linearize.js';
export { DEFAULT_RECOVERY } from './problem/events.js';
export { toLinear } from './problem/normalize.js';
export { CONTINUUM } from './problem/reals/check-reals.js';
export { isRealValued } from './problem/reals/real-valued.js';
export { balancedTradeOff, spreadOut } from './representation/shortlist.js';
export { Interrupted, type StopReason } from './run/control.js';
export { MAX_EVENTS } from './run/limits.js';
export { ModelError, warningsOf, withWarnings, type Notice, type Subject } from './run/notice.js';
export { DEFAULT_MAX_SOLUTIONS, type AnalysisOptions, type Progress } from './run/options.js';
export { overrunSeconds } from './run/output-time.js';
export { isOnListing } from './run/status.js';
export {
  listVariables,
  pack,
  packedVariables,
  replaceVariables,
  toTable,
  unpack,
  type Packed,
} from './solutions/packed-result.js';
export { sizeOf, unpackSolution } from './solutions/packed-solution.js';
export { declaredKey, solutionByKey } from './solutions/solution-key.js';
