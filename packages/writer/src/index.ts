/**
 * @module
 * @mergeModuleWith <project>
 */
export type { TableOptions } from "./layout/columns.js";
export { writeDot } from "./layout/dot.js";
export type { TreeOptions } from "./layout/hierarchy.js";
export { writeMermaid } from "./layout/mermaid.js";
export { writeTable } from "./layout/table.js";
export { writeTree } from "./layout/tree.js";
export type { StreamWriter, StreamWriterOptions } from "./streams/stream-writer.js";
export { fromWritableStream, type WebWritable, type WebWriterOptions, withStream } from "./streams/web.js";
export type { Alignment } from "./text/align.js";
export { displayWidth, pad, type TruncateOptions, truncate } from "./text/width.js";
export type { Printable, Writer } from "./writer.js";
export { discard, indent, tee } from "./writers/combinators.js";
export { LineSplitter, type LineSplitterOptions } from "./writers/line-splitter.js";
export { render, StringWriter } from "./writers/string-writer.js";
