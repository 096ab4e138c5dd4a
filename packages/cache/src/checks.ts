import { invalidArgument, invalidOption } from "@holdfast/writer/internal";
import type { CacheBounds, CacheOptions } from "./types.js";

/** What a value must be, in words and as a test. */
type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const isAmount = (value: unknown): value is number => typeof value === "number" && value >= 0;

export const isObject = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

export const AMOUNT: Rule = ["a number, zero or more", isAmount];
export const FUNCTION: Rule = ["a function", (value) => typeof value === "function"];
export const OBJECT: Rule = ["an object", isObject];
export const ITERABLE: Rule = ["an iterable", (value) => isObject(value) && Symbol.iterator in value];
const POSITIVE: Rule = ["a positive number", (value) => isAmount(value) && value > 0];

const BOUNDS: Record<keyof CacheBounds, Rule> = {
  max: ["a positive integer", (value) => isAmount(value) && value > 0 && Math.floor(value) === value],
  maxWeight: POSITIVE,
};

const OPTIONS: Record<keyof CacheOptions<unknown, unknown>, Rule> = {
  max: BOUNDS.max,
  maxWeight: POSITIVE,
  weigh: FUNCTION,
  policy: ['"adaptive" or "lru"', (value) => value === "adaptive" || value === "lru"],
  ttl: POSITIVE,
  idle: POSITIVE,
  refreshAfter: POSITIVE,
  staleWhileRevalidate: AMOUNT,
  staleOnError: ["a boolean", (value) => typeof value === "boolean"],
  onEvict: FUNCTION,
  onError: FUNCTION,
  now: FUNCTION,
};

export function checkArgument(name: string, [expected, test]: Rule, value: unknown): void {
  if (!test(value)) throw invalidArgument(name, expected, value);
}

function checkOption(name: string, [expected, test]: Rule, value: unknown): void {
  if (value !== undefined && !test(value)) throw invalidOption(name, expected, value);
}

/** An unknown name is refused, since a misspelt bound would leave the cache unbounded. */
function checkFields(options: object, rules: Record<string, Rule>): void {
  checkArgument("options", OBJECT, options);
  const names = Object.keys(rules);
  for (const name in options) {
    if (!names.includes(name)) throw invalidOption("names", `among ${names.join(", ")}`, name);
  }
  for (const name of names) checkOption(name, rules[name]!, options[name as never]);
}

export function checkCacheOptions<K, V>(options: CacheOptions<K, V>): void {
  checkFields(options, OPTIONS);
  const { maxWeight, weigh, refreshAfter, staleWhileRevalidate, staleOnError } = options;
  checkBounds({ maxWeight }, weigh);
  if (!refreshAfter && (staleWhileRevalidate || staleOnError)) {
    throw invalidOption("refreshAfter", "set for staleWhileRevalidate or staleOnError", refreshAfter);
  }
}

export function checkBounds(bounds: CacheBounds, weigh: unknown): void {
  checkFields(bounds, BOUNDS);
  if (bounds.maxWeight && !weigh) throw invalidOption("weigh", "set for maxWeight", weigh);
}

/** Zero is allowed for one entry, since a computed lifetime may have run out already. */
export function checkEntryOptions(options: { ttl?: unknown; idle?: unknown }): void {
  checkArgument("options", OBJECT, options);
  checkOption("ttl", AMOUNT, options.ttl);
  checkOption("idle", AMOUNT, options.idle);
}
