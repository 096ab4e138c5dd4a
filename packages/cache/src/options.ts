import {
  BOOLEAN,
  checkArgument,
  checkOption,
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
import type { CacheConfig, CacheOptions, EntryOptions, FetchOptions } from "./types.js";

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** An array is refused, since it is most likely a list of entries, as `new Map` takes. */
export const RECORD: Rule = {
  expected: "an object",
  accepts: (value) => isObject(value) && !Array.isArray(value),
};

export const POSITIVE_INTEGER: Rule = {
  expected: "a positive integer",
  accepts: (value) => integerFrom(1).accepts(value),
};

export function orFunction({ expected, accepts }: Rule): Rule {
  return {
    expected: `${expected}, or a function`,
    accepts: (value) => typeof value === "function" || accepts(value),
  };
}

export const CACHE_OPTIONS: OptionRules<CacheConfig<unknown, unknown>> = {
  max: POSITIVE_INTEGER,
  maxWeight: POSITIVE,
  weigh: FUNCTION,
  policy: POLICY,
  ttl: /* @__PURE__ */ orFunction(POSITIVE),
  idle: POSITIVE,
  refreshAfter: POSITIVE,
  staleWhileRevalidate: NON_NEGATIVE,
  staleOnError: BOOLEAN,
  loadTimeout: POSITIVE,
  retryAfter: NON_NEGATIVE,
  retryMissingAfter: NON_NEGATIVE,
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

export const TIME_OR_FUNCTION: Rule = /* @__PURE__ */ orFunction(NON_NEGATIVE);

const FETCH_OPTIONS: OptionRules<FetchOptions<unknown, unknown>> = {
  signal: SIGNAL,
  loadTimeout: POSITIVE,
  ttl: TIME_OR_FUNCTION,
  idle: NON_NEGATIVE,
  refreshAfter: TIME_OR_FUNCTION,
};

/** Refuses every unknown name, since a misspelt bound would leave the cache unbounded. */
export function checkCacheOptions<K, V>(options: CacheConfig<K, V>): void {
  checkStrictOptions(options, CACHE_OPTIONS);
  checkCombination(options);
}

/** Refuses an option that does nothing without another. */
export function checkCombination<K, V>(
  options: Pick<
    CacheOptions<K, V>,
    "maxWeight" | "weigh" | "refreshAfter" | "staleOnError" | "staleWhileRevalidate"
  >,
): void {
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

export function checkEntryOptions(options: EntryOptions): void {
  checkCallOptions(options, ENTRY_OPTIONS);
}

/** Also throws if the signal has aborted. */
export function checkFetchOptions<K, V>(options: FetchOptions<K, V>): void {
  checkCallOptions(options, FETCH_OPTIONS);
  throwIfAborted(options.signal);
}

export type TtlFunction<K, V> = (value: V, key: K) => number | undefined;

/** What a call may say of the lifetime of the entries that it writes. */
export type EntryTimes<K, V> = Pick<FetchOptions<K, V>, "ttl" | "idle" | "refreshAfter">;

/** Takes a `ttl` function out of the options, since `Entries` runs no user code for lifetimes. */
export function splitTtl<K, V>(
  config: CacheConfig<K, V>,
): { options: CacheOptions<K, V>; ttlOf: TtlFunction<K, V> | undefined } {
  const { ttl } = config;
  const isFunction = typeof ttl === "function";
  return { options: { ...config, ttl: isFunction ? undefined : ttl }, ttlOf: isFunction ? ttl : undefined };
}

/** The value of an option that may be a function. A computed time may have run out already, so it may be negative. */
export function timeFor<K, V>(
  name: "ttl" | "refreshAfter",
  time: number | TtlFunction<K, V> | undefined,
  value: V,
  key: K,
): number | undefined {
  if (typeof time !== "function") return time;
  const computed = time(value, key);
  if (typeof computed === "number" && computed < 0) return 0;
  checkOption(name, computed, NON_NEGATIVE);
  return computed;
}

/** The lifetime of an entry that is written now. The call's `times` come first, and then the cache's. */
export function lifetimeFor<K, V>(
  key: K,
  value: V,
  times: EntryTimes<K, V> | undefined,
  usual: Lifetime,
  ttlOf: TtlFunction<K, V> | undefined,
): Lifetime {
  if (times === undefined && ttlOf === undefined) return usual;
  const ttl = timeFor("ttl", times?.ttl, value, key) ?? timeFor("ttl", ttlOf, value, key) ?? usual.ttl;
  const freshFor = timeFor("refreshAfter", times?.refreshAfter, value, key) ?? usual.freshFor;
  const idle = times?.idle ?? usual.idle;
  return lifetimeOf(ttl, idle, freshFor, idle);
}
