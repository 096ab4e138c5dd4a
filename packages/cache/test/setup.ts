import { Cache } from "../src/cache.js";

export const POLICIES = ["adaptive", "lru"] as const;

/** A cache on a clock that the test moves, with a log of what leaves it and of reported errors. */
export function observed(options = {}) {
  const clock = { now: 0 };
  const left = [];
  const errors = [];
  const cache = new Cache({
    now: () => clock.now,
    onEvict: (value, key, reason) => left.push([key, value, reason]),
    onError: (error) => errors.push(error),
    ...options,
  });
  return { cache, clock, left, errors };
}

/** A loader whose calls the test settles by hand. */
export function manualLoader() {
  const calls = [];
  const load = (key, { signal }) =>
    new Promise((resolve, reject) => calls.push({ key, signal, resolve, reject }));
  return { load, calls };
}

/** Percent of hits when each key is read, and stored on a miss. */
export function hitRate(options, keys) {
  const cache = new Cache(options);
  for (const key of keys) if (cache.get(key) === undefined) cache.set(key, true);
  return 100 * cache.stats().hitRate;
}

export const range = (length) => Array.from({ length }, (_, index) => index);
