import { isAtMost } from '../dominance.js';
import { OutOfBudget, type Budget } from '../../run/budget.js';
import type { Explorer, Region, Tactic } from '../explorers/explorer.js';
import type { SearchUpdate } from '../threads/search-threads.js';
import type { Weighting } from './weighting.js';
import type { SearchState } from './search-state.js';
import { weigh } from './weigh.js';
import { isWithin, type Split, type Zone } from './zones.js';

/** Each round should cost about this many times the last: few rounds, and no large overshoot. */
const WORK_GROWTH = 4;
const LEAST_WIDENING = 1.1;
const FIRST_WIDENING = 1.4;
const MOST_WIDENING = 2;
/** A sweep scans all open zones, so where they are very many it must clear a share of them to be worth that. */
const LEAST_SHARE_OF_ZONES = 1 / 128;
const LOOK_UPS_BETWEEN_POLLS = 1024;

/**
 * Clears some neighbouring zones, the targets, under one weighting. It has an explorer walk a band above the least
 * weighted cost, and widens the band until it passes the corners of the targets and of the zones they split into.
 */
export class Sweep implements Region {
  limit = Infinity;
  corner: number[];
  /** The width of the band that was needed, in the weighting's units, if the targets were cleared. */
  finalBand?: number;
  /** Hears of each solution that the archive keeps. */
  onKept?: () => void;
  private targets: Set<Zone>;
  /** The weighted cost of the deepest target's corner. */
  private reach = Infinity;
  /** The limit of the last band, whose solutions have all been offered. */
  private walked = -Infinity;
  private usesCorner = true;
  /** Set once the sweep only looks for points better than its best. */
  private isProbing = false;
  /** Set once other threads have left it nothing to do. */
  private isOvertaken = false;
  private lookUps = 0;
  private readonly groupSize: number;
  private readonly hadOverflowed: boolean;

  constructor(
    private readonly state: SearchState,
    private readonly weighting: Weighting,
    private readonly tactic: Tactic,
    private readonly budget: Budget,
    seed: Zone,
  ) {
    this.groupSize = Math.max(tactic.zonesAtOnce, Math.floor(LEAST_SHARE_OF_ZONES * state.zones.open.length));
    const isServed = (zone: Zone): boolean =>
      zone !== seed && weighting.covers(zone.corner, tactic.overreach) && !state.isClaimed(zone);
    const others = tactic.zonesAtOnce > 1 ? state.zones.open.filter(isServed) : [];
    this.targets = new Set(this.narrow([seed, ...others]));
    this.corner = weighting.weights.map(() => Infinity);
    this.hadOverflowed = state.archive.overflowed;
  }

  /** Closes or splits at least one target. False if the explorer declines. */
  run(explorer: Explorer, firstBand: number): boolean {
    try {
      return this.walkBands(explorer, firstBand);
    } catch (error) {
      if (error instanceof OutOfBudget && this.isOvertaken) return true;
      throw error;
    }
  }

  /** Takes in what other threads have found. The region stays as it is, since an explorer expects a change only at an offer. */
  hear(updates: SearchUpdate[]): void {
    const { state } = this;
    state.replay(updates, (splits, tieZone) => this.retarget(splits, tieZone));
    for (const update of updates) {
      if (update.kind !== 'cleared') continue;
      for (const zone of this.targets) if (isWithin(update.region, zone.corner, 0)) this.targets.delete(zone);
    }
    if (updates.length === 0 || (this.targets.size > 0 && state.archive.overflowed === this.hadOverflowed)) return;
    this.isOvertaken = true;
    this.budget.ceiling = -Infinity;
  }

  wants(costs: ArrayLike<number>): boolean {
    // Explorers do not count the look-up, which in a large archive can be most of the time.
    if (++this.lookUps % LOOK_UPS_BETWEEN_POLLS === 0) this.budget.poll();
    return this.state.archive.wants(costs);
  }

  pointAtMost(costs: ArrayLike<number>): number[] | undefined {
    return this.state.archive.pointAtMost(costs)?.costs;
  }

  hasPlan(point: number[], values: ArrayLike<number>): boolean {
    return this.state.hasPlan(point, values);
  }

