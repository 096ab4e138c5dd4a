import {
  ANY,
  checkArgument,
  checkOptions,
  type OptionRules,
  SIGNAL,
  throwIfAborted,
} from "@holdfast/writer/internal";

/** Options of a call that may have to wait. */
export interface WaitOptions {
  /** Ends the wait, rejecting with `signal.reason`. It has no effect once the call has been served. */
  signal?: AbortSignal | undefined;
}

// The signal is checked apart, since the code for a bad one is ERR_INVALID_ARGUMENT.
const WAIT_RULES: OptionRules<WaitOptions> = { signal: ANY };

/** Throws if the options are malformed. */
export function signalOf(options: WaitOptions | undefined): AbortSignal | undefined {
  if (!options) return undefined;
  if (!isAtMostSignal(options)) checkOptions(options, WAIT_RULES);
  const signal = options.signal ?? undefined;
  if (signal !== undefined) checkArgument("options.signal", signal, SIGNAL);
  return signal;
}

/** As {@link signalOf}, and also throws if the signal has aborted. */
export function liveSignalOf(options: WaitOptions | undefined): AbortSignal | undefined {
  const signal = signalOf(options);
  throwIfAborted(signal);
  return signal;
}

/** Lets the usual `{ signal }` skip the full check, which would take half as long as the lock itself. */
function isAtMostSignal(options: WaitOptions): boolean {
  if (typeof options !== "object") return false;
  for (const name in options) if (name !== "signal") return false;
  return true;
}
