import { isAtMost } from '../../dominance.js';
import { weigh } from '../../search/weigh.js';
import type { Region } from '../explorer.js';
import type { Branch } from './branching.js';
import type { Domain } from './domain.js';

/**
 * The part of objective space that a node answers for. Where a node's best solution is dominated, the tree splits
 * this box around the dominating point, rather than list the dominated solutions one by one. The LP is told of the
 * upper sides only: lower sides would blunt its reduced costs, and meeting a solution twice does no harm.
 */
export class CostBox {
  /** The lower sides, then the upper sides. */
  readonly sides: Float64Array;
  readonly floors: Float64Array;
  private readonly ceilings: Float64Array;
  private readonly rowUppers: Float64Array;

  constructor(
    private readonly domain: Domain,
    private readonly firstCostRow: number,
  ) {
    const objectiveCount = domain.rows.length - firstCostRow;
    this.sides = new Float64Array(2 * objectiveCount);
    this.floors = this.sides.subarray(0, objectiveCount);
    this.ceilings = this.sides.subarray(objectiveCount);
    this.rowUppers = domain.upper.subarray(domain.variableCount + firstCostRow);
  }

  /** Opens the box to all that the domain allows. */
  reset(): void {
    this.floors.set(this.domain.least.subarray(this.firstCostRow));
    this.ceilings.set(this.domain.greatest.subarray(this.firstCostRow));
  }

  /** Puts the box, cut to the corner, on the objectives' rows. False if it is empty. */
  impose(corner: number[]): boolean {
    const { floors, ceilings, rowUppers } = this;
    for (let objective = 0; objective < corner.length; objective++) {
      const most = Math.min(ceilings[objective], corner[objective]);
      if (most < floors[objective] || most < this.domain.least[this.firstCostRow + objective]) return false;
      rowUppers[objective] = most;
    }
    return true;
  }

  /** The greatest weighted cost in the box as last imposed. */
  limit(weights: number[]): number {
    return weigh(weights, this.rowUppers);
  }

  /** Whether the box, as last imposed, is this point alone. */
  isOnly(point: number[]): boolean {
    return point.every((cost, objective) => this.floors[objective] === cost && this.rowUppers[objective] === cost);
  }

  isOfUse(region: Region): boolean {
    return region.wants(this.floors);
  }

  /** Fills in a split that sets some of what `point` dominates apart. False if there is none. */
  splitAround(point: number[], branch: Branch): boolean {
    // Within its tolerance the LP can offer a solution outside the box, and splitting there would never end.
    if (!isAtMost(point, 0, this.rowUppers)) return false;
    const below = point.findIndex((cost, objective) => this.floors[objective] < cost);
    const objective = below >= 0 ? below : point.findIndex((cost, other) => this.rowUppers[other] > cost);
    if (objective < 0) return false;
    branch.variable = this.domain.variableCount + objective;
    branch.at = point[objective] - Number(below >= 0);
    branch.upFirst = false;
    branch.fraction = 0;
    return true;
  }

  follow({ variable, at }: Branch, up: boolean): void {
    const objective = variable - this.domain.variableCount;
    if (up) this.floors[objective] = at + 1;
    else this.ceilings[objective] = Math.min(this.ceilings[objective], at);
  }
}
