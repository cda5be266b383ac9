import type { Problem } from '../../problem/problem.js';
import { assignmentExplorer } from './assignment/assignment-explorer.js';
import { diagramExplorer } from './diagram/diagram-explorer.js';
import type { ExplorerKind } from './explorer.js';
import { facilityExplorer } from './facilities/facility-explorer.js';
import { pathExplorer } from './graphs/path-explorer.js';
import { treeExplorer } from './graphs/tree-explorer.js';
import { knapsackExplorer } from './knapsack/knapsack-explorer.js';
import { lpExplorer } from './lp/lp-explorer.js';
import { packingExplorer } from './packing/packing-explorer.js';

/** Every explorer, the most specialised first. */
export const EXPLORERS: ExplorerKind[] = [
  knapsackExplorer,
  treeExplorer,
  pathExplorer,
  assignmentExplorer,
  facilityExplorer,
  packingExplorer,
  diagramExplorer,
  lpExplorer,
];

export function explorersFor(problem: Problem): ExplorerKind[] {
  return (problem.reals ? [lpExplorer] : EXPLORERS).filter(
    (kind) => (kind.skipsCompletions || !problem.isDecision) && kind.appliesTo(problem),
  );
}
