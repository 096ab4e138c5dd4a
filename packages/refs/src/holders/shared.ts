import { ASYNC_DISPOSE, checkFunction, DISPOSE } from "@holdfast/writer/internal";
import { type Show, Summarized } from "../support/summary.js";
import { type Trace, traceCall } from "../support/tracing.js";
import { type Ownership, refuseReleased } from "./ownership.js";

/** One of the counted holders of a value. Every operation is O(1). */
export class Shared<T> extends Summarized {
  // All three are cleared on release, so that a released holder keeps nothing alive. They are not shared
  // with the guards through a base class: V8 does not inline such a constructor, and `clone` takes twice as long.
  #ownership: Ownership | undefined;
  #value: T | undefined;
  #untrace: (() => void) | undefined;

  /** @internal */
  constructor(ownership: Ownership, value: T, trace: Trace | undefined) {
    super();
    ownership.count++;
    this.#ownership = ownership;
    this.#value = value;
    this.#untrace = trace?.(this);
  }

  /**
   * The value.
   * @throws `ERR_STALE_HANDLE` once this holder is released.
   */
  get value(): T {
    this.#live();
    return this.#value as T;
  }

  /** Whether this holder has been released. */
  get released(): boolean {
    return this.#ownership === undefined;
  }

  /** How many holders the value has, counting those of its parts. 0 once this holder is released. */
  get count(): number {
    return this.#ownership?.count ?? 0;
  }

  /**
   * Another holder of the same value, to be released on its own.
   * @throws `ERR_STALE_HANDLE` once this holder is released.
   */
  clone(): Shared<T> {
    return new Shared(this.#live(), this.value, traceCall());
  }

  /**
   * A new holder of the part that `select` returns. It keeps the whole from being disposed.
   * @throws `ERR_STALE_HANDLE` once this holder is released.
   * @throws `ERR_INVALID_ARGUMENT` if `select` is not a function.
   */
  project<Part>(select: (value: T) => Part): Shared<Part> {
    checkFunction("select", select);
    const part = select(this.value);
    // `select` may have released this holder.
    return new Shared(this.#live(), part, traceCall());
  }

  /**
   * A reference that does not keep the value from being disposed, and needs no release.
   * @throws `ERR_STALE_HANDLE` once this holder is released.
   */
  downgrade(): Weak<T> {
    const ownership = this.#live();
    const weak = new Weak<T>(ownership);
    ownership.addWeak(weak, this.value);
    return weak;
  }

  /**
   * If this is the only holder, releases it and hands the value back undisposed. Otherwise changes nothing
   * and returns `undefined`, as it does for a part and for a value that belongs to a `SharedMap`.
   * @throws `ERR_STALE_HANDLE` once this holder is released.
   */
  tryUnwrap(): T | undefined {
    const ownership = this.#live();
    const { value } = this;
    if (ownership.count > 1 || !Object.is(ownership.whole, value)) return undefined;
    ownership.disown();
    this.release();
    return value;
  }

  /**
   * Gives up this holder; later calls do nothing. The last release runs the disposer and, if that is
   * async, returns a promise of its outcome.
   * @throws What the disposer throws. The holder is released all the same.
   */
  release(): void | Promise<void> {
    const ownership = this.#ownership;
    this.#untrace?.();
    this.#ownership = undefined;
    this.#value = undefined;
    this.#untrace = undefined;
    return ownership?.release();
  }

  /**
   * Calls `release()`, for `using`. It does not wait for an async disposer.
   * @throws What the disposer throws. The holder is released all the same.
   */
  [DISPOSE](): void {
    this.release();
  }

  /**
   * Calls `release()` and waits for the disposer, for `await using`.
   * @throws What the disposer throws. The holder is released all the same.
   */
  async [ASYNC_DISPOSE](): Promise<void> {
    await this.release();
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "Shared";
  }

  /** @internal */
  override summarize(show: Show): string {
    return this.released ? "Shared(released)" : `Shared(holders: ${this.count}) ${show(this.value)}`;
  }

  #live(): Ownership {
    return this.#ownership ?? refuseReleased();
  }
}

/** A reference to a shared value that does not count as a holder. */
export class Weak<T> extends Summarized {
  readonly #ownership: Ownership;

  /** @internal */
  constructor(ownership: Ownership) {
    super();
    this.#ownership = ownership;
  }

  /** A new holder, or `undefined` once the last holder has been released. */
  upgrade(): Shared<T> | undefined {
    const { weakTargets } = this.#ownership;
    if (!weakTargets?.has(this)) return undefined;
    return new Shared(this.#ownership, weakTargets.get(this) as T, traceCall());
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "Weak";
  }

  /** @internal */
  override summarize(): string {
    return `Weak(holders: ${this.#ownership.count})`;
  }
}
