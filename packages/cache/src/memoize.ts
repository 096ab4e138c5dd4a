import {
  checkArgument,
  checkFunction,
  checkStrictOptions,
  FUNCTION,
  OBJECT,
} from "@holdfast/writer/internal";
import { cachedMemo } from "./memo/cached.js";
import type { AnyFunction } from "./memo/calls.js";
import type { Memo } from "./memo/memo.js";
import { unboundedMemo } from "./memo/unbounded.js";
import { CACHE_OPTIONS, checkCacheOptions } from "./options.js";
import type { CacheBounds, CacheOptions, CacheStats, EntryOptions } from "./types.js";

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
  /**
   * For how many milliseconds past `refreshAfter` an async function gives its stale result at once, while it is
   * called again in the background. Later callers wait. By default, until the result expires.
   */
  staleWhileRevalidate?: number | undefined;
  /** Whether a caller who waits for a reload gets the stale result, if unexpired, when the reload fails. */
  staleOnError?: boolean | undefined;
  /** Milliseconds after which a promise is given up: its callers get `ERR_TIMEOUT`. By default, never. */
  loadTimeout?: number | undefined;
  /** For how many milliseconds after a failed reload no other is started for those arguments. Default: 0. */
  retryAfter?: number | undefined;
  /** Receives the errors of failed reloads. Default: `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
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
   * Calls the function now, and keeps and gives its result. The old result stays until then, and if the call
   * fails. If the function or `key` reads `this`, use `refresh.call`.
   */
  refresh(...args: Parameters<F>): ReturnType<F>;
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
  checkFunction("fn", fn);
  checkArgument("options", options, OBJECT);
  const { onEvict, ...rules } = CACHE_OPTIONS;
  checkStrictOptions(options, { ...rules, key: FUNCTION });
  const { key, weigh, ...rest } = options;
  const settings: CacheOptions<unknown, unknown> = {
    ...rest,
    weigh: weigh && ((value) => weigh(value as never)),
  };
  checkCacheOptions(settings);

  const target = fn as unknown as AnyFunction;
  const customKey = key as AnyFunction | undefined;
  const { max, ttl, idle, refreshAfter, loadTimeout = Infinity } = settings;
  const keepsAll = !weigh && [max, ttl, idle, refreshAfter].every((limit = Infinity) => limit === Infinity);
  const memoized = keepsAll
    ? withMethods(unboundedMemo(target, customKey, loadTimeout))
    : withMethods(cachedMemo(target, customKey, settings));
  return Object.defineProperties(memoized, {
    name: { value: fn.name },
    length: { value: fn.length },
  }) as never;
}

function withMethods<Id>({ memoized, idOf, results, calls, stats }: Memo<Id>): AnyFunction {
  Object.defineProperty(memoized, "size", { get: () => results.size });
  return Object.assign(memoized, {
    has(...args: unknown[]): boolean {
      return results.has(idOf(this, args));
    },
    refresh(...args: unknown[]): unknown {
      return calls.start(idOf(this, args), this, args);
    },
    delete(...args: unknown[]): boolean {
      const id = idOf(this, args);
      const wasRunning = calls.forget(id);
      return results.delete(id) || wasRunning;
    },
    clear(): void {
      calls.forgetAll();
      results.clear();
    },
    stats(): object {
      const { loads, loadFailures, ...counts } = stats();
      return counts;
    },
  });
}
