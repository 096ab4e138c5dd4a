import fs from "node:fs";
import { getSystemErrorMap } from "node:util";
import { escapeControls } from "../internal/escape.js";

/** How a pipe, a socket and a Windows pipe say that their reader has gone. */
const READER_GONE = ["EPIPE", "ECONNRESET", "EOF"];

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}

export function isReaderGone(error: unknown): boolean {
  return READER_GONE.includes(codeOf(error));
}

/** Keeps the system's `code`, and names the target: Node names nothing, or else a temporary file. */
export function systemError(action: "open" | "write to", target: string, cause: unknown): Error {
  const { code, errno, syscall, message } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno ?? 0)?.[1];
  const text = `Cannot ${action} ${target}: ${reason ? `${reason} (${code}).` : message}`;
  return Object.assign(new Error(escapeControls(text), { cause }), { code, errno, syscall });
}

/** Runs `step`, and tells whether it succeeded. An error with none of the `expected` codes is thrown. */
export function attempt(step: () => void, expected: readonly string[]): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (expected.includes(codeOf(error))) return false;
    throw error;
  }
}

let sleeper: Int32Array | undefined;

/** Blocks the thread, without using the processor. */
export function sleep(milliseconds: number): void {
  sleeper ??= new Int32Array(new SharedArrayBuffer(4));
  Atomics.wait(sleeper, 0, 0, milliseconds);
}

const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 20;
// Node refuses a length that does not fit in 31 bits.
const LONGEST_WRITE = 2 ** 30;

function writeSome(fd: number, bytes: Uint8Array, offset: number): number {
  try {
    return fs.writeSync(fd, bytes, offset, Math.min(bytes.length - offset, LONGEST_WRITE));
  } catch (error) {
    if (codeOf(error) === "EAGAIN" || codeOf(error) === "EINTR") return 0;
    throw error;
  }
}

/** Blocks until `fd` has taken all of `bytes`, however few it takes at a time. */
export function writeAll(fd: number, bytes: Uint8Array): void {
  let pause = FIRST_PAUSE_MS;
  for (let offset = 0; offset < bytes.length; ) {
    const written = writeSome(fd, bytes, offset);
    offset += written;
    if (written) {
      pause = FIRST_PAUSE_MS;
    } else {
      // Node has no synchronous poll(2), so the way to wait for a descriptor is to sleep and try again.
      sleep(pause);
      pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
    }
  }
}
