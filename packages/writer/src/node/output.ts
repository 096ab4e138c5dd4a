import type { DISPOSE } from "../internal/dispose.js";
import type { Writer } from "../writer.js";

/**
 * A path, a `file:` URL or an open descriptor. `"-"` and `undefined` are stdout, and `2` is stderr.
 * `/dev/stdout`, `/dev/stderr` and `/dev/fd/N` stand for those descriptors.
 */
export type OutputTarget = string | URL | number | undefined;

/** How an output is opened. `append`, `atomic` and `mode` concern files, and other targets ignore them. */
export interface OutputOptions {
  /** Adds to the end of the file, where the default is to empty it first. */
  append?: boolean | undefined;
  /**
   * Writes to a temporary file, which replaces the target when `close` is called and at no other time.
   * The file keeps its permissions, and a symbolic link stays one. Cannot be combined with `append`.
   */
  atomic?: boolean | undefined;
  /** The permissions of a file that has to be created, before the umask. Default: `0o666`. */
  mode?: number | undefined;
  /** How many characters or bytes to gather before writing. 0 writes at once. Default: 65,536. */
  bufferSize?: number | undefined;
  /**
   * Receives an error that has no caller: one from the flush at exit, or from a worker's flush between turns of
   * its event loop. By default it is printed on stderr and an exit code of 0 becomes 1.
   */
  onError?: ((error: Error) => void) | undefined;
}

/**
 * A buffered, synchronous writer for a file or descriptor. A failure names the target and keeps the system's
 * `code`. It is final: `write`, `flush` and `close` throw it again, so output never goes on past a gap.
 */
export interface Output extends Writer {
  /** Whether the target is a terminal. */
  readonly isTTY: boolean;
  /** The width of the terminal, for a table's `maxWidth`. `undefined` if the target is none, or has no size. */
  readonly columns?: number | undefined;
  /** Whether the reader has gone, as `head` does. Further output is dropped, so the producer can stop. */
  readonly brokenPipe: boolean;
  /** Whether `close` or `abort` has been called. */
  readonly closed: boolean;
  /**
   * Takes text, to be encoded as UTF-8, or bytes, which the caller may reuse as soon as it returns.
   * @throws `ERR_INVALID_ARGUMENT` for anything else, `ERR_CLOSED` once closed, or the system's error, such as `ENOSPC`.
   */
  write(data: string | Uint8Array): void;
  /**
   * Hands everything buffered to the system, and blocks until it is taken.
   * @throws The system's error, such as `ENOSPC`.
   */
  flush(): void;
  /**
   * Flushes, puts an atomic file in place, and closes what this output opened. Later calls do nothing.
   * @throws The system's error, such as `ENOSPC`.
   * @throws `ERR_CLOSED` for an atomic file that the exit of the process has already aborted.
   */
  close(): void;
  /**
   * Closes without flushing. The target of an atomic output stays as it was.
   * @throws The system's error, if the file cannot be closed or the temporary one removed.
   */
  abort(): void;
  /**
   * Ends a `using` block: closes the output, but aborts an atomic file. A disposer cannot tell whether its
   * block threw, so call `close` as the block's last step.
   * @throws As `close` or `abort` does.
   */
  [DISPOSE](): void;
}
