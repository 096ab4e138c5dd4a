import { produceInto } from "../streams/produce.js";
import type { StreamWriter, StreamWriterOptions } from "../streams/stream-writer.js";
import { isWebWritable, openWebWriter, type WebWritable, type WebWriterOptions } from "../streams/web.js";
import type { NodeWritable } from "./node-writable.js";
import { fromWritable } from "./writable.js";

/** Runs `produce` with a writer for a web `WritableStream` of strings, and then closes or aborts the stream. */
export function withStream<Result>(
  stream: WebWritable<string>,
  produce: (out: StreamWriter) => Result,
  options: WebWriterOptions & { chunks: "text" },
): Promise<Awaited<Result>>;
/**
 * Runs `produce` with a writer for a Node or web stream, closes the stream and resolves to the result. If
 * `produce` fails, the stream is aborted, so that its reader sees no clean end, and the promise rejects.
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
