import { isThenable } from "@holdfast/writer/internal";
import { Entries } from "../entries.js";
import { Staleness } from "../loading/staleness.js";
import { keyOfItem, keyOfList } from "../memoize-key.js";
import { NO_SLOT, type Slot } from "../storage/slot.js";
import type { CacheOptions } from "../types.js";
import { type AnyFunction, Calls, type Results } from "./calls.js";
import type { Memo } from "./memo.js";

/** Results in a cache. An id is the cache's key. */
class CachedResults implements Results<unknown> {
  readonly entries: Entries<unknown, unknown>;
  readonly staleness: Staleness<unknown, unknown>;

  constructor(options: CacheOptions<unknown, unknown>) {
    this.entries = new Entries(options);
    this.staleness = new Staleness(this.entries, options);
  }

  get size(): number {
    this.entries.sweep();
    return this.entries.size;
  }

  keyOf(key: unknown): unknown {
    return key;
  }

  has(key: unknown): boolean {
    return this.entries.probe(key) !== NO_SLOT;
  }

  set(key: unknown, returned: unknown, value: unknown): void {
    const { entries } = this;
    const weight = entries.weigh(key, value);
    entries.beforePut(entries.usual);
    entries.put(key, returned, entries.usual, weight, true);
  }

  fail(key: unknown, error: unknown): void {
    this.staleness.pause(key, error, () => true);
  }

  delete(key: unknown): boolean {
    this.entries.sweep();
    return this.entries.delete(key);
  }

  clear(): void {
    this.entries.sweep();
    this.entries.clear();
  }
}

/** Memoizes with a bound or a lifetime. The options must have been checked. */
export function cachedMemo(
  fn: AnyFunction,
  customKey: AnyFunction | undefined,
  options: CacheOptions<unknown, unknown>,
): Memo<unknown> {
  const results = new CachedResults(options);
  const calls = new Calls(fn, results, options.loadTimeout ?? Infinity);
  const { entries, staleness } = results;

  function idOf(self: unknown, args: unknown[]): unknown {
    if (customKey === undefined) return keyOfList(args);
    const key = Reflect.apply(customKey, self, args);
    return Array.isArray(key) ? keyOfList(key) : keyOfItem(key);
  }

  function memoized(this: unknown, ...args: unknown[]): unknown {
    const key = idOf(this, args);
    const slot = entries.use(key);
    if (slot === NO_SLOT) return join(key) ?? calls.keep(key, Reflect.apply(fn, this, args));
    return entries.freshFor(slot) > 0 ? entries.value(slot) : revalidate(key, slot, this, args);
  }

  /** The promise of the call under way, unless that is a reload which hangs. */
  function join(key: unknown): Promise<unknown> | undefined {
    const running = calls.running(key);
    if (running === undefined) return undefined;
    if (running.hungAfter < Infinity && running.hungAfter < entries.clock()) return undefined;
    running.timer?.setAwaited(true);
    return running.promise;
  }

  function revalidate(key: unknown, slot: Slot, self: unknown, args: unknown[]): unknown {
    const old = entries.value(slot);
    const isServable = staleness.isServable(slot);
    let running = calls.running(key);
    if (running === undefined) {
      const pause = staleness.pauseOf(slot);
      if (pause !== undefined) {
        if (isServable || staleness.servesOnError) return old;
        if (isThenable(old)) return Promise.reject(pause.error);
        throw pause.error;
      }
      const deadline = entries.deadline(slot);
      let returned: unknown;
      try {
        returned = calls.start(key, self, args);
      } catch (error) {
        entries.report(error);
        return isServable ? old : staleness.fallBack(key, error);
      }
      // A synchronous function has no background to reload in.
      if (!isThenable(returned)) return returned;
      running = calls.running(key)!;
      running.hungAfter = deadline;
      running.timer?.setAwaited(false);
      running.promise.catch(entries.report);
    }
    if (isServable) return old;
    running.timer?.setAwaited(true);
    return running.promise.catch((error) => staleness.fallBack(key, error));
  }

  return { memoized, idOf, results, calls, stats: () => entries.stats() };
}
