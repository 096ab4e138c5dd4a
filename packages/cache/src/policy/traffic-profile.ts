import { LossBudget } from "./loss-budget.js";
import { WindowTuner } from "./window.js";

/** The delay of writes is a mean over about this many writes for each entry. */
const WRITES_AVERAGED = 4;

interface ReadCounts {
  readonly hits: number;
  readonly misses: number;
}

/** What the adaptive policy has learnt of the traffic, as opposed to its keys. It outlasts `clear`. */
export class TrafficProfile {
  readonly budget = new LossBudget();
  readonly window = new WindowTuner();
  /**
   * How many reads may come between a miss and its write: twice the recent mean, which for batches is their size.
   * It is 0 for a program that writes at once.
   */
  writeDelay = 0;
  /** Recent writes of new keys. */
  writes = 0;
  #totalDelay = 0;
  readonly #counts: ReadCounts;
  #reviewedReads = 0;

  constructor(counts: ReadCounts) {
    this.#counts = counts;
  }

  get reads(): number {
    return this.#counts.hits + this.#counts.misses;
  }

  /** A write answers a miss, which was the read with this number. */
  noteLateWrite(read: number, size: number): void {
    // One key that is written long after it was missed must not outweigh all the others.
    this.#totalDelay += Math.min(this.reads - read, 2 * size);
  }

  /** Brings the figures up to date, for a cache of `size` entries. */
  review(size: number): void {
    const reads = this.reads - this.#reviewedReads;
    this.#reviewedReads += reads;
    this.writeDelay = Math.round((2 * this.#totalDelay) / (this.writes + 1));
    this.budget.review(reads, size, this.writeDelay);
    this.window.decay(reads);
    if (this.writes > WRITES_AVERAGED * size) {
      this.writes >>>= 1;
      this.#totalDelay /= 2;
    }
  }
}
