import { withRoom } from '../math/with-room.js';
import { MAX_POINTS } from '../run/limits.js';
import type { PackedSolution } from '../solutions/packed-solution.js';
import { AT_LEAST, AT_MOST, findLast, isAtLeast, isAtMost } from './dominance.js';
import { PointIndex } from './point-index.js';
import { SearchFailure } from './search-failure.js';

export interface ArchivedPoint {
  costs: number[];
  solutions: PackedSolution[];
  /** Whether further solutions with these costs are kept. */
  collectsTies: boolean;
  /** Set once it has left the archive. */
  isDominated: boolean;
  /** `solutions` again, made when the first tie comes. */
  known?: Set<PackedSolution>;
}

/** With three objectives or more, a search through more points than this is quicker in a tree. */
const MOST_SCANNED = 1000;
const RECENT_DOMINATORS = 16;
/** Listing more ties of one point would hold up the search for the others, so they are left until the front is known. */
const CROWD = 1000;
/** A longer solution counts as several, so that the capacity bounds memory too. */
const BYTES_PER_SOLUTION = 4096;

/** The best points so far, in ascending lexicographic order, with the solutions found on them. */
export class Archive {
  readonly points: ArchivedPoint[] = [];
  /** The points' costs, point after point. */
  flatCosts: Float64Array = new Float64Array(1024);
  /** True once more solutions were met than the capacity, or a crowd on one point. From then on no ties are kept. */
  overflowed = false;
  /** Set by the method, once no point can be missing or dominated, though ties may be. */
  hasAllPoints = false;
  /** Counts the solutions that were ever kept. */
  revision = 0;
  private stored = 0;
  private mostTies = CROWD;
  // Solutions come in similar runs, so a point that dominated the last one mostly dominates the next.
  private readonly dominators: Float64Array;
  private nextDominator = 0;
  /** The last costs that no point covered, and the revision then. They are asked about again on their way in. */
  private readonly wanted: Float64Array;
  private wantedAt = -1;
  private index?: PointIndex;
  private readonly asked: Float64Array;

  constructor(
    readonly objectiveCount: number,
    public keepsTies: boolean,
    private capacity: number,
  ) {
    this.asked = new Float64Array(objectiveCount);
    this.wanted = new Float64Array(objectiveCount);
    this.dominators = new Float64Array(objectiveCount > 2 ? RECENT_DOMINATORS * objectiveCount : 0).fill(Infinity);
  }

  /** A quick test, so that explorers need not spell out the solutions that are of no use. */
  wants(costs: ArrayLike<number>): boolean {
    const { objectiveCount, dominators } = this;
    for (let start = 0; start < dominators.length; start += objectiveCount) {
      if (isAtMost(dominators, start, costs)) return false;
    }
    if (this.wantedAt === this.revision && isAtMost(costs, 0, this.wanted)) return true;
    const point = this.pointAtMost(costs);
    if (!point) {
      this.wanted.set(costs);
      this.wantedAt = this.revision;
      return true;
    }
    if (isAtLeast(point.costs, 0, costs)) return point.collectsTies;
    this.rememberDominator(point);
    return false;
  }

  /** A point that dominates or equals the costs. */
  pointAtMost(costs: ArrayLike<number>): ArchivedPoint | undefined {
    const { objectiveCount, asked, index } = this;
    if (index) {
      for (let objective = 0; objective < objectiveCount; objective++) asked[objective] = costs[objective];
      return index.atMost(asked);
    }
    const position = this.positionAfter(costs);
    // With two objectives the point just before is the lowest in the second, so it alone can dominate.
    const first = objectiveCount > 2 ? 0 : Math.max(0, position - 1);
    const found = findLast(this.flatCosts, first, position, AT_MOST, costs);
    return found < 0 ? undefined : this.points[found];
  }

  /** Returns the point that took the solution, if any did. A new point keeps `costs` as its own. */
  admit(costs: number[], solution: PackedSolution): ArchivedPoint | undefined {
    if (!this.wants(costs)) return undefined;
    let position = this.positionAfter(costs);
    if (!this.isAt(position - 1, costs)) {
      this.insert(position, { costs, solutions: [solution], collectsTies: this.keepsTies, isDominated: false });
    } else if (!addTie(this.points[--position], solution)) return undefined;
    const point = this.points[position];
    this.revision++;
    this.stored += weightOf(solution);
    const isTooMany = this.stored > this.capacity || point.solutions.length > this.mostTies;
    if (isTooMany && !this.overflowed) this.stopCollecting();
    return point;
  }

