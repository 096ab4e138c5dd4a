// The slots that recent writes changed. Whatever queries keep by slot remembers a position in this log, and catches
// up from there when it is next used. So a write costs one entry, however much is kept.
import type { Slot } from "../core/ids.js";

/** The log keeps at most an entry for this share of the slots. Further behind, starting anew is about as quick. */
const SHARE_KEPT = 1 / 4;
const FEWEST_KEPT = 256;

/** Comes before every position of every log. */
export const NEVER_READ = -1;

export class SlotLog {
  readonly #records: readonly unknown[];
  #slots: Slot[] = [];
  /** The position of the first entry. It is a double, which does not wrap. */
  #start = 0;

  constructor(records: readonly unknown[]) {
    this.#records = records;
  }

  /** The position after the latest change. */
  get end(): number {
    return this.#start + this.#slots.length;
  }

  /** The slots changed since `position`, with repeats, or `undefined` if they are unknown or more than `atMost`. */
  since(position: number, atMost = Number.POSITIVE_INFINITY): readonly Slot[] | undefined {
    const count = this.end - position;
    if (position < this.#start || count > atMost) return undefined;
    return this.#slots.slice(position - this.#start);
  }

  add(slot: Slot): void {
    const length = this.#slots.push(slot);
    if (length < FEWEST_KEPT || length < this.#records.length * SHARE_KEPT) return;
    const dropped = length >> 1;
    this.#slots = this.#slots.slice(dropped);
    this.#start += dropped;
  }

  /** Every position so far becomes unknown. */
  reset(): void {
    this.#start = this.end + 1;
    this.#slots = [];
  }
}
