import { setImmediate } from "node:timers/promises";

export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((onValue, onError) => {
    resolve = onValue;
    reject = onError;
  });
  return { promise, resolve, reject };
}

/** Lets every pending promise callback run. */
export const settle = () => setImmediate();

export const boom = new Error("boom");

export function explode(): never {
  throw boom;
}
