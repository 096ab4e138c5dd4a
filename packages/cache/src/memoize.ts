import { Cache } from "./cache.js";
import { check, checkOption, checkOptionNames, FUNCTION } from "./checks.js";
import { keyOfList } from "./memoize-key.js";
import type { CacheBounds, CacheStats, EntryOptions } from "./types.js";

/**
 * The settings of {@link memoize}. With no bound and no expiry, every result is kept.
 * @typeParam F - The function that is memoized.
 */
export interface MemoizeOptions<F extends (...args: never) => unknown> extends CacheBounds, EntryOptions {
  /** Gives what calls are compared by, in place of all their arguments. An array is compared item by item. */
  key?: ((this: ThisParameterType<F>, ...args: Parameters<F>) => unknown) | undefined;
  /** Gives a result's weight, for `maxWeight`. For an async function it gets the resolved value. */
  weigh?: ((result: Awaited<ReturnType<F>>) => number) | undefined;
  /** What to evict: `"adaptive"` (the default) or `"lru"`. */
  policy?: "adaptive" | "lru" | undefined;
  /** The clock, in milliseconds. Default: `performance.now`. */
  now?: (() => number) | undefined;
}

/**
 * The function `F`, with its overloads and type parameters, and the means to look after its results.
 * @typeParam F - The function that is memoized.
 */
export type Memoized<F extends (...args: never) => unknown> = F & {
  /** How many results are kept, not counting calls under way. */
  readonly size: number;
  /** Whether a result is kept for these arguments. If `key` reads `this`, use `has.call`. */
  has(...args: Parameters<F>): boolean;
  /**
   * Forgets the result for these arguments, or the call under way, and tells whether there was one.
   * If `key` reads `this`, use `delete.call`.
   */
  delete(...args: Parameters<F>): boolean;
  /** Forgets every result and every call under way. */
  clear(): void;
  /** The counts of the cache behind it. Joining a call under way counts as a miss. */
  stats(): Omit<CacheStats, "loads" | "loadFailures">;
};

const OPTION_NAMES = ["max", "maxWeight", "weigh", "ttl", "idle", "policy", "now", "key"];

/** Holds a result that cannot be stored bare: `undefined`, which reads as a miss, or a promise and its value. */
class Boxed {
  readonly returned: unknown;
  readonly value: unknown;

  constructor(returned: unknown, value: unknown) {
    this.returned = returned;
    this.value = value;
  }
}

/**
 * Wraps `fn` so that it runs once for each list of arguments. Arguments are compared as `Map` keys are, so
 * objects by identity; `this` is passed on but not compared. Concurrent callers of an async function share
 * one promise, and its `ttl` starts when it resolves. A throw or rejection is not kept.
 * @typeParam F - The function that is memoized.
 */
export function memoize<F extends (...args: never) => unknown>(
  fn: F,
  options: MemoizeOptions<NoInfer<F>> = {},
): Memoized<F> {
  check("fn", FUNCTION, fn);
  checkOptionNames(options, OPTION_NAMES);
  const { key: customKey, weigh, ...cacheOptions } = options;
  checkOption("key", FUNCTION, customKey);
  checkOption("weigh", FUNCTION, weigh);
  const results = new Cache<unknown, unknown>({
    ...cacheOptions,
    weigh: weigh && ((kept) => weigh((kept instanceof Boxed ? kept.value : kept) as never)),
  });
  /** Unsettled promises stay out of the cache, where they could expire or be evicted while still shared. */
  const running = new Map<unknown, Promise<unknown>>();

  function keyOf(self: unknown, args: unknown[]): unknown {
    if (!customKey) return keyOfList(args);
    const key: unknown = Reflect.apply(customKey, self, args);
    return keyOfList(Array.isArray(key) ? key : [key]);
  }

  function keepWhenResolved(key: unknown, result: PromiseLike<unknown>): Promise<unknown> {
    // A call that was deleted meanwhile must neither be stored nor remove its successor.
    const finish = (): boolean => running.get(key) === promise && running.delete(key);
    // Callers get this promise and not `result`, so that a rejection they ignore is still reported.
    const promise: Promise<unknown> = Promise.resolve(result).then(
      (value) => {
        if (finish()) results.set(key, new Boxed(promise, value));
        return value;
      },
      (error) => {
        finish();
        throw error;
      },
    );
    running.set(key, promise);
    return promise;
  }

  function memoized(this: unknown, ...args: unknown[]): unknown {
    const key = keyOf(this, args);
    const kept = results.get(key);
    if (kept !== undefined) return kept instanceof Boxed ? kept.returned : kept;
    if (running.size && running.has(key)) return running.get(key);
    const result = Reflect.apply(fn, this, args) as PromiseLike<unknown> | undefined;
    if (typeof result?.then === "function") return keepWhenResolved(key, result);
    results.set(key, result === undefined ? new Boxed(result, result) : result);
    return result;
  }

  Object.defineProperties(memoized, {
    name: { value: fn.name },
    length: { value: fn.length },
    size: { get: () => results.size },
  });
  return Object.assign(memoized, {
    has(...args: unknown[]): boolean {
      return results.has(keyOf(this, args));
    },
    delete(...args: unknown[]): boolean {
      const key = keyOf(this, args);
      return running.delete(key) || results.delete(key);
    },
    clear(): void {
      running.clear();
      results.clear();
    },
    stats(): object {
      const { loads, loadFailures, ...counts } = results.stats();
      return counts;
    },
  }) as never;
}
