import { checkArgument, checkOption, type Rule, tagOf } from "@holdfast/writer/internal";
import type { Cache } from "../index.js";

const CACHE: Rule = {
  expected: "a Cache or a TieredCache",
  accepts: (value) => isLocal(value) || tagOf(value) === "TieredCache",
};

const NUMBER: Rule = {
  expected: "a number",
  accepts: (value) => typeof value === "number" && !Number.isNaN(value),
};

/**
 * A framework's lifetime, which counts in `unit` milliseconds, as a cache takes it. `null` leaves it to the cache. A
 * negative one has run out.
 */
export function toTtl(lifetime: number | null | undefined, unit: number): number | undefined {
  if (lifetime === undefined || lifetime === null) return undefined;
  checkOption("ttl", lifetime, NUMBER);
  return Math.max(0, lifetime * unit);
}

export function checkCache(cache: unknown): void {
  checkArgument("cache", cache, CACHE);
}

/** Goes by the tag, since the cache may come from another copy of the package. */
export function isLocal(cache: unknown): cache is Cache<unknown, unknown> {
  // The Cache of the Fetch API has the same tag.
  return tagOf(cache) === "Cache" && "deleteWhere" in (cache as object);
}
