/**
 * The ghosts: what is remembered of recently evicted keys. A ghost has a fingerprint, a tick (a number above 0) and a
 * mark, but no key. They lie in a ring, where each new one replaces the oldest.
 *
 * To be found by fingerprint, they are chained by bucket from newest to oldest. A link is a serial number, which
 * counts the ghosts ever added, so a link to a ghost that has been replaced is known by its age and needs no repair.
 * The buckets are seeded, and have no bearing on what is remembered.
 */

import type { Fingerprint } from "../storage/fingerprint.js";
import { hashInteger } from "../storage/hash.js";

/** A place in the ring. */
export type Ghost = number & { readonly __brand: "Ghost" };

export const NO_GHOST = -1 as Ghost;

/**
 * A ghost takes four integers. The first two are a float, its stamp: the tick, negated if the ghost is marked, or 0
 * if it has been deleted.
 */
enum Field {
  Fingerprint = 2,
  Earlier = 3,
}

/** From a ghost to its first integer, and to its float. */
enum Shift {
  Field = 2,
  Stamp = 1,
}

/** Keeps serial numbers small integers in every engine. */
const MAX_SERIAL = 0x3fff_0000;
/** Most look-ups find nothing, which is quickest in an empty bucket. Only a long list has to save on buckets. */
const SPARE_BUCKETS = 65_536;

export class GhostList {
  readonly length: number;
  readonly #fields: Int32Array;
  readonly #stamps: Float64Array;
  /** The serial number of each bucket's newest ghost. */
  readonly #buckets: Int32Array;
  /** That of the next ghost. It starts so high that the 0 of an empty bucket is too old. */
  #serial = 0;
  /** The place that the next ghost takes. */
  oldest = 0 as Ghost;
  /** The oldest marked ghost, and its tick. `NO_GHOST` and `Infinity` if there is none. */
  firstMarked = NO_GHOST;
  firstMarkedTick = Infinity;
  #markedCount = 0;

  constructor(length: number, firstSerial = 0) {
    this.length = length;
    this.#fields = new Int32Array(length << Shift.Field);
    this.#stamps = new Float64Array(this.#fields.buffer);
    const fewestBuckets = Math.max(length / 1.5, Math.min(length * 4, SPARE_BUCKETS));
    this.#buckets = new Int32Array(1 << (32 - Math.clz32(fewestBuckets)));
    this.#serial = firstSerial + length + 1;
  }

  /** Whether the serial numbers are running out, and a new list must take over. */
  get isSpent(): boolean {
    return this.#serial > MAX_SERIAL;
  }

  find(fingerprint: Fingerprint): Ghost {
    const buckets = this.#buckets;
    const serial = this.#serial;
    const { length } = this;
    let age = serial - buckets[hashInteger(fingerprint) & (buckets.length - 1)]!;
    while (age <= length) {
      const place = this.oldest - age;
      const ghost = (place < 0 ? place + length : place) as Ghost;
      if (this.#fields[(ghost << Shift.Field) | Field.Fingerprint] === fingerprint) {
        return this.#stamps[ghost << Shift.Stamp] === 0 ? NO_GHOST : ghost;
      }
      age = serial - this.#fields[(ghost << Shift.Field) | Field.Earlier]!;
    }
    return NO_GHOST;
  }

  /** Replaces the oldest ghost, which must not be marked. */
  add(fingerprint: Fingerprint, tick: number, isMarked: boolean): Ghost {
    const ghost = this.oldest;
    const fields = this.#fields;
    const buckets = this.#buckets;
    const bucket = hashInteger(fingerprint) & (buckets.length - 1);
    fields[(ghost << Shift.Field) | Field.Fingerprint] = fingerprint;
    fields[(ghost << Shift.Field) | Field.Earlier] = buckets[bucket]!;
    this.#stamps[ghost << Shift.Stamp] = isMarked ? -tick : tick;
    buckets[bucket] = this.#serial++;
    this.oldest = (ghost + 1 === this.length ? 0 : ghost + 1) as Ghost;
    if (isMarked && this.#markedCount++ === 0) {
      this.firstMarked = ghost;
      this.firstMarkedTick = tick;
    }
    return ghost;
  }

  /** Makes the oldest ghost, which must not be marked, the newest. It keeps its place. */
  keepOldest(): void {
    const ghost = this.oldest;
    this.add(
      this.#fields[(ghost << Shift.Field) | Field.Fingerprint] as Fingerprint,
      this.tick(ghost),
      false,
    );
  }

  /** The ghost must not be marked. */
  delete(ghost: Ghost): void {
    this.#stamps[ghost << Shift.Stamp] = 0;
  }

  /** How many ghosts were added since this one. */
  age(ghost: Ghost): number {
    const age = this.oldest - 1 - ghost;
    return age < 0 ? age + this.length : age;
  }

  /** 0 where there is no ghost. */
  tick(ghost: Ghost): number {
    return Math.abs(this.#stamps[ghost << Shift.Stamp]!);
  }

  /** The ghost must not be marked. */
  setTick(ghost: Ghost, tick: number): void {
    this.#stamps[ghost << Shift.Stamp] = tick;
  }

  isMarked(ghost: Ghost): boolean {
    return this.#stamps[ghost << Shift.Stamp]! < 0;
  }

  unmark(ghost: Ghost): void {
    const stamps = this.#stamps;
    stamps[ghost << Shift.Stamp] = -stamps[ghost << Shift.Stamp]!;
    if (--this.#markedCount === 0) {
      this.firstMarked = NO_GHOST;
      this.firstMarkedTick = Infinity;
    } else if (ghost === this.firstMarked) {
      let next: number = ghost;
      let stamp: number;
      do {
        next = next + 1 === this.length ? 0 : next + 1;
        stamp = stamps[next << Shift.Stamp]!;
      } while (stamp >= 0);
      this.firstMarked = next as Ghost;
      this.firstMarkedTick = -stamp;
    }
  }
}
