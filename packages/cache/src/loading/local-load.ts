import type { Entries, HeldEntry } from "../entries.js";
import { FOREVER } from "../expiry/lifetime.js";
import { checkFetchOptions, type EntryTimes, lifetimeFor, type TtlFunction } from "../options.js";
import type { EntrySlot } from "../storage/slot.js";
import type { FetchOptions } from "../types.js";
import { type EngineOptions, type HeldValue, LoadEngine } from "./engine.js";
import type { FetchTarget, LoadSteps } from "./fetcher.js";
import { heldAt, hostOf } from "./held.js";
import type { KeyClaim, Load } from "./load.js";
import { LEFT_OUT, type LoaderCall } from "./loaders.js";
import { Vetoes } from "./vetoes.js";

/** How a value is stored. The values of a batch mostly share one such object. */
type EntryTerms = Pick<HeldEntry<never, never>, "lifetime" | "weight" | "cost">;

/** The loads of a Cache. Their steps are to call the loader, and to store what it gives. */
export class LocalLoads<K, V> implements FetchTarget<K, V, FetchOptions<K, V>> {
  readonly engine: LoadEngine<K, V>;
  readonly entries: Entries<K, V>;
  readonly vetoes: Vetoes<K, V>;
  readonly hasStringKeys = false;
  readonly checkOptions = checkFetchOptions;
  readonly #ttlOf: TtlFunction<K, V> | undefined;

  constructor(entries: Entries<K, V>, options: EngineOptions, ttlOf: TtlFunction<K, V> | undefined) {
    this.entries = entries;
    this.engine = new LoadEngine(hostOf(entries), options);
    this.vetoes = new Vetoes(this.engine.claims);
    this.#ttlOf = ttlOf;
  }

  valueAt(slot: EntrySlot): V {
    return this.entries.value(slot);
  }

  heldAt(slot: EntrySlot): HeldValue<V> {
    return heldAt(this.entries, slot);
  }

  stepsFor(loader: LoaderCall<K, V>, options: FetchOptions<K, V> | undefined): LoadSteps<K, V> {
    const { ttl, idle, refreshAfter } = options ?? {};
    const times = (ttl ?? idle ?? refreshAfter) === undefined ? undefined : { ttl, idle, refreshAfter };
    return (load) => this.#run(load, loader, times);
  }

  async #run(load: Load<K, V>, loader: LoaderCall<K, V>, times: EntryTimes<K, V> | undefined): Promise<void> {
    const { engine } = this;
    const { claims } = load;
    try {
      engine.beginCall(load, claims);
      const result = await loader.call(claims, load.createContext());
      if (load.hasEnded) return;
      const values = loader.read(result, claims);
      this.#store(claims, values, times, engine.endCall(load));
      for (let index = 0; index < claims.length; index++) {
        if (values[index] === LEFT_OUT) engine.settle(claims[index]!, undefined as V, false);
      }
      engine.claims.detachAll(load);
      for (let index = 0; index < claims.length; index++) engine.settle(claims[index]!, values[index] as V);
    } catch (error) {
      engine.fail(load, error);
    }
  }

  /** All user code that can fail runs first, so that a failure stores nothing. */
  #store(
    claims: readonly KeyClaim<K, V>[],
    values: readonly (V | typeof LEFT_OUT)[],
    times: EntryTimes<K, V> | undefined,
    loadTime: number | undefined,
  ): void {
    const { entries } = this;
    let timed = FOREVER;
    let last: EntryTerms | undefined;
    const terms = claims.map((claim, index): EntryTerms | undefined => {
      const { key } = claim;
      const value = values[index] as V | typeof LEFT_OUT;
      if (value === LEFT_OUT) return undefined;
      if (claim.state === "questioned") this.vetoes.judge(claim, value, entries.report);
      if (!claim.mayStore) return undefined;
      const lifetime = lifetimeFor(key, value, times, entries.usual, this.#ttlOf);
      const weight = entries.weigh(key, value);
      const cost = entries.cost(key, value, loadTime);
      if (lifetime !== FOREVER) timed = lifetime;
      if (last?.lifetime !== lifetime || last.weight !== weight || last.cost !== cost)
        last = { lifetime, weight, cost };
      return last;
    });
    entries.beforePut(timed);

    // That user code, `onEvict` included, may have written any key, so each claim is checked again.
    try {
      for (let index = 0; index < claims.length; index++) {
        if (values[index] === LEFT_OUT && claims[index]!.mayStore) entries.delete(claims[index]!.key);
      }
      for (let index = 0; index < claims.length; index++) {
        const { key, state } = claims[index]!;
        const own = terms[index];
        if (own && state === "open")
          entries.put(key, values[index] as V, own.lifetime, own.weight, true, own.cost);
      }
    } finally {
      entries.notify(false);
    }
  }
}
