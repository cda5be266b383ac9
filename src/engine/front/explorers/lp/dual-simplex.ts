import type { Budget } from '../../../run/budget.js';
import type { Tableau } from './tableau.js';
import { Workspace } from './workspace.js';

export type Verdict = 'optimal' | 'cutoff' | 'infeasible' | 'stalled';

/** What the kernel's `step` returns in place of a pivot's work. */
const [OPTIMAL, CUTOFF, INFEASIBLE] = [0, -1, -2];

/** Pivots until the solution is feasible, or the objective passes the cutoff. It starts from `source`, restricted, if there is one. */
export function solveDual(tableau: Tableau, cutoff: number, budget: Budget, source?: Tableau): Verdict {
  const workspace = Workspace.holding(source ?? tableau);
  if (source) workspace.restrict(source);
  try {
    return pivotToEnd(workspace, tableau, cutoff, budget);
  } finally {
    // A root that runs out of work goes on from here at its next turn.
    workspace.saveTo(tableau);
  }
}

function pivotToEnd(workspace: Workspace, tableau: Tableau, cutoff: number, budget: Budget): Verdict {
  const { kernel } = workspace;
  const { domain, lazyRows } = tableau;
  for (let pivotsLeft = 100 + 10 * (domain.rows.length + kernel.columnCountOf()); pivotsLeft > 0; pivotsLeft--) {
    const work = kernel.step(cutoff);
    if (work === CUTOFF) return 'cutoff';
    if (work === INFEASIBLE) {
      tableau.blockedRow = kernel.blockedRowOf();
      tableau.blockedSide = kernel.blockedSideOf();
      return 'infeasible';
    }
    if (work === OPTIMAL) {
      budget.spend(lazyRows.checkWork);
      const broken = lazyRows.findBroken(workspace);
      if (broken.length === 0) return 'optimal';
      budget.spend(workspace.addRows(tableau, broken));
    } else {
      tableau.pivotsSinceReset++;
      budget.spend(work);
    }
  }
  return 'stalled';
}
