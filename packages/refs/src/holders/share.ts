import { checkFunction } from "@holdfast/writer/internal";
import { traceCall } from "../support/tracing.js";
import { disposeOwn } from "./dispose-own.js";
import { Ownership } from "./ownership.js";
import { runDisposer } from "./run-disposer.js";
import { Shared, Weak } from "./shared.js";

/**
 * The first holder of `value`. `dispose` runs once, when the last holder is released. It defaults to the
 * value's own `Symbol.dispose` method or, failing that, its `Symbol.asyncDispose`.
 * @throws `ERR_INVALID_ARGUMENT` if `dispose` is not a function.
 */
export function share<T>(value: T, dispose: (value: T) => unknown = disposeOwn): Shared<T> {
  return new Shared(own(value, dispose), value, traceCall());
}

/**
 * Like {@link share}, for a value that refers to itself. `self` upgrades only after `build` has returned.
 * @throws `ERR_INVALID_ARGUMENT` if `build` or `dispose` is not a function.
 */
export function shareCyclic<T>(
  build: (self: Weak<T>) => T,
  dispose: (value: T) => unknown = disposeOwn,
): Shared<T> {
  checkFunction("build", build);
  const ownership = own(undefined, dispose);
  const self = new Weak<T>(ownership);
  const value = build(self);
  ownership.whole = value;
  ownership.addWeak(self, value);
  return new Shared(ownership, value, traceCall());
}

function own<T>(value: T | undefined, dispose: (value: T) => unknown): Ownership {
  checkFunction("dispose", dispose);
  // Unlike an arrow, a bound function takes no frame of the stack, which lets a longer chain of disposers nest.
  return new Ownership(value, (runDisposer<T>).bind(undefined, dispose));
}
