import { extended } from "../storage/column.js";
import { older, oldest, push, unlink } from "../storage/lists.js";
import type { Store } from "../storage/store.js";
import type { Policy } from "./policy.js";

enum List {
  All = 0,
}

/** Evicts the entry that has gone unused for longest. A slot's node is twice its number. */
export class LruPolicy implements Policy {
  #links = new Int32Array(2);
  readonly #store: Store<unknown, unknown>;

  constructor(store: Store<unknown, unknown>) {
    this.#store = store;
  }

  add(slot: number): void {
    if (slot << 1 >= this.#links.length) this.#links = extended(this.#links, this.#store.size << 1);
    push(this.#links, List.All, slot << 1);
  }

  touch(slot: number): void {
    unlink(this.#links, slot << 1);
    push(this.#links, List.All, slot << 1);
  }

  victim(): number {
    return oldest(this.#links, List.All) >> 1;
  }

  delete(slot: number): void {
    unlink(this.#links, slot << 1);
    this.#store.delete(slot);
  }

  next(slot: number): number {
    return older(this.#links, slot << 1) >> 1;
  }
}
