/**
 * The entries of one cache: keeps the key table, the order of use, the weights, the expiry and the policy in step.
 *
 * 1. User code runs only in `weigh` and `cost`, in what reads the clock, and in `notify`. It may change anything, so
 *    a slot is good only until the next of these.
 * 2. No entry had expired at `now`.
 */
import { checkArgument, codedError, FINITE, NON_NEGATIVE } from "@holdfast/writer/internal";
import { Alarm } from "./expiry/alarm.js";
import { type Clock, clockOf, systemClock } from "./expiry/clock.js";
import { Expiry } from "./expiry/expiry.js";
import { FOREVER, isOver, type Lifetime, lifetimeOf } from "./expiry/lifetime.js";
import { OrderLog } from "./iteration.js";
import { Notifier, type Report, reporterOf } from "./notifier.js";
import { AdaptivePolicy } from "./policy/adaptive.js";
import { LruPolicy } from "./policy/lru.js";
import { type Bounds, type CachePolicy, MAX_KEYS, type Policy } from "./policy/policy.js";
import { TrafficProfile } from "./policy/traffic-profile.js";
import { NumberColumn } from "./storage/column.js";
import type { Fingerprint } from "./storage/fingerprint.js";
import { EntryTable } from "./storage/key-table.js";
import { type EntrySlot, NO_SLOT } from "./storage/slot.js";
import { UseOrder } from "./storage/use-order.js";
import type { CacheBounds, CacheOptions, CacheStats, EvictReason } from "./types.js";

/** An entry apart from its cache: all that `put` needs to store it. */
export interface HeldEntry<K, V> {
  readonly key: K;
  readonly value: V;
  readonly lifetime: Lifetime;
  readonly weight: number;
  readonly cost?: number | undefined;
}

/** Hears what happens to the entries. All but `settled` are called in mid-change, and must run no user code. */
export interface EntriesWatcher<K, V> {
  /** A read that counts as a use found this slot, or `NO_SLOT`. */
  read?(key: K, slot: EntrySlot): void;
  /** A value is about to be stored. `slot` is that of the old one, or `NO_SLOT`. */
  write?(
    key: K,
    slot: EntrySlot,
    lifetime: Lifetime,
    weight: number,
    isLoaded: boolean,
    cost: number | undefined,
  ): void;
  /** A key is about to be deleted, whether or not it is held. */
  delete?(key: K, slot: EntrySlot): void;
  /** A value leaves, as `onEvict` is told. */
  leave?(key: K, value: V, reason: EvictReason): void;
  clear?(): void;
  resize?(): void;
  /** A change is complete, and user code may run. */
  settled?(): void;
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
  readonly policyOption: "adaptive" | "lru" | CachePolicy<K, V>;
  /** Whether `cost` needs to be told how long a load took. */
  readonly timesLoads: boolean;
  readonly counts = { hits: 0, misses: 0, evictions: 0, expirations: 0, loads: 0, loadFailures: 0 };
  size = 0;
  weight = 0;
  /** The last reading of the clock. */
  now = 0;
  /** Made when the first entry gets a lifetime. */
  expiry: Expiry | undefined;

  readonly #weigh: CacheOptions<K, V>["weigh"];
  readonly #notifier: Notifier<K, V> | undefined;
  readonly #costOf: CachePolicy<K, V>["costOf"] | undefined;
  readonly #hasTimer: boolean;
  /** Whether the options leave out weights, costs, lifetimes and `onEvict`. */
  readonly #isPlain: boolean;
  #profile: TrafficProfile | undefined;
  #table = new EntryTable<K, V>();
  #order = new UseOrder();
  #weights: NumberColumn<EntrySlot> | undefined;
  #policy: Policy;
  /** The count of hits when a probe last found its key. */
  #hitsAtProbe = Infinity;
  #alarm: Alarm | undefined;
  #orderLog: OrderLog<K> | undefined;
  /** Never empty, and replaced rather than changed, since `settled` may add or remove one. */
  #watchers: readonly EntriesWatcher<K, V>[] | undefined;
  #watchesLeaving = false;

