import type { Problem, Row } from '../../../problem/problem.js';
import { choosesOne, isAllBinary } from '../explorer.js';

/** Customers that each take one option, of which most need a site to be open. Given the sites, they are independent. */
export interface FacilityNetwork {
  /** Their variables. */
  sites: number[];
  /** By customer, the variables that may be 1. */
  optionsOf: number[][];
  /** By variable: the one that must be 1 for it, or `NO_SITE`. */
  siteOf: Int32Array;
  /** Constraints on the sites alone. */
  siteRows: Row[];
}

export const NO_SITE = -1;

/** The bound ignores a limit on the open sites, as in a p-median, so beyond this many the simplex method does better. */
const MOST_RATIONED_SITES = 30;

export function findFacilityNetwork(problem: Problem): FacilityNetwork | undefined {
  if (!isAllBinary(problem) || problem.derived?.length) return undefined;
  const { lower, upper, rows, isDecision } = problem;
  const isOption = new Uint8Array(lower.length);
  const optionsOf: number[][] = [];
  for (const { variables } of rows.filter(choosesOne)) {
    const options = [...variables].filter((variable) => upper[variable] > 0);
    if (variables.some((variable) => isOption[variable])) return undefined;
    if (options.length > 1 && options.some((variable) => lower[variable] > 0)) return undefined;
    for (const variable of variables) isOption[variable] = 1;
    optionsOf.push(options);
  }

  const siteOf = new Int32Array(lower.length).fill(NO_SITE);
  const siteRows: Row[] = [];
  for (const row of rows.filter((each) => !choosesOne(each))) {
    if (row.variables.every((variable) => !isOption[variable])) siteRows.push(row);
    else if (!noteLink(row, isOption, siteOf)) return undefined;
  }
  const usesSiteTwice = (options: number[]): boolean => {
    const needed = options.map((variable) => siteOf[variable]).filter((site) => site !== NO_SITE);
    return new Set(needed).size < needed.length;
  };
  if (siteOf.every((site) => site === NO_SITE) || optionsOf.some(usesSiteTwice)) return undefined;
  // Either every tie among the customers is another solution, or none is.
  if (isDecision && optionsOf.flat().some((variable) => isDecision[variable])) return undefined;
  const sites = [...lower.keys()].filter((variable) => !isOption[variable]);
  if (siteRows.some((row) => row.variables.length > MOST_RATIONED_SITES && rationsSites(row))) return undefined;
  return { sites, optionsOf, siteOf, siteRows };
}

function rationsSites({ coefficients, lower, upper }: Row): boolean {
  const withAllOpen = coefficients.reduce((sum, coefficient) => sum + coefficient, 0);
  return withAllOpen < lower || withAllOpen > upper;
}

/** False unless the row says just that its options need its one site, as `x <= y` and `x1 + x2 <= 2 y` do. */
function noteLink({ variables, coefficients, lower, upper }: Row, isOption: Uint8Array, siteOf: Int32Array): boolean {
  const sign = upper === 0 && lower === -Infinity ? 1 : lower === 0 && upper === Infinity ? -1 : 0;
  const site = variables.find((variable) => !isOption[variable]) ?? NO_SITE;
  const hasRoomForAll = sign * coefficients.reduce((sum, coefficient) => sum + coefficient, 0) <= 0;
  if (sign === 0 || site === NO_SITE || !hasRoomForAll) return false;
  return variables.every((variable, entry) => {
    if (variable === site) return true;
    const isLinkable =
      isOption[variable] === 1 &&
      sign * coefficients[entry] > 0 &&
      (siteOf[variable] === NO_SITE || siteOf[variable] === site);
    siteOf[variable] = site;
    return isLinkable;
  });
}
