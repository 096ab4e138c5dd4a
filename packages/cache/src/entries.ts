/**
 * The entries of one cache: keeps the key table, the order of use, the weights, the expiry and the policy in step.
 *
 * 1. User code runs only in `weigh`, in what reads the clock, and in `notify`. It may change anything, so a slot is
 *    good only until the next of these.
 * 2. No entry had expired at `now`.
 */
import { checkArgument, codedError, FINITE, NON_NEGATIVE } from "@holdfast/writer/internal";
import { Alarm } from "./expiry/alarm.js";
import { type Clock, clockOf, systemClock } from "./expiry/clock.js";
import { Expiry } from "./expiry/expiry.js";
import { FOREVER, isOver, type Lifetime, lifetimeOf } from "./expiry/lifetime.js";
import { Journal } from "./iteration.js";
import { Notifier, type Report, reporterOf } from "./notifier.js";
import { AdaptivePolicy, Experience } from "./policy/adaptive.js";
import { LruPolicy } from "./policy/lru.js";
import { type Bounds, MAX_KEYS, type Policy } from "./policy/policy.js";
import { Column } from "./storage/column.js";
import { KeyTable } from "./storage/key-table.js";
import { NO_SLOT, type Slot } from "./storage/slot.js";
import { UseOrder } from "./storage/use-order.js";
import type { CacheBounds, CacheOptions, CacheStats, EvictReason } from "./types.js";

/** All that the cache knows of one entry, but for its standing with the policy. */
export interface Entry<K, V> {
  readonly key: K;
  readonly value: V;
  readonly lifetime: Lifetime;
  readonly weight: number;
}

/** Storage is replaced once it has this many slots for each entry, and this many to spare. */
enum Sparse {
  SlotsPerEntry = 16,
  SpareSlots = 1024,
}

export function tooManyEntries(): Error {
  return codedError("ERR_LIMIT", `A cache holds at most ${MAX_KEYS} entries. Lower its max.`, RangeError);
}

export class Entries<K, V> {
  readonly bounds: Bounds;
  /** The lifetime of an entry that is given none of its own. */
  readonly usual: Lifetime;
  readonly clock: Clock;
  readonly report: Report;
  readonly counts = { hits: 0, misses: 0, evictions: 0, expirations: 0, loads: 0, loadFailures: 0 };
  size = 0;
  weight = 0;
  /** The last reading of the clock. */
  now = 0;
  /** Made when the first entry gets a lifetime. */
  expiry: Expiry | undefined;

  readonly #weigh: CacheOptions<K, V>["weigh"];
  readonly #notifier: Notifier<K, V> | undefined;
  readonly #isAdaptive: boolean;
  /** Whether the options leave out weights, lifetimes and `onEvict`. */
  readonly #isPlain: boolean;
  #experience: Experience | undefined;
  #table = new KeyTable<K, V>();
  #order = new UseOrder();
  #weights: Column<Slot> | undefined;
  #policy: Policy;
  /** The count of hits when a probe last found its key. */
  #hitsAtProbe = Infinity;
  #alarm: Alarm | undefined;
  #journal: Journal<K> | undefined;

  /** The options must have been checked. */
  constructor(options: CacheOptions<K, V>) {
    const { max = Infinity, maxWeight = Infinity, onEvict } = options;
    const { ttl = Infinity, idle = Infinity, refreshAfter = Infinity } = options;
    this.bounds = { max, maxWeight };
    this.usual = lifetimeOf(ttl, idle, refreshAfter, idle);
    this.clock = clockOf(options.now);
    this.report = reporterOf(options.onError);
    this.#weigh = options.weigh;
    this.#notifier = onEvict && new Notifier(onEvict, this.report);
    this.#isAdaptive = options.policy !== "lru";
    this.#isPlain = this.#weigh === undefined && this.usual === FOREVER && onEvict === undefined;
    this.#weights = this.#weigh && new Column(0);
    this.#policy = this.#createPolicy();
  }

  /** The key's slot, or `NO_SLOT`. The policy hears nothing of it. */
  find(key: K): Slot {
    this.sweep();
    return this.#table.find(key);
  }

  /** As `find`, for a reader who may take a miss to heart, but does not use the entry. */
  probe(key: K): Slot {
    const slot = this.find(key);
    // A program that reads what it has just probed is using the probe in place of a read that misses.
    if (slot === NO_SLOT) this.#policy.probeMiss(key, this.counts.hits > this.#hitsAtProbe);
    else this.#hitsAtProbe = this.counts.hits;
    return slot;
  }

