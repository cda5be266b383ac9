import { withRoom } from '../../../math/with-room.js';

const EMPTY = -1;

/** Numbers the different lists of `width` integers in the order in which they come. */
export class StateTable {
  count = 0;
  /** State after state. */
  states: Float64Array = new Float64Array(64);
  private slots = new Int32Array(64).fill(EMPTY);

  constructor(readonly width: number) {}

  numberOf(state: Float64Array): number {
    const { width, slots, states } = this;
    let slot = this.slotOf(state, 0);
    for (; slots[slot] !== EMPTY; slot = (slot + 1) & (slots.length - 1)) {
      const start = slots[slot] * width;
      let same = 0;
      while (same < width && states[start + same] === state[same]) same++;
      if (same === width) return slots[slot];
    }
    this.states = withRoom(states, (this.count + 1) * width);
    this.states.set(state, this.count * width);
    slots[slot] = this.count++;
    if (2 * this.count > slots.length) this.grow();
    return this.count - 1;
  }

  private slotOf(states: Float64Array, start: number): number {
    let hash = 0;
    for (let at = start; at < start + this.width; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ states[at], 0x9e3779b1);
    return hash >>> (Math.clz32(this.slots.length) + 1);
  }

  private grow(): void {
    const slots = (this.slots = new Int32Array(4 * this.slots.length).fill(EMPTY));
    for (let number = 0; number < this.count; number++) {
      let slot = this.slotOf(this.states, number * this.width);
      while (slots[slot] !== EMPTY) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = number;
    }
  }
}
