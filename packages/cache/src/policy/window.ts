/**
 * Tunes the share of the cache that is kept for unprotected entries. At a share of 1 the policy is LRU.
 *
 * As in ARC, a key that returns just after its eviction shows that its side should have had more room. On top of
 * that, while LRU is ahead each hit lost to it widens the window, and while it is behind each hit won narrows it.
 */

const MIN_SHARE = 0.01;
/** How far one returning key moves the share. While LRU is ahead, a lost hit moves it twice as far. */
const STEP = 0.002;
/** The part of its share that the window gives up for a hit that LRU would have missed. */
const WIN_STEP = 0.0004;
/** Above this share so little is protected that no win could ever show protection to be of use. */
const NEARLY_LRU_SHARE = 0.95;
/** As a share of the entries: "just after its eviction" in evictions, and "well ahead" in hits. */
const MARGIN = 0.1;
/** The bound on the lead either way, so that the past cannot hide a change of traffic for long. */
const MAX_LEAD = 0.25;
/** How much of LRU's lead each read wipes out, so that the policy tries again in the end. */
const LEAD_DECAY = 0.002;
/** With steps any longer than this many times the usual, the share would follow chance. */
const MAX_SPEED = 20;

/** How many evictions count as "just now" in a cache of `size` entries. */
export function marginOf(size: number): number {
  return MARGIN * size;
}

export class WindowTuner {
  share = MIN_SHARE;
  /** Recent hits, less those that LRU would have had. */
  #lead = 0;
  #speed = 1;

  /** In a sample of the keys, each event stands for many. */
  setSampleRate(rate: number): void {
    this.#speed = Math.min(1 / rate, MAX_SPEED);
  }

  /** The most unprotected entries that stay in a full cache of `size`, where one more has just been written. */
  size(size: number): number {
    return Math.max(Math.floor(this.share * (size - 1)), 1);
  }

  /** A hit that LRU would have missed. */
  win(size: number): void {
    if (this.#lead < MAX_LEAD * size) this.#lead++;
    if (this.#lead > 0) this.#widen(-WIN_STEP * this.share);
  }

  /** A miss that LRU would have hit, `age` evictions after the key's own. */
  lose(age: number, size: number): void {
    if (this.#lead > -MAX_LEAD * size) this.#lead--;
    if (this.#lead < 0) this.#widen(2 * STEP);
    else if (age < marginOf(size)) this.#widen(STEP);
  }

  /** A remembered key is missed, by LRU too. `hasJustLeft` tells that it had only just left as the oldest entry. */
  missWithLru(hasJustLeft: boolean, size: number): void {
    const narrows = hasJustLeft
      ? this.#lead >= -marginOf(size)
      : this.#lead >= 0 && this.share > NEARLY_LRU_SHARE;
    if (narrows) this.#widen(-STEP);
  }

  decay(reads: number): void {
    if (this.#lead < 0) this.#lead = Math.min(this.#lead + reads * LEAD_DECAY, 0);
  }

  #widen(change: number): void {
    this.share = Math.min(Math.max(this.share + change * this.#speed, MIN_SHARE), 1);
  }
}
