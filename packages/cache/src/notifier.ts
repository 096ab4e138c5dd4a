import type { EvictReason } from "./types.js";

/** The arguments of one call to `onEvict`. */
export type Departure<K, V> = [value: V, key: K, reason: EvictReason];

/**
 * Gives the function that calls `listener` for everything in `waiting`: in order, never nested, and on past
 * errors. With `rethrow` the first error is thrown at the end; every other goes to `report`.
 */
export function createNotifier<K, V>(
  waiting: Departure<K, V>[],
  listener: (...departure: Departure<K, V>) => void,
  report: (error: unknown) => void,
): (rethrow?: boolean) => void {
  let running = false;
  return (rethrow) => {
    if (running) return;
    running = true;
    const errors: unknown[] = [];
    while (waiting.length) {
      for (const departure of waiting.splice(0)) {
        try {
          listener(...departure);
        } catch (error) {
          if (rethrow && !errors.length) errors.push(error);
          else report(error);
        }
      }
    }
    running = false;
    if (errors.length) throw errors[0];
  };
}
