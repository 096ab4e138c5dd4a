import { checkOptions } from "../internal/checks.js";
import { invalidArgument } from "../internal/errors.js";
import { QueuedWriter, STREAM_RULES } from "../streams/queued-writer.js";
import type { Sink, SinkOwner } from "../streams/sink.js";
import type { StreamWriter, StreamWriterOptions } from "../streams/stream-writer.js";
import { NodeSink } from "./node-sink.js";
import type { NodeWritable } from "./node-writable.js";
import { StandardSink } from "./standard-sink.js";
import { isStandardStream } from "./standard-streams.js";

/** A writer for a Node `Writable`, such as a socket, an HTTP response or a gzip stream. It sends UTF-8. */
export function fromWritable(stream: NodeWritable, options: StreamWriterOptions = {}): StreamWriter {
  if (typeof stream?.write !== "function" || typeof stream.on !== "function") {
    throw invalidArgument("stream", "a Node Writable", stream);
  }
  checkOptions(options, STREAM_RULES);
  const isStandard = isStandardStream(stream);
  const { end = !isStandard, bufferSize } = options;
  const connect = (owner: SinkOwner): Sink =>
    isStandard ? new StandardSink(stream, owner) : new NodeSink(stream, owner.fail);
  return new QueuedWriter(connect, { end, bufferSize });
}
