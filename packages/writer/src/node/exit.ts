import { Buffer } from "node:buffer";
import { types } from "node:util";
import { STDERR } from "./standard-streams.js";
import { writeAll } from "./system-calls.js";

type ExitTask = (exitCode: number) => void;

/** Only outputs with something left to do are here, so an idle one can be garbage-collected. */
const tasks = new Set<ExitTask>();
let isListening = false;
let quietErrors: WeakSet<Error> | undefined;

/** True inside "exit" listeners, when it is too late to add another. Node has no public name for this. */
export function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true;
}

/** Runs `task` when the process exits: at its natural end, by `process.exit()` or by an uncaught error. */
export function addExitTask(task: ExitTask): void {
  tasks.add(task);
  if (isListening) return;
  isListening = true;
  process.on("exit", (exitCode) => {
    for (const pending of tasks) {
      try {
        pending(exitCode);
      } catch (error) {
        reportFailure(error, exitCode);
      }
    }
  });
}

export function removeExitTask(task: ExitTask): void {
  tasks.delete(task);
}

/** Prints an error that has no caller, and sees to it that the exit code does not claim success. */
export function reportFailure(error: unknown, exitCode: number | string | null | undefined): void {
  if (!exitCode) process.exitCode = 1;
  complain(types.isNativeError(error) ? error.message : String(error));
}

/** If nothing catches `expected`, the process ends with no stack trace. Other errors are left to Node. */
export function exitQuietlyIfUncaught(expected: unknown): void {
  if (!quietErrors) process.on("uncaughtExceptionMonitor", exitIfQuiet);
  quietErrors ??= new WeakSet();
  quietErrors.add(expected as Error);
}

function exitIfQuiet(error: Error): void {
  const isHandled =
    process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback();
  if (quietErrors?.has(error) && !isHandled) process.exit();
}

/** Prints a line on stderr, with no stream that could still be holding it when the process ends. */
export function complain(message: string): void {
  try {
    writeAll(STDERR, Buffer.from(`${message}\n`));
  } catch {
    // With stderr failing too, the exit code is the only report left.
  }
}
