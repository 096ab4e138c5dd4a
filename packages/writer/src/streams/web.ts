import { invalidArgument, invalidOption } from "../internal/errors.js";
import { QueuedWriter, type Sink } from "./queued-writer.js";
import type { StreamWriter, StreamWriterOptions } from "./stream-writer.js";

/** The part of a web `WritableStream` that is used, spelled out so that no `lib` setting is needed. */
export interface WebWritable<Chunk> {
  /** Locks the stream. */
  getWriter(): {
    /** Rejects when the stream fails. */
    readonly closed: Promise<unknown>;
    /** Sends a chunk. */
    write: (chunk: Chunk) => Promise<void>;
    /** Ends the stream. */
    close(): Promise<void>;
    /** Fails the stream. */
    abort(reason?: unknown): Promise<void>;
    /** Unlocks the stream. */
    releaseLock(): void;
  };
}

/** How {@link fromWritableStream} treats its stream. */
export interface WebWriterOptions extends StreamWriterOptions {
  /** What the stream takes: UTF-8 `"bytes"` (the default), as a response body does, or `"text"`. */
  chunks?: "bytes" | "text" | undefined;
}

/** A writer for a web `WritableStream` of strings. The stream is locked until the writer is closed. */
export function fromWritableStream(
  stream: WebWritable<string>,
  options: WebWriterOptions & { chunks: "text" },
): StreamWriter;
/** A writer for a web `WritableStream` of bytes. The stream is locked until the writer is closed. */
export function fromWritableStream(
  stream: WebWritable<ReturnType<typeof Uint8Array.of>>,
  options?: WebWriterOptions & { chunks?: "bytes" | undefined },
): StreamWriter;
export function fromWritableStream(stream: WebWritable<never>, options: WebWriterOptions = {}): StreamWriter {
  const { chunks = "bytes" } = options;
  if (typeof stream?.getWriter !== "function") throw invalidArgument("stream", "a WritableStream", stream);
  if (chunks !== "bytes" && chunks !== "text") throw invalidOption("chunks", '"bytes" or "text"', chunks);
  const encoder = new TextEncoder();

  function connect(fail: (error: unknown) => void): Sink {
    const writer = (stream as WebWritable<string | Uint8Array>).getWriter();
    writer.closed.catch(fail);
    return {
      write: (text) => writer.write(chunks === "text" ? text : encoder.encode(text)),
      end: () => writer.close(),
      abort: (reason) => writer.abort(reason),
      release: () => writer.releaseLock(),
    };
  }
  return new QueuedWriter(connect, options);
}
