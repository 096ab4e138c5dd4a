import { checkFunction, DeliveryQueue, invalidArgument, isThenable } from "@holdfast/writer/internal";
import type { CacheEvent, EventSink } from "./events.js";
import { type CacheInternals, internalsOf } from "./internals.js";

type EventListener<K> = (event: CacheEvent<K>) => unknown;

/**
 * Calls `listener` with each of a cache's events, and returns the function that stops it.
 * It is called once the change is complete. It may use the cache, and what it does then is not reported. If it throws,
 * the error goes to the cache's `onError`.
 * @typeParam K - The cache's keys.
 * @throws `ERR_INVALID_ARGUMENT` if `cache` is no Cache, TieredCache or memoized function, or `listener` no function.
 */
export function observe<K>(
  cache: { fetchAll(keys: Iterable<K>, ...rest: never[]): unknown },
  listener: (event: CacheEvent<K>) => void,
): () => void;
/** The same for a memoized function. A key is its one argument, or else a string that stands for its arguments. */
export function observe(
  memoized: { (...args: never): unknown; stats(): unknown },
  listener: (event: CacheEvent) => void,
): () => void;
export function observe<K>(cache: object, listener: EventListener<K>): () => void {
  const internals = internalsOf<K, unknown>(cache);
  if (internals === undefined) {
    throw invalidArgument("cache", "a Cache, a TieredCache or a memoized function", cache);
  }
  checkFunction("listener", listener);
  const observers = (internals.engine.events as Observers<K> | undefined) ?? new Observers(internals);
  return observers.subscribe(listener);
}

/** The listeners of one cache. It is attached to the cache for exactly as long as there are any. */
class Observers<K> implements EventSink<K> {
  readonly #cache: CacheInternals<K, unknown>;
  readonly #queue = new DeliveryQueue<CacheEvent<K>>((event) => this.#tell(event));
  readonly #stopWatching: (() => void) | undefined;
  readonly #subscriptions = new Set<{ readonly listener: EventListener<K> }>();
  #isScheduled = false;

  constructor(cache: CacheInternals<K, unknown>) {
    this.#cache = cache;
    this.#attach(this);
    this.#stopWatching = cache.entries?.watch({
      leave: (key, _value, reason) => this.add({ type: "evict", key, reason }),
      settled: () => this.deliver(),
    });
  }

  subscribe(listener: EventListener<K>): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return (): void => {
      if (!this.#subscriptions.delete(subscription) || this.#subscriptions.size > 0) return;
      this.#attach(undefined);
      this.#stopWatching?.();
    };
  }

  add(event: CacheEvent<K>): void {
    // A listener that read the cache at each hit would otherwise never return.
    if (this.#queue.isDraining) return;
    this.#queue.add(event);
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    Promise.resolve().then(() => {
      this.#isScheduled = false;
      this.deliver();
    });
  }

  deliver(): void {
    this.#queue.drain();
  }

  read(key: K, freshFor: number | undefined, tier: "local" | "store" = "local"): void {
    if (freshFor === undefined) this.add({ type: "miss", key });
    else this.add({ type: freshFor > 0 ? "hit" : "stale", key, tier });
    this.deliver();
  }

  #attach(events: EventSink<K> | undefined): void {
    this.#cache.engine.events = events;
    this.#cache.observeStore?.(events);
  }

  #tell(event: CacheEvent<K>): void {
    const { report } = this.#cache;
    for (const { listener } of this.#subscriptions) {
      try {
        const result = listener(event);
        if (isThenable(result)) result.then(undefined, report);
      } catch (error) {
        report(error);
      }
    }
  }
}
