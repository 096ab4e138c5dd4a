/**
 * The account, in loads, that bounds how far the adaptive policy can fall behind LRU.
 *
 * Evicting an entry that LRU still holds risks one load, and the policy may risk no more at a time than its `credit`.
 * A win adds to the credit, and a loss takes from it. So the policy can lose only what it has won, and what it is
 * given in order to try at all: a small allowance for each read, of which the first few hundred loads are advanced at
 * the start.
 */

const ALLOWANCE = 0.003;
const MAX_ADVANCE = 512;
/** Wins are discounted, since the shadow has to guess what the program would have done about LRU's miss. */
const WIN = 0.9;
/** With batches as large as the cache or larger, the caution is 1 + this. It goes by the square of their size. */
const BATCH_CAUTION = 7;
/** Credit for more than all the entries is of no use but to hide later losses. A tiny cache needs some slack. */
const SLACK = 16;

export class LossBudget {
  credit = 0;
  /** What the allowance has yet to repay, once the advance has been made. */
  #debt: number | undefined;
  /**
   * LRU puts a batch's misses ahead of its hits, and so keeps them for longer than the shadow does. Some wins are then
   * false and some losses unseen. So wins and the advance are divided by this, and losses multiplied.
   */
  #caution = 1;
  #sampleRate = 1;

  /** A sample of the keys has its share of the account. */
  setSampleRate(rate: number): void {
    this.credit *= rate / this.#sampleRate;
    if (this.#debt !== undefined) this.#debt *= rate / this.#sampleRate;
    this.#sampleRate = rate;
  }

  win(): void {
    this.credit += WIN / this.#caution;
  }

  lose(loads: number): void {
    this.credit -= loads * this.#caution;
  }

  /**
   * Pays the allowance for `reads` more reads of a cache of `size` entries, whose writes come up to `writeDelay` reads
   * after their misses. Only the first call makes the advance, so clearing a cache again and again gains nothing.
   */
  review(reads: number, size: number, writeDelay: number): void {
    const batchShare = Math.min(writeDelay / size, 1);
    this.#caution = 1 + BATCH_CAUTION * batchShare * batchShare;
    if (this.#debt === undefined) {
      this.#debt = Math.min(size, MAX_ADVANCE * this.#sampleRate) / this.#caution;
      this.credit += this.#debt;
    }
    const earned = reads * ALLOWANCE;
    const repaid = Math.min(earned, this.#debt);
    this.#debt -= repaid;
    this.credit = Math.min(this.credit + earned - repaid, size + SLACK);
  }
}
