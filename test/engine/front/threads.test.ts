import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { Archive } from '../../../src/engine/front/archive.js';
import { lpExplorer } from '../../../src/engine/front/explorers/lp/lp-explorer.js';
import { openSearch } from '../../../src/engine/front/search/zone-method.js';
import { ThreadCoordinator } from '../../../src/engine/front/threads/coordinator.js';
import type { SearchThreads, SearchUpdate } from '../../../src/engine/front/threads/search-threads.js';
import { solveFront } from '../../../src/engine/front/solve-front.js';
import { nodeServices } from '../../../src/runtime/node-services.js';
import { contextWith, optionsWith } from './enumeration.js';
import { FAMILIES, largeKnapsack, seeded, times } from './problems.js';

const SEEDS = Number(process.env.MOIP_SEEDS ?? 15);

const folder = mkdtempSync(join(tmpdir(), 'moip-threads-'));
const script = join(folder, 'search-worker.js');
buildSync({
  entryPoints: ['src/runtime/search-worker.ts'],
  outfile: script,
  bundle: true,
  platform: 'node',
  external: ['highs'],
});
afterAll(() => rmSync(folder, { recursive: true }));

// A clock that runs fast, so that helpers are called in at once however quick the machine is.
let now = 0;
vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));

/** Threads whose leader waits for each helper's first update, so that they surely take part. */
function awaitedThreads(heard: string[]): SearchThreads {
  const searchThreads = nodeServices(script).searchThreads!;
  return {
    start(task) {
      const link = searchThreads.start(task);
      let hasSpoken = false;
      const receive = () => {
        let updates = link.receive();
        for (let tries = 0; !hasSpoken && updates.length === 0 && tries < 6000; tries++) {
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
          updates = link.receive();
        }
        hasSpoken = true;
        heard.push(...updates.map(({ kind }) => kind));
        return updates;
      };
      return { ...link, receive };
    },
  };
}

const problem = largeKnapsack(seeded(7), 3, 60, 1, 8);

test.each([
  { threads: 2, maxSolutions: 1e6, limits: 0 },
  { threads: 3, maxSolutions: 1e6, limits: 0 },
  { threads: 2, maxSolutions: 60, limits: 1 },
])('$threads threads give the front of one, listing up to $maxSolutions', async ({ threads, maxSolutions, limits }) => {
  const heard: string[] = [];
  const alone = await solveFront(problem, optionsWith({ maxSolutions }));
  const services = { ...nodeServices(), searchThreads: awaitedThreads(heard) };
  expect(await solveFront(problem, optionsWith({ maxSolutions, threads, services }))).toEqual(alone);
  expect(alone.limits).toHaveLength(limits);
  expect(heard).toContain('solution');
});

test('a helper that cannot start costs nothing but time', async () => {
  const services = nodeServices(join(folder, 'missing.js'));
  expect(await solveFront(problem, optionsWith({ threads: 2, services }))).toEqual(
    await solveFront(problem, optionsWith()),
  );
});

describe('news of another thread', () => {
  const knapsack = largeKnapsack(seeded(3), 2, 40, 3);
  const start = (kinds = [lpExplorer]) => {
    const context = contextWith();
    return { ...context, search: openSearch(knapsack, new Archive(2, false, Infinity), context, kinds) };
  };

  test('sends a search to the zones outside its claim first', async () => {
    const seedsAfter = async (updates: SearchUpdate[]) => {
      const { search } = start();
      const solutions = times(3, (at) => ({
        kind: 'solution',
        costs: [-200 - 100 * at, -400 + 100 * at],
        solution: '',
      }));
      search.hear([...solutions, ...updates]);
      const journal: SearchUpdate[] = (search.state.journal = []);
      await search.run();
      return journal.find((update) => update.kind === 'claim')!.region.corner;
    };
    const alone = await seedsAfter([]);
    const region = { weights: [0, 0], limit: 0, corner: alone };
    expect(await seedsAfter([{ kind: 'claim', region, frontPosition: 1 }])).not.toEqual(alone);
  });

  test('ends a sweep whose zones it closes', async () => {
    const endless = {
      usesCorner: true,
      aim: () => -1e4,
      walk(_, budget) {
        for (;;) budget.spend(1000);
      },
    };
    const tactics = [{ ...lpExplorer.tactics[0], turnWork: 1e9 }];
    const { search, budget } = start([{ ...lpExplorer, tactics, create: () => endless }]);
    const region = { weights: [0, 0], limit: 0, corner: [Infinity, Infinity] };
    const receive = () => (budget.spent > 5e6 ? [{ kind: 'cleared', region, proof: 'exact' }] : []);
    await new ThreadCoordinator(search, budget, () => [{ send() {}, receive, close() {} }]).run();
    expect([budget.spent < 1e7, budget.ceiling]).toEqual([true, Infinity]);
    expect(search.state.evidence.methods).toEqual(['branch and bound']);
  });

  test.each(Object.entries(FAMILIES))('may come at any moment of a search for a %s', async (_, make) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const draw = seeded(seed);
      const drawn = make(draw);
      const frontOf = ({ state }) => state.archive.points.map(({ costs, solutions }) => [costs, solutions.toSorted()]);
      const open = (context) => openSearch(drawn, new Archive(drawn.costs.length, true, Infinity), context);
      const other = open(contextWith());
      const news: SearchUpdate[] = (other.state.journal = []);
      other.workAt(1);
      await other.run();

      const context = contextWith();
      const { budget } = context;
      const spend = budget.spend.bind(budget);
      budget.spend = (work) => (spend(work), budget.poll());
      // The other thread falls silent part of the way through.
      news.length = draw(0, news.length);
      const receive = () => news.splice(0, draw(0, 9) > 0 ? 0 : draw(1, 3));
      const search = open(context);
      await new ThreadCoordinator(search, budget, () => [{ send() {}, receive, close() {} }]).run();
      expect([seed, frontOf(search)]).toEqual([seed, frontOf(other)]);
    }
  });
});
