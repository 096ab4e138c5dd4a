import { DISPOSE } from "../internal/dispose.js";
import { checkFunction, combinedError } from "../internal/errors.js";
import { isThenable } from "../internal/realms.js";
import { nextTurn } from "../streams/turns.js";
import { openOutput } from "./open-output.js";
import type { Output, OutputOptions, OutputTarget } from "./output.js";

/**
 * Opens an output, runs `produce` and closes the output, after the promise settles if `produce` returns one.
 * If `produce` fails, an atomic file stays as it was and any other target gets what was written so far.
 *
 * If `produce` is `async`, the handler of a Ctrl-C that came while it ran is called before an atomic file is
 * replaced. A synchronous call gives no handler a chance to run.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 * @throws The error of `produce` or of the system, or an `AggregateError` with `ERR_MULTIPLE` if both fail.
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

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Without a handler a signal ends the process at once. With one, it waits for the event loop. */
function hasSignalHandler(): boolean {
  return ENDING_SIGNALS.some((signal) => process.listenerCount(signal) > 0);
}

/** Resolves after the handlers of signals that have already arrived have run. */
async function awaitPendingSignals(): Promise<void> {
  // Signals are read when the loop polls, and only between two turns is it sure to.
  await nextTurn();
  await nextTurn();
}
