import { checkFunction, codedError } from "@holdfast/writer/internal";
import { attempt } from "./support/attempt.js";

/**
 * A function that calls `create` on first use and returns that result from then on. Callers of an async
 * `create` share one promise. A throw or rejection is not kept: the next call tries again.
 * A call from inside `create` throws `ERR_REENTRANT`; after an `await`, it cannot be told from any other
 * caller, and would wait for itself.
 * @throws `ERR_INVALID_ARGUMENT` if `create` is not a function.
 */
export function lazy<T>(create: () => T): () => T {
  checkFunction("create", create);
  let state: "empty" | "creating" | "created" = "empty";
  let result: T;
  /** Cleared after a success, which lets go of all that `create` has captured. */
  let creator: (() => T) | undefined = create;

  function succeed(value: Awaited<T>): Awaited<T> {
    creator = undefined;
    return value;
  }

  function fail(error: unknown): never {
    state = "empty";
    throw error;
  }

  return (): T => {
    if (state === "created") return result;
    if (state === "creating") {
      throw codedError(
        "ERR_REENTRANT",
        "A lazy value was read while being made. It cannot depend on itself.",
      );
    }
    state = "creating";
    result = attempt(creator!, succeed, fail) as T;
    state = "created";
    return result;
  };
}
