import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  checkStrictOptions,
  FUNCTION,
  integerFrom,
  invalidOption,
  NON_NEGATIVE,
  type OptionRules,
  POSITIVE,
  type Rule,
  SIGNAL,
  throwIfAborted,
} from "@holdfast/writer/internal";
import { type Lifetime, lifetimeOf } from "./expiry/lifetime.js";
import { POLICY } from "./policy/policy.js";
import type { CacheOptions, EntryOptions, FetchOptions } from "./types.js";

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** An array is refused, since it is most likely a list of entries, as `new Map` takes. */
export const RECORD: Rule = {
  expected: "an object",
  accepts: (value) => isObject(value) && !Array.isArray(value),
};

export const CACHE_OPTIONS: OptionRules<CacheOptions<unknown, unknown>> = {
  max: { expected: "a positive integer", accepts: integerFrom(1).accepts },
  maxWeight: POSITIVE,
  weigh: FUNCTION,
  policy: POLICY,
  ttl: POSITIVE,
  idle: POSITIVE,
  refreshAfter: POSITIVE,
  staleWhileRevalidate: NON_NEGATIVE,
  staleOnError: BOOLEAN,
  loadTimeout: POSITIVE,
  retryAfter: NON_NEGATIVE,
  onEvict: FUNCTION,
  onError: FUNCTION,
  now: FUNCTION,
};

/** Zero is allowed for one entry, since a computed lifetime may have run out already. */
const ENTRY_OPTIONS: OptionRules<EntryOptions> = {
  ttl: NON_NEGATIVE,
  idle: NON_NEGATIVE,
  refreshAfter: NON_NEGATIVE,
};

const TIME_OR_FUNCTION: Rule = {
  expected: "a number, zero or more, or a function",
  accepts: (value) => NON_NEGATIVE.accepts(value) || typeof value === "function",
};

const FETCH_OPTIONS: OptionRules<FetchOptions<unknown, unknown>> = {
  signal: SIGNAL,
  ttl: TIME_OR_FUNCTION,
  idle: NON_NEGATIVE,
  refreshAfter: TIME_OR_FUNCTION,
};

/** Refuses every unknown name, since a misspelt bound would leave the cache unbounded. */
export function checkCacheOptions<K, V>(options: CacheOptions<K, V>): void {
  checkStrictOptions(options, CACHE_OPTIONS);
  if (options.maxWeight !== undefined) checkNeeded(options.weigh, "weigh", "maxWeight");
  if (options.staleOnError) checkNeeded(options.refreshAfter, "refreshAfter", "staleOnError");
  if (options.staleWhileRevalidate !== undefined) {
    checkNeeded(options.refreshAfter, "refreshAfter", "staleWhileRevalidate");
  }
}

function checkNeeded(value: unknown, name: string, neededBy: string): void {
  if (value === undefined) throw invalidOption(name, `set for ${neededBy}`, value);
}

function checkCallOptions(options: unknown, rules: OptionRules): void {
  checkArgument("options", options, RECORD);
  checkOptions(options, rules);
}

/** The lifetime of an entry that is written now with these options. */
export function lifetimeFrom(options: EntryOptions, usual: Lifetime): Lifetime {
  checkCallOptions(options, ENTRY_OPTIONS);
  const { ttl = usual.ttl, idle = usual.idle, refreshAfter = usual.freshFor } = options;
  return lifetimeOf(ttl, idle, refreshAfter, idle);
}

/** Also throws if the signal has aborted. */
export function checkFetch<K, V>(loader: unknown, options: FetchOptions<K, V> | undefined): void {
  if (typeof loader !== "function") checkArgument("loader", loader, FUNCTION);
  if (options === undefined) return;
  checkCallOptions(options, FETCH_OPTIONS);
  throwIfAborted(options.signal);
}
