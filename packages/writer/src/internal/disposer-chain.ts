// A disposer may release something whose disposer releases the next, and so on down a chain of any length.
//
// Disposers nest like any calls until one is too deep. Those that it sets off are postponed until it has returned,
// and then run in its place, one after another. With c too deep, the chain a, b, c, d, e runs as
//
//   a( b( c() d() e() ) )
//
// So the stack does not overflow, and the whole chain has run by the time the outermost call returns.
import { DeliveryQueue } from "./delivery-queue.js";
import { combinedError } from "./errors.js";

export class DisposerChain {
  /** How many disposers are nested, apart from one that is too deep. */
  depth = 0;
  readonly #isTooDeep: (depth: number) => boolean;
  readonly #postponed = new DeliveryQueue<() => void>((task) => task());

  constructor(isTooDeep: (depth: number) => boolean) {
    this.#isTooDeep = isTooDeep;
  }

  /** While this is true, a disposer goes to `postpone` and not to `run`. */
  get mustPostpone(): boolean {
    return this.#postponed.isDraining;
  }

  postpone(task: () => void): void {
    this.#postponed.add(task);
  }

  /** Calls `dispose`. If that is too deep, this also runs what it postponed, and throws their errors with its own. */
  run<Value, Result>(dispose: (value: Value) => Result, value: Value): Result {
    if (this.#isTooDeep(this.depth)) return this.#runDeepest(dispose, value);
    this.depth++;
    try {
      return dispose(value);
    } finally {
      this.depth--;
    }
  }

  #runDeepest<Value, Result>(dispose: (value: Value) => Result, value: Value): Result {
    let result!: Result;
    this.#postponed.add(() => {
      result = dispose(value);
    });
    const errors = this.#postponed.drain();
    if (errors.length > 0) throw combinedError(errors, "Disposers failed.");
    return result;
  }
}
