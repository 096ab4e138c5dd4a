import { checkArgument, checkStrictOptions, type Rule } from "@holdfast/writer/internal";
import { GreedyDualPolicy } from "./greedy-dual.js";
import type { CachePolicy } from "./policy.js";

/** The options of {@link costAware}. */
export interface CostAwareOptions<K, V> {
  /**
   * What it costs to make a value again. A function is called once for each write, and gives a finite number, zero or
   * more, in any unit. `"loadTime"` is the measured time of the value's load. By default every value costs 1.
   */
  cost?: ((value: V, key: K) => number) | "loadTime" | undefined;
}

const COST_OPTION: Rule = {
  expected: 'a function or "loadTime"',
  accepts: (value) => typeof value === "function" || value === "loadTime",
};

const COST: Rule = {
  expected: "a finite number, zero or more",
  accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
};

/** In milliseconds. A load that is too quick for the clock still costs something, so that its uses count. */
const LEAST_LOAD_TIME = 0.001;

/**
 * A `policy` that keeps the entries that save the most for their weight: those that are read often, cost much to make
 * and take little room. Unlike the default it has no bound against LRU, and may evict any entry early, so it is only
 * for values that can be made again.
 *
 * A write whose cost is negative or not finite throws `ERR_INVALID_ARGUMENT`, and changes nothing.
 *
 * @throws `ERR_INVALID_OPTION` for a bad or unknown option.
 */
export function costAware<K = unknown, V = unknown>(options?: CostAwareOptions<K, V>): CachePolicy<K, V> {
  checkStrictOptions(options, { cost: COST_OPTION });
  const cost = options?.cost;
  return {
    name: "costAware",
    cost,
    costOf(value, key, loadTime): number | undefined {
      if (cost === undefined) return 1;
      if (cost === "loadTime")
        return loadTime === undefined ? undefined : Math.max(loadTime, LEAST_LOAD_TIME);
      const result = cost(value, key);
      checkArgument("The cost", result, COST);
      return result;
    },
    create: (storage) => new GreedyDualPolicy(storage, cost === "loadTime"),
  };
}
