import { rowOf } from '../../../src/engine/front/formulation.js';
import type { Problem, Row } from '../../../src/engine/problem/problem.js';

export type Draw = (least: number, most: number) => number;

export function seeded(seed: number): Draw {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  return (least, most) => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return least + Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * (most - least + 1));
  };
}

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

export const row = (coefficients: number[], lower: number, upper: number) =>
  rowOf(new Map(coefficients.entries()), lower, upper);

export function problemOf(costs: number[][], rows: Row[], rest: Partial<Problem> = {}): Problem {
  const size = costs[0].length;
  return {
    lower: new Float64Array(size),
    upper: new Float64Array(size).fill(1),
    costs: costs.map((cost) => Float64Array.from(cost, (entry) => entry + 0)),
    rows,
    structures: [],
    ...rest,
  };
}

const sum = (numbers: number[]) => numbers.reduce((total, entry) => total + entry, 0);

/** One to four objectives, from a narrow range that makes ties or a wide one, with one sign or both. */
function drawCosts(draw: Draw, size: number, sign: number) {
  const most = [2, 9, 100][draw(0, 2)];
  const least = draw(0, 2) === 0 ? -most : 0;
  return times([1, 2, 2, 2, 3, 3, 4][draw(0, 6)], () => times(size, () => sign * draw(least, most)));
}

function capacity(draw: Draw, size: number, base = 0, spread = [5, 60, 1e5][draw(0, 2)]) {
  const weights = times(size, () => base + draw(1, spread));
  const half = Math.floor(sum(weights) / 2);
  return row(weights, draw(0, 3) === 0 ? Math.floor(half * 0.8) : -Infinity, half);
}

function sideRows(draw: Draw, size: number) {
  return times(draw(0, 4), () => {
    const [second, lower, upper] = [
      [1, -Infinity, 1],
      [-1, -Infinity, 0],
      [1, 1, Infinity],
      [1, 1, 1],
    ][draw(0, 3)];
    const first = draw(0, size - 1);
    return rowOf(
      new Map([
        [first, 1],
        [(first + draw(1, size - 1)) % size, second],
      ]),
      lower,
      upper,
    );
  });
}

function graph(draw: Draw, kind: 'path' | 'tree', isPlain: boolean) {
  const nodes = times(draw(3, 7), String);
  const edges = times(draw(nodes.length, 13), (variable) => ({
    tail: draw(0, nodes.length - 1),
    head: draw(0, nodes.length - 1),
    variable,
  }));
  const costs = drawCosts(draw, edges.length, 1).map((cost) => (isPlain ? cost.map(Math.abs) : cost));
  const rows = isPlain
    ? []
    : [
        ...times(draw(0, 1), () =>
          row(
            times(edges.length, () => draw(0, 9)),
            -Infinity,
            draw(8, 30),
          ),
        ),
        ...sideRows(draw, edges.length).slice(0, 2),
      ];
  const common = { name: 'x', nodes, edges, directed: draw(0, 2) === 0 };
  return problemOf(costs, rows, {
    structures: [kind === 'tree' ? { ...common, kind } : { ...common, kind, source: 0, target: 1 }],
  });
}