  /** As `find`, and counts as a use. */
  use(key: K): Slot {
    let slot = this.#table.find(key);
    if (this.expiry !== undefined) slot = this.#useTimed(key, slot);
    return this.#count(key, slot);
  }

  /** As `use`, at the time of the last sweep. Runs no user code. */
  useSwept(key: K): Slot {
    const slot = this.#table.find(key);
    if (slot !== NO_SLOT) this.expiry?.touch(slot, this.now);
    return this.#count(key, slot);
  }

  /** Whether the key had this very value at the last sweep. */
  holds(key: K, value: V): boolean {
    const slot = this.#table.find(key);
    return slot !== NO_SLOT && Object.is(this.value(slot), value);
  }

  key(slot: Slot): K {
    return this.#table.key(slot);
  }

  value(slot: Slot): V {
    return this.#table.value(slot);
  }

  /** When the entry expires if it is left unused. */
  deadline(slot: Slot): number {
    return this.expiry === undefined ? Infinity : this.expiry.deadlines.get(slot);
  }

  /** Milliseconds until the value is stale; zero or less once it is. */
  freshFor(slot: Slot): number {
    return this.expiry === undefined ? Infinity : this.expiry.freshFor(slot, this.now);
  }

  /** The entry that has gone unused for longest, or `NO_SLOT`. */
  get oldest(): Slot {
    return this.#order.oldest;
  }

  weigh(key: K, value: V): number {
    const weigh = this.#weigh;
    if (weigh === undefined) return 0;
    const weight = weigh(value, key);
    checkArgument("The weight", weight, FINITE);
    checkArgument("The weight", weight, NON_NEGATIVE);
    return weight;
  }

  /** Must come between the last user code and a `put` with this lifetime. */
  beforePut(lifetime: Lifetime): void {
    if (this.expiry !== undefined || lifetime !== FOREVER) this.expire();
  }

  /** Stores an entry and evicts to fit. `isLoaded` tells that a loader made it. Runs no user code. */
  put(key: K, value: V, lifetime: Lifetime, weight: number, isLoaded: boolean): void {
    let slot = this.#table.findForWrite(key);
    if (weight > this.bounds.maxWeight || (lifetime !== FOREVER && isOver(lifetime))) {
      this.#turnAway(slot, key, value, isOver(lifetime) ? "expired" : "evicted");
      return;
    }
    if (slot === NO_SLOT) slot = this.#add(key, value, weight, isLoaded);
    else this.#overwrite(slot, key, value, weight, isLoaded);
    if (this.expiry !== undefined || lifetime !== FOREVER) this.#setLifetime(slot, lifetime);
    this.#trim(slot);
  }

  /**
   * The whole of the commonest write: a new key for a cache that is full by count, where nothing has a weight or a
   * lifetime and nobody is watching. Tells whether this was such a write; if not, nothing has changed.
   */
  tryReplace(key: K, value: V): boolean {
    const table = this.#table;
    const isPlain = this.#isPlain && this.expiry === undefined && this.#journal === undefined;
    if (!isPlain || this.size !== this.bounds.max || table.isFull) return false;
    if (table.findForWrite(key) !== NO_SLOT) return false;
    const policy = this.#policy;
    const slot = table.add(key, value);
    policy.add(slot, key, false);
    const victim = policy.victim(slot);
    policy.evict(victim, undefined);
    table.delete(victim);
    this.counts.evictions++;
    return true;
  }

  /** Removes the key's entry, and tells whether it had one. Sweep first. */
  delete(key: K): boolean {
    const slot = this.#table.find(key);
    if (slot === NO_SLOT) {
      this.#policy.forget(key);
      return false;
    }
    this.#remove(slot, "deleted");
    this.#compact();
    return true;
  }

