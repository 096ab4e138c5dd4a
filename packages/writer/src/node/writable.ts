import { checkOptions } from "../internal/checks.js";
import { invalidArgument } from "../internal/errors.js";
import type { Sink, SinkOwner } from "../streams/queued-writer.js";
import { QueuedWriter, STREAM_RULES } from "../streams/queued-writer.js";
import type { StreamWriter, StreamWriterOptions } from "../streams/stream-writer.js";
import { produceInto } from "../streams/stream-writer.js";
import { isWebWritable, openWebWriter, type WebWritable, type WebWriterOptions } from "../streams/web.js";
import { NodeSink } from "./node-sink.js";
import type { NodeWritable } from "./node-writable.js";
import { isResponse, ResponseSink } from "./response.js";
import { StandardSink } from "./standard-sink.js";
import { isStandardStream } from "./standard-streams.js";

/**
 * A writer for a Node `Writable`, such as a socket, an HTTP response or a gzip stream. It sends UTF-8.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function fromWritable(stream: NodeWritable, options: StreamWriterOptions = {}): StreamWriter {
  if (typeof stream?.write !== "function" || typeof stream.on !== "function") {
    throw invalidArgument("stream", "a Node Writable", stream);
  }
  checkOptions(options, STREAM_RULES);
  const isStandard = isStandardStream(stream);
  const { end = !isStandard, bufferSize } = options;
  function connect(owner: SinkOwner): Sink {
    if (isStandard) return new StandardSink(stream, owner);
    const sink = new NodeSink(stream, owner.fail);
    return isResponse(stream) ? new ResponseSink(stream, sink, end) : sink;
  }
  return new QueuedWriter(connect, { end, bufferSize });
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
 * Runs `produce` with a writer for a Node or web stream, closes the stream and resolves to the result. If
 * `produce` fails, the stream is aborted, so that its reader sees no clean end, and the promise rejects.
 *
 * An HTTP response with no body, such as one to HEAD, is sent at the first write. A producer that goes on writing is
 * stopped, and the promise then resolves to `undefined`.
 * @throws Rejects with the error of `produce` or of the stream, or with `ERR_MULTIPLE` if both fail.
 * @throws Rejects with `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function withStream<Result>(
  stream: NodeWritable | WebWritable<ReturnType<typeof Uint8Array.of>>,
  produce: (out: StreamWriter) => Result,
  options?: StreamWriterOptions & { chunks?: "bytes" | undefined },
): Promise<Awaited<Result>>;
export function withStream<Result>(
  stream: NodeWritable | WebWritable<never>,
  produce: (out: StreamWriter) => Result,
  options: WebWriterOptions = {},
): Promise<Awaited<Result>> {
  return produceInto(
    () => (isWebWritable(stream) ? openWebWriter(stream, options) : fromWritable(stream, options)),
    produce,
  );
}
