import {
  checkArgument,
  checkFunction,
  checkStrictOptions,
  FUNCTION,
  OBJECT,
  POSITIVE,
} from "@holdfast/writer/internal";
import { type CachedMemoOptions, cachedMemo } from "./memo/cached.js";
import type { AnyFunction } from "./memo/calls.js";
import { type Memoized, withMethods } from "./memo/methods.js";
import { unboundedMemo } from "./memo/unbounded.js";
import { CACHE_OPTIONS, checkCacheOptions } from "./options.js";
import type { CachePolicy } from "./policy/policy.js";
import type { CacheBounds, EntryOptions } from "./types.js";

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
  return keepsAll
    ? withMethods(fn, unboundedMemo(target, key, settings))
    : withMethods(fn, cachedMemo(target, key, settings));
}

/**
 * As {@link memoize} with no bound and no lifetime, and as fast. It is for small bundles: a bundler cannot tell from
 * the options of `memoize` that it needs no eviction and no expiry.
 * @typeParam F - The function that is memoized.
 * @throws `ERR_INVALID_ARGUMENT` if `fn` is no function, and `ERR_INVALID_OPTION` for a bad or unknown option.
 */
export function memoizeUnbounded<F extends (...args: never) => unknown>(
  fn: F,
  options: Pick<MemoizeOptions<NoInfer<F>>, "key" | "loadTimeout"> = {},
): Memoized<F> {
  checkFunction("fn", fn);
  checkStrictOptions(options, { key: FUNCTION, loadTimeout: POSITIVE });
  return withMethods(
    fn,
    unboundedMemo(fn as unknown as AnyFunction, options.key as AnyFunction | undefined, options),
  );
}
