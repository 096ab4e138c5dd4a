import { DISPOSE } from "@holdfast/writer/internal";
import { refuseReleased } from "../holders/ownership.js";
import { attempt } from "../support/attempt.js";
import { type Show, Summarized } from "../support/summary.js";
import type { Trace } from "../support/tracing.js";

/** What a guard gives access to. */
export interface GuardTarget<T> {
  value: T;
  /** Called once by each guard. */
  release(): void;
  /** What follows the word "Guard" when one is printed. */
  describe(show: Show): string;
}

/** Access to a value that no one else can write until `release()`. */
export class ReadGuard<T> extends Summarized {
  // Both are cleared on release, so that a released guard keeps nothing alive.
  #guarded: GuardTarget<T> | undefined;
  #untrace: (() => void) | undefined;

  /** @internal */
  constructor(guarded: GuardTarget<T>, trace: Trace | undefined) {
    super();
    this.#guarded = guarded;
    this.#untrace = trace?.(this);
  }

  /**
   * The value.
   * @throws `ERR_STALE_HANDLE` once this guard is released.
   */
  get value(): T {
    return this.live().value;
  }

  /** Whether this guard has been released. */
  get released(): boolean {
    return this.#guarded === undefined;
  }

  /** Ends the access. Later calls do nothing. */
  release(): void {
    const guarded = this.#guarded;
    this.#untrace?.();
    this.#guarded = undefined;
    this.#untrace = undefined;
    guarded?.release();
  }

  /** Calls `release()`, for `using`. */
  [DISPOSE](): void {
    this.release();
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "ReadGuard";
  }

  /** @internal */
  override summarize(show: Show): string {
    return this.released ? "Guard(released)" : `Guard${this.live().describe(show)}`;
  }

  /** @internal */
  protected live(): GuardTarget<T> {
    return this.#guarded ?? refuseReleased();
  }
}

/** Access to a value that no one else can read or write until `release()`. */
export class WriteGuard<T> extends ReadGuard<T> {
  /**
   * The value; assign to it to replace it.
   * @throws `ERR_STALE_HANDLE` once this guard is released.
   */
  override get value(): T {
    return this.live().value;
  }

  override set value(value: T) {
    this.live().value = value;
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "WriteGuard";
  }
}

/** Calls `work`, and releases `held` once it has returned, thrown, or settled the promise it returned. */
export function releaseAfter<R>(held: { release(): void }, work: () => R): R {
  return attempt(
    work,
    (result) => {
      held.release();
      return result;
    },
    (error) => {
      held.release();
      throw error;
    },
  ) as R;
}

/** As {@link releaseAfter}, for a callback that is given the value and the guard. */
export function useAndRelease<T, G extends ReadGuard<T>, R>(guard: G, use: (value: T, guard: G) => R): R {
  return releaseAfter(guard, () => use(guard.value, guard));
}
