import { costsOf, type Problem } from '../../problem/problem.js';
import { weightedCosts } from '../explorers/explorer.js';
import { cornerRows } from '../formulation.js';
import type { SearchContext } from '../search-context.js';
import { requireExactSums } from '../search-failure.js';
import { searchMinimum } from '../search/search-minimum.js';
import type { SearchState } from '../search/search-state.js';
import type { Zone } from '../search/zones.js';
import { Quotient } from './quotient.js';
import { trialBox } from './trial-box.js';

/**
 * Clears the zones whose solutions no box holds: those that leave an objective open which can grow without end, such
 * as a deviation. Their rays keep the other objectives, so the quotient tells the least that those can add up to.
 */
export class UnboundedZones {
  /** By which objectives a corner limits. */
  private readonly quotients = new Map<string, Quotient>();

  constructor(
    private readonly problem: Problem,
    private readonly state: SearchState,
    private readonly context: SearchContext,
  ) {}

  /** False if the zone is not of this kind. Else it is closed, split or in doubt afterwards. */
  async clear({ corner, tiesOf }: Zone): Promise<boolean> {
    const { problem, state } = this;
    if (problem.reals) return !tiesOf && this.clearWithReals(corner);
    if (!corner.includes(Infinity)) return false;
    const weights = corner.map((most) => Number(most < Infinity));
    const quotient = await this.quotientFor(weights);
    if (!quotient.hasRays) return false;

    const rows = [...quotient.problem.rows, ...cornerRows(problem, corner)];
    const costs = [weightedCosts(problem, weights)];
    const { values, least, evidence, failure } = await searchMinimum(
      { ...quotient.problem, rows, costs },
      this.context,
    );
    for (const method of evidence.methods) state.noteMethod(method);
    if (values) {
      const lifted = quotient.lift(values);
      requireExactSums(problem, lifted);
      state.admit(costsOf(problem, lifted), lifted);
    }
    const region = { weights, limit: least - 1, corner };
    if (failure) state.doubt(region);
    else state.close(region, evidence.proof);
    return true;
  }

  /** Real variables allow no quotient, but a search for one least cost can cap more variables than a sweep. */
  private async clearWithReals(corner: number[]): Promise<boolean> {
    const { problem, state, context } = this;
    const objective = Math.max(0, corner.indexOf(Infinity));
    const within = {
      ...problem,
      rows: [...problem.rows, ...cornerRows(problem, corner)],
      costs: [problem.costs[objective]],
    };
    if (!trialBox(within, context.budget)) return false;
    const { values, least, failure } = await searchMinimum(within, context);
    if (values) state.admit(costsOf(problem, values), values);
    if (!failure)
      state.close({ weights: corner.map((_, other) => Number(other === objective)), limit: least - 1, corner });
    return !failure || values !== undefined;
  }

  private async quotientFor(weights: number[]): Promise<Quotient> {
    const { problem, quotients } = this;
    const limited = problem.costs.filter((_, objective) => weights[objective] > 0);
    const quotient = quotients.get(weights.join()) ?? (await Quotient.of(problem, limited, this.context));
    quotients.set(weights.join(), quotient);
    return quotient;
  }
}
