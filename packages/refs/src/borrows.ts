import { ReadGuard, WriteGuard } from "./guards.js";
import type { Trace } from "./leaks.js";

const WRITING = -1;

/** The rule that `RefCell` and `RwLock` share: many readers or one writer. */
export class Borrows<T> {
  value: T;
  version = 0;
  /** The number of readers, or WRITING. */
  #readers = 0;
  readonly #onRelease: (() => void) | undefined;

  constructor(value: T, onRelease?: () => void) {
    this.value = value;
    this.#onRelease = onRelease;
  }

  tryRead(trace: Trace | undefined): ReadGuard<T> | undefined {
    if (this.#readers === WRITING) return undefined;
    this.#readers++;
    return new ReadGuard(this, trace);
  }

  tryWrite(trace: Trace | undefined): WriteGuard<T> | undefined {
    if (this.#readers) return undefined;
    this.#readers = WRITING;
    return new WriteGuard(this, trace);
  }

  release(): void {
    if (this.#readers === WRITING) {
      this.#readers = 0;
      this.version++;
    } else {
      this.#readers--;
    }
    this.#onRelease?.();
  }

  state(): string {
    return this.#readers === WRITING ? "writing" : `readers: ${this.#readers}`;
  }
}
