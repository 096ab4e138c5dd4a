import { codedError } from "@holdfast/writer/internal";

/**
 * Held while user code runs on behalf of an index, a query or a merge. That code may read the collection, but a
 * change would outdate the slots and ranks that have been found so far.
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
      throw codedError(
        "ERR_REENTRANT",
        "A key function, comparator or filter cannot change the collection. Use a listener.",
      );
    }
  }
}
