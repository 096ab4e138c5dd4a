import { writeAll } from "./write-all.js";

type ExitTask = (exitCode: number) => void;

/** Only outputs with something left to do are here, so an idle one can be garbage-collected. */
const tasks = new Set<ExitTask>();
let isListening = false;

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
        if (!exitCode) process.exitCode = 1;
        complain(error instanceof Error ? error.message : String(error));
      }
    }
  });
}

export function removeExitTask(task: ExitTask): void {
  tasks.delete(task);
}

/** Prints a line on stderr, with no stream that could still be holding it when the process ends. */
export function complain(message: string): void {
  try {
    writeAll(2, Buffer.from(`${message}\n`));
  } catch {
    // With stderr failing too, the exit code is the only report left.
  }
}
