import fs from "node:fs";
import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import { checkFunction, invalidArgument, invalidOption } from "../internal/errors.js";
import { openAtomicFile } from "./atomic-file.js";
import { DescriptorOutput } from "./descriptor-output.js";
import type { Destination } from "./destination.js";
import type { Output, OutputOptions, OutputTarget } from "./output.js";
import { systemError } from "./system-error.js";

const STANDARD_NAMES = ["stdin", "stdout", "stderr"];
const MAX_BUFFER_SIZE = 2 ** 26;

function isIntegerUpTo(max: number, value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= max;
}

function pathOf(url: string | URL): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw invalidArgument("target", "the URL of a local file", String(url));
  }
}

/** A path, or a descriptor. */
function locate(target: OutputTarget): string | number {
  if (target === undefined || target === "-") return 1;
  if (typeof target === "number" && isIntegerUpTo(2 ** 31 - 1, target)) return target;
  const isUrl = target instanceof URL || (typeof target === "string" && target.startsWith("file://"));
  const path = isUrl ? pathOf(target) : target;
  if (typeof path !== "string" || !path || path.includes("\0")) {
    throw invalidArgument("target", 'a path, a file URL, a descriptor or "-"', target);
  }
  // Opening these anew would empty or replace the file that the shell is appending to, and fail on a socket.
  if (path === "/dev/stdout") return 1;
  if (path === "/dev/stderr") return 2;
  const descriptor = /^\/(?:dev|proc\/self)\/fd\/(\d{1,9})$/.exec(path);
  return descriptor ? Number(descriptor[1]) : path;
}

function checkOptions(options: OutputOptions): void {
  if (typeof options !== "object" || !options) throw invalidArgument("options", "an object", options);
  const { append = false, atomic = false, mode = 0, bufferSize = 0, onError } = options;
  if (typeof append !== "boolean") throw invalidOption("append", "true or false", append);
  if (typeof atomic !== "boolean") throw invalidOption("atomic", "true or false", atomic);
  if (append && atomic) throw invalidOption("append", "false when atomic replaces the whole file", append);
  if (!isIntegerUpTo(0o7777, mode)) throw invalidOption("mode", "permission bits such as 0o600", mode);
  if (!isIntegerUpTo(MAX_BUFFER_SIZE, bufferSize)) {
    throw invalidOption("bufferSize", `an integer from 0 to ${MAX_BUFFER_SIZE}`, bufferSize);
  }
  if (onError !== undefined) checkFunction("onError", onError, invalidOption);
}

function borrow(fd: number): Destination {
  // A descriptor that is not open should fail here, not at some later flush.
  fs.fstatSync(fd);
  return { fd, isAtomic: false, commit(): void {}, abandon(): void {} };
}

function openPath(path: string, { append, atomic, mode = 0o666 }: OutputOptions): Destination {
  if (atomic && !path.endsWith("/") && !path.endsWith(sep)) {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // Renaming over a device or FIFO would destroy it, so those are written directly.
    if (!old || old.isFile()) return openAtomicFile(path, old, mode);
  }
  const fd = fs.openSync(path, append ? "a" : "w", mode);
  const close = (): void => fs.closeSync(fd);
  return { fd, isAtomic: false, commit: close, abandon: close };
}

/**
 * Opens stdout, a file or a descriptor for buffered, synchronous writing. A terminal and stderr are flushed
 * at each newline, and everything but an atomic file is flushed when the process exits. A descriptor that
 * was passed in, like stdout, is never closed.
 */
export function openOutput(target?: OutputTarget, options: OutputOptions = {}): Output {
  const place = locate(target);
  checkOptions(options);
  const name = typeof place === "string" ? place : (STANDARD_NAMES[place] ?? `descriptor ${place}`);
  let destination: Destination;
  try {
    destination = typeof place === "string" ? openPath(place, options) : borrow(place);
  } catch (error) {
    throw systemError("open", name, error);
  }
  return new DescriptorOutput(name, destination, options.bufferSize ?? 65_536, options.onError);
}
