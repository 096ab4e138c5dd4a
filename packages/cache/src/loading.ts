import { checkArgument, checkEntryOptions, FUNCTION, ITERABLE } from "./checks.js";
import type { BulkLoader, CacheOptions, EntryOptions, FetchOptions, Loader } from "./types.js";

/** What loading needs of its cache. */
export interface Host<K, V> {
  /** The value and its age, if the key is held. A `use` counts as a hit or a miss. */
  read(key: K, use: boolean): [value: V, age: number] | undefined;
  write(key: K, value: V, options: EntryOptions): void;
  remove(key: K): void;
  report(error: unknown): void;
}

/** One call to a loader, shared by all who want any of its keys. */
interface Load<K, V> {
  readonly keys: K[];
  readonly controller: AbortController;
  /** Callers that wait for it and have not aborted. */
  waiters: number;
  result: Promise<Map<K, V>>;
}

/** Runs `fetch` and `fetchAll`, with one load at a time for each key. */
export class Loading<K, V> {
  /** A load may store a key only while it is filed here. The cache removes a key whenever the user writes it. */
  readonly current = new Map<K, Load<K, V>>();
  loads = 0;
  failures = 0;
  readonly #host: Host<K, V>;
  readonly #refreshAfter: number;
  readonly #waitAfter: number;
  readonly #staleOnError: boolean | undefined;

  constructor(
    host: Host<K, V>,
    { refreshAfter = Infinity, staleWhileRevalidate = Infinity, staleOnError }: CacheOptions<K, V>,
  ) {
    this.#host = host;
    this.#refreshAfter = refreshAfter;
    this.#waitAfter = refreshAfter + staleWhileRevalidate;
    this.#staleOnError = staleOnError;
  }

  async one(key: K, loader: Loader<K, V>, options: FetchOptions<K, V>): Promise<V> {
    checkFetch(loader, options);
    const held = this.#host.read(key, true);
    if (held && held[1] < this.#refreshAfter) return held[0];
    const bulk: BulkLoader<K, V> = async (_, context) => [[key, await loader(key, context)]];
    for (;;) {
      const found = await this.#complete(new Map([[key, this.#host.read(key, false)]]), bulk, options);
      // Otherwise the key was part of a bulk load that left it out.
      if (found.size) return found.get(key) as V;
    }
  }

  async all(keys: Iterable<K>, loader: BulkLoader<K, V>, options: FetchOptions<K, V>): Promise<Map<K, V>> {
    checkArgument("keys", ITERABLE, keys);
    checkFetch(loader, options);
    const held = new Map([...new Set(keys)].map((key) => [key, this.#host.read(key, true)]));
    return this.#complete(held, loader, options);
  }

  /** Loads what is missing or stale, and waits for what cannot be served as it is. */
  async #complete(
    held: Map<K, [value: V, age: number] | undefined>,
    loader: BulkLoader<K, V>,
    options: FetchOptions<K, V>,
  ): Promise<Map<K, V>> {
    const { signal } = options;
    signal?.throwIfAborted();
    const found = new Map<K, V>();
    const awaited = new Map<K, Load<K, V>>();
    let begin!: (result: Promise<Map<K, V>>) => void;
    const own: Load<K, V> = {
      keys: [],
      controller: new AbortController(),
      waiters: 0,
      result: new Promise((resolve) => {
        begin = resolve;
      }),
    };
    let reloads = false;
    for (const [key, entry] of held) {
      const [value, age = Infinity] = entry ?? [];
      // Every key is entered now, so that the result keeps their order.
      found.set(key, value as V);
      if (age >= this.#refreshAfter && !this.current.has(key)) {
        this.current.set(key, own);
        own.keys.push(key);
        reloads ||= !!entry;
      }
      if (age >= this.#waitAfter) {
        const load = this.current.get(key)!;
        load.waiters++;
        awaited.set(key, load);
      }
    }

    const collect = async ([key, load]: [K, Load<K, V>]): Promise<void> => {
      try {
        const values = await load.result;
        if (values.has(key)) found.set(key, values.get(key) as V);
        else found.delete(key);
      } catch (error) {
        const stale = this.#staleOnError && held.get(key) && this.#host.read(key, false);
        if (!stale) throw error;
        found.set(key, stale[0]);
      }
    };
    await new Promise((resolve, reject) => {
      const abort = (): void => {
        reject(signal!.reason);
        for (const load of awaited.values()) {
          if (!--load.waiters) {
            this.#release(load);
            load.controller.abort(signal!.reason);
          }
        }
      };
      signal?.addEventListener("abort", abort);
      Promise.all([...awaited].map(collect))
        .finally(() => signal?.removeEventListener("abort", abort))
        .then(resolve, reject);
      // The loader runs last, when it can safely abort, fetch or change the cache.
      if (own.keys.length) begin(this.#run(own, loader, options));
      own.result.catch((error) => {
        if (own.controller.signal.aborted) return;
        this.failures++;
        if (reloads) this.#host.report(error);
      });
    });
    return found;
  }

  async #run(
    load: Load<K, V>,
    loader: BulkLoader<K, V>,
    { ttl, idle }: FetchOptions<K, V>,
  ): Promise<Map<K, V>> {
    this.loads++;
    try {
      const pairs = await loader([...load.keys], { signal: load.controller.signal });
      checkArgument("The loader's result", ITERABLE, pairs);
      const values = new Map(pairs);
      for (const key of load.keys) {
        if (this.current.get(key) !== load) continue;
        const value = values.get(key) as V;
        if (!values.has(key)) this.#host.remove(key);
        else this.#host.write(key, value, { ttl: typeof ttl === "function" ? ttl(value, key) : ttl, idle });
      }
      return values;
    } finally {
      this.#release(load);
    }
  }

  #release(load: Load<K, V>): void {
    for (const key of load.keys) if (this.current.get(key) === load) this.current.delete(key);
  }
}

function checkFetch<K, V>(loader: unknown, options: FetchOptions<K, V>): void {
  checkArgument("loader", FUNCTION, loader);
  checkEntryOptions(typeof options?.ttl === "function" ? { idle: options.idle } : options);
  options.signal?.throwIfAborted();
}
