import { finished } from "node:stream";
import { invalidArgument } from "../internal/errors.js";
import { QueuedWriter, type Sink } from "../streams/queued-writer.js";
import type { StreamWriter, StreamWriterOptions } from "../streams/stream-writer.js";

/** The part of a Node `Writable` that is used, so that these types need no `@types/node`. */
export interface NodeWritable {
  /** Takes a chunk, and calls back when it is written. */
  write(text: string, encoding: "utf8", done: (error?: Error | null) => void): unknown;
  /** Finishes the stream. */
  end(): unknown;
  /** Subscribes to its events. */
  on(event: string, listener: () => void): unknown;
  /** Gives the stream up. */
  destroy?(error?: Error): unknown;
}

function connect(stream: NodeWritable, fail: (error: unknown) => void): Sink {
  let isBroken = false;
  let onFinish: (() => void) | undefined;
  let hasFinished = false;

  // This also hears of a stream that is destroyed without an error, whose write callbacks may never run.
  const stopListening = finished(stream as NodeJS.WritableStream, { readable: false }, (error) => {
    if (error) {
      isBroken = true;
      fail(error);
    } else {
      hasFinished = true;
      onFinish?.();
    }
  });

  return {
    write: (text) =>
      new Promise((resolve, reject) => {
        stream.write(text, "utf8", (error) => {
          isBroken ||= Boolean(error);
          if (error) reject(error);
          else resolve();
        });
      }),
    end: () =>
      new Promise((resolve) => {
        onFinish = resolve;
        if (hasFinished) resolve();
        else stream.end();
      }),
    abort(reason: unknown): void {
      isBroken = true;
      stream.destroy?.(reason as Error);
    },
    release(): void {
      // A broken stream emits "error" later, which would end the process although the producer has been told.
      if (!isBroken) stopListening();
    },
  };
}

/** A writer for a Node `Writable`, such as a socket, an HTTP response or a gzip stream. It sends UTF-8. */
export function fromWritable(stream: NodeWritable, options: StreamWriterOptions = {}): StreamWriter {
  if (typeof stream?.write !== "function" || typeof stream.on !== "function") {
    throw invalidArgument("stream", "a Node Writable", stream);
  }
  // Comparing with process.stdout would create that stream, which makes a pipe non-blocking.
  const { fd } = stream as { fd?: unknown };
  const { end = fd !== 1 && fd !== 2, bufferSize } = options;
  return new QueuedWriter((fail) => connect(stream, fail), { end, bufferSize });
}
