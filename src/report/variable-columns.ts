import { listVariables } from '../engine/index.js';
import type { Completion, Solution } from '../engine/result.js';

type Plan = Completion & Partial<Pick<Solution, 'variables'>>;

/** Excel stops at 16,384 columns, and a huge sparse table helps no one. */
const MAX_VARIABLE_COLUMNS = 16_000;
const MAX_VARIABLE_CELLS = 10_000_000;

/** A column for each variable that some plan uses: the decisions, then the auxiliaries, then the expressions. */
export class VariableColumns {
  /** None if they are too many. */
  readonly names: string[] = [];
  private readonly decisionCount: number = 0;
  private readonly columns = new Map<string, number>();

  constructor(plans: Plan[]) {
    const groups = [new Set<string>(), new Set<string>(), new Set<string>()];
    for (const plan of plans) {
      const { auxiliaries = {}, expressions = {} } = plan;
      [listVariables(plan).names, Object.keys(auxiliaries), Object.keys(expressions)].forEach((names, group) => {
        for (const name of names) groups[group].add(name);
      });
      const size = groups.reduce((sum, group) => sum + group.size, 0);
      if (size > MAX_VARIABLE_COLUMNS || size * plans.length > MAX_VARIABLE_CELLS) return;
    }
    const { compare } = new Intl.Collator('en', { numeric: true });
    this.names = groups.flatMap((group) => [...group].sort(compare));
    this.decisionCount = groups[0].size;
    this.names.forEach((name, column) => this.columns.set(name, column));
  }

  amountsOf(plan: Plan): (number | undefined)[] {
    const amounts: (number | undefined)[] = this.names.map(() => 0);
    if (amounts.length === 0) return amounts;
    // A limit can leave a solution without its completion, which is not the same as zeros.
    if (!plan.auxiliaries && !plan.expressions) amounts.fill(undefined, this.decisionCount);
    for (const [name, value] of entriesOf(plan)) amounts[this.columns.get(name) ?? 0] = value;
    return amounts;
  }
}

/** All that is not 0 in a plan and its completion. */
export function entriesOf(plan: Plan): [name: string, value: number][] {
  const { names, values } = listVariables(plan);
  return [
    ...names.map((name, entry): [string, number] => [name, values[entry]]),
    ...Object.entries(plan.auxiliaries ?? {}),
    ...Object.entries(plan.expressions ?? {}),
  ];
}
