/**
 * A custom index that finds records by bounding box. It needs rbush.
 * @module
 */
export { type Box, type SpatialIndex, spatial } from "./spatial.js";
