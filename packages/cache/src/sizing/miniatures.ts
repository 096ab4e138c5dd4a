/**
 * Miniature simulation (Waldspurger et al., 2017). A cache of 100,000 entries behaves much as one of 1,000 that is
 * given one key in 100, chosen by hash. So one of 2,000 that is given the same keys tells how 200,000 would do.
 *
 * Each miniature is a real `Entries` with the cache's policy. Its keys are fingerprints, and in place of a value it
 * holds what is needed to write the entry again. The program only answers the real cache's misses, so:
 * - when the real cache hits and a miniature misses, the write that would have followed is made up;
 * - when the real cache misses and a miniature hits, the write that follows is kept from that miniature.
 */
import { Entries, type EntriesWatcher } from "../entries.js";
import { FOREVER, type Lifetime } from "../expiry/lifetime.js";
import type { Bounds } from "../policy/policy.js";
import type { Fingerprint } from "../storage/fingerprint.js";
import { type EntrySlot, NO_SLOT } from "../storage/slot.js";

/** The most entries in the miniature of the present size, unless a smaller one would then have too few. */
const ENTRIES = 1024;
const FEWEST_ENTRIES = ENTRIES / 4;
/** A cache so large that its rate is below this has miniatures of half the size, which slow it down half as much. */
const LARGE_CACHE_RATE = 1 / 50;
/** A key is in the sample if its hash, which is less than this, is less than this times the rate. */
const HASH_RANGE = 2 ** 30;
/** Misses that are never answered must not pile up. */
const MAX_UNANSWERED = 4096;

/** How an entry was written. */
interface EntryRecipe {
  readonly lifetime: Lifetime;
  readonly weight: number;
  readonly cost: number | undefined;
  /** Whether a loader made the value, or its write answered a miss. */
  readonly isReloadable: boolean;
}

export interface Miniature {
  readonly factor: number;
  readonly entries: Entries<Fingerprint, EntryRecipe>;
  /** Scaled up to all keys: each counts for as many as it stood for at the time. */
  misses: number;
}

/**
 * Multiplying by the fraction of an irrational number, here √2, spreads consecutive ids evenly. The golden ratio would
 * do as well, but the policy's own tables hash by it, and the whole sample would collide there.
 */
function sampleHash(fingerprint: Fingerprint): number {
  return Math.imul(fingerprint, 0x6a09e667) >>> 2;
}

export class Miniatures implements EntriesWatcher<unknown, unknown> {
  /** The reads of keys in the sample. */
  sampledReads = 0;
  /** The share of all keys that is in the sample. Under `maxWeight` it falls as the cache fills. */
  rate = 1;
  /** The real cache's counts at the start. */
  start = { hits: 0, misses: 0 };
  readonly #cache: Entries<unknown, unknown>;
  /** Largest first, and always with 1. */
  readonly #factors: readonly number[];
  #all: Miniature[] = [];
  readonly #usualEntries: number;
  #bounds: Bounds;
  #hashLimit = HASH_RANGE;
  /** The keys in the sample that the real cache missed or found stale, and has not been given since. */
  readonly #unanswered = new Set<Fingerprint>();
  /** Above 0 if the program answers most misses with a write. */
  #answerBalance = 0;

  constructor(cache: Entries<unknown, unknown>, factors: readonly number[]) {
    this.#cache = cache;
    this.#factors = [...new Set([1, ...factors])].sort((a, b) => b - a);
    this.#usualEntries = Math.max(ENTRIES, Math.ceil(FEWEST_ENTRIES / Math.min(...this.#factors)));
    this.#bounds = { ...cache.bounds };
    this.#restart();
  }

  at(factor: number): Miniature {
    return this.#all[this.#factors.indexOf(factor)]!;
  }

