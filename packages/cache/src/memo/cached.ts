import { Entries } from "../entries.js";
import type { EngineHost } from "../loading/engine.js";
import { heldAt, hostOf } from "../loading/held.js";
import { lifetimeFor, splitTtl, type TtlFunction } from "../options.js";
import { NO_SLOT } from "../storage/slot.js";
import type { CacheConfig, CacheStats } from "../types.js";
import { type AnyFunction, Calls, type Memo, type Results } from "./calls.js";
import { keyOfItem, keyOfList } from "./keys.js";

/** The options of a cache, but a `ttl` function gets the arguments in place of the key. */
export type CachedMemoOptions = CacheConfig<unknown, unknown>;

/** Results in a cache. An id is the cache's key. */
class CachedResults implements Results<unknown> {
  readonly entries: Entries<unknown, unknown>;
  readonly host: EngineHost<unknown, unknown>;
  readonly #customKey: AnyFunction | undefined;
  readonly #ttlOf: TtlFunction<unknown, unknown> | undefined;

  constructor(customKey: AnyFunction | undefined, config: CachedMemoOptions) {
    const { options, ttlOf } = splitTtl(config);
    this.entries = new Entries(options);
    this.host = hostOf(this.entries);
    this.#customKey = customKey;
    this.#ttlOf = ttlOf;
  }

  get size(): number {
    this.entries.sweep();
    return this.entries.size;
  }

  idOf(self: unknown, args: unknown[]): unknown {
    if (this.#customKey === undefined) return keyOfList(args);
    const key = Reflect.apply(this.#customKey, self, args);
    return Array.isArray(key) ? keyOfList(key) : keyOfItem(key);
  }

  keyOf(key: unknown): unknown {
    return key;
  }

  has(key: unknown): boolean {
    return this.entries.probe(key) !== NO_SLOT;
  }

  set(key: unknown, args: unknown[], returned: unknown, value: unknown, loadTime: number | undefined): void {
    const { entries } = this;
    const lifetime = lifetimeFor(args, value, undefined, entries.usual, this.#ttlOf);
    const weight = entries.weigh(key, value);
    const cost = entries.cost(key, value, loadTime);
    entries.beforePut(lifetime);
    entries.put(key, returned, lifetime, weight, true, cost);
    entries.notify(false);
  }

  delete(key: unknown): boolean {
    this.entries.sweep();
    const wasHeld = this.entries.delete(key);
    this.entries.notify(false);
    return wasHeld;
  }

  clear(): void {
    this.entries.sweep();
    this.entries.clear();
    this.entries.notify(false);
  }

  stats(): CacheStats {
    return this.entries.stats();
  }
}

/** Memoizes with a bound or a lifetime. The options must have been checked. */
export function cachedMemo(
  fn: AnyFunction,
  customKey: AnyFunction | undefined,
  options: CachedMemoOptions,
): Memo<unknown> {
  const results = new CachedResults(customKey, options);
  const calls = new Calls(fn, results, options);
  const { entries } = results;
  const { engine } = calls;

  function memoized(this: unknown, ...args: unknown[]): unknown {
    const key = customKey === undefined ? keyOfList(args) : results.idOf(this, args);
    const slot = entries.use(key);
    if (slot === NO_SLOT) {
      if (engine.isIdle) return calls.keep(key, args, Reflect.apply(fn, this, args));
      return calls.request(key, this, args, undefined);
    }
    if (entries.freshFor(slot) <= 0) return calls.request(key, this, args, heldAt(entries, slot));
    const result = entries.value(slot);
    engine.events?.read(key, Infinity);
    return result;
  }

  return { memoized, results, calls };
}
