import { withRoom } from '../../math/with-room.js';
import type { ArchivedPoint } from '../archive.js';
import { AT_LEAST, findLast, isAtMost } from '../dominance.js';
import type { ClearedRegion } from '../threads/search-threads.js';
import { weigh } from './weigh.js';

/** A box of objective space that may still hold something new: all costs at most `corner`. */
export interface Zone {
  corner: number[];
  /** For each objective, the point that bounds the zone there. Empty for a tie zone. */
  definers: (number[] | undefined)[];
  /** For a tie zone: the point whose other solutions are sought. Its corner is that point. */
  tiesOf?: ArchivedPoint;
  /** HiGHS calls it empty, but cannot be believed. */
  isInDoubt?: boolean;
  /** Counts the zones in the order of their making. */
  serial: number;
}

/** A zone that held a new point, and the zones that took its place. */
export interface Split {
  parent: Zone;
  children: Zone[];
}

/**
 * The part of objective space that is still open, as local upper bounds less one.
 *
 * Splitting follows Klamroth, Lacour and Vanderpooten (2015), "On the representation of the search region in
 * multi-objective optimization": defining points tell which children are redundant, so closed zones can be
 * forgotten. Equal coordinates count as if the newer point were slightly worse, which can only add zones.
 */
export class Zones {
  readonly open: Zone[] = [];
  /** The corners of `open`, one after another, for quick scans. */
  private corners: Float64Array = new Float64Array(1024);
  private made = 0;

  constructor(private readonly objectiveCount: number) {}

  addBox(corner: number[]): void {
    this.add({ corner, definers: corner.map(() => undefined), serial: this.made });
  }

  addTieZone(point: ArchivedPoint): Zone {
    return this.add({ corner: point.costs, definers: [], tiesOf: point, serial: this.made });
  }

  /** Takes out all that a new point dominates. */
  split(costs: number[]): Split[] {
    const parents: Zone[] = [];
    for (let index = this.open.length; (index = findLast(this.corners, 0, index, AT_LEAST, costs)) >= 0;)
      parents.push(this.removeAt(index));
    return parents.map((parent) => ({ parent, children: parent.tiesOf ? [] : this.addChildren(parent, costs) }));
  }

  closeWithin(region: ClearedRegion): void {
    for (let index = this.open.length - 1; index >= 0; index--) {
      if (isWithin(region, this.corners, index * this.objectiveCount)) this.removeAt(index);
    }
  }

  closeWhere(isCleared: (zone: Zone) => boolean): void {
    for (let index = this.open.length - 1; index >= 0; index--) {
      if (isCleared(this.open[index])) this.removeAt(index);
    }
  }

  private addChildren({ corner, definers }: Zone, costs: number[]): Zone[] {
    const children: Zone[] = [];
    costs.forEach((cost, objective) => {
      if (definers.some((definer, other) => other !== objective && definer && definer[objective] > cost)) return;
      children.push(
        this.add({
          corner: corner.with(objective, cost - 1),
          definers: definers.with(objective, costs),
          serial: this.made,
        }),
      );
    });
    return children;
  }

  private add(zone: Zone): Zone {
    const start = this.open.length * this.objectiveCount;
    this.corners = withRoom(this.corners, start + this.objectiveCount);
    this.corners.set(zone.corner, start);
    this.open.push(zone);
    this.made++;
    return zone;
  }

  private removeAt(index: number): Zone {
    const { open, objectiveCount } = this;
    const zone = open[index];
    const last = open.length - 1;
    this.corners.copyWithin(index * objectiveCount, last * objectiveCount, open.length * objectiveCount);
    open[index] = open[last];
    open.pop();
    return zone;
  }
}

/** Whether the region holds the zone whose corner begins at `start`. */
export function isWithin(
  { weights, limit, corner }: ClearedRegion,
  corners: ArrayLike<number>,
  start: number,
): boolean {
  return isAtMost(corners, start, corner) && weigh(weights, corners, start) <= limit;
}
