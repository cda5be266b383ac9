import { toNumber } from '../math/exact.js';
import { compareNearly } from '../math/tolerance.js';
import type { Model } from '../model.js';
import { exactCost, restoreValues, type Scale } from '../problem/scale.js';
import type { Neighbor, Rating, Repair } from '../result.js';
import { toNamed } from '../solutions/named-values.js';
import type { Survey } from './rater.js';
import type { Finding, Item } from './tally.js';

/** Puts what was found around one solution into the modeller's names and values. */
export class Description {
  constructor(
    private readonly survey: Survey,
    /** The solution's own. */
    private readonly costs: ArrayLike<number>,
    private readonly model: Model,
    private readonly scales: Scale[],
  ) {}

  rating(listsRepairs: boolean): Rating {
    const { indicators, worst, items } = this.survey;
    const rating: Rating = { indicators };
    if (worst) rating.worstNeighbor = this.neighbor(worst);
    if (items.length > 0) {
      rating.weakestItem = this.repair(
        items.reduce((weakest, item) => (hardestFirst(item, weakest) < 0 ? item : weakest)),
      );
    }
    const irreplaceable = items.filter(({ repair }) => !repair.exists).length;
    if (irreplaceable > 0) rating.irreplaceableItems = irreplaceable;
    if (listsRepairs) rating.repairs = this.repairs();
    return rating;
  }

  repairs(): Repair[] {
    return this.survey.items.toSorted(hardestFirst).map((item) => this.repair(item));
  }

  neighbor({ move, stretch }: Finding): Neighbor {
    const values = restoreValues(this.scales, this.survey.costs.after(move));
    return { changes: toNamed(move.net(), this.model), values, stretch };
  }

  private repair({ variable, repair: best }: Item): Repair {
    const item = this.model.variables[variable].name;
    if (!best.exists) return { item };
    const repair = { move: best.move, stretch: best.stretch };
    const differences = Array.from(this.survey.costs.after(repair.move), (cost, objective) => {
      const scale = this.scales[objective];
      return toNumber(scale.factor.mul(exactCost(scale, cost).sub(exactCost(scale, this.costs[objective]))));
    });
    return { item, substitute: { ...this.neighbor(repair), differences } };
  }
}

function hardestFirst({ repair: left }: Item, { repair: right }: Item): number {
  const irreplaceableFirst = Number(left.exists) - Number(right.exists);
  return irreplaceableFirst || compareNearly(right.stretch, left.stretch);
}
