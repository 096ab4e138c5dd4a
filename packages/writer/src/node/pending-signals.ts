import { nextTurn } from "../streams/turns.js";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Without a handler a signal ends the process at once. With one, it waits for the event loop. */
export function hasSignalHandler(): boolean {
  return ENDING_SIGNALS.some((signal) => process.listenerCount(signal) > 0);
}

/** Resolves after the handlers of signals that have already arrived have run. */
export async function awaitPendingSignals(): Promise<void> {
  // Signals are read when the loop polls, and only between two turns is it sure to.
  await nextTurn();
  await nextTurn();
}
