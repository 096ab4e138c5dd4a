import { checkFunction, DISPOSE } from "@holdfast/writer/internal";
import type { Borrows } from "./borrows.js";
import { attempt, refuseReleased } from "./callbacks.js";
import type { Trace } from "./leaks.js";
import { type Show, Summarized } from "./summary.js";

/** Access to a value that no one else can write until `release()`. */
export class ReadGuard<T> extends Summarized {
  // Both are cleared on release, so that a released guard keeps nothing alive.
  #borrows: Borrows<T> | undefined;
  #untrace: (() => void) | undefined;

  /** @internal */
  constructor(borrows: Borrows<T>, trace: Trace | undefined) {
    super();
    this.#borrows = borrows;
    this.#untrace = trace?.(this);
  }

  /** The value. Throws `ERR_STALE_HANDLE` once this guard is released. */
  get value(): T {
    return this.live().value;
  }

  /** Whether this guard has been released. */
  get released(): boolean {
    return !this.#borrows;
  }

  /** Ends the access. Later calls do nothing. */
  release(): void {
    const borrows = this.#borrows;
    this.#untrace?.();
    this.#borrows = this.#untrace = undefined;
    borrows?.release();
  }

  /** Calls `release()`, for `using`. */
  [DISPOSE](): void {
    this.release();
  }

  /** @internal */
  override summarize(show: Show): string {
    return this.released ? "Guard(released)" : `Guard(${this.live().state()}) ${show(this.value)}`;
  }

  /** @internal */
  protected live(): Borrows<T> {
    return this.#borrows ?? refuseReleased();
  }
}

/** Access to a value that no one else can read or write until `release()`. */
export class WriteGuard<T> extends ReadGuard<T> {
  /** The value; assign to it to replace it. Throws `ERR_STALE_HANDLE` once this guard is released. */
  override get value(): T {
    return this.live().value;
  }

  override set value(value: T) {
    this.live().value = value;
  }
}

/** Calls `use`, and releases `guard` once it has returned, thrown, or settled the promise it returned. */
export function useAndRelease<T, G extends ReadGuard<T>, R>(guard: G, use: (value: T, guard: G) => R): R {
  return attempt(
    () => {
      checkFunction("use", use);
      return use(guard.value, guard);
    },
    (result) => {
      guard.release();
      return result;
    },
    (error) => {
      guard.release();
      throw error;
    },
  ) as R;
}
