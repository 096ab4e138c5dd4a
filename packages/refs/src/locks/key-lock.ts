import type { Show } from "../support/summary.js";
import type { TransientMap } from "../support/transient-map.js";
import { FairLock } from "./fair-lock.js";
import type { GuardTarget } from "./guards.js";

/** The lock of one key. It leaves its table once it is free, so it must be taken as soon as it is made. */
export class KeyLock<K> implements GuardTarget<undefined> {
  readonly key: K;
  readonly lock = new FairLock();
  value: undefined;
  readonly #table: TransientMap<K, KeyLock<K>>;

  constructor(key: K, table: TransientMap<K, KeyLock<K>>) {
    this.key = key;
    this.#table = table;
  }

  release(): void {
    this.lock.release();
    if (this.lock.borrows.isFree) this.#table.delete(this);
  }

  describe(show: Show): string {
    return `(${this.lock.borrows.describe()}) for ${show(this.key)}`;
  }
}

/** The locks of several keys that one caller has taken, to be released as one. */
export class KeyGroup<K> implements GuardTarget<undefined> {
  value: undefined;
  readonly #taken: KeyLock<K>[] = [];

  add(taken: KeyLock<K>): void {
    this.#taken.push(taken);
  }

  release(): void {
    for (const taken of this.#taken) taken.release();
  }

  describe(show: Show): string {
    return `(keys: ${this.#taken.length}) for ${show(this.#taken.map(({ key }) => key))}`;
  }
}
