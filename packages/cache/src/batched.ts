import {
  checkArgument,
  checkFunction,
  checkOptions,
  invalidArgument,
  NON_NEGATIVE,
  type OptionRules,
  SIGNAL,
  throwIfAborted,
} from "@holdfast/writer/internal";
import { internalsOf } from "./internals.js";
import { type FetchTarget, type LoadSteps, run } from "./loading/fetcher.js";
import { type KeyClaim, Load } from "./loading/load.js";
import { bulkCall } from "./loading/loaders.js";
import { type WaitLimits, waitFor } from "./loading/wait.js";
import { IS_WORKERD, retryIfOrphaned } from "./loading/workerd.js";
import { POSITIVE_INTEGER, RECORD } from "./options.js";
import { NO_SLOT } from "./storage/slot.js";
import type { BulkLoader } from "./types.js";

/** The settings of {@link batched}, beside those of the cache's `fetchAll`. */
export interface BatchedOptions {
  /** The most keys for one call of the loader. More make several calls, side by side. By default, no limit. */
  maxBatch?: number | undefined;
  /** For how many milliseconds to remember that the loader left a key out. A write of the key ends it. Default: 0. */
  missingTtl?: number | undefined;
}

interface CallOptions {
  signal?: AbortSignal | undefined;
}

const OPTIONS: OptionRules<BatchedOptions & CallOptions> = {
  maxBatch: POSITIVE_INTEGER,
  missingTtl: NON_NEGATIVE,
  signal: { expected: "given to each call, not to batched", accepts: () => false },
};
const CALL_OPTIONS: OptionRules<CallOptions> = { signal: SIGNAL };

/**
 * Makes a function that fetches one key from a Cache or a TieredCache. The keys that need loading in one turn of the
 * event loop go to `loader` together. The function gives `undefined` for a key that the loader leaves out. Its `signal`
 * ends only that caller's wait.
 *
 * `options` also takes those of the cache's `fetchAll`, such as `ttl`, `tags` and `loadTimeout`.
 * @typeParam K - The cache's keys.
 * @typeParam V - The cache's values.
 * @typeParam Options - The options of the cache's `fetchAll`.
 * @throws `ERR_INVALID_ARGUMENT` if `cache` is no Cache or TieredCache, or `loader` no function.
 * @throws `ERR_INVALID_OPTION` for a bad option.
 */
export function batched<K, V, Options>(
  cache: { fetchAll(keys: Iterable<K>, loader: never, options?: Options): Promise<Map<K, V>> },
  loader: BulkLoader<NoInfer<K>, NoInfer<V>>,
  options?: NoInfer<BatchedOptions & Omit<Options, "signal">>,
): (key: K, options?: { signal?: AbortSignal | undefined }) => Promise<V | undefined> {
  const target = internalsOf<K, V>(cache)?.fetchTarget;
  if (target === undefined) throw invalidArgument("cache", "a Cache or a TieredCache", cache);
  checkFunction("loader", loader);
  if (options !== undefined) checkArgument("options", options, RECORD);
  checkOptions(options, OPTIONS);
  const settings: BatchedOptions & WaitLimits = { ...options };
  target.checkOptions(settings);

  const batcher = new Batcher(target, loader, settings);
  // `ids.map(loadUser)` passes an index, which is no option.
  return (key, call) => batcher.fetch(key, typeof call === "object" ? call : undefined);
}

class Batcher<K, V> {
  readonly #target: FetchTarget<K, V, WaitLimits>;
  readonly #steps: LoadSteps<K, V>;
  readonly #settings: WaitLimits;
  readonly #maxBatch: number;
  readonly #missingTtl: number;
  /** The load that takes the next key. It is started at the end of the turn in which it gets its first. */
  #gathering: Load<K, V> | undefined;

  constructor(
    target: FetchTarget<K, V, WaitLimits>,
    loader: BulkLoader<K, V>,
    settings: BatchedOptions & WaitLimits,
  ) {
    this.#target = target;
    this.#steps = target.stepsFor(bulkCall(loader, target.hasStringKeys), settings);
    this.#settings = settings;
    this.#maxBatch = settings.maxBatch ?? Infinity;
    this.#missingTtl = settings.missingTtl ?? 0;
  }

  fetch(key: K, options: CallOptions | undefined): Promise<V | undefined> {
    const { engine } = this.#target;
    try {
      return this.#fetch(key, options);
    } catch (error) {
      return Promise.reject(error);
    } finally {
      engine.events?.deliver();
    }
  }

  #fetch(key: K, options: CallOptions | undefined): Promise<V | undefined> {
    const target = this.#target;
    const { engine, entries } = target;
    target.checkKey?.(key);
    if (options !== undefined) checkOptions(options, CALL_OPTIONS);
    const slot = entries.use(key);
    if (options !== undefined) throwIfAborted(options.signal);
    if (slot !== NO_SLOT && entries.freshFor(slot) > 0) {
      engine.events?.add({ type: "hit", key, tier: "local" });
      return Promise.resolve(target.valueAt(slot));
    }
    if (slot === NO_SLOT && this.#missingTtl > 0 && engine.isKnownAbsent(key)) {
      engine.events?.add({ type: "miss", key });
      return Promise.resolve(undefined);
    }

    const held = slot === NO_SLOT ? undefined : target.heldAt(slot);
    const load = this.#loadWithRoom();
    const wasEmpty = load.claims.length === 0;
    const claim = engine.plan(key, held, load);
    if (wasEmpty && load.claims.length > 0) atEndOfTurn(() => this.#start(load));
    if (claim === undefined) return Promise.resolve(held!.value);
    const waiting = this.#waitFor(claim, load, options?.signal);
    return IS_WORKERD ? retryIfOrphaned(waiting, () => this.fetch(key, options)) : waiting;
  }

  #loadWithRoom(): Load<K, V> {
    const last = this.#gathering;
    if (last?.state === "gathering" && last.claims.length < this.#maxBatch) return last;
    const load = new Load<K, V>();
    load.missingTtl = this.#missingTtl;
    // In workerd a load belongs to the request that made it, so each request makes its own.
    if (IS_WORKERD) atEndOfTurn(() => this.#forget(load));
    this.#gathering = load;
    return load;
  }

  #start(load: Load<K, V>): void {
    this.#forget(load);
    run(this.#target.engine, load, this.#steps, this.#settings);
  }

  #forget(load: Load<K, V>): void {
    if (this.#gathering === load) this.#gathering = undefined;
  }

  #waitFor(claim: KeyClaim<K, V>, own: Load<K, V>, signal: AbortSignal | undefined): Promise<V | undefined> {
    const { engine } = this.#target;
    const { loadTimeout } = this.#settings;
    if (signal === undefined && (loadTimeout === undefined || claim.load === own)) {
      return new Promise((resolve, reject) => engine.wait(claim, resolve, reject, false));
    }
    let result: V | undefined;
    const collect = (_key: K, value: V): void => {
      result = value;
    };
    return waitFor(engine, [claim], own, { signal, loadTimeout }, collect).then(() => result);
  }
}

/** Runs `task` once no promise callback is left, so that callers at any depth of `await` share a batch. */
function atEndOfTurn(task: () => void): void {
  const nextTick = (globalThis as { process?: { nextTick?(task: () => void): void } }).process?.nextTick;
  // Node runs a tick that was queued by a promise callback after all such callbacks. workerd's is a mere microtask.
  if (nextTick !== undefined && !IS_WORKERD) Promise.resolve().then(() => nextTick(task));
  else setTimeout(task);
}
