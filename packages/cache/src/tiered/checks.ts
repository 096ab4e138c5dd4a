import {
  ANY,
  checkArgument,
  checkOption,
  checkStrictOptions,
  FUNCTION,
  invalidOption,
  MAX_DELAY,
  NON_NEGATIVE,
  OBJECT,
  type OptionRules,
  POSITIVE,
  STRING,
} from "@holdfast/writer/internal";
import type { TieredCacheOptions } from "./types.js";

const STORE_METHODS = ["get", "set", "delete", "clear"] as const;

/** The local `Cache` checks those that are `ANY` here, but for the store. */
const CACHE_OPTIONS: OptionRules<TieredCacheOptions<unknown>> = {
  store: ANY,
  ttl: POSITIVE,
  localTtl: POSITIVE,
  timeout: {
    expected: "a positive number below 2^31",
    accepts: (value) => POSITIVE.accepts(value) && (value as number) < MAX_DELAY + 1,
  },
  max: ANY,
  maxWeight: ANY,
  weigh: FUNCTION,
  policy: ANY,
  onError: FUNCTION,
};

export function checkOptions<V>(options: TieredCacheOptions<V>): void {
  checkArgument("options", options, OBJECT);
  checkStrictOptions(options, CACHE_OPTIONS);
  const { store } = options;
  // A Map has the right methods, but keeps no records.
  if (store instanceof Map || STORE_METHODS.some((name) => typeof store?.[name] !== "function")) {
    throw invalidOption("store", "a Keyv instance", store);
  }
}

export function checkKey(key: unknown): void {
  checkArgument("key", key, STRING);
}

export function checkTtl(ttl: unknown): void {
  checkOption("ttl", ttl, NON_NEGATIVE);
}
