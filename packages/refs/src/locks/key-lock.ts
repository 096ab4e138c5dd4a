import type { KeyTable } from "../support/key-table.js";
import type { Show } from "../support/summary.js";
import { FairLock } from "./fair-lock.js";
import type { Guarded, ReadGuard } from "./guards.js";

/** The lock of one key. It leaves its table once it is free, so it must be taken as soon as it is made. */
export class KeyLock<K> extends FairLock<undefined> {
  readonly key: K;
  readonly #table: KeyTable<K, KeyLock<K>>;

  constructor(key: K, table: KeyTable<K, KeyLock<K>>) {
    super(undefined);
    this.key = key;
    this.#table = table;
  }

  override release(): void {
    super.release();
    if (this.isFree) this.#table.delete(this.key);
  }

  override describe(show: Show): string {
    return `(${this.describeState()}) for ${show(this.key)}`;
  }
}

/** The guards of several keys, to be released as one. */
export class KeyGroup<K> implements Guarded<undefined> {
  value: undefined;
  readonly #keys: readonly K[];
  readonly #guards: readonly ReadGuard<undefined>[];

  constructor(keys: readonly K[], guards: readonly ReadGuard<undefined>[]) {
    this.#keys = keys;
    this.#guards = guards;
  }

  release(): void {
    for (const guard of this.#guards) guard.release();
  }

  describe(show: Show): string {
    return `(keys: ${this.#keys.length}) for ${show(this.#keys)}`;
  }
}