  /** The options must have been checked. Without a timer, expired entries stay until the next call. */
  constructor(options: CacheOptions<K, V>, hasTimer = true) {
    const { max = Infinity, maxWeight = Infinity, onEvict } = options;
    const { ttl = Infinity, idle = Infinity, refreshAfter = Infinity } = options;
    this.bounds = { max, maxWeight };
    this.usual = lifetimeOf(ttl, idle, refreshAfter, idle);
    this.clock = clockOf(options.now);
    this.report = reporterOf(options.onError);
    this.#weigh = options.weigh;
    this.#notifier = onEvict && new Notifier(onEvict, this.report);
    this.policyOption = options.policy ?? "adaptive";
    const imported = typeof this.policyOption === "object" ? this.policyOption : undefined;
    this.#costOf = imported?.costOf;
    this.timesLoads = imported?.cost === "loadTime";
    this.#hasTimer = hasTimer;
    this.#isPlain = (this.#weigh ?? this.#costOf ?? onEvict) === undefined && this.usual === FOREVER;
    this.#weights = this.#weigh && new NumberColumn(0);
    this.#policy = this.#createPolicy();
  }

  /** Makes the policy learn at the pace of a cache that gets all keys, where this one gets only a share of them. */
  setSampleRate(rate: number): void {
    this.#profile?.budget.setSampleRate(rate);
    this.#profile?.window.setSampleRate(rate);
  }

  /** Gives the function that removes the watcher. */
  watch(watcher: EntriesWatcher<K, V>): () => void {
    this.#setWatchers([...(this.#watchers ?? []), watcher]);
    return (): void => this.#setWatchers(this.#watchers?.filter((each) => each !== watcher) ?? []);
  }

  /** The key's slot, or `NO_SLOT`. The policy is not told. */
  find(key: K): EntrySlot {
    this.sweep();
    return this.#table.find(key);
  }

  /** As `find`, for `has` and `peek`. They do not count as a use, but their misses teach the policy. */
  probe(key: K): EntrySlot {
    const slot = this.find(key);
    // A program that reads what it has just probed is using the probe in place of a read that misses.
    if (slot === NO_SLOT) this.#policy.probeMiss(key, this.counts.hits > this.#hitsAtProbe);
    else this.#hitsAtProbe = this.counts.hits;
    return slot;
  }

  /** As `find`, and counts as a use. */
  use(key: K): EntrySlot {
    const slot = this.#table.find(key);
    return this.expiry === undefined ? this.#count(key, slot, false) : this.#useTimed(key, slot);
  }

  /** As `use`, at the time of the last sweep. Runs no user code. */
  useSwept(key: K): EntrySlot {
    return this.#countTimed(key, this.#table.find(key));
  }

  /** Whether the key had this very value at the last sweep. */
  holds(key: K, value: V): boolean {
    const slot = this.#table.find(key);
    return slot !== NO_SLOT && Object.is(this.value(slot), value);
  }

  key(slot: EntrySlot): K {
    return this.#table.key(slot);
  }

  value(slot: EntrySlot): V {
    return this.#table.value(slot);
  }

  /** The fingerprint of the key that was just looked for, and found in `slot` or missed. */
  fingerprint(key: K, slot: EntrySlot): Fingerprint {
    return slot === NO_SLOT ? this.#table.fingerprint(key) : this.#table.foundFingerprint(key, slot);
  }

  fingerprintAt(slot: EntrySlot): Fingerprint {
    return this.#table.fingerprintOf(this.key(slot));
  }

  /** When the entry expires if it is left unused. */
  deadline(slot: EntrySlot): number {
    return this.expiry === undefined ? Infinity : this.expiry.deadlines.get(slot);
  }

  /** Milliseconds until the value is stale; zero or less once it is. */
  freshFor(slot: EntrySlot): number {
    return this.expiry === undefined ? Infinity : this.expiry.freshFor(slot, this.now);
  }

