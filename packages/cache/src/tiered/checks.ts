import { invalidArgument, invalidOption } from "@holdfast/writer/internal";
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
  checkObject(options);
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined) throw invalidOption("names", `among ${OPTION_NAMES.join(", ")}`, unknown);
  const { store, timeout } = options;
  // A Map has the right methods, but keeps no records.
  if (store instanceof Map || STORE_METHODS.some((name) => typeof store?.[name] !== "function")) {
    throw invalidOption("store", "a Keyv instance", store);
  }
  for (const name of ["ttl", "localTtl", "timeout"] as const) {
    const value = options[name];
    if (value !== undefined && !(typeof value === "number" && value > 0)) {
      throw invalidOption(name, "a positive number", value);
    }
  }
  // Timers treat a longer delay as 1 ms.
  if (timeout && timeout >= 2 ** 31) throw invalidOption("timeout", "below 2^31", timeout);
  for (const name of ["weigh", "onError"] as const) {
    const value = options[name];
    if (value !== undefined && typeof value !== "function") throw invalidOption(name, "a function", value);
  }
}

/** Also catches a ttl passed bare, as Keyv's own `set` takes it. */
export function checkObject(options: unknown): void {
  if (typeof options !== "object" || !options) throw invalidArgument("options", "an object", options);
}

export function checkKey(key: unknown): void {
  if (typeof key !== "string") throw invalidArgument("key", "a string", key);
}

export function checkTtl(ttl: unknown): void {
  if (ttl !== undefined && !(typeof ttl === "number" && ttl >= 0)) {
    throw invalidOption("ttl", "a number, zero or more", ttl);
  }
}
