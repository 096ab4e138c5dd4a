import { DISPOSE } from "../internal/dispose.js";
import { checkFunction, combinedError } from "../internal/errors.js";
import { isThenable } from "../internal/realms.js";
import { openOutput } from "./open-output.js";
import type { Output, OutputOptions, OutputTarget } from "./output.js";
import { awaitPendingSignals, hasSignalHandler } from "./pending-signals.js";

/**
 * Opens an output, runs `produce` and closes the output, after the promise settles if `produce` returns one.
 * If `produce` fails, an atomic file stays as it was and any other target gets what was written so far.
 * Should that fail as well, both errors are thrown in an `AggregateError`.
 *
 * If `produce` is `async`, the handler of a Ctrl-C that came while it ran is called before an atomic file is
 * replaced. A synchronous call gives no handler a chance to run.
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
  async function succeedAfterSignals<Value>(value: Value): Promise<Value> {
    if (options?.atomic && hasSignalHandler()) await awaitPendingSignals();
    return succeed(value);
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
  if (!isThenable(result)) return succeed(result);
  return Promise.resolve(result).then(succeedAfterSignals, fail) as Result;
}
