import { checkFunction, codedError } from "./errors.js";
import { isThenable, tagOf } from "./realms.js";

/** Wraps a callback whose changes must all be made before it returns, so that it throws if it gives a promise. */
export function synchronous<Result>(callback: () => Result): () => Result {
  checkFunction("callback", callback);
  // Refused before it starts, or the part after its first await would still run.
  if (tagOf(callback) === "AsyncFunction") throw asyncCallback();
  return () => {
    const result = callback();
    if (isThenable(result)) throw asyncCallback();
    return result;
  };
}

function asyncCallback(): Error {
  const message = "A transaction, or another callback that groups changes, cannot be async. Await before it.";
  return codedError("ERR_ASYNC_TRANSACTION", message, TypeError);
}
