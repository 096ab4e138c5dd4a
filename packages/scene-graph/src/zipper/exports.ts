export type { ZipperOptions } from "./shape.js";
export { type Zipper, zipper } from "./zipper.js";
