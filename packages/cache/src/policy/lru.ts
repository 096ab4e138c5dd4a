import { Lists } from "../storage/lists.js";
import type { Store } from "../storage/store.js";
import type { Policy } from "./policy.js";

const ALL = 0;

/** Evicts the entry that has gone unused for longest. */
export class LruPolicy implements Policy {
  readonly #lists = new Lists();
  readonly #store: Store<unknown, unknown>;

  constructor(store: Store<unknown, unknown>) {
    this.#store = store;
  }

  add(slot: number): void {
    this.#lists.push(ALL, slot);
  }

  touch(slot: number): void {
    this.#lists.unlink(slot);
    this.#lists.push(ALL, slot);
  }

  victim(): number {
    return this.#lists.oldest(ALL);
  }

  remove(slot: number): void {
    this.#lists.unlink(slot);
    this.#store.free(slot);
  }

  next(slot: number): number {
    return this.#lists.older(slot);
  }
}
