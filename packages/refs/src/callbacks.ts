import { ASYNC_DISPOSE, codedError, DISPOSE } from "@holdfast/writer/internal";

export function refuseReleased(): never {
  throw codedError("ERR_STALE_HANDLE", "This holder was released. Release it after its last use.");
}

/** Runs `work`, then one of the handlers: at once, or when the promise that `work` returns settles. */
export function attempt<T, R>(
  work: () => T,
  onValue: (value: Awaited<T>) => R,
  onError: (error: unknown) => R,
): R | Promise<R> {
  let result: T;
  try {
    result = work();
  } catch (error) {
    return onError(error);
  }
  return typeof (result as PromiseLike<unknown> | undefined)?.then === "function"
    ? Promise.resolve(result).then(onValue, onError)
    : onValue(result as Awaited<T>);
}

export function ignore(): void {}

export function rethrow(error: unknown): never {
  throw error;
}

/** The default disposer. A value with neither method needs no cleaning up. */
export function disposeOwn(value: unknown): unknown {
  const resource = value as (Disposable & AsyncDisposable) | undefined;
  return (resource?.[DISPOSE] ?? resource?.[ASYNC_DISPOSE])?.call(resource);
}
