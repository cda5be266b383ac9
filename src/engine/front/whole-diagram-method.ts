import { planOf, type Problem } from '../problem/problem.js';
import { packDense } from '../solutions/packed-solution.js';
import { combineEvidence } from './evidence.js';
import { diagramExplorer } from './explorers/diagram/diagram-explorer.js';
import type { Region } from './explorers/explorer.js';
import type { FrontMethod } from './method.js';

const FEWEST_OBJECTIVES = 7;
const MOST_ASSIGNMENTS = 2 ** 16;

/** Zones multiply with every objective. So a small model with many is walked once, without any. */
export const wholeDiagramMethod: FrontMethod = {
  nameFor: (problem) => (isSmallWithManyObjectives(problem) ? diagramExplorer.name : undefined),
  prepare(problem, archive, { budget }) {
    const explorer = diagramExplorer.create(problem);
    const collector: Omit<Region, 'corner'> = {
      limit: 0,
      wants: (costs) => archive.wants(costs),
      pointAtMost: () => undefined,
      hasPlan: () => false,
      offer: (costs, values) => void archive.admit(Array.from(costs), packDense(planOf(problem, values))),
    };
    const walk = (corner: number[]): void => {
      explorer.setUp?.(Infinity, budget);
      explorer.aim(
        corner.map(() => 0),
        corner,
        budget,
      );
      explorer.walk({ ...collector, corner }, budget);
    };
    return {
      run: () => Promise.resolve(walk(problem.costs.map(() => Infinity))),
      listTies(point, quota) {
        archive.collectOnly(point, quota);
        walk(point.costs);
        point.collectsTies = false;
        return Promise.resolve({ solutions: point.solutions.slice(0, quota), isWhole: !archive.overflowed });
      },
      evidence: () => combineEvidence(),
    };
  },
};

function isSmallWithManyObjectives(problem: Problem): boolean {
  const { costs, lower, upper, reals } = problem;
  if (costs.length < FEWEST_OBJECTIVES || reals) return false;
  const assignments = lower.reduce((count, least, variable) => count * (upper[variable] - least + 1), 1);
  return assignments <= MOST_ASSIGNMENTS && diagramExplorer.appliesTo(problem);
}
