import { Floats, Integers } from './vectors';

/** The variables of a tableau's rows, or those of its columns. */
@unmanaged
export class Lines {
  variables: Integers = changetype<Integers>(0);
  values: Floats = changetype<Floats>(0);
  lower: Floats = changetype<Floats>(0);
  upper: Floats = changetype<Floats>(0);
  units: Floats = changetype<Floats>(0);

  /** Places these vectors `spacing` bytes apart. */
  locate(start: i32, spacing: i32): void {
    this.variables = changetype<Integers>(start);
    this.values = changetype<Floats>(start + spacing);
    this.lower = changetype<Floats>(start + 2 * spacing);
    this.upper = changetype<Floats>(start + 3 * spacing);
    this.units = changetype<Floats>(start + 4 * spacing);
  }

  copy(at: i32, source: Lines, from: i32): void {
    this.variables[at] = source.variables[from];
    this.values[at] = source.values[from];
    this.lower[at] = source.lower[from];
    this.upper[at] = source.upper[from];
    this.units[at] = source.units[from];
  }
}
