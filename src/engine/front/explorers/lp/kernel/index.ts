// The simplex method's inner loops, in AssemblyScript. `../workspace.ts` is the other side of these exports.
export { blockedRowOf, blockedSideOf, step } from './dual-simplex';
export { addRow, addTerm, followBounds, restrict } from './reshape';
export { columnCountOf, locate, objectiveOf, open, rowCountOf } from './tableau';
