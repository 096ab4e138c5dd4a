import { check, ITERABLE } from "./checks.js";
import type { BulkLoader, CacheOptions, CacheStats } from "./types.js";

/** A value in the cache, and the milliseconds until it is stale. */
export type Held<V> = [value: V, freshFor: number] | undefined;

/** One call to a loader, shared by all who want any of its keys. */
interface Load<K, V> {
  readonly result: Promise<Map<K, V>>;
  /** The waits for it that have not been aborted. */
  size: number;
  abort(reason: unknown): void;
}

/** The loads under way. One may store a key only while it is filed here, so a write by the user removes it. */
export type Loads<K, V> = Map<K, Load<K, V>>;

/**
 * Given what the cache holds for some keys, loads those that are missing or stale, and waits for those that
 * cannot be served as they are. `keep` is told the outcome for each key that is still wanted.
 */
export function fetchKeys<K, V>(
  held: Map<K, Held<V>>,
  loader: BulkLoader<K, V>,
  signal: AbortSignal | undefined,
  loads: Loads<K, V>,
  { staleWhileRevalidate = Infinity, staleOnError }: CacheOptions<K, V>,
  stats: Pick<CacheStats, "loads" | "loadFailures">,
  peek: (key: K) => Held<V>,
  keep: (key: K, values: Map<K, V>) => void,
  report: (error: unknown) => void,
): Promise<Map<K, V>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const found = new Map<K, V>();
    const awaited = new Map<K, Load<K, V>>();
    const ownKeys: K[] = [];
    const controller = new AbortController();
    let begin!: (result: Promise<Map<K, V>>) => void;

    const own: Load<K, V> = {
      result: new Promise((settle) => {
        begin = settle;
      }),
      size: 0,
      abort(reason) {
        release();
        controller.abort(reason);
      },
    };

    const release = (): void => {
      for (const key of ownKeys) if (loads.get(key) === own) loads.delete(key);
    };

    const run = async (): Promise<Map<K, V>> => {
      stats.loads++;
      try {
        const pairs = await loader([...ownKeys], { signal: controller.signal });
        const values = new Map(check("The loader's result", ITERABLE, pairs));
        for (const key of ownKeys) if (loads.get(key) === own) keep(key, values);
        return values;
      } finally {
        release();
      }
    };

    const collect = async ([key, load]: [K, Load<K, V>]): Promise<void> => {
      try {
        const values = await load.result;
        if (!values.has(key)) found.delete(key);
        else found.set(key, values.get(key) as V);
      } catch (error) {
        const stale = staleOnError && held.get(key) && peek(key);
        if (!stale) throw error;
        found.set(key, stale[0]);
      }
    };

    const abort = (): void => {
      reject(signal!.reason);
      for (const load of awaited.values()) if (!--load.size) load.abort(signal!.reason);
    };

    for (const [key, [value, freshFor = -Infinity] = []] of held) {
      // Every key is entered now, so that the result keeps their order.
      found.set(key, value as V);
      if (freshFor <= 0 && !loads.has(key)) {
        loads.set(key, own);
        ownKeys.push(key);
      }
      if (freshFor <= -staleWhileRevalidate) {
        awaited.set(key, loads.get(key)!);
        loads.get(key)!.size++;
      }
    }
    signal?.addEventListener("abort", abort);
    Promise.all([...awaited].map(collect))
      .finally(() => signal?.removeEventListener("abort", abort))
      .then(() => resolve(found), reject);
    own.result.catch((error) => {
      if (controller.signal.aborted) return;
      stats.loadFailures++;
      // The callers of a reload may have been given the stale value, and so never hear of this.
      if (ownKeys.some((key) => held.get(key))) report(error);
    });
    // The loader runs last, when it can safely abort, fetch or change the cache.
    if (ownKeys.length) begin(run());
  });
}
