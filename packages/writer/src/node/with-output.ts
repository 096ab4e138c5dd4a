import { DISPOSE } from "../internal/dispose.js";
import { checkFunction, combinedError } from "../internal/errors.js";
import { openOutput } from "./open-output.js";
import type { Output, OutputOptions, OutputTarget } from "./output.js";

/**
 * Opens an output, runs `produce` and closes the output, after the promise settles if `produce` returns one.
 * If `produce` fails, an atomic file stays as it was and any other target gets what was written so far.
 * Should that fail as well, both errors are thrown in an `AggregateError`.
 */
export function withOutput<Result>(
  target: OutputTarget,
  produce: (out: Output) => Result,
  options?: OutputOptions,
): Result {
  checkFunction("produce", produce);
  const out = openOutput(target, options);

  function succeed<Value>(value: Value): Value {
    out.close();
    return value;
  }
  function fail(error: unknown): never {
    try {
      out[DISPOSE]();
    } catch (closeError) {
      const message = `The producer failed, and then its output did. ${(closeError as Error).message}`;
      throw combinedError([error, closeError], message);
    }
    throw error;
  }

  let result: Result;
  try {
    result = produce(out);
  } catch (error) {
    fail(error);
  }
  const isPending = typeof (result as PromiseLike<unknown> | undefined)?.then === "function";
  return isPending ? (Promise.resolve(result).then(succeed, fail) as Result) : succeed(result);
}
