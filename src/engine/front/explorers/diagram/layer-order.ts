import type { Box } from '../../../problem/box.js';
import type { Row } from '../../../problem/problem.js';

/** Variables that are not fixed, and the rows over them. */
export interface FreePart extends Box {
  variables: number[];
  rows: Row[];
  /** By variable: its rows, each with its coefficient there. */
  columns: { row: number; coefficient: number }[][];
}

export interface LayerOrder {
  variables: number[];
  /** At least the number of arcs in the diagram. */
  mostArcs: number;
}

export function freePartOf({ lower, upper }: Box, allRows: Row[]): FreePart {
  const isFree = (variable: number): boolean => lower[variable] < upper[variable];
  const rows = allRows.map((row): Row => {
    const fixed = row.variables.reduce(
      (sum, variable, entry) => (isFree(variable) ? sum : sum + row.coefficients[entry] * lower[variable]),
      0,
    );
    return {
      variables: row.variables.filter(isFree),
      coefficients: row.coefficients.filter((_, entry) => isFree(row.variables[entry])),
      lower: row.lower - fixed,
      upper: row.upper - fixed,
    };
  });
  const columns: FreePart['columns'] = Array.from(lower, () => []);
  rows.forEach(({ variables, coefficients }, row) =>
    variables.forEach((variable, entry) => columns[variable].push({ row, coefficient: coefficients[entry] })),
  );
  return { lower, upper, variables: [...lower.keys()].filter(isFree), rows, columns };
}

/** The best of the declared order and of two that follow the rows, the second from where the first ends. */
export function orderLayers(part: FreePart): LayerOrder {
  const first = followRows(part, part.variables[0]);
  return [part.variables, first, followRows(part, first[first.length - 1])]
    .map((variables) => ({ variables, mostArcs: countArcs(part, variables) }))
    .reduce((best, order) => (order.mostArcs < best.mostArcs ? order : best));
}

/** Always finishes the begun row that has the fewest values left to try, so that few rows are open at once. */
function followRows({ lower, upper, variables, rows, columns }: FreePart, start: number): number[] {
  const placed = new Set(variables.filter((variable) => columns[variable].length === 0));
  const begun = new Set<number>();
  const sizeOf = (variable: number): number => upper[variable] - lower[variable] + 1;
  const restOf = (row: number): number[] => [...rows[row].variables].filter((variable) => !placed.has(variable));
  /** By variable: the rows that it would begin, less those that it would go on with. */
  const openings = columns.map((column) => column.length);
  const place = (variable: number): void => {
    placed.add(variable);
    for (const { row } of columns[variable]) {
      if (!begun.has(row)) for (const other of rows[row].variables) openings[other] -= 2;
      begun.add(row);
    }
  };
  /** Such as the set-up of a lot. Coming after the variable, they would need its value in the state. */
  const switchesOf = (variable: number): number[] => {
    const pairs = columns[variable].map(({ row }) => restOf(row)).filter((rest) => rest.length === 2);
    const small = [...new Set(pairs.flat())].filter((other) => sizeOf(other) ** 2 < sizeOf(variable));
    return small.reduce((size, other) => size * sizeOf(other), 1) < sizeOf(variable) ? small : [];
  };
  const nextGroup = (): number[] => {
    let [best, bestRank] = [-1, Infinity];
    for (const row of begun) {
      let [size, opened] = [1, 0];
      for (const variable of rows[row].variables) {
        if (!placed.has(variable)) [size, opened] = [size * sizeOf(variable), opened + openings[variable]];
      }
      const rank = Math.log(Math.min(size, Number.MAX_VALUE)) + 1e-6 * opened;
      if (size === 1) begun.delete(row);
      else if (rank < bestRank) [best, bestRank] = [row, rank];
    }
    if (best >= 0) return restOf(best);
    return [placed.has(start) ? (variables.find((variable) => !placed.has(variable)) as number) : start];
  };

  while (placed.size < variables.length) {
    const group = nextGroup();
    for (const variable of group) if (!placed.has(variable)) switchesOf(variable).forEach(place);
    const reach = (variable: number): number => columns[variable].filter(({ row }) => !begun.has(row)).length;
    for (const variable of group.sort((left, right) => reach(left) - reach(right)))
      if (!placed.has(variable)) place(variable);
  }
  return [...placed];
}

/** A state is the activities of the open rows, so there are no more states than those have values, or their variables. */
function countArcs({ lower, upper, rows, columns }: FreePart, order: number[]): number {
  const left = rows.map(({ variables }) => variables.length);
  const openRows = columns.map((column) => column.length);
  const activities = rows.map(() => ({ spread: 0, count: 1 }));
  const sizeOf = (variable: number): number => upper[variable] - lower[variable] + 1;
  let [rowBits, variableBits, arcs] = [0, 0, 0];
  for (const variable of order) {
    const isDetermined = columns[variable].some(({ row }) => left[row] === 1 && rows[row].lower === rows[row].upper);
    arcs += 2 ** Math.min(rowBits, variableBits) * (isDetermined ? 1 : sizeOf(variable));
    if (openRows[variable] > 0) variableBits += Math.log2(sizeOf(variable));
    for (const { row, coefficient } of columns[variable]) {
      const activity = activities[row];
      rowBits -= Math.log2(activity.count);
      activity.spread += Math.abs(coefficient) * (sizeOf(variable) - 1);
      activity.count = Math.min(activity.count * sizeOf(variable), activity.spread + 1);
      if (--left[row] > 0) rowBits += Math.log2(activity.count);
      else
        for (const other of rows[row].variables) if (--openRows[other] === 0) variableBits -= Math.log2(sizeOf(other));
    }
  }
  return arcs;
}
