import {
  ANY,
  checkArgument,
  checkOption,
  checkOptions,
  checkStrictOptions,
  FUNCTION,
  ITERABLE,
  invalidArgument,
  MAX_DELAY,
  NON_NEGATIVE,
  OBJECT,
  type OptionRules,
  POSITIVE,
  type Rule,
  SIGNAL,
  STRING,
} from "@holdfast/writer/internal";
import { NO_TAGS } from "./entry.js";
import { checkKeyv } from "./keyv/checks.js";
import { OPEN_STORE } from "./store.js";
import type { TieredFetchOptions, TieredSetOptions, TieredStoreOptions } from "./types.js";

const TAGS: Rule = {
  expected: "an array of strings",
  accepts: (value) => Array.isArray(value) && Array.from(value).every(STRING.accepts),
};

function orFunction({ expected, accepts }: Rule): Rule {
  return {
    expected: `${expected}, or a function`,
    accepts: (value) => FUNCTION.accepts(value) || accepts(value),
  };
}

/** The local `Cache` checks those that are `ANY` here, but for the store. */
const CACHE_OPTIONS: OptionRules<TieredStoreOptions<unknown>> = {
  store: ANY,
  ttl: POSITIVE,
  localTtl: POSITIVE,
  timeout: {
    expected: "a positive number below 2^31",
    accepts: (value) => POSITIVE.accepts(value) && (value as number) < MAX_DELAY + 1,
  },
  loadTimeout: ANY,
  max: ANY,
  maxWeight: ANY,
  weigh: FUNCTION,
  policy: ANY,
  onError: FUNCTION,
};

// A store without tags ignores them, as it does any option that means nothing to it.
const SET_OPTIONS: OptionRules<TieredSetOptions> = { ttl: NON_NEGATIVE, tags: ANY };
const FETCH_OPTIONS: OptionRules<TieredFetchOptions<unknown>> = {
  signal: SIGNAL,
  ttl: orFunction(NON_NEGATIVE),
  tags: ANY,
};
const TAGGED_FETCH_OPTIONS: typeof FETCH_OPTIONS = { ...FETCH_OPTIONS, tags: orFunction(TAGS) };

export function checkCacheOptions<V>(options: TieredStoreOptions<V>): void {
  checkArgument("options", options, OBJECT);
  checkStrictOptions(options, CACHE_OPTIONS);
  const { store } = options;
  if (!OBJECT.accepts(store) || !(OPEN_STORE in store)) checkKeyv(store);
}

export function checkSetOptions(options: unknown): void {
  checkOptions(options, SET_OPTIONS);
}

export function checkFetchOptions(options: unknown, hasTags: boolean): void {
  checkOptions(options, hasTags ? TAGGED_FETCH_OPTIONS : FETCH_OPTIONS);
}

export function checkKey(key: unknown): void {
  if (typeof key !== "string") throw invalidArgument("key", STRING.expected, key);
}

export function checkTtl(ttl: unknown): void {
  checkOption("ttl", ttl, NON_NEGATIVE);
}

/** Checks tags, and gives each once, in an array that the caller cannot change. */
export function copyTags(tags: readonly string[] | undefined): readonly string[] {
  checkOption("tags", tags, TAGS);
  return tags === undefined ? NO_TAGS : [...new Set(tags)];
}

/** Checks what a bulk loader gave. */
export function readPairs<V>(pairs: Iterable<readonly [string, V]>): Map<string, V> {
  checkArgument("The loader's result", pairs, ITERABLE);
  const values = new Map<string, V>();
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length < 2 || typeof pair[0] !== "string") {
      throw invalidArgument(
        "Each item of the loader's result",
        "a [key, value] pair with a string key",
        pair,
      );
    }
    values.set(pair[0], pair[1]);
  }
  return values;
}
