import type { CacheOptions, EvictReason } from "./types.js";

type Listener<K, V> = NonNullable<CacheOptions<K, V>["onEvict"]>;

/** Holds back `onEvict` calls until a change is complete, then makes them in order and never nested. */
export class Notifier<K, V> {
  readonly #listener: Listener<K, V>;
  readonly #report: (error: unknown) => void;
  readonly #waiting: Parameters<Listener<K, V>>[] = [];
  #flushing = false;

  constructor(listener: Listener<K, V>, report: (error: unknown) => void) {
    this.#listener = listener;
    this.#report = report;
  }

  add(value: V, key: K, reason: EvictReason): void {
    this.#waiting.push([value, key, reason]);
  }

  /** Makes every call even if some throw. With `rethrow`, the first error is thrown; others are reported. */
  flush(rethrow?: boolean): void {
    if (this.#flushing) return;
    this.#flushing = true;
    const errors: unknown[] = [];
    const listener = this.#listener;
    while (this.#waiting.length) {
      for (const call of this.#waiting.splice(0)) {
        try {
          listener(...call);
        } catch (error) {
          if (rethrow && !errors.length) errors.push(error);
          else this.#report(error);
        }
      }
    }
    this.#flushing = false;
    if (errors.length) throw errors[0];
  }
}
