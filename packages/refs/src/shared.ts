import { ASYNC_DISPOSE, checkFunction, DISPOSE } from "@holdfast/writer/internal";
import { attempt, disposeOwn, ignore, refuseReleased, rethrow } from "./callbacks.js";
import { type Trace, traceCall } from "./leaks.js";
import { type Show, Summarized } from "./summary.js";

/** What all holders of one value have in common. Once `count` is back at 0, it refers to nothing. */
export class Ownership {
  count = 0;
  /** What `dispose` is called with. A holder's own value may be a part of it. */
  whole: unknown;
  dispose: ((whole: never) => unknown) | undefined;
  /** What each weak holder upgrades to. It is kept here so that the last release can let go of it. */
  targets: WeakMap<object, unknown> | undefined;

  constructor(whole: unknown, dispose: (whole: never) => unknown) {
    checkFunction("dispose", dispose);
    this.whole = whole;
    this.dispose = dispose;
  }

  hold<T>(value: T, trace: Trace | undefined): Shared<T> {
    this.count++;
    return new Shared(this, value, trace);
  }

  release(): void | Promise<void> {
    if (!--this.count) return this.#finish();
  }

  link<T>(weak: Weak<T>, target: T): Weak<T> {
    this.targets ??= new WeakMap();
    this.targets.set(weak, target);
    return weak;
  }

  #finish(): void | Promise<void> {
    const { whole, dispose } = this;
    this.whole = this.dispose = this.targets = undefined;
    return attempt(() => dispose?.(whole as never), ignore, rethrow);
  }
}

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
    this.#ownership = ownership;
    this.#value = value;
    this.#untrace = trace?.(this);
  }

  /** The value. Throws `ERR_STALE_HANDLE` once this holder is released. */
  get value(): T {
    this.#live();
    return this.#value as T;
  }

  /** Whether this holder has been released. */
  get released(): boolean {
    return !this.#ownership;
  }

  /** How many holders the value has, counting those of its parts. 0 once this holder is released. */
  get count(): number {
    return this.#ownership?.count ?? 0;
  }

  /** Another holder of the same value, to be released on its own. */
  clone(): Shared<T> {
    return this.#live().hold(this.value, traceCall());
  }

  /** A new holder of the part that `select` returns. It keeps the whole from being disposed. */
  project<Part>(select: (value: T) => Part): Shared<Part> {
    checkFunction("select", select);
    const part = select(this.value);
    return this.#live().hold(part, traceCall());
  }

  /** A reference that does not keep the value from being disposed, and needs no release. */
  downgrade(): Weak<T> {
    const ownership = this.#live();
    return ownership.link(new Weak(ownership), this.value);
  }

  /**
   * If this is the only holder, releases it and hands the value back undisposed. Otherwise changes nothing
   * and returns `undefined`, as it does for a part and for a value that belongs to a `SharedMap`.
   */
  tryUnwrap(): T | undefined {
    const ownership = this.#live();
    const { value } = this;
    if (ownership.count > 1 || !Object.is(ownership.whole, value)) return undefined;
    ownership.dispose = undefined;
    this.release();
    return value;
  }

  /**
   * Gives up this holder; later calls do nothing. The last release runs the disposer: it throws the
   * disposer's error or, if the disposer is async, returns a promise of its outcome.
   */
  release(): void | Promise<void> {
    const ownership = this.#ownership;
    this.#untrace?.();
    this.#ownership = this.#value = this.#untrace = undefined;
    return ownership?.release();
  }

  /** Calls `release()`, for `using`. It does not wait for an async disposer. */
  [DISPOSE](): void {
    this.release();
  }

  /** Calls `release()` and waits for the disposer, for `await using`. */
  async [ASYNC_DISPOSE](): Promise<void> {
    await this.release();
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
    const { targets } = this.#ownership;
    return targets?.has(this) ? this.#ownership.hold(targets.get(this) as T, traceCall()) : undefined;
  }

  /** @internal */
  override summarize(): string {
    return `Weak(holders: ${this.#ownership.count})`;
  }
}

/**
 * The first holder of `value`. `dispose` runs once, when the last holder is released. It defaults to the
 * value's own `Symbol.dispose` method or, failing that, its `Symbol.asyncDispose`.
 */
export function share<T>(value: T, dispose: (value: T) => unknown = disposeOwn): Shared<T> {
  return new Ownership(value, dispose).hold(value, traceCall());
}

/** Like {@link share}, for a value that refers to itself. `self` upgrades only after `build` has returned. */
export function shareCyclic<T>(
  build: (self: Weak<T>) => T,
  dispose: (value: T) => unknown = disposeOwn,
): Shared<T> {
  checkFunction("build", build);
  const ownership = new Ownership(undefined, dispose);
  const self = new Weak<T>(ownership);
  const value = build(self);
  ownership.whole = value;
  ownership.link(self, value);
  return ownership.hold(value, traceCall());
}
