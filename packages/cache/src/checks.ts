import { invalidArgument, invalidOption } from "@holdfast/writer/internal";
import type { CacheOptions } from "./types.js";

/** What a value must be, in words and as a test; and for an option, another option that it needs. */
type Rule = readonly [expected: string, test: (value: unknown) => boolean, needs?: string];

export const isObject = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

export const AMOUNT = [
  "a number, zero or more",
  (value: unknown) => typeof value === "number" && value >= 0,
] as const;
export const FINITE: Rule = ["a finite number", Number.isFinite];
export const FUNCTION: Rule = ["a function", (value) => typeof value === "function"];
export const OBJECT: Rule = ["an object", (value) => isObject(value) && !Array.isArray(value)];
export const ITERABLE: Rule = ["an iterable", (value) => isObject(value) && Symbol.iterator in value];
export const POSITIVE = [
  "a positive number",
  (value: unknown) => typeof value === "number" && value > 0,
] as const;

const OPTIONS: Record<keyof CacheOptions<unknown, unknown>, Rule> = {
  max: ["a positive integer", (value) => typeof value === "number" && value > 0 && !(value % 1)],
  maxWeight: [...POSITIVE, "weigh"],
  weigh: FUNCTION,
  policy: ['"adaptive" or "lru"', (value) => value === "adaptive" || value === "lru"],
  ttl: POSITIVE,
  idle: POSITIVE,
  refreshAfter: POSITIVE,
  staleWhileRevalidate: [...AMOUNT, "refreshAfter"],
  staleOnError: ["a boolean", (value) => typeof value === "boolean", "refreshAfter"],
  onEvict: FUNCTION,
  onError: FUNCTION,
  now: FUNCTION,
};

/** Gives the value back if it keeps the rule. */
export function check<T>(name: string, rule: Rule, value: T, makeError = invalidArgument): T {
  if (rule[1](value)) return value;
  throw makeError(name, rule[0], value);
}

export function checkCacheOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    const rule = OPTIONS[name as keyof typeof OPTIONS];
    // A misspelt bound would otherwise leave the cache unbounded.
    if (!rule?.[0]) throw invalidOption("names", `among ${Object.keys(OPTIONS).join(", ")}`, name);
    if (value === undefined) continue;
    check(name, rule, value, invalidOption);
    if (value !== false && rule[2] && !options[rule[2] as never])
      throw invalidOption(rule[2], `set for ${name}`, undefined);
  }
}

/** Also catches a ttl passed bare, as Keyv's own `set` takes it. */
export function checkObject(options: unknown): void {
  if (typeof options !== "object" || !options) throw invalidArgument("options", "an object", options);
}

/** For what wraps a Cache, and so has option names of its own. */
export function checkOptionNames(options: object, names: readonly string[]): void {
  checkObject(options);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) throw invalidOption("names", `among ${names.join(", ")}`, unknown);
}

/** Checks an option that may be left out. */
export function checkOption(name: string, rule: Rule, value: unknown): void {
  if (value !== undefined) check(name, rule, value, invalidOption);
}
