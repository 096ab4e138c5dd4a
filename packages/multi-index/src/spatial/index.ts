export { type Box, type SpatialIndex, spatial } from "./spatial.js";
