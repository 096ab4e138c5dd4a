import { invalidArgument, invalidOption } from "@holdfast/writer/internal";
import { AMOUNT, checkOption, checkOptionNames, FUNCTION, POSITIVE } from "../checks.js";
import type { TieredCacheOptions } from "./types.js";

const OPTION_NAMES = [
  "store",
  "ttl",
  "localTtl",
  "timeout",
  "max",
  "maxWeight",
  "weigh",
  "policy",
  "onError",
];
const STORE_METHODS = ["get", "set", "delete", "clear"] as const;

/** Checks all but the options that the local `Cache` checks itself. */
export function checkOptions<V>(options: TieredCacheOptions<V>): void {
  checkOptionNames(options, OPTION_NAMES);
  const { store, timeout } = options;
  // A Map has the right methods, but keeps no records.
  if (store instanceof Map || STORE_METHODS.some((name) => typeof store?.[name] !== "function")) {
    throw invalidOption("store", "a Keyv instance", store);
  }
  for (const name of ["ttl", "localTtl", "timeout"] as const) checkOption(name, POSITIVE, options[name]);
  // Timers treat a longer delay as 1 ms.
  if (timeout && timeout >= 2 ** 31) throw invalidOption("timeout", "below 2^31", timeout);
  for (const name of ["weigh", "onError"] as const) checkOption(name, FUNCTION, options[name]);
}

export function checkKey(key: unknown): void {
  if (typeof key !== "string") throw invalidArgument("key", "a string", key);
}

export function checkTtl(ttl: unknown): void {
  checkOption("ttl", AMOUNT, ttl);
}
