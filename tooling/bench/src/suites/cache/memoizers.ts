import { randomIntegers } from "../../random.js";
import type { TimeBenchmark, Trial } from "../../suite.js";

const DISTINCT = 1000;

type Fn = (key: string, locale?: string) => number;
type Memoize = (fn: Fn, options?: unknown) => Fn;
type Open = () => Promise<(fn: Fn) => Fn>;

/** Their types differ, and some have none. */
async function library(name: string, exported = "default"): Promise<Memoize> {
  const module = await import(name);
  return module[exported] ?? module.default[exported];
}

function using(name: string, exported: string, options?: (fn: Fn) => unknown): Open {
  return async () => {
    const memoize = await library(name, exported);
    return (fn) => memoize(fn, options?.(fn));
  };
}

const OURS = "holdfast";

const unbounded: Record<string, Open> = {
  [OURS]: using("@holdfast/cache", "memoize"),
  "nano-memoize": using("nano-memoize", "nanomemoize"),
  "fast-memoize": using("fast-memoize", "default"),
  "lodash.memoize": using("lodash.memoize", "default", (fn) =>
    fn.length > 1 ? (key: string, locale: string) => `${key}|${locale}` : undefined,
  ),
  memoize: using("memoize", "default", (fn) =>
    fn.length > 1 ? { cacheKey: ([key, locale]: string[]) => `${key}|${locale}` } : undefined,
  ),
};

const bounded: Record<string, Open> = {
  [OURS]: using("@holdfast/cache", "memoize", () => ({ max: DISTINCT })),
  memoizee: using("memoizee", "default", () => ({ max: DISTINCT, primitive: true })),
  moize: using("moize", "default", () => ({ maxSize: DISTINCT })),
  "micro-memoize": using("micro-memoize", "memoize", () => ({ maxSize: DISTINCT })),
};

function benchmark(
  name: string,
  method: string,
  chosen: Record<string, Open>,
  arity: 1 | 2,
  calls: number,
): TimeBenchmark {
  const trial = (open: Open) => async (): Promise<Trial> => {
    const names = Array.from({ length: DISTINCT }, (_, id) => ["page", id].join(":"));
    const keys = Array.from(randomIntegers(calls, DISTINCT), (id) => names[id]!);
    const memoize = await open();
    const memoized = memoize(
      arity === 1 ? (key) => key.length : (key, locale) => key.length + locale!.length,
    );
    let sum = 0;
    return {
      run() {
        let total = 0;
        if (arity === 1) for (const key of keys) total += memoized(key);
        else for (const key of keys) total += memoized(key, "en");
        sum = total;
      },
      result: () => sum,
    };
  };
  return {
    kind: "time",
    name,
    method,
    operations: calls,
    warmups: 4,
    contenders: Object.fromEntries(Object.entries(chosen).map(([name, open]) => [name, trial(open)])),
    targets: [{ of: OURS, against: Object.keys(chosen).filter((name) => name !== OURS), speedup: 1 }],
  };
}

export const memoizers: TimeBenchmark[] = [
  benchmark(
    "memoize, one argument",
    "Calls that all hit, spread evenly over 1,000 strings, with no bound. Only Holdfast counts its hits.",
    unbounded,
    1,
    200_000,
  ),
  benchmark(
    "memoize, two arguments",
    "The same with a second string. lodash.memoize and memoize are given a function that joins the two.",
    unbounded,
    2,
    20_000,
  ),
  benchmark(
    "memoize, with a bound",
    "One argument and a bound of 1,000 results, beside the memoizers that have a bound.",
    bounded,
    1,
    10_000,
  ),
];