/** Small problems of each kind, which every method that applies must solve as enumeration does. */
export const FAMILIES: Record<string, (draw: Draw) => Problem> = {
  knapsack: (draw) => problemOf(drawCosts(draw, 12, -1), [capacity(draw, 12)]),
  selection: (draw) =>
    problemOf(drawCosts(draw, 11, -1), [
      row(
        times(11, () => 1),
        5,
        draw(5, 6),
      ),
    ]),
  portfolio: (draw) =>
    problemOf(drawCosts(draw, 12, -1), [...times(draw(1, 3), () => capacity(draw, 12)), ...sideRows(draw, 12)]),
  'large numbers': (draw) => {
    const base = 10 ** draw(7, 13);
    return problemOf(
      times(draw(2, 3), () => times(10, () => -base - draw(0, 9))),
      times(draw(1, 2), () => capacity(draw, 10, base, 20)),
    );
  },
  covering: (draw) =>
    problemOf(
      drawCosts(draw, 12, 1),
      times(8, () =>
        row(
          times(12, () => Number(draw(0, 3) === 0)),
          1,
          draw(0, 5) === 0 ? 1 : Infinity,
        ),
      ),
    ),
  packing: (draw) =>
    problemOf(
      drawCosts(draw, 13, -1),
      times(draw(16, 30), () =>
        row(
          times(13, () => Number(draw(0, 4) === 0)),
          -Infinity,
          1,
        ),
      ),
    ),
  assignment: (draw) =>
    problemOf(
      drawCosts(draw, 16, 1),
      times(8, (line) =>
        row(
          times(16, (cell) => Number(line < 4 ? cell % 4 === line : cell >> 2 === line - 4)),
          1,
          1,
        ),
      ),
    ),
  'assignment with gaps and a side constraint': (draw) => {
    const { costs, rows } = FAMILIES.assignment(draw);
    const upper = Float64Array.from(times(16, () => Number(draw(0, 6) > 0)));
    return problemOf(
      costs.map((each) => [...each]),
      [...rows, capacity(draw, 16, 0, 60)],
      { upper },
    );
  },
  'few sites, each linked once': (draw) => {
    // The fourth option of each customer needs no site.
    const option = (customer: number, site: number) => 3 + 4 * customer + site;
    const served = times(3, (customer) => rowOf(new Map(times(4, (site) => [option(customer, site), 1])), 1, 1));
    const opened = times(3, (site) =>
      rowOf(new Map([[site, 3], ...times(3, (customer) => [option(customer, site), -1] as const)]), 0, Infinity),
    );
    return problemOf(drawCosts(draw, 15, 1), [...served, ...opened, row([1, 1, 1], draw(0, 1), draw(1, 2))]);
  },
  'facility location': (draw) => {
    const serve = (customer: number, site: number) => 3 + 3 * customer + site;
    const served = times(4, (customer) => rowOf(new Map(times(3, (site) => [serve(customer, site), 1])), 1, 1));
    const opened = times(12, (link) =>
      rowOf(
        new Map([
          [3 + link, 1],
          [link % 3, -1],
        ]),
        -Infinity,
        0,
      ),
    );
    return problemOf(drawCosts(draw, 15, 1), [...served, ...opened, ...opened]);
  },
  'general integers': (draw) => {
    const lower = Float64Array.from(times(5, () => draw(-2, 1)));
    const rows = times(draw(0, 3), () => {
      const side = draw(-5, 25);
      return row(
        times(5, () => draw(-4, 9)),
        [-Infinity, side - 10, side][draw(0, 2)],
        side,
      );
    });
    return problemOf(drawCosts(draw, 5, -1), rows, { lower, upper: lower.map((least) => least + draw(0, 5)) });
  },
  'big M': (draw) => {
    const big = [7, 1000, 1e9][draw(0, 2)];
    const links = times(3, (amount) => {
      const coefficients = times(6, (variable) =>
        variable === amount ? draw(1, 3) : variable === amount + 3 ? -big : 0,
      );
      return draw(0, 1) ? row(coefficients, -Infinity, draw(0, 1)) : row(coefficients, draw(1, 4) - big, Infinity);
    });
    const mixed = row([...times(3, () => draw(-3, 6)), 0, 0, draw(-1, 1) * big], -Infinity, draw(0, 12));
    const box = { lower: Float64Array.of(-2, 0, 1, 0, 0, 0), upper: Float64Array.of(3, 4, 5, 1, 1, 1) };
    return problemOf(drawCosts(draw, 6, -1), [...links, mixed], box);
  },
  'lot sizing': (draw) => {
    // Three periods, each with a lot, a stock and a set-up.
    const entries = (...pairs: [number, number][]) => new Map(pairs.filter(([variable]) => variable >= 0));
    const rows = times(3, (period) => {
      const [lot, demand] = [3 * period, draw(0, 2)];
      return [
        rowOf(entries([lot - 2, 1], [lot, 1], [lot + 1, -1]), demand, demand),
        rowOf(entries([lot, 1], [lot + 2, -draw(2, 5)]), -Infinity, 0),
      ];
    });
    return problemOf(drawCosts(draw, 9, 1), rows.flat(), {
      upper: Float64Array.from(times(3, () => [4, 2, 1]).flat()),
    });
  },
  'plain path': (draw) => graph(draw, 'path', true),
  'constrained path': (draw) => graph(draw, 'path', false),
  tree: (draw) => graph(draw, 'tree', draw(0, 2) === 0),
};

export function largeKnapsack(draw: Draw, objectiveCount: number, size: number, rowCount: number, mostProfit = 50) {
  const rows = times(rowCount, () => {
    const weights = times(size, () => draw(1, 50));
    return row(weights, -Infinity, Math.floor(sum(weights) / 2));
  });
  return problemOf(
    times(objectiveCount, () => times(size, () => -draw(1, mostProfit))),
    rows,
  );
}

/** From one corner of a square grid to the opposite one. */
export function gridPath(side: number, draw: Draw) {
  const edges = times(side * side, (tail) =>
    [...((tail + 1) % side ? [tail + 1] : []), ...(tail + side < side * side ? [tail + side] : [])].map((head) => ({
      tail,
      head,
    })),
  )
    .flat()
    .map((edge, variable) => ({ ...edge, variable }));
  const path = {
    kind: 'path',
    name: 'x',
    directed: false,
    nodes: times(side * side, String),
    edges,
    source: 0,
    target: side * side - 1,
  } as const;
  return problemOf(
    times(2, () => edges.map(() => draw(1, 20))),
    [],
    { structures: [path] },
  );
}