  /** Starts to collect the solutions of one point afresh; the archive overflows at one more than `quota`. */
  collectOnly(point: ArchivedPoint, quota: number): void {
    this.dominators.fill(Infinity);
    Object.assign(point, { solutions: [], known: undefined, collectsTies: true });
    this.stored = 0;
    this.capacity = this.mostTies = quota;
    this.overflowed = false;
  }

  stopCollecting(): void {
    this.overflowed = true;
    this.keepsTies = false;
    for (const point of this.points) point.collectsTies = false;
  }

  private rememberDominator({ costs, collectsTies }: ArchivedPoint): void {
    const { objectiveCount, dominators } = this;
    if (dominators.length === 0) return;
    for (let objective = 0; objective < objectiveCount; objective++) {
      dominators[this.nextDominator + objective] = costs[objective];
    }
    // Shifted, so that it does not reject the ties that it still collects.
    if (collectsTies) dominators[this.nextDominator] += 1;
    this.nextDominator = (this.nextDominator + objectiveCount) % dominators.length;
  }

  private isAt(index: number, costs: ArrayLike<number>): boolean {
    return index >= 0 && this.compare(index, costs) === 0;
  }

  private compare(index: number, costs: ArrayLike<number>): number {
    const start = index * this.objectiveCount;
    for (let objective = 0; objective < this.objectiveCount; objective++) {
      const difference = this.flatCosts[start + objective] - costs[objective];
      if (difference !== 0) return difference;
    }
    return 0;
  }

  private positionAfter(costs: ArrayLike<number>): number {
    let low = 0;
    let high = this.points.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(middle, costs) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private insert(position: number, point: ArchivedPoint): void {
    const { objectiveCount, points } = this;
    if (points.length === MAX_POINTS) {
      const message = `The search stopped at ${MAX_POINTS.toLocaleString('en')} points. Round the objectives to coarser units, or narrow them with constraints.`;
      throw new SearchFailure('solutions', message);
    }
    this.flatCosts = withRoom(this.flatCosts, (points.length + 1) * objectiveCount);
    const { flatCosts } = this;
    const dominated = this.dominatedFrom(position, point.costs);
    for (const index of dominated) {
      for (const solution of points[index].solutions) this.stored -= weightOf(solution);
      points[index].collectsTies = false;
      points[index].isDominated = true;
    }
    const move = (start: number, end: number, shift: number): void => {
      flatCosts.copyWithin((start + shift) * objectiveCount, start * objectiveCount, end * objectiveCount);
    };
    // The first dominated point makes room, so those after it move only if there is a second.
    move(position, dominated[0] ?? points.length, 1);
    for (let gaps = 1; gaps < dominated.length; gaps++)
      move(dominated[gaps] + 1, dominated[gaps + 1] ?? points.length, -gaps);
    if (dominated.length === 0) points.splice(position, 0, point);
    else {
      for (let moved = dominated[0]; moved > position; moved--) points[moved] = points[moved - 1];
      points[position] = point;
      for (let gaps = dominated.length - 1; gaps > 0; gaps--) points.splice(dominated[gaps], 1);
    }
    flatCosts.set(point.costs, position * objectiveCount);
    if (this.index) this.index.add(point);
    else if (objectiveCount > 2 && points.length > MOST_SCANNED)
      this.index = new PointIndex(objectiveCount).build([...points]);
  }

  /** In ascending order. */
  private dominatedFrom(position: number, costs: number[]): number[] {
    const { objectiveCount, flatCosts, points } = this;
    let end = objectiveCount > 2 ? points.length : position;
    // With two objectives they come in one run.
    while (end < points.length && isAtLeast(flatCosts, end * objectiveCount, costs)) end++;
    const dominated: number[] = [];
    while ((end = findLast(flatCosts, position, end, AT_LEAST, costs)) >= 0) dominated.push(end);
    return dominated.reverse();
  }
}

export function hasSolution(point: ArchivedPoint, solution: PackedSolution): boolean {
  // Most points have one solution, which is met again in each wider band.
  return point.solutions[0] === solution || (point.known ??= new Set(point.solutions)).has(solution);
}

function addTie(point: ArchivedPoint, solution: PackedSolution): boolean {
  if (hasSolution(point, solution)) return false;
  point.known?.add(solution);
  point.solutions.push(solution);
  return true;
}

function weightOf(solution: PackedSolution): number {
  return 1 + Math.floor(solution.length / BYTES_PER_SOLUTION);
}
