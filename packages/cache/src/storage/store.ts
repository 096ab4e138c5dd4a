import { isObject } from "../checks.js";
import { IntegerMap } from "./integer-map.js";
import { FIRST_SLOT } from "./lists.js";

/** Stands where there is no value, since `undefined` is a value like any other. */
const VACANT = Symbol();

const isInt32 = (key: unknown): key is number => typeof key === "number" && (key | 0) === key;

/**
 * Keys and values by slot: a small integer under which the policy, the expiry and the weights keep their own
 * numbers. A slot is free, or held (it has a key and a value), or a ghost (it has only the key, which the
 * policy wants to recognise if it returns). Slot 0 means "none" and is never held.
 */
export class Store<K, V> {
  /** In a free slot, the number of the next free slot. */
  readonly #keys: unknown[] = Array(FIRST_SLOT).fill(VACANT);
  readonly #values: unknown[] = Array(FIRST_SLOT).fill(VACANT);
  readonly #integers = new IntegerMap();
  readonly #others = new Map<unknown, number>();
  /** A ghost must not keep an object key alive, so it is filed under a stand-in. */
  readonly #standIns = new WeakMap<object, object>();
  #firstFree = 0;
  /** Slots from this one on have never been used. */
  end = FIRST_SLOT;

  /** The key's slot, held or ghost, or 0. */
  find(key: K): number {
    return isInt32(key) ? this.#integers.get(key | 0) : (this.#others.get(key) ?? 0);
  }

  holds(slot: number): boolean {
    return this.#values[slot] !== VACANT;
  }

  key(slot: number): K {
    return this.#keys[slot] as K;
  }

  value(slot: number): V {
    return this.#values[slot] as V;
  }

  write(slot: number, value: V): void {
    this.#values[slot] = value;
  }

  /** A slot for a key that `find` did not find: a free one, or the ghost of an object key. */
  claim(key: K): number {
    let slot = isObject(key) && this.#revive(key);
    if (!slot) {
      slot = this.#firstFree;
      if (slot) this.#firstFree = this.#keys[slot] as number;
      else slot = this.end++;
      // Left to itself, the engine would overshoot by up to half.
      if (slot === this.#keys.length) this.#keys.length = this.#values.length = slot * 2;
    }
    this.#file(slot, key);
    return slot;
  }

  /** Turns a held slot into a ghost. */
  vacate(slot: number): void {
    const key = this.#keys[slot];
    this.#values[slot] = VACANT;
    if (isObject(key)) {
      const standIn = {};
      this.#standIns.set(key, standIn);
      this.#others.delete(key);
      this.#file(slot, standIn);
    }
  }

  /** Frees a held or ghost slot. */
  free(slot: number): void {
    const key = this.#keys[slot];
    if (isInt32(key)) this.#integers.delete(key);
    else this.#others.delete(key);
    this.#values[slot] = VACANT;
    this.#keys[slot] = this.#firstFree;
    this.#firstFree = slot;
  }

  #revive(key: unknown): number | undefined {
    const standIn = this.#standIns.get(key as object);
    const slot = standIn && this.#others.get(standIn);
    if (slot) this.#others.delete(standIn);
    return slot;
  }

  #file(slot: number, key: unknown): void {
    if (isInt32(key)) {
      // `| 0` turns -0 into 0, as a Map does.
      this.#keys[slot] = key | 0;
      this.#integers.set(key | 0, slot);
    } else {
      this.#keys[slot] = key;
      this.#others.set(key, slot);
    }
  }
}
