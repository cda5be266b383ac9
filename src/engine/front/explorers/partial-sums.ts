import type { Budget } from '../../run/budget.js';

/** How a sum came about: by `step` after `previous`, or else by way of `twin`. The first sum has no step. */
export interface Trail<Step> {
  step: Step | undefined;
  previous: Trail<Step> | undefined;
  twin: Trail<Step> | undefined;
}

/** What a step adds to a sum, and the most that the sum may then be. Each has the costs, and then the rise. */
export interface Extension {
  changes: number[];
  most: number[];
}

/**
 * The nondominated costs of partial solutions that have the same completions, in ascending lexicographic order. Each
 * has a rise: by how much its weighted cost, at best, exceeds the least.
 */
export class PartialSums<Step> {
  private constructor(
    private readonly objectiveCount: number,
    /** Sum after sum: its costs and its rise. */
    private readonly entries: number[],
    readonly trails: Trail<Step>[],
    readonly leastRise: number,
  ) {}

  static none<Step>(objectiveCount: number): PartialSums<Step> {
    return new PartialSums(objectiveCount, [], [], Infinity);
  }

  static only<Step>(costs: number[]): PartialSums<Step> {
    return new PartialSums<Step>(
      costs.length,
      [...costs, 0],
      [{ step: undefined, previous: undefined, twin: undefined }],
      0,
    );
  }

  costsAt(index: number): number[] {
    const start = index * (this.objectiveCount + 1);
    return this.entries.slice(start, start + this.objectiveCount);
  }

  riseAt(index: number): number {
    return this.entries[index * (this.objectiveCount + 1) + this.objectiveCount];
  }

  /** These sums together with those of `source` after a step. */
  with(source: PartialSums<Step>, step: Step, extension: Extension, budget: Budget): PartialSums<Step> {
    const added = this.newcomers(source, step, extension, budget);
    if (added.trails.length === 0) return this;
    return this.trails.length === 0 ? added : this.merge(added, budget);
  }

  /** The extended sums that none of these dominates. */
  private newcomers(
    source: PartialSums<Step>,
    step: Step,
    { changes, most }: Extension,
    budget: Budget,
  ): PartialSums<Step> {
    const { objectiveCount, entries } = this;
    const stride = objectiveCount + 1;
    const added: number[] = [];
    const trails: Trail<Step>[] = [];
    const sum = changes.slice();
    const finder = new DominatorFinder(objectiveCount);
    let leastRise = Infinity;
    let after = 0;
    for (let index = 0; index < source.trails.length; index++) {
      let at = objectiveCount;
      while (at >= 0 && (sum[at] = source.entries[index * stride + at] + changes[at]) <= most[at]) at--;
      if (at >= 0) continue;
      while (after < entries.length && compare(entries, after, sum, 0, objectiveCount) < 0) after += stride;
      if (finder.finds(entries, after, sum, 0)) continue;
      for (at = 0; at < stride; at++) added.push(sum[at]);
      trails.push({ step, previous: source.trails[index], twin: undefined });
      leastRise = Math.min(leastRise, sum[objectiveCount]);
    }
    budget.spend(60 + 8 * source.trails.length + after + 20 * trails.length + 4 * finder.lookUps);
    return new PartialSums(objectiveCount, added, trails, leastRise);
  }

  private merge(added: PartialSums<Step>, budget: Budget): PartialSums<Step> {
    const { objectiveCount } = this;
    const stride = objectiveCount + 1;
    const entries: number[] = [];
    const trails: Trail<Step>[] = [];
    const finder = new DominatorFinder(objectiveCount);
    for (let old = 0, fresh = 0; old < this.trails.length || fresh < added.trails.length;) {
      let order = old < this.trails.length ? -1 : 1;
      if (order < 0 && fresh < added.trails.length)
        order = compare(this.entries, old * stride, added.entries, fresh * stride, objectiveCount);
      if (order === 0) added.trails[fresh].twin = this.trails[old++];
      const from = order < 0 ? this : added;
      const index = order < 0 ? old++ : fresh++;
      if (order < 0 && finder.finds(added.entries, fresh * stride, this.entries, index * stride)) continue;
      for (let at = index * stride; at < (index + 1) * stride; at++) entries.push(from.entries[at]);
      trails.push(from.trails[index]);
    }
    budget.spend(60 + 5 * entries.length + 4 * finder.lookUps);
    return new PartialSums(objectiveCount, entries, trails, Math.min(this.leastRise, added.leastRise));
  }
}

/** Looks through one list of entries for a sum that dominates another. */
class DominatorFinder {
  lookUps = 0;
  /** Sums come in order, so what dominated the last one mostly dominates the next. */
  private last = -1;

  constructor(private readonly objectiveCount: number) {}

  /** The entries before `end` are those that come before the sum in lexicographic order. */
  finds(entries: number[], end: number, sums: number[], start: number): boolean {
    const stride = this.objectiveCount + 1;
    if (this.last >= 0 && this.isAtMost(entries, this.last, sums, start)) return true;
    // With two objectives the one just before is the lowest in the second, so it alone can dominate.
    const first = this.objectiveCount > 2 ? 0 : Math.max(0, end - stride);
    for (let at = end - stride; at >= first; at -= stride) {
      this.lookUps++;
      if (!this.isAtMost(entries, at, sums, start)) continue;
      this.last = at;
      return true;
    }
    return false;
  }

  private isAtMost(entries: number[], at: number, sums: number[], start: number): boolean {
    for (let objective = this.objectiveCount - 1; objective > 0; objective--) {
      if (entries[at + objective] > sums[start + objective]) return false;
    }
    return true;
  }
}

function compare(left: number[], leftStart: number, right: number[], rightStart: number, count: number): number {
  for (let at = 0; at < count; at++) {
    const difference = left[leftStart + at] - right[rightStart + at];
    if (difference !== 0) return difference;
  }
  return 0;
}
