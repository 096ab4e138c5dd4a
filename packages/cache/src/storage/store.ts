import { isObject } from "../checks.js";
import { hashKey } from "./hash.js";
import { FIRST_SLOT } from "./lists.js";

/** Stands where there is no value, since `undefined` is a value like any other. */
const VACANT = Symbol();

/**
 * Keys and values by slot: a small integer under which the policy, the expiry and the weights keep their own
 * numbers. A slot is free, or held (it has a key and a value), or a ghost (it has only the key, which the
 * policy wants to recognise if it returns). Slot 0 means "none" and is never held.
 *
 * A Map is slow to add and delete, which a full cache does on every miss. So integers and short strings are
 * found through a chained hash table, and only other keys through a Map.
 *
 * `#entries` and `#chains` have a pair for each slot, at `slot << 1`, so that one memory access serves both.
 */
export class Store<K, V> {
  /** The key, or in a free slot the number of the next free one; then the value. */
  readonly #entries: unknown[] = [VACANT, VACANT];
  /** The key's hash, or 0 if the slot is free or in `#others`; then the next slot in the same bucket. */
  #chains = new Int32Array();
  /** The first slot of each bucket. Their number is a power of two, and over twice that of the slots. */
  #buckets = new Int32Array(1);
  readonly #others = new Map<unknown, number>();
  /** A ghost must not keep an object key alive, so it is filed under a stand-in. */
  readonly #standIns = new WeakMap<object, object>();
  #firstFree = 0;
  /** The hash of the key last given to `find`. */
  #hash = 0;
  /** That key if it has a hash, and its slot. Freeing a slot makes it `VACANT`. */
  #lastKey: unknown = VACANT;
  #lastSlot = 0;
  readonly #fullSize: number;
  /** The number of slots, free ones included. */
  size = FIRST_SLOT;

  /** Growth pauses at `expectedKeys` and one newcomer, so that a full cache has no room to spare. */
  constructor(expectedKeys: number) {
    this.#fullSize = FIRST_SLOT + 1 + expectedKeys;
  }

  /** The key's slot, held or ghost, or 0. `again` hints that it was the last key, as in a write after a miss. */
  find(key: K, again?: boolean): number {
    if (again && key === this.#lastKey) return this.#lastSlot;
    const hash = hashKey(key);
    this.#hash = hash;
    this.#lastKey = hash ? key : VACANT;
    if (!hash) return this.#others.get(key) ?? 0;
    const chains = this.#chains;
    let slot = this.#buckets[hash & (this.#buckets.length - 1)]!;
    while (slot && (chains[slot << 1] !== hash || this.#entries[slot << 1] !== key)) {
      slot = chains[(slot << 1) | 1]!;
    }
    this.#lastSlot = slot;
    return slot;
  }

  has(slot: number): boolean {
    return this.#entries[(slot << 1) | 1] !== VACANT;
  }

  key(slot: number): K {
    return this.#entries[slot << 1] as K;
  }

  get(slot: number): V {
    return this.#entries[(slot << 1) | 1] as V;
  }

  set(slot: number, value: unknown): void {
    this.#entries[(slot << 1) | 1] = value;
  }

  /** A slot for the key that `find` has just missed: a free one, or the ghost of an object key. */
  add(key: K): number {
    const hash = this.#hash;
    const standIn = !hash && this.#standIns.get(key as object);
    let slot = standIn && this.#others.get(standIn);
    if (slot) {
      this.#others.delete(standIn);
    } else {
      slot = this.#firstFree || this.#grow();
      this.#firstFree = this.#entries[slot << 1] as number;
    }
    // A Map turns -0 into 0.
    this.#entries[slot << 1] = key === 0 ? 0 : key;
    if (hash) {
      if (slot << 1 >= this.#chains.length) this.#rehash();
      this.#link(slot, hash);
      this.#lastSlot = slot;
    } else {
      this.#others.set(key, slot);
    }
    return slot;
  }

  /** Turns a held slot into a ghost. */
  vacate(slot: number): void {
    const key = this.key(slot);
    this.set(slot, VACANT);
    // The first test saves reading a string that has long left the processor's cache.
    if (this.#others.size && isObject(key)) {
      const standIn = {};
      this.#entries[slot << 1] = standIn;
      this.#standIns.set(key, standIn);
      this.#others.set(standIn, slot).delete(key);
    }
  }

  /** Frees a held or ghost slot. */
  delete(slot: number): void {
    const chains = this.#chains;
    const hash = chains[slot << 1]!;
    if (hash) {
      let links = this.#buckets;
      let at = hash & (links.length - 1);
      while (links[at] !== slot) {
        at = (links[at]! << 1) | 1;
        links = chains;
      }
      links[at] = chains[(slot << 1) | 1]!;
      chains[slot << 1] = 0;
    } else {
      this.#others.delete(this.key(slot));
    }
    this.#release(slot);
    this.#lastKey = VACANT;
  }

  #release(slot: number): void {
    this.set(slot, VACANT);
    this.#entries[slot << 1] = this.#firstFree;
    this.#firstFree = slot;
  }

  #link(slot: number, hash: number): void {
    const bucket = hash & (this.#buckets.length - 1);
    this.#chains[slot << 1] = hash;
    this.#chains[(slot << 1) | 1] = this.#buckets[bucket]!;
    this.#buckets[bucket] = slot;
  }

  /** Adds free slots when there are none, and gives the first. */
  #grow(): number {
    const old = this.size;
    // Sizes triple, and are counted back from the full size so that the last step lands on it.
    let size = this.#fullSize > old ? this.#fullSize : old * 3;
    while (size > old * 3) size = Math.ceil(size / 3);
    this.size = size;
    this.#entries.length = size << 1;
    while (size > old) this.#release(--size);
    return old;
  }

  /** Only a hashed key makes the table grow, so a cache of other keys does not pay for it. */
  #rehash(): void {
    const old = this.#chains;
    this.#chains = new Int32Array(this.size << 1);
    this.#buckets = new Int32Array(2 << (32 - Math.clz32(this.size)));
    for (let at = 0; at < old.length; at += 2) if (old[at]) this.#link(at >> 1, old[at]!);
  }
}
