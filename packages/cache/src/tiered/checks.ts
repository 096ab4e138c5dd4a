import {
  ANY,
  checkArgument,
  checkOption,
  checkOptions,
  checkStrictOptions,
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
import {
  checkCombination,
  CACHE_OPTIONS as LOCAL_OPTIONS,
  orFunction,
  TIME_OR_FUNCTION,
} from "../options.js";
import { NO_TAGS } from "./entry.js";
import { checkKeyv } from "./keyv/checks.js";
import { OPEN_STORE } from "./store.js";
import type { TieredFetchOptions, TieredSetOptions, TieredStoreOptions } from "./types.js";

const TAGS: Rule = {
  expected: "an array of strings",
  accepts: (value) => Array.isArray(value) && Array.from(value).every(STRING.accepts),
};

const { idle, onEvict, ...SHARED_OPTIONS } = LOCAL_OPTIONS;

const CACHE_OPTIONS: OptionRules<TieredStoreOptions<unknown>> = {
  ...SHARED_OPTIONS,
  store: ANY,
  localTtl: POSITIVE,
  timeout: {
    expected: "a positive number below 2^31",
    accepts: (value) => POSITIVE.accepts(value) && (value as number) < MAX_DELAY + 1,
  },
};

// A store without tags ignores them, as it does any option that means nothing to it.
const SET_OPTIONS: OptionRules<TieredSetOptions> = {
  ttl: NON_NEGATIVE,
  refreshAfter: NON_NEGATIVE,
  localTtl: NON_NEGATIVE,
  tags: ANY,
};
const FETCH_OPTIONS: OptionRules<TieredFetchOptions<unknown>> = {
  signal: SIGNAL,
  loadTimeout: POSITIVE,
  ttl: TIME_OR_FUNCTION,
  refreshAfter: TIME_OR_FUNCTION,
  localTtl: NON_NEGATIVE,
  tags: ANY,
};
const TAGGED_FETCH_OPTIONS: typeof FETCH_OPTIONS = { ...FETCH_OPTIONS, tags: orFunction(TAGS) };

export function checkCacheOptions<V>(options: TieredStoreOptions<V>): void {
  checkArgument("options", options, OBJECT);
  checkStrictOptions(options, CACHE_OPTIONS);
  checkCombination(options);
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

/** Checks tags, and gives each once, in an array that the caller cannot change. */
export function copyTags(tags: readonly string[] | undefined): readonly string[] {
  checkOption("tags", tags, TAGS);
  return tags === undefined ? NO_TAGS : [...new Set(tags)];
}
