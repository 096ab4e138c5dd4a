import { codedError } from "@holdfast/writer/internal";

/**
 * Held while user code runs on behalf of an index. That code may read the collection, but a change would outdate
 * the slots and ranks that have been found so far.
 */
export class WriteLock {
  #holders = 0;

  /** Must be paired with {@link release} in a `finally`. */
  hold(): void {
    this.#holders++;
  }

  release(): void {
    this.#holders--;
  }

  holdDuring<R>(callback: () => R): R {
    this.hold();
    try {
      return callback();
    } finally {
      this.release();
    }
  }

  checkFree(): void {
    if (this.#holders > 0) {
      throw codedError("ERR_REENTRANT", "An index's callback cannot change the collection. Use a listener.");
    }
  }
}
