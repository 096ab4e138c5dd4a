/**
 * Output to files, descriptors and Node streams.
 * @module
 */
export type { StreamWriter, StreamWriterOptions } from "../streams/stream-writer.js";
export type { NodeWritable } from "./node-writable.js";
export { openOutput } from "./open-output.js";
export type { Output, OutputOptions, OutputTarget } from "./output.js";
export { withOutput } from "./with-output.js";
export { fromWritable, withStream } from "./writable.js";
