import { isMainThread } from "node:worker_threads";

export const STDOUT = 1;
export const STDERR = 2;

/** Node creates these streams on first use, which makes a pipe non-blocking. Ask for one only for a terminal. */
export function standardStream(fd: typeof STDOUT | typeof STDERR): NodeJS.WriteStream {
  return fd === STDOUT ? process.stdout : process.stderr;
}

/** Whether `stream` writes to stdout or stderr. It creates neither stream on the main thread. */
export function isStandardStream(stream: object): boolean {
  const { fd } = stream as { fd?: unknown };
  if (fd === STDOUT || fd === STDERR) return true;
  // A worker's streams have no descriptor: they pass their text to the main thread.
  return !isMainThread && (stream === process.stdout || stream === process.stderr);
}
