/**
 * The account, in hits, that bounds how far the adaptive policy can fall behind LRU.
 *
 * Evicting an entry that LRU still holds puts one hit at risk, and the policy may have no more at risk than its
 * `credit`. A hit that LRU missed adds to the credit, and a miss that LRU hit takes from it. So the policy can lose
 * only what it has won, and what it is given in order to try at all: a small allowance for each read, of which the
 * first few hundred hits are advanced at the start.
 */

const ALLOWANCE = 0.003;
const MAX_ADVANCE = 512;
/** Wins are discounted, since the shadow has to guess what the program would have done about LRU's miss. */
const WIN = 0.9;
/** Credit for more than all the entries is of no use but to hide later losses. A tiny cache needs some slack. */
const SLACK = 16;

export class LossBudget {
  credit = 0;
  /** What the allowance has yet to repay, once the advance has been made. */
  #debt: number | undefined;

  win(): void {
    this.credit += WIN;
  }

  lose(hits: number): void {
    this.credit -= hits;
  }

  /** Only the first call has an effect, so a cache that is cleared again and again gets nothing more. */
  advance(size: number): void {
    if (this.#debt !== undefined) return;
    this.#debt = Math.min(size, MAX_ADVANCE);
    this.credit += this.#debt;
  }

  /** Pays the allowance for `reads` more reads of a cache of `size` entries. */
  accrue(reads: number, size: number): void {
    const earned = reads * ALLOWANCE;
    const repaid = Math.min(earned, this.#debt!);
    this.#debt! -= repaid;
    this.credit = Math.min(this.credit + earned - repaid, size + SLACK);
  }
}
