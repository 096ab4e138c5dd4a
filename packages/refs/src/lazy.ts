import { checkFunction, codedError } from "@holdfast/writer/internal";
import { attempt } from "./callbacks.js";

/**
 * A function that calls `create` on first use and returns that result from then on. Callers of an async
 * `create` share one promise. A throw or rejection is not kept: the next call tries again.
 * A call from inside `create` throws `ERR_REENTRANT`; after an `await`, it cannot be told from any other
 * caller, and would wait for itself.
 */
export function lazy<T>(create: () => T): () => T {
  checkFunction("create", create);
  let get = start;

  function start(): T {
    get = refuseReentry;
    const result = attempt(
      create,
      (value) => {
        // What `create` captured is not needed again.
        create = undefined as never;
        return value;
      },
      (error) => {
        get = start;
        throw error;
      },
    ) as T;
    get = () => result;
    return result;
  }

  return () => get();
}

function refuseReentry(): never {
  throw codedError("ERR_REENTRANT", "A lazy value was read while being made. It cannot depend on itself.");
}
