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
