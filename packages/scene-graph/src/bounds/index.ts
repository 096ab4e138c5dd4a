/**
 * Boxes for the nodes of a scene, with picking and culling.
 * @module
 */
export { SceneBounds } from "./scene-bounds.js";
export type { Box, FrustumOptions, QueryOptions, RaycastOptions, RayHit } from "./types.js";
