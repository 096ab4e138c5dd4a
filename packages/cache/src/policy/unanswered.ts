import { type Fingerprint, Fingerprints } from "./fingerprint.js";

enum Size {
  MinBits = 6,
  MaxBits = 14,
}

const NO_KEY = Symbol();

/**
 * The recent misses that no write has answered yet. They tell a value that the program can make again from one that
 * it only hands over, such as a session. A miss may be forgotten early, which errs on the side of LRU.
 */
export class UnansweredMisses {
  readonly #fingerprints = new Fingerprints();
  #hasLatest = false;
  #latest = 0 as Fingerprint;
  /** The latest miss if it is a string, which takes time to fingerprint. */
  #latestText: unknown = NO_KEY;
  /** Earlier misses, each at a place that follows from its fingerprint. A place holds the complement, or 0. */
  #earlier: Int32Array | undefined;
  #bits: number = Size.MinBits;

  fingerprint(key: unknown): Fingerprint {
    if (typeof key === "string" && Object.is(key, this.#latestText)) return this.#latest;
    return this.#fingerprints.of(key);
  }

  /** Notes a miss, and gives the key's fingerprint. */
  add(key: unknown): Fingerprint {
    const fingerprint = this.#fingerprints.of(key);
    if (this.#hasLatest && fingerprint !== this.#latest) this.#shelve(this.#latest);
    this.#hasLatest = true;
    this.#latest = fingerprint;
    this.#latestText = typeof key === "string" ? key : NO_KEY;
    return fingerprint;
  }

  /** Tells whether a write answers a miss, and crosses that miss off. */
  answer(fingerprint: Fingerprint): boolean {
    if (this.#hasLatest && fingerprint === this.#latest) {
      this.#hasLatest = false;
      return true;
    }
    return this.#earlier !== undefined && this.#unshelve(this.#earlier, fingerprint);
  }

  /** Makes room for about as many misses as there are slots, within limits. */
  grow(capacity: number): void {
    const bits = Math.min(32 - Math.clz32(capacity), Size.MaxBits);
    if (bits <= this.#bits) return;
    const shelved = this.#earlier ?? [];
    this.#bits = bits;
    this.#earlier = undefined;
    for (const complement of shelved) if (complement !== 0) this.#shelve(~complement as Fingerprint);
  }

  #shelve(fingerprint: Fingerprint): void {
    this.#earlier ??= new Int32Array(1 << this.#bits);
    this.#earlier[this.#placeOf(fingerprint)] = ~fingerprint;
  }

  #unshelve(earlier: Int32Array, fingerprint: Fingerprint): boolean {
    const place = this.#placeOf(fingerprint);
    if (earlier[place] === 0 || earlier[place] !== ~fingerprint) return false;
    earlier[place] = 0;
    return true;
  }

  #placeOf(fingerprint: Fingerprint): number {
    return Math.imul(fingerprint, 0x9e3779b1) >>> (32 - this.#bits);
  }
}
