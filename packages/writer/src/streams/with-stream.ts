import { produceInto } from "./produce.js";
import type { StreamWriter } from "./stream-writer.js";
import { openWebWriter, type WebWritable, type WebWriterOptions } from "./web.js";

/** Runs `produce` with a writer for a web `WritableStream` of strings, and then closes or aborts the stream. */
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
