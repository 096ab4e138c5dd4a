import type { Fingerprint } from "../storage/fingerprint.js";

const MIN_BITS = 6;
const MAX_BITS = 14;

/**
 * The recent misses that no write has answered yet. They tell a value that the program can make again from one that
 * it only hands over, such as a session. A miss may be forgotten early, which errs on the side of LRU.
 */
export class UnansweredMisses {
  /** Each is at a place that follows from its fingerprint. A place holds the complement, or 0. */
  #places: Int32Array | undefined;
  #bits = MIN_BITS;

  add(fingerprint: Fingerprint): void {
    this.#places ??= new Int32Array(1 << this.#bits);
    this.#places[this.#placeOf(fingerprint)] = ~fingerprint;
  }

  /** Tells whether a write answers a miss, and crosses that miss off. */
  answer(fingerprint: Fingerprint): boolean {
    const places = this.#places;
    if (places === undefined) return false;
    const place = this.#placeOf(fingerprint);
    if (places[place] === 0 || places[place] !== ~fingerprint) return false;
    places[place] = 0;
    return true;
  }

  /** Makes room for about as many misses as there are slots, within limits. */
  grow(capacity: number): void {
    const bits = Math.min(32 - Math.clz32(capacity), MAX_BITS);
    if (bits <= this.#bits) return;
    const old = this.#places ?? [];
    this.#bits = bits;
    this.#places = undefined;
    for (const complement of old) if (complement !== 0) this.add(~complement as Fingerprint);
  }

  #placeOf(fingerprint: Fingerprint): number {
    return Math.imul(fingerprint, 0x9e3779b1) >>> (32 - this.#bits);
  }
}
