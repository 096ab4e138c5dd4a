import type { Fingerprint } from "../storage/fingerprint.js";

const MIN_BITS = 6;
const MAX_BITS = 14;

export const NOT_MISSED = -1;

/**
 * The recent misses that no write has answered yet. They tell a value that the program can load again from one that
 * it only hands over, such as a session. A miss may be forgotten early, which errs on the side of LRU.
 */
export class UnansweredMisses {
  /** Each is at an index that follows from its fingerprint. Empty until the first miss. */
  #fingerprints: Int32Array | undefined;
  /** The number of each one's read, counted from 1, or 0 where there is no miss. */
  #reads: Float64Array | undefined;
  #bits = MIN_BITS;

  add(fingerprint: Fingerprint, read: number): void {
    this.#fingerprints ??= new Int32Array(1 << this.#bits);
    this.#reads ??= new Float64Array(1 << this.#bits);
    const index = this.#indexOf(fingerprint);
    this.#fingerprints[index] = fingerprint;
    this.#reads[index] = read;
  }

  /** Crosses off the miss that a write answers, and gives the number of its read, or `NOT_MISSED`. */
  answer(fingerprint: Fingerprint): number {
    const reads = this.#reads;
    if (reads === undefined) return NOT_MISSED;
    const index = this.#indexOf(fingerprint);
    const read = reads[index]!;
    if (read === 0 || this.#fingerprints![index] !== fingerprint) return NOT_MISSED;
    reads[index] = 0;
    return read;
  }

  /** Makes room for about as many misses as there are slots, within limits. */
  grow(capacity: number): void {
    const bits = Math.min(32 - Math.clz32(capacity), MAX_BITS);
    if (bits <= this.#bits) return;
    const [fingerprints, reads] = [this.#fingerprints, this.#reads];
    this.#bits = bits;
    this.#fingerprints = this.#reads = undefined;
    reads?.forEach((read, index) => {
      if (read !== 0) this.add(fingerprints![index] as Fingerprint, read);
    });
  }

  #indexOf(fingerprint: Fingerprint): number {
    return Math.imul(fingerprint, 0x9e3779b1) >>> (32 - this.#bits);
  }
}