  clear(): void {
    if (this.#notifier !== undefined) {
      for (const slot of this.#slots()) this.#notifier.add(this.key(slot), this.value(slot), "cleared");
    }
    this.#replaceStorage();
  }

  resize({ max = this.bounds.max, maxWeight = this.bounds.maxWeight }: CacheBounds): void {
    this.bounds.max = max;
    this.bounds.maxWeight = maxWeight;
    this.#policy.resize();
    this.#trim(NO_SLOT);
    if (this.#needsAdaptive && this.#policy instanceof LruPolicy) this.#rebuild();
    else this.#compact();
  }

  /** Hands the values that have left to `onEvict`. With `throwsFirst`, its first error goes to the caller. */
  notify(throwsFirst: boolean): void {
    this.#notifier?.deliver(throwsFirst);
  }

  /** Reads the clock and removes what has expired, unless nothing depends on the time. */
  sweep(): void {
    if (this.expiry !== undefined) this.expire();
  }

  /** Reads the clock and removes what has expired. Tells whether that may have been anything. */
  expire(): boolean {
    const now = this.clock();
    this.now = now;
    this.#policy.advance(now);
    if (this.expiry === undefined || now < this.expiry.deadlines.due) return false;
    this.#removeExpired(this.expiry);
    return true;
  }

  stats(): CacheStats {
    this.sweep();
    const { hits, misses } = this.counts;
    return { ...this.counts, hitRate: hits === 0 ? 0 : hits / (hits + misses) };
  }

  /** The entries, the most recently used first. Each key held at the start is visited, unless it is gone by then. */
  *walk(): Generator<[K, V], undefined> {
    this.#journal ??= new Journal(this.#table, this.#order, () => {
      this.#journal = undefined;
    });
    for (const key of this.#journal.walk()) {
      const slot = this.find(key);
      if (slot !== NO_SLOT) yield [key, this.value(slot)];
    }
  }

