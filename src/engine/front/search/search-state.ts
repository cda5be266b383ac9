import { magnitudeOf, rangeOf } from '../../problem/box.js';
import { trueCostsOf } from '../../problem/derived/rules.js';
import { MAX_EXACT_SUM, planOf, type Problem } from '../../problem/problem.js';
import type { Proof } from '../../result.js';
import { packDense, type PackedSolution } from '../../solutions/packed-solution.js';
import { hasSolution, type Archive } from '../archive.js';
import type { Evidence } from '../evidence.js';
import type { ClearedRegion, SearchUpdate } from '../threads/search-threads.js';
import { isWithin, Zones, type Split, type Zone } from './zones.js';

const MOST_KEPT_REGIONS = 5000;

type PointListener = (splits: Split[], tieZone: Zone | undefined) => void;

/** What is known so far: the best points, and the zones that may hold more. The two change only together. */
export class SearchState {
  readonly zones: Zones;
  readonly evidence: Evidence = { proof: 'exact', methods: [] };
  /** In no order. Those that reach furthest prove how far the points may be from the whole front. */
  readonly cleared: ClearedRegion[] = [];
  /** If set, every change is added here, for other threads to replay. */
  journal?: SearchUpdate[];
  /** Where along the first objective this thread prefers to work, from 0 to 1. */
  frontPosition = 0;
  /** Where the other threads are at work, by their positions. */
  private readonly claims = new Map<number, ClearedRegion>();

  constructor(
    readonly archive: Archive,
    private readonly problem: Problem,
  ) {
    this.zones = new Zones(archive.objectiveCount);
  }

  /** Starts with all of the problem's objective space as one zone. */
  openAll(): this {
    this.zones.addBox(greatestCosts(this.problem));
    return this;
  }

  /** Takes a feasible solution, and says whether it was kept. If it makes a new point, `onPoint` hears how the zones changed. */
  admit(costs: number[], values: ArrayLike<number>, onPoint?: PointListener): boolean {
    return (
      this.archive.wants(costs) &&
      this.admitPacked(trueCostsOf(this.problem, values, costs), this.pack(values), onPoint)
    );
  }

  hasPlan(costs: number[], values: ArrayLike<number>): boolean {
    const point = this.archive.pointAtMost(costs);
    return point !== undefined && hasSolution(point, this.pack(values));
  }

  /** A region that `isDecisive` for the gap is kept however many there are. */
  close(region: ClearedRegion, proof: Proof = 'exact', isDecisive: boolean = false): void {
    const openBefore = this.zones.open.length;
    this.zones.closeWithin(region);
    if (this.cleared.length < MOST_KEPT_REGIONS || isDecisive) this.cleared.push(region);
    if (proof === 'solver' && this.zones.open.length < openBefore) this.evidence.proof = proof;
    this.journal?.push({ kind: 'cleared', region, proof });
  }

  /** Notes that HiGHS found nothing more in a region, where it cannot be believed. */
  doubt(region: ClearedRegion): void {
    for (const zone of this.zones.open) zone.isInDoubt ||= isWithin(region, zone.corner, 0);
  }

  /** Tells the other threads to look for work elsewhere. */
  claim(region: ClearedRegion): void {
    this.journal?.push({ kind: 'claim', region, frontPosition: this.frontPosition });
  }

  isClaimed({ corner }: Zone): boolean {
    if (this.claims.size > 0) for (const region of this.claims.values()) if (isWithin(region, corner, 0)) return true;
    return false;
  }

  noteMethod(name: string): void {
    if (this.evidence.methods.includes(name)) return;
    this.evidence.methods.push(name);
    this.journal?.push({ kind: 'method', name });
  }

  replay(updates: SearchUpdate[], onPoint?: PointListener): void {
    const { journal, archive } = this;
    const hadOverflowed = archive.overflowed;
    this.journal = undefined;
    for (const item of updates) {
      if (item.kind === 'solution') this.admitPacked(item.costs, item.solution, onPoint);
      else if (item.kind === 'cleared') this.close(item.region, item.proof);
      else if (item.kind === 'claim') this.claims.set(item.frontPosition, item.region);
      else if (item.kind === 'method') this.noteMethod(item.name);
      else this.giveUpTies();
    }
    this.journal = journal;
    // Threads hold different passing points, so one can overflow on updates that the sender had room for.
    if (archive.overflowed && !hadOverflowed) journal?.push({ kind: 'overflow' });
  }

  private pack(values: ArrayLike<number>): PackedSolution {
    return packDense(planOf(this.problem, values), this.problem.lower.length);
  }

  private admitPacked(costs: number[], solution: PackedSolution, onPoint?: PointListener): boolean {
    const { archive, zones } = this;
    const hadOverflowed = archive.overflowed;
    const point = archive.admit(costs, solution);
    if (!point) return false;
    this.journal?.push({ kind: 'solution', costs, solution });
    if (point.costs === costs) {
      const splits = zones.split(costs);
      const tieZone = point.collectsTies ? zones.addTieZone(point) : undefined;
      onPoint?.(splits, tieZone);
    }
    if (archive.overflowed && !hadOverflowed) this.giveUpTies();
    return true;
  }

  private giveUpTies(): void {
    this.archive.stopCollecting();
    this.zones.closeWhere((zone) => zone.tiesOf !== undefined);
    this.journal?.push({ kind: 'overflow' });
  }
}

/** Infinity where that is not exact. */
export function greatestCosts(problem: Problem): number[] {
  return problem.costs.map((costs) =>
    magnitudeOf(costs, problem) <= MAX_EXACT_SUM ? rangeOf(costs, problem).greatest : Infinity,
  );
}
