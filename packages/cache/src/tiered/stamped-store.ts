import { NO_TAGS, readStamp, type StoredValue, writeStamp } from "./entry.js";
import type { SendWrite, SharedStore, TimedCall } from "./store.js";

/** A stamp's key is its value's with this at the end. */
const STAMP_SUFFIX = "#holdfast-stamp";

/**
 * Keeps stamps in a store whose records have no room for them, each under a key of its own. The value's record stays as
 * any other user of the store expects it.
 *
 * The two keys cannot change in one step. A stamp is written after its value and read before it, so a value can be seen
 * with an older stamp or none, which costs a reload, but not with a newer one, which would pass it off as fresh.
 */
export class StampedStore<V> implements SharedStore<V> {
  readonly #store: SharedStore<V | string>;
  /** A cache that has no use for stamps makes no calls for them. */
  #hasStamps: boolean;

  constructor(store: SharedStore<V | string>, expectsStamps: boolean) {
    this.#store = store;
    this.#hasStamps = expectsStamps;
  }

  get defaultTtl(): number {
    return this.#store.defaultTtl;
  }

  get maxTrust(): number {
    return this.#store.maxTrust;
  }

  get keepsOrder(): boolean {
    return this.#store.keepsOrder;
  }

  read(keys: readonly string[]): Promise<(StoredValue<V> | undefined)[]> {
    if (this.#hasStamps) return this.#readWithStamps(keys);
    return this.#store.read(keys) as Promise<(StoredValue<V> | undefined)[]>;
  }

  prepareWrite(key: string, stored: StoredValue<V>): SendWrite {
    const sendValue = this.#store.prepareWrite(key, stored);
    const stamp = writeStamp(stored.stamp);
    this.#hasStamps ||= stamp !== "";
    if (!this.#hasStamps) return sendValue;
    const expires = stamp === "" ? -Infinity : stored.expires;
    const sendStamp = this.#store.prepareWrite(key + STAMP_SUFFIX, { value: stamp, expires, tags: NO_TAGS });
    return async (isOvertaken) => {
      const hasRemoved = await sendValue(isOvertaken);
      if (!isOvertaken()) await sendStamp(isOvertaken);
      return hasRemoved;
    };
  }

  checkClear(): void {
    this.#store.checkClear?.();
  }

  clear(call: TimedCall): Promise<void> {
    return this.#store.clear(call);
  }

  close(): void | Promise<void> {
    return this.#store.close();
  }

  async #readWithStamps(keys: readonly string[]): Promise<(StoredValue<V> | undefined)[]> {
    const records = await this.#store.read([...keys.map((key) => key + STAMP_SUFFIX), ...keys]);
    return keys.map((_, index) => {
      const stamp = records[index]?.value;
      const stored = records[keys.length + index] as StoredValue<V> | undefined;
      return stored && typeof stamp === "string" ? { ...stored, stamp: readStamp(stamp) } : stored;
    });
  }
}
