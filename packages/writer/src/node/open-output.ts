import fs from "node:fs";
import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import { checkOptions, type OptionRules } from "../internal/checks.js";
import { invalidArgument, invalidOption } from "../internal/errors.js";
import { tagOf } from "../internal/realms.js";
import { BOOLEAN, FUNCTION, integerFrom } from "../internal/rules.js";
import { openAtomicFile } from "./atomic-file.js";
import type { Destination } from "./descriptor-output.js";
import { DescriptorOutput } from "./descriptor-output.js";
import type { Output, OutputOptions, OutputTarget } from "./output.js";
import { STDERR, STDOUT } from "./standard-streams.js";
import { systemError } from "./system-calls.js";

const STANDARD_NAMES = ["stdin", "stdout", "stderr"];
const DESCRIPTOR = /* @__PURE__ */ integerFrom(0, 2 ** 31 - 1);
const PERMISSIONS = /* @__PURE__ */ integerFrom(0, 0o7777);
const RULES: OptionRules<OutputOptions> = {
  append: BOOLEAN,
  atomic: BOOLEAN,
  mode: { ...PERMISSIONS, expected: "permission bits such as 0o600" },
  bufferSize: /* @__PURE__ */ integerFrom(0, 2 ** 26),
  onError: FUNCTION,
};

function pathOf(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw invalidArgument("target", "the URL of a local file", url);
  }
}

/** A path, or a descriptor. */
function locate(target: OutputTarget): string | number {
  if (target === undefined || target === "-") return STDOUT;
  if (typeof target === "number" && DESCRIPTOR.accepts(target)) return target;
  // Under jsdom, the global URL is not the class of the URLs that Node makes.
  const isUrl = tagOf(target) === "URL" || (typeof target === "string" && target.startsWith("file://"));
  const path = isUrl ? pathOf(String(target)) : target;
  if (typeof path !== "string" || !path || path.includes("\0")) {
    throw invalidArgument("target", 'a path, a file URL, a descriptor or "-"', target);
  }
  // Opening these anew would empty or replace the file that the shell is appending to, and fail on a socket.
  if (path === "/dev/stdout") return STDOUT;
  if (path === "/dev/stderr") return STDERR;
  const descriptor = /^\/(?:dev|proc\/self)\/fd\/(\d{1,9})$/.exec(path);
  return descriptor ? Number(descriptor[1]) : path;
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
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 * @throws The system's error, such as `ENOENT`, if the target cannot be opened.
 */
export function openOutput(target?: OutputTarget, options: OutputOptions = {}): Output {
  const place = locate(target);
  checkOptions(options, RULES);
  if (options.append && options.atomic) {
    throw invalidOption("append", "false when atomic replaces the whole file", options.append);
  }
  const name = typeof place === "string" ? place : (STANDARD_NAMES[place] ?? `descriptor ${place}`);
  let destination: Destination;
  try {
    destination = typeof place === "string" ? openPath(place, options) : borrow(place);
  } catch (error) {
    throw systemError("open", name, error);
  }
  return new DescriptorOutput(name, destination, options.bufferSize ?? 65_536, options.onError);
}
