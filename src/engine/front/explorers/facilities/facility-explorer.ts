import type { Problem, Row } from '../../../problem/problem.js';
import type { Budget } from '../../../run/budget.js';
import {
  leavesRoomForPrices,
  oncePerProblem,
  weightedCosts,
  type Explorer,
  type ExplorerKind,
  type Region,
} from '../explorer.js';
import type { Trail } from '../partial-sums.js';
import { addUpCustomers, type Departure } from './customer-sums.js';
import { findFacilityNetwork, NO_SITE, type FacilityNetwork } from './facility-network.js';

/**
 * Facility location without capacities. It branches on the sites alone, bounded by Erlenkotter's dual ascent (1978),
 * and then adds up the customers' own fronts, as Gandibleux and Przybylski's biUFLP does. All its numbers are integers.
 */
export const facilityExplorer: ExplorerKind = {
  name: 'sites and customers',
  appliesTo: (problem) => (networkOf(problem)?.sites.length ?? Infinity) <= MOST_SITES,
  skipsCompletions: true,
  create: (problem) => new FacilityExplorer(problem, networkOf(problem) as FacilityNetwork),
  tactics: [{ zonesAtOnce: 256, overreach: 0.25, firstBand: 1, turnWork: 6e8 }],
};

const networkOf = oncePerProblem(findFacilityNetwork);

/** The walk recurses once for each site, and once for each customer that departs from its cheapest option. */
const MOST_SITES = 1000;
const MOST_DEPARTURES = 3000;

const [CLOSED, OPEN, UNDECIDED] = [0, 1, 2];

