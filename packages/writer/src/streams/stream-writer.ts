import type { ASYNC_DISPOSE } from "../internal/dispose.js";
import type { Writer } from "../writer.js";

/**
 * A writer in front of a stream. Writing is synchronous; the producer waits for a slow stream with `ready`.
 * Once the stream has failed, `write` throws its error and `ready`, `flush` and `close` reject with it.
 */
export interface StreamWriter extends Writer {
  /**
   * Whether the reader of stdout or stderr has gone, as `head` does. Further text is dropped, so the producer
   * should stop. On any other stream, a reader that goes is a failure.
   */
  readonly brokenPipe?: boolean | undefined;
  /** Sends `text`, or queues it while the stream is busy. What queues up is sent as one chunk. */
  write(text: string): void;
  /**
   * Resolves once the queue is under `bufferSize`. Await it between writes: it keeps memory bounded, and lets
   * the event loop turn every few milliseconds.
   */
  ready(): Promise<void>;
  /** Resolves once the stream has taken everything written before the call, and flushes `compression()`. */
  flush(): Promise<void>;
  /** Flushes, ends the stream unless `end` is false, and lets go of it. Await it to learn of any error. */
  close(): Promise<void>;
  /** Drops the queue and, unless `end` is false, fails the stream, so that its reader sees no clean end. */
  abort(reason?: unknown): Promise<void>;
  /** Closes the writer at the end of an `await using` block, even one that throws. `withStream` aborts then. */
  [ASYNC_DISPOSE](): Promise<void>;
}

/** How a {@link StreamWriter} treats its stream. */
export interface StreamWriterOptions {
  /** Whether `close` and `abort` end the stream. Default: true, except for Node's stdout and stderr. */
  end?: boolean | undefined;
  /** The queue length, in UTF-16 code units, at which `ready` starts to wait. Default: 65,536. */
  bufferSize?: number | undefined;
}
