import { checkArgument, ITERABLE, invalidArgument } from "@holdfast/writer/internal";
import type { Entries, Entry } from "../entries.js";
import { FOREVER, type Lifetime } from "../expiry/lifetime.js";
import { isObject, lifetimeFrom } from "../options.js";
import type { BulkLoader, FetchOptions, LoadContext, Loader } from "../types.js";
import type { Claims } from "./claims.js";
import type { Load } from "./load.js";
import type { Staleness } from "./staleness.js";
import { LoadTimer } from "./timeout.js";

/** A user's loader, with the means to read its result. */
export interface Source<K, V> {
  call(keys: K[], context: LoadContext): unknown;
  read(result: unknown, keys: K[]): Map<K, V>;
}

export function singleSource<K, V>(loader: Loader<K, V>): Source<K, V> {
  return {
    call: (keys, context) => loader(keys[0] as K, context),
    read: (value, keys) => new Map<K, V>().set(keys[0] as K, value as V),
  };
}

export function bulkSource<K, V>(loader: BulkLoader<K, V>): Source<K, V> {
  return { call: (keys, context) => loader([...keys], context), read: readPairs };
}

function readPairs<K, V>(result: unknown): Map<K, V> {
  checkArgument("The loader's result", result, ITERABLE);
  const values = new Map<K, V>();
  for (const pair of result as Iterable<readonly [K, V]>) {
    // `new Map` would take a row such as `{ id: 1 }` for the pair [undefined, undefined].
    if (!isObject(pair) || !(0 in pair)) {
      throw invalidArgument("Each item of the loader's result", "a [key, value] pair", pair);
    }
    values.set(pair[0], pair[1]);
  }
  return values;
}

/** Calls loaders, and brings what they give into the cache. */
export class Runner<K, V> {
  readonly #entries: Entries<K, V>;
  readonly #claims: Claims<K, V>;
  readonly #staleness: Staleness<K, V>;
  readonly #timeout: number;

  constructor(entries: Entries<K, V>, claims: Claims<K, V>, staleness: Staleness<K, V>, timeout: number) {
    this.#entries = entries;
    this.#claims = claims;
    this.#staleness = staleness;
    this.#timeout = timeout;
  }

  /** Never rejects: the outcome goes to the load's waiters. */
  async run(load: Load<K, V>, source: Source<K, V>, options: FetchOptions<K, V> | undefined): Promise<void> {
    this.#entries.counts.loads++;
    if (this.#timeout < Infinity) this.#startTimer(load);
    let values: Map<K, V>;
    try {
      // A copy, since the caller may reuse the object before the load ends.
      const times = options && { ttl: options.ttl, idle: options.idle, refreshAfter: options.refreshAfter };
      const result = await source.call(load.keys, load.createContext());
      if (load.hasEnded) return;
      values = source.read(result, load.keys);
      this.#store(load, values, times);
    } catch (error) {
      if (!load.hasEnded) this.#fail(load, error);
      return;
    }
    load.end();
    this.#claims.release(load);
    load.announce({ values });
  }

  #startTimer(load: Load<K, V>): void {
    const subject = load.keys.length === 1 ? load.keys[0] : load.keys;
    const giveUp = (error: Error): void => {
      this.#fail(load, error);
      load.abort(error);
    };
    load.setTimer(LoadTimer.start(this.#timeout, subject, giveUp));
  }

  #fail(load: Load<K, V>, error: unknown): void {
    const entries = this.#entries;
    load.end();
    entries.counts.loadFailures++;
    try {
      for (const key of load.keys) this.#staleness.pause(key, error, () => this.#claims.isHeldBy(key, load));
    } catch (clockError) {
      entries.report(clockError);
    }
    this.#claims.release(load);
    load.announce({ error });
    if (load.isReload) entries.report(error);
  }

  /** All user code that can fail runs first, so that a failure stores nothing. */
  #store(load: Load<K, V>, values: Map<K, V>, times: FetchOptions<K, V> | undefined): void {
    const entries = this.#entries;
    const claims = this.#claims;
    const loaded: Entry<K, V>[] = [];
    let timed = FOREVER;
    for (const key of load.keys) {
      if (!values.has(key) || !claims.isHeldBy(key, load)) continue;
      const value = values.get(key) as V;
      if (claims.isVetoed(key, value, entries.report)) continue;
      const lifetime = times === undefined ? entries.usual : lifetimeFor(key, value, times, entries.usual);
      if (lifetime !== FOREVER) timed = lifetime;
      loaded.push({ key, value, lifetime, weight: entries.weigh(key, value) });
    }
    entries.beforePut(timed);

    // That user code, `onEvict` included, may have written any key, so each claim is checked again.
    try {
      for (const key of load.keys) if (!values.has(key) && claims.isHeldBy(key, load)) entries.delete(key);
      for (const { key, value, lifetime, weight } of loaded) {
        const claim = claims.get(key);
        if (claim?.load === load && claim.vetoes === undefined)
          entries.put(key, value, lifetime, weight, true);
      }
    } finally {
      entries.notify(false);
    }
  }
}

function lifetimeFor<K, V>(key: K, value: V, times: FetchOptions<K, V>, usual: Lifetime): Lifetime {
  const { ttl, idle, refreshAfter } = times;
  return lifetimeFrom(
    {
      ttl: typeof ttl === "function" ? ttl(value, key) : ttl,
      idle,
      refreshAfter: typeof refreshAfter === "function" ? refreshAfter(value, key) : refreshAfter,
    },
    usual,
  );
}
