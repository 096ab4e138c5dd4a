import {
  checkArgument,
  checkFunction,
  checkStrictOptions,
  FUNCTION,
  OBJECT,
} from "@holdfast/writer/internal";
import { type CacheInternals, INTERNALS } from "./internals.js";
import { type CachedMemoOptions, cachedMemo } from "./memo/cached.js";
import type { AnyFunction, Memo } from "./memo/calls.js";
import { unboundedMemo } from "./memo/unbounded.js";
import { CACHE_OPTIONS, checkCacheOptions } from "./options.js";
import type { CachePolicy } from "./policy/policy.js";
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
  /** What to evict: `"adaptive"` (the default), `"lru"` or `costAware()`. */
  policy?: "adaptive" | "lru" | CachePolicy<unknown, Awaited<ReturnType<F>>> | undefined;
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
  /** For how many milliseconds a failed call that had no result to replace gives its error again. Default: 0. */
  retryMissingAfter?: number | undefined;
  /** Receives the errors of failed reloads. Default: `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
}

/**
 * What {@link memoize} takes: {@link MemoizeOptions}, with a `ttl` that may be a function.
 * @typeParam F - The function that is memoized.
 */
export interface MemoizeConfig<F extends (...args: never) => unknown> extends Omit<MemoizeOptions<F>, "ttl"> {
  /** Milliseconds until a result expires, or a function that gives them from the resolved value and the arguments. */
  ttl?: number | ((result: Awaited<ReturnType<F>>, ...args: Parameters<F>) => number | undefined) | undefined;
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
 * @throws `ERR_INVALID_ARGUMENT` if `fn` is no function, and `ERR_INVALID_OPTION` for a bad or unknown option.
 */
export function memoize<F extends (...args: never) => unknown>(
  fn: F,
  options: MemoizeConfig<NoInfer<F>> = {},
): Memoized<F> {
  checkFunction("fn", fn);
  checkArgument("options", options, OBJECT);
  const { onEvict, ...rules } = CACHE_OPTIONS;
  checkStrictOptions(options, { ...rules, key: FUNCTION });
  const { key, weigh, ttl, ...rest } = options as MemoizeConfig<AnyFunction>;
  const settings: CachedMemoOptions = {
    ...rest,
    ttl: typeof ttl === "function" ? (value, args) => ttl(value, ...(args as unknown[])) : ttl,
    weigh: weigh && ((value) => weigh(value)),
  };
  checkCacheOptions(settings);

  const target = fn as unknown as AnyFunction;
  const limits = [settings.max, ttl, settings.idle, settings.refreshAfter];
  const keepsAll = !weigh && limits.every((limit = Infinity) => limit === Infinity);
  const memoized = keepsAll
    ? withMethods(unboundedMemo(target, key, settings))
    : withMethods(cachedMemo(target, key, settings));
  return Object.defineProperties(memoized, {
    name: { value: fn.name },
    length: { value: fn.length },
  }) as never;
}

function withMethods<Id>({ memoized, results, calls }: Memo<Id>): AnyFunction {
  const { engine } = calls;
  const internals: CacheInternals<unknown, unknown> = {
    engine,
    entries: results.entries,
    report: results.host.report,
  };
  Object.defineProperties(memoized, { size: { get: () => results.size }, [INTERNALS]: { value: internals } });
  return Object.assign(memoized, {
    has(...args: unknown[]): boolean {
      return results.has(results.idOf(this, args));
    },
    refresh(...args: unknown[]): unknown {
      return calls.refresh(results.idOf(this, args), this, args);
    },
    delete(...args: unknown[]): boolean {
      const id = results.idOf(this, args);
      const wasRunning = calls.forget(id);
      return results.delete(id) || wasRunning;
    },
    clear(): void {
      engine.invalidateAll();
      results.clear();
    },
    stats(): object {
      const { loads, loadFailures, ...counts } = results.stats();
      return counts;
    },
  });
}