  read(key: unknown, slot: EntrySlot): void {
    const id = this.#cache.fingerprint(key, slot);
    if (this.#isSampled(id)) this.#replayRead(id, slot);
  }

  write(
    key: unknown,
    slot: EntrySlot,
    lifetime: Lifetime,
    weight: number,
    isLoaded: boolean,
    cost: number | undefined,
  ): void {
    const id = this.#cache.fingerprint(key, slot);
    if (this.#isSampled(id)) this.#replayWrite(id, lifetime, weight, isLoaded, cost);
  }

  delete(key: unknown, slot: EntrySlot): void {
    const id = this.#cache.fingerprint(key, slot);
    if (!this.#isSampled(id)) return;
    for (const { entries } of this.#all) {
      entries.sweep();
      entries.delete(id);
    }
  }

  clear(): void {
    for (const { entries } of this.#all) entries.clear();
  }

  /** The factors are of the present bounds, so what was counted under others says nothing. */
  resize(): void {
    const { bounds } = this.#cache;
    if (bounds.max === this.#bounds.max && bounds.maxWeight === this.#bounds.maxWeight) return;
    this.#bounds = { ...bounds };
    this.#restart();
  }

  /** Each miniature starts with the cache's entries, as if the cache had just been resized to it. */
  #restart(): void {
    const cache = this.#cache;
    this.start = { hits: cache.counts.hits, misses: cache.counts.misses };
    this.sampledReads = 0;
    const { max, maxWeight } = this.#bounds;
    const rate = Math.min(this.#usualEntries / (maxWeight < Infinity ? cache.size : max), 1);
    this.#setRate(rate < LARGE_CACHE_RATE ? rate / 2 : rate);
    // The weights are handed to `put`, and the time is the cache's last reading, so no user code runs.
    const weigh = maxWeight < Infinity ? (): number => 0 : undefined;
    const options = { policy: cache.policyOption, weigh, now: (): number => cache.now };
    this.#all = this.#factors.map((factor) => {
      const entries = new Entries<Fingerprint, EntryRecipe>({ ...options, ...this.#boundsAt(factor) }, false);
      entries.setSampleRate(this.rate);
      return { factor, entries, misses: 0 };
    });
    const sampled: [Fingerprint, EntrySlot][] = [];
    for (const slot of cache.slots()) {
      const id = cache.fingerprintAt(slot);
      if (this.#isSampled(id)) sampled.push([id, slot]);
    }
    for (const [id, slot] of sampled.reverse()) {
      const recipe = this.#guessRecipe(slot);
      for (const { entries } of this.#all) store(entries, id, recipe, cache.entry(slot).lifetime);
    }
  }

  get #mostEntries(): number {
    return this.rate < LARGE_CACHE_RATE ? this.#usualEntries >> 1 : this.#usualEntries;
  }

  #isSampled(id: Fingerprint): boolean {
    return sampleHash(id) < this.#hashLimit;
  }

  #replayRead(id: Fingerprint, realSlot: EntrySlot): void {
    const awaitsWrite = realSlot === NO_SLOT || this.#cache.freshFor(realSlot) <= 0;
    if (awaitsWrite) this.#noteUnanswered(id);
    this.sampledReads++;
    let recipe: EntryRecipe | undefined;
    for (const miniature of this.#all) {
      const { entries } = miniature;
      const slot = entries.use(id);
      if (slot === NO_SLOT) miniature.misses += 1 / this.rate;
      else recipe ??= entries.value(slot);
      if (awaitsWrite || isFresh(entries, slot)) continue;
      recipe ??= this.#guessRecipe(realSlot);
      if (recipe.isReloadable || this.#answerBalance > 0) store(entries, id, recipe, recipe.lifetime, true);
    }
  }

  #replayWrite(id: Fingerprint, lifetime: Lifetime, weight: number, isLoaded: boolean, cost?: number): void {
    const isAnswer = this.#unanswered.delete(id);
    if (isAnswer) this.#answerBalance += 2;
    const recipe = { lifetime, weight, cost, isReloadable: isAnswer || isLoaded };
    for (const { entries } of this.#all) {
      if (!isAnswer || !isFresh(entries, entries.find(id))) store(entries, id, recipe);
    }
    if (this.#bounds.maxWeight < Infinity && this.at(1).entries.size > this.#mostEntries)
      this.#shrinkSample();
  }

  #noteUnanswered(id: Fingerprint): void {
    if (this.#unanswered.size === MAX_UNANSWERED) this.#unanswered.clear();
    this.#unanswered.add(id);
    this.#answerBalance--;
  }

  /** For an entry whose write was not seen. Only what is left of its lifetime is known. */
  #guessRecipe(slot: EntrySlot): EntryRecipe {
    const { lifetime, weight, cost } = this.#cache.entry(slot);
    const { usual } = this.#cache;
    return {
      lifetime: usual === FOREVER ? lifetime : usual,
      weight,
      cost,
      isReloadable: this.#answerBalance >= 0,
    };
  }

  /** Halves the sample, but to no less than a full cache needs. The sample that is left is part of the old one. */
  #shrinkSample(): void {
    const { weight, bounds } = this.at(1).entries;
    // By weight the number of entries varies, so a tenth is left to spare.
    const neededByWeight = (0.9 * this.rate * weight) / bounds.maxWeight;
    this.#setRate(Math.max(this.rate / 2, this.#mostEntries / this.#bounds.max, neededByWeight));
    for (const { factor, entries } of this.#all) {
      const ids = Array.from(entries.slots(), (slot) => entries.key(slot));
      for (const id of ids) if (!this.#isSampled(id)) entries.delete(id);
      entries.setSampleRate(this.rate);
      entries.resize(this.#boundsAt(factor));
    }
  }

  #setRate(rate: number): void {
    this.rate = rate;
    this.#hashLimit = Math.round(rate * HASH_RANGE);
  }

  #boundsAt(factor: number): Bounds {
    const { max, maxWeight } = this.#bounds;
    const scale = factor * this.rate;
    return { max: Math.max(Math.round(max * scale), 1), maxWeight: maxWeight * scale };
  }
}

function isFresh(entries: Miniature["entries"], slot: EntrySlot): boolean {
  return slot !== NO_SLOT && entries.freshFor(slot) > 0;
}

function store(
  entries: Miniature["entries"],
  id: Fingerprint,
  recipe: EntryRecipe,
  lifetime = recipe.lifetime,
  isLoaded = recipe.isReloadable,
): void {
  entries.beforePut(lifetime);
  entries.put(id, recipe, lifetime, recipe.weight, isLoaded, recipe.cost);
}
