import { isThenable } from "@holdfast/writer/internal";
import { LoadTimer } from "../loading/timeout.js";

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

/** Where a memoized function keeps its results. An `Id` stands for one list of arguments. */
export interface Results<Id> {
  readonly size: number;
  /** A `Map` key that is equal for equal ids. */
  keyOf(id: Id): unknown;
  has(id: Id): boolean;
  /** Keeps what a call returned. `value` is the same, or what that promise resolved to. */
  set(id: Id, returned: unknown, value: unknown): void;
  /** A call has failed whose result would have been kept. */
  fail(id: Id, error: unknown): void;
  delete(id: Id): boolean;
  clear(): void;
}

/** A call whose promise has not settled. */
export interface Running {
  readonly promise: Promise<unknown>;
  readonly timer: LoadTimer | undefined;
  /** For a reload, when the old result expires. One that takes longer counts as hung. */
  hungAfter: number;
}

/** Runs the function and keeps its results. Unsettled promises wait here, where they cannot expire or be evicted. */
export class Calls<Id> {
  readonly #fn: AnyFunction;
  readonly #results: Results<Id>;
  readonly #timeout: number;
  readonly #running = new Map<unknown, Running>();

  constructor(fn: AnyFunction, results: Results<Id>, timeout: number) {
    this.#fn = fn;
    this.#results = results;
    this.#timeout = timeout;
  }

  running(id: Id): Running | undefined {
    return this.#running.size === 0 ? undefined : this.#running.get(this.#results.keyOf(id));
  }

  /** Calls the function, in place of any call under way. Gives its result, or the promise for callers to share. */
  start(id: Id, self: unknown, args: unknown[]): unknown {
    let result: unknown;
    try {
      result = Reflect.apply(this.#fn, self, args);
    } catch (error) {
      this.#results.fail(id, error);
      throw error;
    }
    return this.keep(id, result);
  }

  /** As `start`, for a caller who has made the call itself, which saves a recursive function a frame at each level. */
  keep(id: Id, result: unknown): unknown {
    if (isThenable(result)) return this.#keepWhenResolved(id, result);
    this.forget(id);
    this.#results.set(id, result, result);
    return result;
  }

  /** The call under way will be neither shared nor kept. Tells whether there was one. */
  forget(id: Id): boolean {
    return this.#running.size > 0 && this.#running.delete(this.#results.keyOf(id));
  }

  forgetAll(): void {
    this.#running.clear();
  }

  #keepWhenResolved(id: Id, result: PromiseLike<unknown>): Promise<unknown> {
    const key = this.#results.keyOf(id);
    let timer: LoadTimer | undefined;
    const settling =
      this.#timeout === Infinity
        ? Promise.resolve(result)
        : new Promise((resolve, reject) => {
            timer = LoadTimer.start(this.#timeout, this.#fn, reject);
            result.then(resolve, reject);
          });
    // A call that was forgotten meanwhile must neither be kept nor remove its successor.
    const finish = (): boolean => {
      timer?.stop();
      return this.#running.get(key)?.promise === promise && this.#running.delete(key);
    };
    // Callers get this promise and not `result`, so that a rejection they ignore is still reported.
    const promise: Promise<unknown> = settling.then(
      (value) => {
        if (finish()) this.#results.set(id, promise, value);
        return value;
      },
      (error) => {
        if (finish()) this.#results.fail(id, error);
        throw error;
      },
    );
    this.#running.set(key, { promise, timer, hungAfter: Infinity });
    return promise;
  }
}
