import type { Show } from "../support/summary.js";
import type { Trace } from "../support/tracing.js";
import { type Guarded, ReadGuard, WriteGuard } from "./guards.js";

/** The rule that cells and locks share: many readers or one writer. */
export class Borrows<T> implements Guarded<T> {
  value: T;
  /** How many write borrows have ended. */
  version = 0;
  /** Zero while there is a writer. */
  #readers = 0;
  #hasWriter = false;

  constructor(value: T) {
    this.value = value;
  }

  get isFree(): boolean {
    return !this.#hasWriter && this.#readers === 0;
  }

  tryRead(trace: Trace | undefined): ReadGuard<T> | undefined {
    if (this.#hasWriter) return undefined;
    this.#readers++;
    return new ReadGuard(this, trace);
  }

  tryWrite(trace: Trace | undefined): WriteGuard<T> | undefined {
    if (!this.isFree) return undefined;
    this.#hasWriter = true;
    return new WriteGuard(this, trace);
  }

  release(): void {
    if (this.#hasWriter) {
      this.#hasWriter = false;
      this.version++;
    } else {
      this.#readers--;
    }
  }

  describeState(): string {
    return this.#hasWriter ? "writing" : `readers: ${this.#readers}`;
  }

  describe(show: Show): string {
    return `(${this.describeState()}) ${show(this.value)}`;
  }
}
