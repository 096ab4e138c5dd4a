import { codedError, describeValue } from "@holdfast/writer/internal";
import { type Entry, isLive } from "./entry.js";
import type { KeyvLike, KeyvRecord } from "./types.js";

/**
 * A Keyv store whose failures are all rejections.
 *
 * Keyv and its adapters mostly emit an error and then resolve as if all were well, and the event does not say
 * which call it belongs to. So a call has failed if an error was emitted while it ran, unless it is a
 * read that found a record.
 */
export class Remote<V> {
  readonly #store: KeyvLike<V>;
  readonly #timeout: number;
  readonly #onError: (error: unknown) => void;
  /** A new object for each event, since a store may emit one error twice. */
  #lastEmitted: { error: unknown } | undefined;
  /** Errors that `onError` got as events, and must not get again as a call's failure. */
  readonly #emitted = new WeakSet<object>();

  constructor(store: KeyvLike<V>, timeout: number, onError: (error: unknown) => void) {
    this.#store = store;
    this.#timeout = timeout;
    this.#onError = onError;
    store.on?.("error", this.#listener);
  }

  get defaultTtl(): number {
    return this.#store.ttl || Infinity;
  }

  async read(key: string): Promise<KeyvRecord<V> | undefined> {
    const store = this.#store;
    const record = await this.#call(
      () => (store.getRaw ? store.getRaw(key) : store.get(key, { raw: true })),
      (found) => !!found,
    );
    if (record === undefined || typeof record === "object") return record ?? undefined;
    throw codedError(
      "ERR_STORE",
      `The store gave ${describeValue(record)} for ${describeValue(key)}, not a Keyv record.`,
    );
  }

  /** Sets or removes the key. Resolves to whether a value was removed. */
  async write(key: string, entry: Entry<V>): Promise<boolean> {
    const store = this.#store;
    if (!isLive(entry)) return (await this.#call(() => store.delete(key))) === true;
    // Redis takes only whole milliseconds, and to Keyv 0 means forever.
    const forever = store.ttl ? 0 : undefined;
    const ttl = entry.expires === Infinity ? forever : Math.max(1, Math.ceil(entry.expires - Date.now()));
    if ((await this.#call(() => store.set(key, entry.value, ttl))) === false) {
      throw codedError("ERR_STORE", `The store refused to set ${describeValue(key)}.`);
    }
    return false;
  }

  async clear(): Promise<void> {
    await this.#call(() => this.#store.clear());
  }

  /**
   * Rejects with `ERR_TIMEOUT` if `work` takes too long. If `work` fails after that, the error is reported.
   * The timer holds the process open, since a caller is waiting for it.
   */
  limit<T>(work: Promise<T>, action: string, key?: string): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        const subject = key === undefined ? action : `${action} ${describeValue(key)}`;
        reject(codedError("ERR_TIMEOUT", `The store did not ${subject} within ${this.#timeout} ms.`));
        work.catch(this.report);
      }, this.#timeout);
      work.finally(() => clearTimeout(timer)).then(resolve, reject);
    });
  }

  /** Passes on a failure that no caller gets. Never throws. */
  readonly report = (error: unknown): void => {
    if (!this.#emitted.has(error as object)) this.#notify(error);
  };

  unsubscribe(): void {
    this.#store.off?.("error", this.#listener);
  }

  async #call<T>(send: () => PromiseLike<T>, provesSuccess?: (result: T) => boolean): Promise<T> {
    const before = this.#lastEmitted;
    const result = await send();
    if (this.#lastEmitted !== before && !provesSuccess?.(result)) throw this.#lastEmitted!.error;
    return result;
  }

  readonly #listener = (error: unknown): void => {
    this.#lastEmitted = { error };
    if (error && typeof error === "object") this.#emitted.add(error);
    this.#notify(error);
  };

  #notify(error: unknown): void {
    try {
      this.#onError(error);
    } catch (failure) {
      console.error(failure);
    }
  }
}
