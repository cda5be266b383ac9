import { OutOfBudget } from '../../../run/budget.js';
import { MAX_ROOT_CELLS } from '../../../run/limits.js';
import type { Domain } from './domain.js';
import { instantiateKernel, type Kernel } from './load-kernel.js';
import type { Tableau } from './tableau.js';

/** The variables of the rows, or those of the columns, as `Lines` in the kernel. */
export interface Lines {
  variables: Int32Array;
  values: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  units: Float64Array;
}

/** Where the kernel's `locate` puts each part, in lengths of a vector. */
const [ROWS, COLUMNS, REDUCED_COSTS, ENTRIES] = [1, 6, 11, 14];
const [LEAST_LENGTH, LEAST_CELLS] = [5000, 1e5];

let shared: Workspace | undefined;

/**
 * The kernel's memory, in which a copy of one tableau is worked on. Nothing stays there between uses, so all
 * searches of a thread share it and none has anything to free.
 */
export class Workspace {
  readonly kernel: Kernel;
  readonly rows: Lines;
  readonly columns: Lines;
  private readonly reducedCosts: Float64Array;
  private readonly entries: Float64Array;
  /** By variable: 1 + its row, or −1 − its column. All 0 between uses. */
  private readonly places: Int32Array;

  private constructor(length: number, cells: number) {
    const spacing = 8 * length;
    const { kernel, buffer } = instantiateKernel(ENTRIES * spacing + 8 * cells);
    const vectorAt = (place: number): Float64Array => new Float64Array(buffer, place * spacing, length);
    const linesAt = (place: number): Lines => ({
      variables: new Int32Array(buffer, place * spacing, length),
      values: vectorAt(place + 1),
      lower: vectorAt(place + 2),
      upper: vectorAt(place + 3),
      units: vectorAt(place + 4),
    });
    this.kernel = kernel;
    this.kernel.locate(spacing);
    this.rows = linesAt(ROWS);
    this.columns = linesAt(COLUMNS);
    this.reducedCosts = vectorAt(REDUCED_COSTS);
    this.entries = new Float64Array(buffer, ENTRIES * spacing, cells);
    this.places = new Int32Array(length);
  }

  static holding(tableau: Tableau): Workspace {
    const { rowCount, columnCount, domain, units } = tableau;
    const cells = rowCount * columnCount;
    // With all the rows that may be added.
    const room = Math.max(cells, Math.min(domain.rows.length * domain.variableCount, MAX_ROOT_CELLS));
    // A new memory, since growing one detaches its buffer, after which V8 checks every typed array at every access.
    if (!shared || shared.places.length <= units.length || shared.entries.length < room)
      shared = new Workspace(Math.max(2 * units.length, LEAST_LENGTH), Math.max(2 * room, LEAST_CELLS));
    fillLines(shared.rows, tableau.basic, tableau.basicValues, rowCount, domain, units);
    fillLines(shared.columns, tableau.nonbasic, tableau.nonbasicValues, columnCount, domain, units);
    copyStart(tableau.reducedCosts, shared.reducedCosts, columnCount);
    copyStart(tableau.entries, shared.entries, cells);
    shared.kernel.open(rowCount, columnCount, tableau.objective);
    return shared;
  }

  /** See `Tableau.restrict`. */
  restrict({ domain, lazyRows }: Tableau, mostCost: number = Infinity): void {
    const { variables } = this.rows;
    for (let row = this.kernel.rowCountOf() - 1; row >= 0; row--) {
      const constraint = variables[row] - domain.variableCount;
      if (constraint >= 0 && lazyRows.canLeave(constraint)) variables[row] = -1;
    }
    this.kernel.restrict(domain.variableCount, mostCost);
  }

  /** Brings rows of the problem in, each with its own variable basic. Returns the work done. */
  addRows({ domain, units }: Tableau, added: number[]): number {
    const { kernel, rows, columns, places } = this;
    const [rowCount, columnCount] = [kernel.rowCountOf(), kernel.columnCountOf()];
    if ((rowCount + added.length) * columnCount > MAX_ROOT_CELLS) throw new OutOfBudget();
    for (let row = 0; row < rowCount; row++) places[rows.variables[row]] = row + 1;
    for (let column = 0; column < columnCount; column++) places[columns.variables[column]] = -1 - column;
    added.forEach((constraint, offset) => {
      const { variables, coefficients } = domain.rows[constraint];
      setLine(rows, rowCount + offset, domain.variableCount + constraint, domain.atLower[constraint], domain, units);
      kernel.addRow();
      for (let entry = 0; entry < variables.length; entry++)
        if (places[variables[entry]] !== 0) kernel.addTerm(places[variables[entry]], coefficients[entry]);
    });
    places.fill(0, 0, units.length);
    return 2 * added.length * columnCount;
  }

  saveTo(tableau: Tableau): void {
    const { kernel } = this;
    const rowCount = (tableau.rowCount = kernel.rowCountOf());
    const columnCount = (tableau.columnCount = kernel.columnCountOf());
    const cells = rowCount * columnCount;
    tableau.objective = kernel.objectiveOf();
    if (tableau.entries.length < cells) tableau.entries = new Float64Array(Math.ceil(1.125 * cells));
    readLines(this.rows, tableau.basic, tableau.basicValues, rowCount);
    readLines(this.columns, tableau.nonbasic, tableau.nonbasicValues, columnCount);
    copyStart(this.reducedCosts, tableau.reducedCosts, columnCount);
    copyStart(this.entries, tableau.entries, cells);
  }
}

function fillLines(
  lines: Lines,
  variables: Int32Array,
  values: Float64Array,
  count: number,
  domain: Domain,
  units: Float64Array,
): void {
  for (let at = 0; at < count; at++) setLine(lines, at, variables[at], values[at], domain, units);
}

function setLine(lines: Lines, at: number, variable: number, value: number, domain: Domain, units: Float64Array): void {
  lines.variables[at] = variable;
  lines.values[at] = value;
  lines.lower[at] = domain.lower[variable];
  lines.upper[at] = domain.upper[variable];
  lines.units[at] = units[variable];
}

function readLines(lines: Lines, variables: Int32Array, values: Float64Array, count: number): void {
  for (let at = 0; at < count; at++) {
    variables[at] = lines.variables[at];
    values[at] = lines.values[at];
  }
}

function copyStart(source: Float64Array, target: Float64Array, count: number): void {
  target.set(source.subarray(0, count));
}
