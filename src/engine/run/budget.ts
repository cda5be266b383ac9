import type { Control } from './control.js';

/** Ends a walk that has used up its work, or the memory that it may take. */
export class OutOfBudget extends Error {}

const WORK_BETWEEN_POLLS = 1e6;

/**
 * Counts work, in steps of about one multiplication. It is counted and not timed so that the same input takes
 * the same course on every machine. It also polls the time limit, so loops need to call nothing else.
 */
export class Budget {
  spent = 0;
  /** The value of `spent` at which `spend` throws. */
  ceiling = Infinity;
  /** Runs about once a millisecond. */
  onPoll?: () => void;
  /** Runs before each call of HiGHS, which can hang or crash. */
  beforeSolver?: () => void;
  private nextPoll = 0;

  constructor(readonly control: Control) {}

  spend(work: number): void {
    this.spent += work;
    if (this.spent > this.ceiling) throw new OutOfBudget();
    if (this.spent >= this.nextPoll) this.poll();
  }

  useUp(): never {
    this.spent = this.ceiling + 1;
    throw new OutOfBudget();
  }

  /** Runs a task that may spend at most this much more. */
  async limitedTo<Value>(work: number, task: () => Promise<Value>): Promise<Value> {
    const { ceiling } = this;
    this.ceiling = Math.min(ceiling, this.spent + work);
    try {
      return await task();
    } finally {
      this.ceiling = ceiling;
    }
  }

  /** False if the attempt used up this much work. The ceiling as it was still throws. */
  tryWithin(work: number, attempt: () => void): boolean {
    const { ceiling } = this;
    this.ceiling = Math.min(ceiling, this.spent + work);
    try {
      attempt();
      return true;
    } catch (error) {
      if (error instanceof OutOfBudget && this.spent <= ceiling) return false;
      throw error;
    } finally {
      this.ceiling = ceiling;
    }
  }

  /** Polls for work that is not counted, because it takes no part in choosing a method. */
  pass(work: number): void {
    this.nextPoll -= work;
    if (this.spent >= this.nextPoll) this.poll();
  }

  poll(): void {
    this.nextPoll = this.spent + WORK_BETWEEN_POLLS;
    this.control.check();
    this.onPoll?.();
  }
}
