import { hasExactSums } from '../../problem/box.js';
import type { Problem } from '../../problem/problem.js';
import { combineEvidence } from '../evidence.js';
import { cornerRows } from '../formulation.js';
import type { FrontMethod } from '../method.js';
import { Enumeration } from './enumeration.js';
import { Outline } from './outline.js';

const FEWEST_OBJECTIVES = 5;
const MOST_ASSIGNMENTS = 2 ** 25;
/** An outline needs zones too. */
const MOST_OUTLINED_OBJECTIVES = 6;
/** About a second. */
const WORK_ALONE = 6e8;

/** Zones multiply with every objective. So a small model with many is walked once, without any. */
export function enumerationMethod(workAlone: number = WORK_ALONE): FrontMethod {
  return {
    nameFor: (problem) => (isSmallWithManyObjectives(problem) ? 'enumeration' : undefined),
    prepare(problem, archive, context, { gapGoal }) {
      const { budget } = context;
      const enumerate = (within: Problem): void => new Enumeration(within, archive, budget).run();
      let outline: Outline | undefined;
      return {
        gap: () => outline?.gap,
        async run() {
          if (gapGoal && problem.costs.length <= MOST_OUTLINED_OBJECTIVES) {
            if (budget.tryWithin(workAlone, () => enumerate(problem))) return;
            outline = new Outline(problem, archive, context, gapGoal);
            await outline.draw();
          }
          enumerate(problem);
        },
        listTies(point, quota) {
          archive.collectOnly(point, quota);
          enumerate({ ...problem, rows: [...problem.rows, ...cornerRows(problem, point.costs)] });
          point.collectsTies = false;
          return Promise.resolve({ solutions: point.solutions.slice(0, quota), isWhole: !archive.overflowed });
        },
        evidence: () => combineEvidence(),
      };
    },
  };
}

function isSmallWithManyObjectives(problem: Problem): boolean {
  const { costs, lower, upper, reals, structures } = problem;
  if (costs.length < FEWEST_OBJECTIVES || reals || structures.length > 0) return false;
  const assignments = lower.reduce((count, least, variable) => count * (upper[variable] - least + 1), 1);
  return assignments <= MOST_ASSIGNMENTS && hasExactSums(problem, problem);
}
