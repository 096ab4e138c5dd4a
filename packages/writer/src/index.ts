export type { Printable, Writer } from "./writer.js";
