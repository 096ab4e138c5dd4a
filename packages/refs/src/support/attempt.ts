import { isThenable } from "@holdfast/writer/internal";

/**
 * Runs `work`, then one of the handlers: at once, or when the promise that `work` returns settles.
 * It lets one piece of code serve sync and async callbacks, without making the sync ones wait.
 */
export function attempt<T, R>(
  work: () => T,
  onValue: (value: Awaited<T>) => R,
  onError: (error: unknown) => R,
): R | Promise<R> {
  let result: T;
  try {
    result = work();
    if (isThenable(result)) return Promise.resolve(result).then(onValue, onError);
  } catch (error) {
    return onError(error);
  }
  return onValue(result as Awaited<T>);
}
