import { describeValue } from "../internal/describe.js";
import type { ASYNC_DISPOSE } from "../internal/dispose.js";
import { checkFunction, combinedError } from "../internal/errors.js";
import type { Writer } from "../writer.js";

/**
 * A writer in front of a stream. Writing is synchronous; the producer waits for a slow stream with `ready`.
 * Once the stream has failed, `write` throws its error and `ready`, `flush` and `close` reject with it.
 */
export interface StreamWriter extends Writer {
  /**
   * Whether text is being dropped, so that the producer should stop: the reader of stdout or stderr has gone, as
   * `head` does, or an HTTP response takes no body. On any other stream, a reader that goes is a failure.
   */
  readonly brokenPipe?: boolean | undefined;
  /**
   * Sends `text`, or queues it while the stream is busy. What queues up is sent as one chunk.
   * @throws `ERR_INVALID_ARGUMENT` if `text` is not a string, `ERR_CLOSED` after `close`, or the stream's error.
   */
  write(text: string): void;
  /**
   * Resolves once the queue is under `bufferSize`. Await it between writes: it keeps memory bounded, and lets
   * the event loop turn every few milliseconds.
   * @throws Rejects with the stream's error, once it has failed.
   */
  ready(): Promise<void>;
  /**
   * Resolves once the stream has taken everything written before the call, and flushes `compression()`.
   * @throws Rejects with the stream's error, once it has failed.
   */
  flush(): Promise<void>;
  /**
   * Flushes, ends the stream unless `end` is false, and lets go of it. Await it to learn of any error.
   * @throws Rejects with the stream's error, once it has failed.
   */
  close(): Promise<void>;
  /**
   * Drops the queue and, unless `end` is false, fails the stream, so that its reader sees no clean end.
   * @throws Rejects if a web stream's own `abort` fails.
   */
  abort(reason?: unknown): Promise<void>;
  /**
   * Closes the writer at the end of an `await using` block, even one that throws. `withStream` aborts then.
   * @throws Rejects with the stream's error, unless that has been thrown already.
   */
  [ASYNC_DISPOSE](): Promise<void>;
}

/** How a {@link StreamWriter} treats its stream. */
export interface StreamWriterOptions {
  /** Whether `close` and `abort` end the stream. Default: true, except for Node's stdout and stderr. */
  end?: boolean | undefined;
  /** The queue length, in UTF-16 code units, at which `ready` starts to wait. Default: 65,536. */
  bufferSize?: number | undefined;
}

/** The code of the error that stops the producer of an HTTP response with no body. Node uses it for the same fault. */
export const NO_BODY = "ERR_HTTP_BODY_NOT_ALLOWED";

/** The body of `withStream`, for any kind of stream. */
export async function produceInto<Result>(
  open: () => StreamWriter,
  produce: (out: StreamWriter) => Result,
): Promise<Awaited<Result>> {
  checkFunction("produce", produce);
  const out = open();
  try {
    const result = await produce(out);
    await out.close();
    return result;
  } catch (error) {
    // The client has all that it asked for. Express would answer a rejection by closing the connection.
    const wasStopped = out.brokenPipe && (error as { code?: unknown } | undefined)?.code === NO_BODY;
    if (wasStopped) return (await out.close()) as Awaited<Result>;
    try {
      await out.abort(error);
    } catch (abortError) {
      const message = `The producer failed, and then its stream did: ${describeValue(abortError)}`;
      if (abortError !== error) throw combinedError([error, abortError], message);
    }
    throw error;
  }
}
