import { type CacheInternals, INTERNALS } from "../internals.js";
import type { CacheStats } from "../types.js";
import type { Memo } from "./calls.js";

/**
 * The function `F`, with its overloads and type parameters, and the means to look after its results.
 * @typeParam F - The function that is memoized.
 */
export type Memoized<F extends (...args: never) => unknown> = F & {
  /** How many results are kept, not counting calls under way. */
  readonly size: number;
  /** Whether a result is kept for these arguments. If `key` reads `this`, use `has.call`. */
  has(...args: Parameters<F>): boolean;
  /**
   * Calls the function now, and keeps and gives its result. The old result stays until then, and if the call
   * fails. If the function or `key` reads `this`, use `refresh.call`.
   */
  refresh(...args: Parameters<F>): ReturnType<F>;
  /**
   * Forgets the result for these arguments, or the call under way, and tells whether there was one.
   * If `key` reads `this`, use `delete.call`.
   */
  delete(...args: Parameters<F>): boolean;
  /** Forgets every result and every call under way. */
  clear(): void;
  /** The counts of the cache behind it. Joining a call under way counts as a miss. */
  stats(): Omit<CacheStats, "loads" | "loadFailures">;
};

/** Gives the memoized function its methods, and the name and length of `fn`. */
export function withMethods<F extends (...args: never) => unknown, Id>(
  fn: F,
  { memoized, results, calls }: Memo<Id>,
): Memoized<F> {
  const { engine } = calls;
  const internals: CacheInternals<unknown, unknown> = {
    engine,
    entries: results.entries,
    report: results.host.report,
  };
  Object.defineProperties(memoized, {
    name: { value: fn.name },
    length: { value: fn.length },
    size: { get: () => results.size },
    [INTERNALS]: { value: internals },
  });
  return Object.assign(memoized, {
    has(...args: unknown[]): boolean {
      return results.has(results.idOf(this, args));
    },
    refresh(...args: unknown[]): unknown {
      return calls.refresh(results.idOf(this, args), this, args);
    },
    delete(...args: unknown[]): boolean {
      const id = results.idOf(this, args);
      const wasRunning = calls.forget(id);
      return results.delete(id) || wasRunning;
    },
    clear(): void {
      engine.invalidateAll();
      results.clear();
    },
    stats(): object {
      const { loads, loadFailures, ...counts } = results.stats();
      return counts;
    },
  }) as never;
}