  /** Every entry as of the last sweep, the most recently used first. */
  copy(): Entry<K, V>[] {
    return Array.from(this.#slots(), (slot) => ({
      key: this.key(slot),
      value: this.value(slot),
      lifetime: this.expiry?.timeLeft(slot, this.now) ?? FOREVER,
      weight: this.#weightOf(slot),
    }));
  }

  *#slots(): Generator<Slot> {
    for (let slot = this.#order.newest; slot !== NO_SLOT; slot = this.#order.older(slot)) yield slot;
  }

  #weightOf(slot: Slot): number {
    return this.#weights === undefined ? 0 : this.#weights.get(slot);
  }

  #count(key: K, slot: Slot): Slot {
    if (slot === NO_SLOT) {
      this.counts.misses++;
      this.#policy.miss(key);
    } else {
      this.counts.hits++;
      this.#journal?.beforeMove(slot);
      this.#policy.hit(slot);
    }
    return slot;
  }

  #useTimed(key: K, found: Slot): Slot {
    // A missing key is missing at any time, and the alarm sees to the others. It cannot follow a user's clock.
    const isSystemClock = this.clock === systemClock;
    if (isSystemClock && found === NO_SLOT) return found;
    const mayHaveChanged = this.expire() || !isSystemClock;
    const slot = mayHaveChanged ? this.#table.find(key) : found;
    if (slot !== NO_SLOT) this.expiry?.touch(slot, this.now);
    return slot;
  }

  #add(key: K, value: V, weight: number, isLoaded: boolean): Slot {
    if (this.#table.isFull || this.size === MAX_KEYS) this.#makeRoom();
    const slot = this.#table.add(key, value);
    this.size++;
    if (this.#weights !== undefined) {
      this.#weights.set(slot, weight);
      this.weight += weight;
    }
    this.#policy.add(slot, key, isLoaded);
    return slot;
  }

  #makeRoom(): void {
    if (this.size === MAX_KEYS && this.bounds.max > MAX_KEYS) throw tooManyEntries();
    if (!this.#table.isFull) return;
    this.#table.grow(Math.min(this.bounds.max, MAX_KEYS));
    this.#order.grow(this.#table.capacity);
    this.#policy.grow(this.#table.capacity);
  }

  #overwrite(slot: Slot, key: K, value: V, weight: number, isLoaded: boolean): void {
    const old = this.value(slot);
    if (!Object.is(old, value)) this.#notifier?.add(key, old, "replaced");
    this.#table.setValue(slot, value);
    const oldWeight = this.#weightOf(slot);
    if (this.#weights !== undefined) {
      this.#weights.set(slot, weight);
      this.weight = this.weight - oldWeight + weight;
    }
    this.#journal?.beforeMove(slot);
    this.#policy.overwrite(slot, oldWeight, isLoaded);
  }

  /** A value that cannot stay pushes out no other, but it does replace its key's. */
  #turnAway(slot: Slot, key: K, value: V, reason: "expired" | "evicted"): void {
    if (slot === NO_SLOT) {
      this.#policy.forget(key);
    } else {
      if (!Object.is(this.value(slot), value)) this.#notifier?.add(key, this.value(slot), "replaced");
      this.#journal?.beforeMove(slot);
      this.#policy.remove(slot, this.#weightOf(slot), false);
      this.#free(slot);
    }
    this.counts[reason === "expired" ? "expirations" : "evictions"]++;
    this.#notifier?.add(key, value, reason);
  }

  #setLifetime(slot: Slot, lifetime: Lifetime): void {
    this.expiry ??= new Expiry();
    this.#alarm ??= this.#createAlarm();
    this.expiry.set(slot, this.now, lifetime);
    this.#alarm.ringBy(this.expiry.deadlines.due, this.now);
  }

  #createAlarm(): Alarm {
    const wake = (): void => {
      this.sweep();
      if (this.expiry !== undefined) this.#alarm!.ringBy(this.expiry.deadlines.due, this.now);
    };
    return new Alarm(this.clock, wake, this.report);
  }

  /** Evicts down to the bounds. `spared` is the slot just written, which fits, or `NO_SLOT`. */
  #trim(spared: Slot): void {
    const { bounds } = this;
    const fewest = spared === NO_SLOT ? 0 : 1;
    while (this.size > bounds.max || (this.weight > bounds.maxWeight && this.size > fewest)) {
      const slot = this.#policy.victim(spared);
      this.counts.evictions++;
      this.#announce(slot, "evicted");
      this.#policy.evict(slot, this.expiry?.deadlines);
      this.#free(slot);
    }
  }

  #remove(slot: Slot, reason: "deleted" | "expired"): void {
    this.#announce(slot, reason);
    this.#policy.remove(slot, this.#weightOf(slot), reason === "expired");
    this.#free(slot);
  }

  #announce(slot: Slot, reason: EvictReason): void {
    this.#journal?.beforeMove(slot);
    this.#notifier?.add(this.key(slot), this.value(slot), reason);
  }

  #free(slot: Slot): void {
    this.size--;
    // Fractional weights leave rounding errors in the total, which an empty cache can drop.
    if (this.#weights !== undefined)
      this.weight = this.size === 0 ? 0 : this.weight - this.#weights.get(slot);
    this.expiry?.delete(slot);
    this.#table.delete(slot);
  }

  #removeExpired({ deadlines }: Expiry): void {
    for (let slot = deadlines.next(this.now); slot !== undefined; slot = deadlines.next(this.now)) {
      this.counts.expirations++;
      this.#remove(slot, "expired");
    }
    this.#compact();
    // The caller did not cause these, and `get` must not throw.
    this.notify(false);
  }

  /** Moves the entries into new storage once most of the old stands empty. */
  #compact(): void {
    if (this.#table.capacity < this.size * Sparse.SlotsPerEntry + Sparse.SpareSlots) return;
    this.#rebuild();
  }

  #rebuild(): void {
    const entries = this.copy().reverse();
    this.#policy.retire();
    this.#replaceStorage();
    for (const { key, value, lifetime, weight } of entries) {
      const { ttl, idleLeft, freshFor, idle } = lifetime;
      this.put(key, value, lifetimeOf(ttl, idleLeft, freshFor, idle), weight, false);
    }
  }

  #replaceStorage(): void {
    this.#journal?.end();
    this.#alarm?.stop();
    this.#table = new KeyTable();
    this.#order = new UseOrder();
    this.#weights &&= new Column(0);
    this.#policy = this.#createPolicy();
    this.expiry = undefined;
    this.size = 0;
    this.weight = 0;
  }

  /** A cache with no bound evicts nothing, and so has no use for the adaptive policy's time and memory. */
  get #needsAdaptive(): boolean {
    return this.#isAdaptive && Math.min(this.bounds.max, this.bounds.maxWeight) < Infinity;
  }

  #createPolicy(): Policy {
    if (!this.#needsAdaptive) return new LruPolicy(this.#order);
    this.#experience ??= new Experience(this.counts);
    return new AdaptivePolicy(this.#table, this.#order, this.bounds, this.#weights, this.#experience);
  }
}
