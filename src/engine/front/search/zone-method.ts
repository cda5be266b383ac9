import type { Problem } from '../../problem/problem.js';
import type { Archive } from '../archive.js';
import { combineEvidence, HIGHS } from '../evidence.js';
import type { ExplorerKind } from '../explorers/explorer.js';
import { explorersFor } from '../explorers/registry.js';
import { GapKeeper } from '../gap/gap-keeper.js';
import type { FrontMethod } from '../method.js';
import type { SearchContext } from '../search-context.js';
import { leadSearch } from '../threads/leader.js';
import { isBounded } from '../unbounded/cone.js';
import { UnboundedZones } from '../unbounded/unbounded-zones.js';
import { SearchState } from './search-state.js';
import { ZoneSearch } from './zone-search.js';

/** The zone search as a front method. It applies to every problem. `kindsFor` chooses its explorers. */
export function zoneMethod(kindsFor: (problem: Problem) => ExplorerKind[] = explorersFor): FrontMethod {
  return {
    nameFor(problem) {
      const kinds = kindsFor(problem);
      return (kinds.find((kind) => !kind.needsSetUp) ?? kinds.at(0))?.name ?? HIGHS;
    },
    prepare(problem, archive, context, options) {
      const kinds = kindsFor(problem);
      const search = openSearch(problem, archive, context, kinds);
      // A search of its own, so that what it lists does not depend on how the threads shared the first.
      const lister = new ZoneSearch(problem, new SearchState(archive, problem), context, kinds);
      const keeper = options.gapGoal && new GapKeeper(problem, search, context, options.gapGoal);
      return {
        gap: () => keeper?.gap,
        async run() {
          try {
            await leadSearch(problem, search, context.budget, options, () => keeper?.takeTurn());
          } finally {
            archive.hasAllPoints = search.state.zones.open.every((zone) => zone.tiesOf);
          }
        },
        async listTies(point, quota) {
          archive.collectOnly(point, quota);
          lister.state.zones.addTieZone(point);
          await lister.run();
          point.collectsTies = false;
          return { solutions: point.solutions.slice(0, quota), isWhole: !archive.overflowed };
        },
        evidence: () => combineEvidence(search.state.evidence, lister.state.evidence),
      };
    },
  };
}

/** A search with all of objective space still open. */
export function openSearch(
  problem: Problem,
  archive: Archive,
  context: SearchContext,
  kinds?: ExplorerKind[],
): ZoneSearch {
  const state = new SearchState(archive, problem).openAll();
  const unbounded = isBounded(problem) ? undefined : new UnboundedZones(problem, state, context);
  return new ZoneSearch(problem, state, context, kinds, unbounded);
}
