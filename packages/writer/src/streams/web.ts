import { checkOptions, type OptionRules } from "../internal/checks.js";
import { invalidArgument } from "../internal/errors.js";
import { oneOf } from "../internal/rules.js";
import { utf8Encoder } from "../text/utf8.js";
import { QueuedWriter, STREAM_RULES } from "./queued-writer.js";
import type { StreamWriter, StreamWriterOptions } from "./stream-writer.js";
import { produceInto } from "./stream-writer.js";
import { WebSink } from "./web-sink.js";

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

const RULES: OptionRules<WebWriterOptions> = {
  ...STREAM_RULES,
  chunks: /* @__PURE__ */ oneOf("bytes", "text"),
};

export function isWebWritable(stream: unknown): stream is WebWritable<never> {
  return typeof (stream as Partial<WebWritable<never>> | undefined)?.getWriter === "function";
}

/** {@link fromWritableStream}, for callers that have matched the stream to its `chunks` themselves. */
export function openWebWriter(stream: WebWritable<never>, options: WebWriterOptions): StreamWriter {
  if (!isWebWritable(stream)) {
    throw invalidArgument(
      "stream",
      'a WritableStream (for Node streams, see "@holdfast/writer/node")',
      stream,
    );
  }
  checkOptions(options, RULES);
  const toChunk = options.chunks === "text" ? String : utf8Encoder();
  const target = stream as WebWritable<string | Uint8Array>;
  return new QueuedWriter(
    (owner) => new WebSink<string | Uint8Array>(target.getWriter(), toChunk, owner),
    options,
  );
}

/**
 * A writer for a web `WritableStream` of strings. The stream is locked until the writer is closed.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function fromWritableStream(
  stream: WebWritable<string>,
  options: WebWriterOptions & { chunks: "text" },
): StreamWriter;
/**
 * A writer for a web `WritableStream` of bytes. The stream is locked until the writer is closed.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function fromWritableStream(
  stream: WebWritable<ReturnType<typeof Uint8Array.of>>,
  options?: WebWriterOptions & { chunks?: "bytes" | undefined },
): StreamWriter;
export function fromWritableStream(stream: WebWritable<never>, options: WebWriterOptions = {}): StreamWriter {
  return openWebWriter(stream, options);
}

/**
 * Runs `produce` with a writer for a web `WritableStream` of strings, and then closes or aborts the stream.
 * @throws Rejects with the error of `produce` or of the stream, or with `ERR_MULTIPLE` if both fail.
 * @throws Rejects with `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function withStream<Result>(
  stream: WebWritable<string>,
  produce: (out: StreamWriter) => Result,
  options: WebWriterOptions & { chunks: "text" },
): Promise<Awaited<Result>>;
/**
 * Runs `produce` with a writer for a web `WritableStream`, closes the stream and resolves to the result. If
 * `produce` fails, the stream is aborted, so that its reader sees no clean end, and the promise rejects.
 *
 * The `withStream` of `@holdfast/writer/node` takes Node streams too.
 * @throws Rejects with the error of `produce` or of the stream, or with `ERR_MULTIPLE` if both fail.
 * @throws Rejects with `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function withStream<Result>(
  stream: WebWritable<ReturnType<typeof Uint8Array.of>>,
  produce: (out: StreamWriter) => Result,
  options?: WebWriterOptions & { chunks?: "bytes" | undefined },
): Promise<Awaited<Result>>;
export function withStream<Result>(
  stream: WebWritable<never>,
  produce: (out: StreamWriter) => Result,
  options: WebWriterOptions = {},
): Promise<Awaited<Result>> {
  return produceInto(() => openWebWriter(stream, options), produce);
}
