export type Access = "read" | "write";

/** The rule that cells and locks share: many readers or one writer. */
export class Borrows {
  /** Zero while there is a writer. */
  #readers = 0;
  #hasWriter = false;

  get hasWriter(): boolean {
    return this.#hasWriter;
  }

  get isFree(): boolean {
    return !this.#hasWriter && this.#readers === 0;
  }

  tryTake(access: Access): boolean {
    if (this.#hasWriter) return false;
    if (access === "read") this.#readers++;
    else if (this.#readers === 0) this.#hasWriter = true;
    else return false;
    return true;
  }

  /** Ends one borrow that `tryTake` granted. */
  release(): void {
    if (this.#hasWriter) this.#hasWriter = false;
    else this.#readers--;
  }

  describe(): string {
    return this.#hasWriter ? "writing" : `readers: ${this.#readers}`;
  }
}