  /** The entry that has gone unused for longest, or `NO_SLOT`. */
  get oldest(): EntrySlot {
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

  /** What a value cost to make, if the policy goes by that. `loadTime` is in milliseconds. */
  cost(key: K, value: V, loadTime?: number): number | undefined {
    return this.#costOf?.(value, key, loadTime);
  }

  /** Must come between the last user code and a `put` with this lifetime. */
  beforePut(lifetime: Lifetime): void {
    if (this.expiry !== undefined || lifetime !== FOREVER) this.expire();
  }

  /** Stores an entry and evicts to fit. `isLoaded` tells that a loader made it. Runs no user code. */
  put(key: K, value: V, lifetime: Lifetime, weight: number, isLoaded: boolean, cost?: number): void {
    let slot = this.#table.findForWrite(key);
    if (this.#watchers !== undefined) this.#tellWrite(key, slot, lifetime, weight, isLoaded, cost);
    if (weight > this.bounds.maxWeight || (lifetime !== FOREVER && isOver(lifetime))) {
      this.#turnAway(slot, key, value, isOver(lifetime) ? "expired" : "evicted");
      return;
    }
    if (slot === NO_SLOT) slot = this.#add(key, value, weight, isLoaded, cost);
    else this.#overwrite(slot, key, value, weight, isLoaded, cost);
    if (this.expiry !== undefined || lifetime !== FOREVER) this.#setLifetime(slot, lifetime);
    this.#trim(slot);
  }

  /**
   * The whole of the commonest write: a new key for a cache that is full by count, where nothing has a weight or a
   * lifetime and nobody needs to hear of the eviction. Tells whether this was such a write; if not, nothing has changed.
   */
  tryReplace(key: K, value: V): boolean {
    const table = this.#table;
    const isPlain = this.#isPlain && this.expiry === undefined && this.#orderLog === undefined;
    if (!isPlain || this.#watchesLeaving || this.size !== this.bounds.max || table.isFull) return false;
    if (table.findForWrite(key) !== NO_SLOT) return false;
    if (this.#watchers !== undefined) this.#tellWrite(key, NO_SLOT, FOREVER, 0, false, undefined);
    const policy = this.#policy;
    const slot = table.add(key, value);
    policy.add(slot, key, false, undefined);
    const victim = policy.victim(slot);
    policy.evict(victim, undefined);
    table.delete(victim);
    this.counts.evictions++;
    return true;
  }

  /** Removes the key's entry, and tells whether it had one. Sweep first. */
  delete(key: K): boolean {
    const slot = this.#table.find(key);
    if (this.#watchers !== undefined) for (const watcher of this.#watchers) watcher.delete?.(key, slot);
    if (slot === NO_SLOT) {
      this.#policy.forget(key);
      return false;
    }
    this.#remove(slot, "deleted");
    this.#compact();
    return true;
  }

  clear(): void {
    if (this.#notifier !== undefined || this.#watchers !== undefined) {
      for (const slot of this.slots()) this.#tellLeave(this.key(slot), this.value(slot), "cleared");
    }
    this.#replaceStorage();
    for (const watcher of this.#watchers ?? []) watcher.clear?.();
  }

  resize({ max = this.bounds.max, maxWeight = this.bounds.maxWeight }: CacheBounds): void {
    this.bounds.max = max;
    this.bounds.maxWeight = maxWeight;
    this.#policy.resize();
    this.#trim(NO_SLOT);
    if (this.#needsAdaptive && this.#policy instanceof LruPolicy) this.#rebuild();
    else this.#compact();
    for (const watcher of this.#watchers ?? []) watcher.resize?.();
  }

  /** Hands the values that have left to `onEvict`. With `throwsFirst`, its first error goes to the caller. */
  notify(throwsFirst: boolean): void {
    if (this.#watchers === undefined) this.#notifier?.deliver(throwsFirst);
    else this.#notifyWatched(throwsFirst);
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
    this.#orderLog ??= new OrderLog(this.#table, this.#order, () => {
      this.#orderLog = undefined;
    });
    for (const key of this.#orderLog.walk()) {
      const slot = this.find(key);
      if (slot !== NO_SLOT) yield [key, this.value(slot)];
    }
  }

  /** Every entry as of the last sweep, the most recently used first. */
  copy(): HeldEntry<K, V>[] {
    return Array.from(this.slots(), (slot) => this.entry(slot));
  }

  /** The held slots, the most recently used first. Nothing may change meanwhile. */
  *slots(): Generator<EntrySlot> {
    for (let slot = this.#order.newest; slot !== NO_SLOT; slot = this.#order.older(slot)) yield slot;
  }

  /** The entry, with what was left of its lifetime at the last sweep. */
  entry(slot: EntrySlot): HeldEntry<K, V> {
    return {
      key: this.key(slot),
      value: this.value(slot),
      lifetime: this.expiry?.timeLeft(slot, this.now) ?? FOREVER,
      weight: this.#weightOf(slot),
      cost: this.#policy.cost?.(slot),
    };
  }

  #weightOf(slot: EntrySlot): number {
    return this.#weights === undefined ? 0 : this.#weights.get(slot);
  }

  #count(key: K, slot: EntrySlot, isStale: boolean): EntrySlot {
    if (slot === NO_SLOT) {
      this.counts.misses++;
      this.#policy.miss(key);
    } else {
      this.counts.hits++;
      this.#orderLog?.beforeMove(slot);
      this.#policy.hit(slot, isStale);
    }
    if (this.#watchers !== undefined) this.#tellRead(key, slot);
    return slot;
  }

  #countTimed(key: K, slot: EntrySlot): EntrySlot {
    if (slot !== NO_SLOT) this.expiry?.touch(slot, this.now);
    return this.#count(key, slot, slot !== NO_SLOT && this.freshFor(slot) <= 0);
  }

  #useTimed(key: K, found: EntrySlot): EntrySlot {
    // A miss needs no clock, and the timer reclaims what has expired. Only a user's clock must be read on every
    // call, since the timer cannot follow it.
    const isSystemClock = this.clock === systemClock;
    const needsClock = found !== NO_SLOT || !isSystemClock;
    const mayHaveChanged = needsClock && (this.expire() || !isSystemClock);
    return this.#countTimed(key, mayHaveChanged ? this.#table.find(key) : found);
  }

  #setWatchers(watchers: readonly EntriesWatcher<K, V>[]): void {
    this.#watchers = watchers.length === 0 ? undefined : watchers;
    this.#watchesLeaving = watchers.some((watcher) => watcher.leave !== undefined);
  }

  #tellRead(key: K, slot: EntrySlot): void {
    const watchers = this.#watchers!;
    for (let index = 0; index < watchers.length; index++) watchers[index]!.read?.(key, slot);
  }

  #tellWrite(
    key: K,
    slot: EntrySlot,
    lifetime: Lifetime,
    weight: number,
    isLoaded: boolean,
    cost: number | undefined,
  ): void {
    for (const watcher of this.#watchers!) watcher.write?.(key, slot, lifetime, weight, isLoaded, cost);
  }

  #tellLeave(key: K, value: V, reason: EvictReason): void {
    this.#notifier?.add(key, value, reason);
    if (this.#watchers !== undefined)
      for (const watcher of this.#watchers) watcher.leave?.(key, value, reason);
  }

  #notifyWatched(throwsFirst: boolean): void {
    try {
      this.#notifier?.deliver(throwsFirst);
    } finally {
      for (const watcher of this.#watchers ?? []) watcher.settled?.();
    }
  }

  #add(key: K, value: V, weight: number, isLoaded: boolean, cost: number | undefined): EntrySlot {
    if (this.#table.isFull || this.size === MAX_KEYS) this.#makeRoom();
    const slot = this.#table.add(key, value);
    this.size++;
    if (this.#weights !== undefined) {
      this.#weights.set(slot, weight);
      this.weight += weight;
    }
    this.#policy.add(slot, key, isLoaded, cost);
    return slot;
  }

  #makeRoom(): void {
    if (this.size === MAX_KEYS && this.bounds.max > MAX_KEYS) throw tooManyEntries();
    if (!this.#table.isFull) return;
    this.#table.grow(Math.min(this.bounds.max, MAX_KEYS));
    this.#order.grow(this.#table.capacity);
    this.#policy.grow(this.#table.capacity);
  }

  #overwrite(
    slot: EntrySlot,
    key: K,
    value: V,
    weight: number,
    isLoaded: boolean,
    cost: number | undefined,
  ): void {
    const old = this.value(slot);
    if (!Object.is(old, value)) this.#tellLeave(key, old, "replaced");
    this.#table.setValue(slot, value);
    const oldWeight = this.#weightOf(slot);
    if (this.#weights !== undefined) {
      this.#weights.set(slot, weight);
      this.weight = this.weight - oldWeight + weight;
    }
    this.#orderLog?.beforeMove(slot);
    this.#policy.overwrite(slot, oldWeight, isLoaded, cost);
  }

  /** A value that cannot stay pushes out no other, but it does replace its key's. */
  #turnAway(slot: EntrySlot, key: K, value: V, reason: "expired" | "evicted"): void {
    if (slot === NO_SLOT) {
      this.#policy.forget(key);
    } else {
      if (!Object.is(this.value(slot), value)) this.#tellLeave(key, this.value(slot), "replaced");
      this.#orderLog?.beforeMove(slot);
      this.#policy.remove(slot, this.#weightOf(slot), false);
      this.#free(slot);
    }
    this.counts[reason === "expired" ? "expirations" : "evictions"]++;
    this.#tellLeave(key, value, reason);
  }

  #setLifetime(slot: EntrySlot, lifetime: Lifetime): void {
    this.expiry ??= new Expiry();
    this.expiry.set(slot, this.now, lifetime);
    if (!this.#hasTimer) return;
    this.#alarm ??= this.#createAlarm();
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
  #trim(spared: EntrySlot): void {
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

  #remove(slot: EntrySlot, reason: "deleted" | "expired"): void {
    this.#announce(slot, reason);
    this.#policy.remove(slot, this.#weightOf(slot), reason === "expired");
    this.#free(slot);
  }

  #announce(slot: EntrySlot, reason: EvictReason): void {
    this.#orderLog?.beforeMove(slot);
    this.#tellLeave(this.key(slot), this.value(slot), reason);
  }

  #free(slot: EntrySlot): void {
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
    // To a watcher, nothing has changed.
    const watchers = this.#watchers;
    this.#watchers = undefined;
    for (const { key, value, lifetime, weight, cost } of entries) {
      const { ttl, idleLeft, freshFor, idle } = lifetime;
      this.put(key, value, lifetimeOf(ttl, idleLeft, freshFor, idle), weight, false, cost);
    }
    this.#watchers = watchers;
  }

  #replaceStorage(): void {
    this.#orderLog?.end();
    this.#alarm?.stop();
    this.#table = new EntryTable(this.#table);
    this.#order = new UseOrder();
    this.#weights &&= new NumberColumn(0);
    this.#policy = this.#createPolicy();
    this.expiry = undefined;
    this.size = 0;
    this.weight = 0;
  }

  /** A cache with no bound evicts nothing, and so has no use for the adaptive policy's time and memory. */
  get #needsAdaptive(): boolean {
    return this.policyOption === "adaptive" && Math.min(this.bounds.max, this.bounds.maxWeight) < Infinity;
  }

  #createPolicy(): Policy {
    const storage = { table: this.#table, order: this.#order, bounds: this.bounds, weights: this.#weights };
    if (typeof this.policyOption === "object") return this.policyOption.create(storage);
    if (!this.#needsAdaptive) return new LruPolicy(this.#order);
    this.#profile ??= new TrafficProfile(this.counts);
    return new AdaptivePolicy(storage, this.#profile);
  }
}
