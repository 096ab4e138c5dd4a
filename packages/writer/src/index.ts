export type { TableOptions } from "./layout/columns.js";
export { writeDot } from "./layout/dot.js";
export type { TreeOptions } from "./layout/hierarchy.js";
export { writeMermaid } from "./layout/mermaid.js";
export { writeTable } from "./layout/table.js";
export { writeTree } from "./layout/tree.js";
export type { Alignment } from "./text/align.js";
export type { Printable, Writer } from "./writer.js";
