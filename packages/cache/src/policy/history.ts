/**
 * The ghosts: what is remembered of recently evicted keys. A ghost has a fingerprint, the tick of its last use and a
 * state, but no key. They lie in a ring, where each new one replaces the oldest.
 *
 * To be found by fingerprint, they are chained by bucket from newest to oldest. A link is a serial number, which
 * counts the ghosts ever added, so a link to a ghost that has been replaced is known by its age and needs no repair.
 * The buckets are seeded, and have no bearing on what is remembered.
 */
import { scatter } from "../storage/hash.js";
import type { Fingerprint } from "./fingerprint.js";

/** A place in the ring. */
export type Ghost = number & { readonly __brand: "Ghost" };

export const NO_GHOST = -1 as Ghost;

/** A ghost takes four integers. The first two are a float: its tick. */
enum Field {
  Fingerprint = 2,
  Earlier = 3,
  Size = 4,
}

enum Limit {
  /** Keeps serial numbers small integers in every engine. */
  Serial = 0x3fff_0000,
}

export class History {
  readonly length: number;
  readonly #fields: Int32Array;
  readonly #ticks: Float64Array;
  /** 0 where there is no ghost. Any other value is the owner's to give. */
  readonly #states: Uint8Array;
  /** The serial number of each bucket's newest ghost. */
  readonly #buckets: Int32Array;
  /** That of the next ghost. It starts so high that the 0 of an empty bucket is too old. */
  #serial: number;
  /** The place that the next ghost takes. */
  oldest = 0 as Ghost;

  constructor(length: number) {
    this.length = length;
    this.#fields = new Int32Array(length * Field.Size);
    this.#ticks = new Float64Array(this.#fields.buffer);
    this.#states = new Uint8Array(length);
    this.#buckets = new Int32Array(1 << (32 - Math.clz32(length / 1.5)));
    this.#serial = length + 1;
  }

  /** Whether the serial numbers are running out, and a new history must take over. */
  get isSpent(): boolean {
    return this.#serial > Limit.Serial;
  }

  find(fingerprint: Fingerprint): Ghost {
    const fields = this.#fields;
    let age = this.#serial - this.#buckets[this.#bucketOf(fingerprint)]!;
    while (age <= this.length) {
      const place = this.oldest - age;
      const ghost = (place < 0 ? place + this.length : place) as Ghost;
      if (fields[ghost * Field.Size + Field.Fingerprint] === fingerprint) {
        return this.#states[ghost] === 0 ? NO_GHOST : ghost;
      }
      age = this.#serial - fields[ghost * Field.Size + Field.Earlier]!;
    }
    return NO_GHOST;
  }

  /** Replaces the oldest ghost. */
  add(fingerprint: Fingerprint, tick: number, state: number): Ghost {
    const ghost = this.oldest;
    const bucket = this.#bucketOf(fingerprint);
    this.#fields[ghost * Field.Size + Field.Fingerprint] = fingerprint;
    this.#fields[ghost * Field.Size + Field.Earlier] = this.#buckets[bucket]!;
    this.#ticks[ghost * (Field.Size / 2)] = tick;
    this.#states[ghost] = state;
    this.#buckets[bucket] = this.#serial++;
    this.oldest = this.after(ghost);
    return ghost;
  }

  /** Makes the oldest ghost the newest, in the place that it has. */
  keepOldest(): void {
    const ghost = this.oldest;
    const fingerprint = this.#fields[ghost * Field.Size + Field.Fingerprint] as Fingerprint;
    this.add(fingerprint, this.tick(ghost), this.state(ghost));
  }

  delete(ghost: Ghost): void {
    this.#states[ghost] = 0;
  }

  /** The place that was filled next after this one. */
  after(ghost: Ghost): Ghost {
    return (ghost + 1 === this.length ? 0 : ghost + 1) as Ghost;
  }

  /** How many ghosts were added since this one. */
  age(ghost: Ghost): number {
    const age = this.oldest - 1 - ghost;
    return age < 0 ? age + this.length : age;
  }

  tick(ghost: Ghost): number {
    return this.#ticks[ghost * (Field.Size / 2)]!;
  }

  setTick(ghost: Ghost, tick: number): void {
    this.#ticks[ghost * (Field.Size / 2)] = tick;
  }

  state(ghost: Ghost): number {
    return this.#states[ghost]!;
  }

  setState(ghost: Ghost, state: number): void {
    this.#states[ghost] = state;
  }

  #bucketOf(fingerprint: Fingerprint): number {
    return scatter(fingerprint) & (this.#buckets.length - 1);
  }
}
