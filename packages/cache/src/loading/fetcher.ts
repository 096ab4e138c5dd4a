import { codedError, describeValue, throwIfAborted } from "@holdfast/writer/internal";
import type { Entries } from "../entries.js";
import { NO_SLOT, type Slot } from "../storage/slot.js";
import type { BulkLoader, CacheOptions, FetchOptions, Loader } from "../types.js";
import { Claims } from "./claims.js";
import { Load, type Outcome, waitFor } from "./load.js";
import { bulkSource, Runner, type Source, singleSource } from "./runner.js";
import { Staleness } from "./staleness.js";

/** What one call has to do for its keys. */
class Plan<K, V> {
  /** The result. Every key is entered from the start, so that it keeps their order. */
  readonly found = new Map<K, V>();
  readonly awaited = new Map<Load<K, V>, K[]>();
  /** The awaited keys that have a stale value to fall back on. */
  stale: Set<K> | undefined;
  /** The call's own load, for the keys that no other is loading. */
  own: Load<K, V> | undefined;
  /** The reloads of single keys that it has replaced, since they hang. */
  hung: Load<K, V>[] | undefined;
  /** Set if a key can be neither served nor reloaded. */
  failure: { readonly error: unknown } | undefined;

  await(key: K, load: Load<K, V>): void {
    const keys = this.awaited.get(load);
    if (keys === undefined) this.awaited.set(load, [key]);
    else keys.push(key);
  }
}

/** Decides, for each key of a fetch, whether to serve it, to join a load or to start one. */
export class Fetcher<K, V> {
  readonly claims = new Claims<K, V>();
  readonly #entries: Entries<K, V>;
  readonly #staleness: Staleness<K, V>;
  readonly #runner: Runner<K, V>;
  readonly #release = (load: Load<K, V>): void => this.claims.release(load);

  constructor(entries: Entries<K, V>, options: CacheOptions<K, V>) {
    this.#entries = entries;
    this.#staleness = new Staleness(entries, options);
    this.#runner = new Runner(entries, this.claims, this.#staleness, options.loadTimeout ?? Infinity);
  }

  /** `slot` is what a use of the key has just found. */
  async fetch(key: K, slot: Slot, loader: Loader<K, V>, options: FetchOptions<K, V> | undefined): Promise<V> {
    for (let held = slot; ; held = this.#entries.find(key)) {
      if (held === NO_SLOT && this.#hasDeadline(key)) {
        this.#entries.expire();
        held = this.#entries.find(key);
      }
      // The sweep that found the slot may have run `onEvict`.
      throwIfAborted(options?.signal);
      const plan = new Plan<K, V>();
      this.#plan(plan, key, held);
      await this.#carryOut(plan, singleSource(loader), options);
      // Otherwise the key was part of a bulk load that left it out.
      if (plan.found.size > 0) return plan.found.get(key) as V;
    }
  }

  async fetchAll(keys: Set<K>, loader: BulkLoader<K, V>, options?: FetchOptions<K, V>): Promise<Map<K, V>> {
    if ([...keys].some((key) => this.#hasDeadline(key))) this.#entries.expire();
    else this.#entries.sweep();
    throwIfAborted(options?.signal);
    const plan = new Plan<K, V>();
    for (const key of keys) this.#plan(plan, key, this.#entries.useSwept(key));
    await this.#carryOut(plan, bulkSource(loader), options);
    return plan.found;
  }

  /** Never joins a load: one that began earlier may have read what the caller knows to be out of date. */
  async refresh(key: K, loader: Loader<K, V>, options: FetchOptions<K, V> | undefined): Promise<V> {
    const slot = this.#entries.find(key);
    throwIfAborted(options?.signal);
    const plan = new Plan<K, V>();
    plan.await(key, this.#claim(plan, key, slot));
    await this.#carryOut(plan, singleSource(loader), options);
    return plan.found.get(key) as V;
  }

  /** Whether the key has a reload that can count as hung. Then the time matters even if no entry can expire. */
  #hasDeadline(key: K): boolean {
    return (this.claims.get(key)?.hungAfter ?? Infinity) < Infinity;
  }

  /** Runs no user code. */
  #plan(plan: Plan<K, V>, key: K, slot: Slot): void {
    if (slot === NO_SLOT) {
      plan.found.set(key, undefined as V);
      plan.await(key, this.#joinable(plan, key, slot) ?? this.#claim(plan, key, slot));
      return;
    }
    plan.found.set(key, this.#entries.value(slot));
    if (this.#entries.freshFor(slot) > 0) return;

    const staleness = this.#staleness;
    let load = this.#joinable(plan, key, slot);
    if (load === undefined) {
      const pause = staleness.pauseOf(slot);
      if (pause !== undefined) {
        if (!staleness.isServable(slot) && !staleness.servesOnError) plan.failure ??= pause;
        return;
      }
      load = this.#claim(plan, key, slot);
      load.isReload = true;
    }
    if (staleness.isServable(slot)) return;
    plan.stale ??= new Set();
    plan.stale.add(key);
    plan.await(key, load);
  }

  /** The load under way for a key, unless a new caller must not rely on it. */
  #joinable(plan: Plan<K, V>, key: K, slot: Slot): Load<K, V> | undefined {
    const claim = this.claims.get(key);
    if (claim === undefined || claim.vetoes !== undefined || claim.load.hasEnded) return undefined;
    if (slot !== NO_SLOT || this.#entries.now <= claim.hungAfter) return claim.load;
    if (claim.load.keys.length === 1) {
      plan.hung ??= [];
      plan.hung.push(claim.load);
    }
    return undefined;
  }

  #claim(plan: Plan<K, V>, key: K, slot: Slot): Load<K, V> {
    plan.own ??= new Load(this.#release);
    this.claims.grant(key, plan.own, slot === NO_SLOT ? Infinity : this.#entries.deadline(slot));
    return plan.own;
  }

  #carryOut(plan: Plan<K, V>, source: Source<K, V>, options?: FetchOptions<K, V>): Promise<void> | undefined {
    if (plan.failure !== undefined) {
      if (plan.own !== undefined) this.claims.release(plan.own);
      throw plan.failure.error;
    }
    let waiting: Promise<void> | undefined;
    if (plan.awaited.size > 0) {
      const collect = (load: Load<K, V>, outcome: Outcome<K, V>): void => this.#collect(plan, load, outcome);
      waiting = waitFor([...plan.awaited.keys()], options?.signal, collect);
    }
    // User code runs last, when it can safely abort, fetch or change the cache.
    if (plan.own !== undefined) this.#runner.run(plan.own, source, options);
    for (const load of plan.hung ?? []) {
      load.abandon(
        codedError("ERR_TIMEOUT", `The reload of ${describeValue(load.keys[0])} outlasted its value.`),
      );
    }
    return waiting;
  }

  #collect(plan: Plan<K, V>, load: Load<K, V>, outcome: Outcome<K, V>): void {
    for (const key of plan.awaited.get(load)!) {
      if ("error" in outcome) {
        if (!plan.stale?.has(key)) throw outcome.error;
        plan.found.set(key, this.#staleness.fallBack(key, outcome.error));
      } else if (outcome.values.has(key)) {
        plan.found.set(key, outcome.values.get(key) as V);
      } else {
        plan.found.delete(key);
      }
    }
  }
}
