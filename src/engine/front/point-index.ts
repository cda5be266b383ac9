import type { ArchivedPoint } from './archive.js';
import { isAtMost } from './dominance.js';

const MOST_IN_LEAF = 12;

/** A k-d tree that finds a point at most some costs. Each node is built afresh when it has doubled, which keeps it balanced. */
export class PointIndex {
  /** At most every point below. */
  private readonly ideal: Float64Array;
  /** Those of a leaf. Dominated ones stay until it is built again. */
  private points: ArchivedPoint[] = [];
  private halves?: { objective: number; median: number; low: PointIndex; high: PointIndex };
  private room = MOST_IN_LEAF;

  constructor(objectiveCount: number) {
    this.ideal = new Float64Array(objectiveCount).fill(Infinity);
  }

  add(point: ArchivedPoint): void {
    const { halves } = this;
    if (--this.room < 0) return void this.build(this.collect([point]));
    this.include(point);
    if (halves) (point.costs[halves.objective] < halves.median ? halves.low : halves.high).add(point);
    else this.points.push(point);
  }

  atMost(costs: Float64Array): ArchivedPoint | undefined {
    const { ideal, halves, points } = this;
    for (let at = 0; at < ideal.length; at++) if (ideal[at] > costs[at]) return undefined;
    if (halves) {
      // The half that is nearer to the costs is the likelier.
      const isLow = costs[halves.objective] < halves.median;
      return (isLow ? halves.low : halves.high).atMost(costs) ?? (isLow ? halves.high : halves.low).atMost(costs);
    }
    for (const point of points) if (isAtMost(point.costs, 0, costs) && !point.isDominated) return point;
    return undefined;
  }

  private include({ costs }: ArchivedPoint): void {
    const { ideal } = this;
    for (let at = 0; at < ideal.length; at++) if (costs[at] < ideal[at]) ideal[at] = costs[at];
  }

  private collect(into: ArchivedPoint[]): ArchivedPoint[] {
    for (const point of this.points) if (!point.isDominated) into.push(point);
    return this.halves ? this.halves.high.collect(this.halves.low.collect(into)) : into;
  }

  build(points: ArchivedPoint[]): this {
    const { ideal } = this;
    ideal.fill(Infinity);
    for (const point of points) this.include(point);
    this.room = Math.max(points.length, MOST_IN_LEAF - points.length);
    this.halves = undefined;
    this.points = points;
    if (points.length <= MOST_IN_LEAF) return this;
    const ranges = Array.from(
      ideal,
      (least, at) => points.reduce((most, { costs }) => Math.max(most, costs[at]), least) - least,
    );
    const objective = ranges.indexOf(Math.max(...ranges));
    const high = points
      .sort((left, right) => left.costs[objective] - right.costs[objective])
      .splice(points.length >> 1);
    const median = high[0].costs[objective];
    const nodeOf = (half: ArchivedPoint[]): PointIndex => new PointIndex(ideal.length).build(half);
    this.halves = { objective, median, low: nodeOf(points), high: nodeOf(high) };
    this.points = [];
    return this;
  }
}
