export { type FieldZipperOptions, fieldZipper } from "./field-zipper.js";
export { type ZipperOptions, zipper } from "./list-zipper.js";
export type { Zipper } from "./zipper.js";