class FacilityExplorer implements Explorer {
  readonly usesCorner = false;
  private weighted: Float64Array = new Float64Array();
  /** Cheapest first. */
  private readonly optionsOf: number[][];
  /** By variable. A site's entry is its state, and an option's is 1 while it is taken. */
  private readonly values: Float64Array;
  /** By a site's variable: what the customers' prices leave of its cost. */
  private readonly slacks: Float64Array;
  private readonly prices: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly network: FacilityNetwork,
  ) {
    this.optionsOf = network.optionsOf.map((options) => [...options]);
    this.values = new Float64Array(problem.lower.length);
    this.slacks = new Float64Array(problem.lower.length);
    this.prices = new Float64Array(this.optionsOf.length);
  }

  aim(weights: number[], _corner: number[], budget: Budget): number | undefined {
    const { lower, upper } = this.problem;
    const weighted = (this.weighted = weightedCosts(this.problem, weights));
    if (!leavesRoomForPrices(weighted)) return undefined;
    budget.spend(20 * weighted.length);
    for (const options of this.optionsOf)
      options.sort((left, right) => weighted[left] - weighted[right] || left - right);
    this.values.fill(0);
    for (const site of this.network.sites) this.values[site] = lower[site] < upper[site] ? UNDECIDED : lower[site];
    return this.bound(this.optionsOf, budget);
  }

  walk(region: Region, budget: Budget): void {
    this.branch(this.optionsOf, region, budget);
  }

  private branch(optionsOf: number[][], region: Region, budget: Budget): void {
    const { values, slacks } = this;
    const { sites, siteRows } = this.network;
    if (!siteRows.every((row) => this.mayHold(row))) return;
    const least = this.bound(optionsOf, budget);
    if (least === Infinity || least > region.limit) return;
    const room = region.limit - least;
    const undecided = sites.filter((site) => values[site] === UNDECIDED);
    if (undecided.length === 0) return this.serve(optionsOf, least, region, budget);

    for (const site of undecided) if (slacks[site] > room) values[site] = CLOSED;
    const live = undecided.filter((site) => values[site] === UNDECIDED);
    const narrowed = live.length < undecided.length ? this.withoutClosed(optionsOf, budget) : optionsOf;
    if (live.length === 0) this.branch(narrowed, region, budget);
    const tightest = live.reduce((best, site) => (slacks[site] < slacks[best] ? site : best), live[0]);
    for (const state of live.length > 0 ? [OPEN, CLOSED] : []) {
      values[tightest] = state;
      this.branch(narrowed, region, budget);
    }
    for (const site of undecided) values[site] = UNDECIDED;
  }

  /** Raises each customer's price in turn, until an option that it pays for has no slack left. */
  private bound(optionsOf: number[][], budget: Budget): number {
    const { weighted, values, slacks, prices } = this;
    const { sites, siteOf } = this.network;
    let bound = 0;
    for (const site of sites) {
      slacks[site] = values[site] === UNDECIDED ? Math.max(0, weighted[site]) : 0;
      if (values[site] !== CLOSED) bound += weighted[site] - slacks[site];
    }
    let rising: number[] = [];
    for (let customer = 0; customer < optionsOf.length; customer++) {
      const first = this.firstAvailable(optionsOf[customer]);
      if (first === undefined) return Infinity;
      bound += prices[customer] = weighted[first];
      rising.push(customer);
    }
    let work = 10 * (sites.length + rising.length);
    while (rising.length > 0) {
      rising = rising.filter((customer) => {
        const options = optionsOf[customer];
        let [slack, step, paid] = [Infinity, Infinity, 0];
        for (; paid < options.length; paid++) {
          const site = siteOf[options[paid]];
          if (site !== NO_SITE && values[site] === CLOSED) continue;
          if (weighted[options[paid]] > prices[customer]) {
            step = weighted[options[paid]] - prices[customer];
            break;
          }
          slack = Math.min(slack, site === NO_SITE ? 0 : slacks[site]);
        }
        const rise = Math.min(slack, step);
        for (let at = 0; at < paid && rise > 0; at++) slacks[siteOf[options[at]]] -= rise;
        prices[customer] += rise;
        bound += rise;
        work += 10 + 5 * paid;
        return rise < slack;
      });
    }
    budget.spend(work);
    return bound;
  }

  /** With every site decided, the bound is the least weighted cost. */
  private serve(optionsOf: number[][], least: number, region: Region, budget: Budget): void {
    const room = region.limit - least;
    const { problem, weighted, values } = this;
    const taken = this.network.sites.filter((site) => values[site] === OPEN);
    const siteCount = taken.length;
    const departuresOf: Departure[][] = [];
    for (const options of optionsOf) {
      const from = this.firstAvailable(options) as number;
      const departures: Departure[] = [];
      for (const to of options) {
        const rise = weighted[to] - weighted[from];
        if (rise > room) break;
        if (to !== from && this.isAvailable(to)) departures.push({ from, to, rise });
      }
      taken.push(from);
      if (departures.length > 0) departuresOf.push(departures);
    }
    budget.spend(40 * optionsOf.length);
    if (departuresOf.length > MOST_DEPARTURES) budget.useUp();
    const start = problem.costs.map((costs) => taken.reduce((sum, variable) => sum + costs[variable], 0));
    // Customers with the least to gain come first, while the sums are still few.
    departuresOf.sort(([left], [right]) => right.rise - left.rise);
    const sums = addUpCustomers(problem, start, departuresOf, room, budget);
    for (const option of taken.slice(siteCount)) values[option] = 1;
    sums.trails.forEach((trail, index) => {
      const costs = sums.costsAt(index);
      if (least + sums.riseAt(index) <= region.limit && region.wants(costs))
        this.offerEachWay(trail, costs, region, budget);
    });
    for (const option of taken.slice(siteCount)) values[option] = 0;
  }

  /** False once no further way to these costs is of use. */
  private offerEachWay(trail: Trail<Departure> | undefined, costs: number[], region: Region, budget: Budget): boolean {
    const { values } = this;
    if (!trail) {
      budget.spend(values.length / 4 + 100);
      region.offer(costs, values);
      return !this.problem.isDecision && region.limit > -Infinity && region.wants(costs);
    }
    let goesOn = true;
    for (let way: Trail<Departure> | undefined = trail; way && goesOn; way = way.twin) {
      const departure = way.step;
      if (departure) [values[departure.from], values[departure.to]] = [0, 1];
      goesOn = this.offerEachWay(way.previous, costs, region, budget);
      if (departure) [values[departure.from], values[departure.to]] = [1, 0];
    }
    return goesOn;
  }

  private mayHold({ variables, coefficients, lower, upper }: Row): boolean {
    let [least, most] = [0, 0];
    variables.forEach((site, entry) => {
      const state = this.values[site];
      least += state === UNDECIDED ? Math.min(0, coefficients[entry]) : state * coefficients[entry];
      most += state === UNDECIDED ? Math.max(0, coefficients[entry]) : state * coefficients[entry];
    });
    return least <= upper && most >= lower;
  }

  private withoutClosed(optionsOf: number[][], budget: Budget): number[][] {
    budget.spend(optionsOf.reduce((work, options) => work + 20 + 4 * options.length, 0));
    return optionsOf.map((options) => options.filter((option) => this.isAvailable(option)));
  }

  private firstAvailable(options: number[]): number | undefined {
    return options.find((option) => this.isAvailable(option));
  }

  private isAvailable(option: number): boolean {
    const site = this.network.siteOf[option];
    return site === NO_SITE || this.values[site] !== CLOSED;
  }
}
