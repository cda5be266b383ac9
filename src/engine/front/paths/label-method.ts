import type { PathStructure } from '../../model.js';
import type { Problem } from '../../problem/problem.js';
import type { ArchivedPoint } from '../archive.js';
import { combineEvidence } from '../evidence.js';
import { GapKeeper } from '../gap/gap-keeper.js';
import type { FrontMethod } from '../method.js';
import { withoutHighs } from '../search-context.js';
import type { SearchState } from '../search/search-state.js';
import { openSearch } from '../search/zone-method.js';
import { soleStructure } from '../sole-structure.js';
import { LabelSearch } from './label-search.js';
import { Network } from './network.js';

/** A label takes far longer than its counted work, so this is about a second. */
const WORK_ALONE = 2e8;

/** Label setting, for one path with no negative cost and no side constraint. It counts ties without listing them. */
export function labelMethod(workAlone: number = WORK_ALONE): FrontMethod {
  return {
    nameFor: (problem) => (plainPath(problem) ? 'path labels' : undefined),
    prepare(problem, archive, context, { pointsOnly, gapGoal }) {
      const { budget } = context;
      const network = new Network(problem.structures[0] as PathStructure, problem);
      const search = new LabelSearch(problem, network, !pointsOnly, budget);
      const labels = new Map<ArchivedPoint | undefined, number>();
      let keeper: GapKeeper | undefined;
      let outline: SearchState | undefined;
      const onPoint = (costs: number[], label: number): void => {
        const solution = search.graph.firstPath(label);
        if (outline) outline.replay([{ kind: 'solution', costs, solution }]);
        else archive.admit(costs, solution);
        labels.set(archive.pointAtMost(costs), label);
      };
      return {
        gap: () => keeper?.gap,
        async run() {
          if (!pointsOnly) archive.stopCollecting();
          if (search.run(onPoint, gapGoal ? workAlone : Infinity) || !gapGoal) return;
          // Labels creep along the front from one end, so a long search takes turns with an outline.
          const ownMethods = withoutHighs(context);
          const zoneSearch = openSearch(problem, archive, ownMethods);
          outline = zoneSearch.state;
          for (const { costs } of archive.points) outline.zones.split(costs);
          keeper = new GapKeeper(problem, zoneSearch, ownMethods, gapGoal, 0);
          do await keeper.takeTurn();
          while (!search.run(onPoint, workAlone));
        },
        listTies: (point, quota) => Promise.resolve(search.graph.listPaths(labels.get(point) ?? 0, quota, budget)),
        evidence: () => combineEvidence(),
      };
    },
  };
}

function plainPath(problem: Problem): boolean {
  const { rows, costs, lower } = problem;
  return (
    soleStructure(problem)?.kind === 'path' &&
    !problem.reals &&
    rows.length === 0 &&
    lower.every((least) => least === 0) &&
    costs.every((cost) => cost.every((entry) => entry >= 0))
  );
}
