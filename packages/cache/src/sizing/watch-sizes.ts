import { ARRAY, checkArgument, DISPOSE, invalidArgument, type Rule } from "@holdfast/writer/internal";
import type { Entries } from "../entries.js";
import { entriesOf } from "../internals.js";
import { Miniatures } from "./miniatures.js";

/** What a cache would have done at another size. */
export interface SizeEstimate {
  /** The size, as a multiple of the cache's `max` and `maxWeight`. */
  factor: number;
  /** The share of the reads since the watch began that would have hit, from 0 to 1. It is 0 before the first read. */
  hitRate: number;
  /** False while too few reads have been seen for `hitRate` to be trusted. */
  reliable: boolean;
}

/** What {@link watchSizes} gives. */
export interface SizeWatch {
  /** One estimate for each factor, in the order in which they were given. */
  estimates(): SizeEstimate[];
  /** Ends the watch and frees its memory. `estimates` goes on giving the last figures. */
  stop(): void;
  /** The same as `stop`. */
  [DISPOSE](): void;
}

const FACTOR: Rule = {
  expected: "a finite number above zero",
  accepts: (value) => Number.isFinite(value) && (value as number) > 0,
};

/** With fewer reads in the sample, chance alone moves a hit rate by several points. */
const FEWEST_READS = 1000;
/** With fewer reads for each entry, a hit rate shows how the cache warms up, and not how it runs. */
const FEWEST_READS_PER_ENTRY = 4;

/**
 * Estimates the hit rate that a cache would have at other sizes, by running small copies of its policy on a sample of
 * its keys. It holds none of the cache's keys or values. `resize` starts the estimates afresh.
 *
 * @param cache A `Cache` or a memoized function with `max` or `maxWeight`, or a `TieredCache`, for its local tier.
 * @param factors The sizes, as multiples of the cache's bounds.
 * @throws `ERR_INVALID_ARGUMENT` if the cache has no bound, or a factor is not a finite number above zero.
 */
export function watchSizes(cache: object, factors: readonly number[] = [0.25, 0.5, 2, 4]): SizeWatch {
  const entries = entriesOf(cache);
  if (entries === undefined || Math.min(entries.bounds.max, entries.bounds.maxWeight) === Infinity) {
    throw invalidArgument("cache", "a cache or a memoized function with max or maxWeight", cache);
  }
  checkArgument("factors", factors, ARRAY);
  const wanted = [...factors];
  for (const factor of wanted) checkArgument("Each factor", factor, FACTOR);

  entries.sweep();
  let miniatures: Miniatures | undefined = new Miniatures(entries, wanted);
  let last: SizeEstimate[] = [];
  const unwatch = entries.watch(miniatures);
  const estimates = (): SizeEstimate[] => {
    if (miniatures !== undefined) last = wanted.map((factor) => estimate(entries, miniatures!, factor));
    return last.map((each) => ({ ...each }));
  };
  const stop = (): void => {
    estimates();
    unwatch();
    miniatures = undefined;
  };
  return { estimates, stop, [DISPOSE]: stop };
}

function estimate(cache: Entries<unknown, unknown>, miniatures: Miniatures, factor: number): SizeEstimate {
  const realMisses = cache.counts.misses - miniatures.start.misses;
  const reads = cache.counts.hits - miniatures.start.hits + realMisses;
  const miniature = miniatures.at(factor);
  const misses = calibratedMisses(miniature.misses, miniatures.at(1).misses, realMisses);
  const entryCount = miniature.entries.size / miniatures.rate;
  return {
    factor,
    hitRate: reads === 0 ? 0 : Math.max(1 - misses / reads, 0),
    reliable: miniatures.sampledReads >= FEWEST_READS && reads >= FEWEST_READS_PER_ENTRY * entryCount,
  };
}

/**
 * Corrects a miniature's misses by the error of the one at the present size. Fewer misses than that one's are
 * corrected by the ratio, which keeps them above zero. More are corrected by the difference, since the ratio is mostly
 * chance in a cache that seldom misses.
 */
function calibratedMisses(misses: number, atPresentSize: number, real: number): number {
  return misses < atPresentSize ? (misses * real) / atPresentSize : misses - atPresentSize + real;
}