  offer(offered: ArrayLike<number>, values: ArrayLike<number>): void {
    if (weigh(this.weighting.weights, offered) <= this.walked && isAtMost(offered, 0, this.corner)) return;
    const costs = Array.from(offered);
    if (this.state.admit(costs, values, (splits, tieZone) => this.follow(costs, splits, tieZone))) this.onKept?.();
    // The ties that the band was meant to hold are no longer wanted, and there are very many.
    if (this.state.archive.overflowed !== this.hadOverflowed) this.limit = -Infinity;
  }

  private walkBands(explorer: Explorer, firstBand: number): boolean {
    const { budget } = this;
    const { weights, unit } = this.weighting;
    this.usesCorner = explorer.usesCorner;
    this.fitTargets();
    const floor = explorer.aim(weights, this.corner, budget);
    if (floor === undefined) return false;
    if (floor === Infinity) {
      this.state.close({ weights, limit: Infinity, corner: this.corner });
      return true;
    }

    let band = Math.max(1, firstBand * unit);
    let widening = FIRST_WIDENING;
    for (let lastWork = 0; this.targets.size > 0; band *= widening) {
      const isLast = floor + band * Math.sqrt(widening) >= this.reach || band > Number.MAX_SAFE_INTEGER;
      this.limit = isLast ? this.reach : Math.floor(floor + band);
      const spentBefore = budget.spent;
      this.state.claim({ weights, limit: this.reach, corner: this.corner });
      explorer.walk(this, budget);
      if (this.limit === -Infinity) break;
      this.state.close({ weights, limit: this.limit, corner: this.corner });
      if (this.isProbing) break;
      this.walked = this.limit;
      if (this.limit >= this.reach) {
        this.finalBand = Math.max(0, this.limit - floor) / unit;
        break;
      }
      for (const zone of this.targets) if (weigh(weights, zone.corner) <= this.limit) this.targets.delete(zone);
      this.fitTargets();

      const work = budget.spent - spentBefore + 1;
      const exponent = Math.max(1e-3, Math.log(work / lastWork) / Math.log(widening));
      if (lastWork > 0) widening = Math.min(MOST_WIDENING, Math.max(LEAST_WIDENING, WORK_GROWTH ** (1 / exponent)));
      lastWork = work;
    }
    return true;
  }

  private follow(costs: number[], splits: Split[], tieZone: Zone | undefined): void {
    const { weighting, tactic } = this;
    const weighted = weigh(weighting.weights, costs);
    // A point beyond the known hull shows that the weighting is off: find the best such point, then take a new one.
    if (tactic.cautious || weighted < weighting.level) {
      this.isProbing = true;
      this.limit = Math.min(this.limit, weighted - 1);
    }
    if (this.isProbing || !this.retarget(splits, tieZone)) return;
    this.fitTargets();
    this.limit = Math.min(this.limit, this.reach);
  }

  /** Replaces the targets that a new point has split. False if there are none. */
  private retarget(splits: Split[], tieZone: Zone | undefined): boolean {
    const { weighting, tactic, targets } = this;
    const hit = splits.filter(({ parent }) => targets.delete(parent));
    if (hit.length === 0) return false;
    for (const zone of hit.flatMap(({ children }) => children).concat(tieZone ?? [])) {
      if (weighting.covers(zone.corner, tactic.overreach) && isAtMost(zone.corner, 0, this.corner)) targets.add(zone);
    }
    if (targets.size > 2 * this.groupSize) this.targets = new Set(this.narrow([...targets]));
    return true;
  }

  /** The first zone, and those that widen its box the least. */
  private narrow(zones: Zone[]): Zone[] {
    if (zones.length <= this.groupSize) return zones;
    const { weights } = this.weighting;
    const anchor = zones[0].corner;
    const widening = ({ corner }: Zone): number =>
      corner.reduce(
        (sum, most, objective) =>
          sum + (most > anchor[objective] ? (most - anchor[objective]) * (weights[objective] + 1) : 0),
        0,
      );
    return zones
      .map((zone) => ({ zone, widening: widening(zone) }))
      .sort((left, right) => left.widening - right.widening)
      .slice(0, this.groupSize)
      .map(({ zone }) => zone);
  }

  private fitTargets(): void {
    const corner = this.corner.map(() => -Infinity);
    this.reach = -Infinity;
    for (const zone of this.targets) {
      this.reach = Math.max(this.reach, weigh(this.weighting.weights, zone.corner));
      for (let objective = 0; objective < corner.length; objective++) {
        corner[objective] = Math.max(corner[objective], zone.corner[objective]);
      }
    }
    if (this.usesCorner) this.corner = corner;
  }
}
