/**
 * Boxes for the nodes of a scene, with picking and culling.
 * @module
 */
export { SceneBounds } from "./scene-bounds.js";
export type {
  BoundsSnapshot,
  Box,
  FrustumOptions,
  InBoxOptions,
  NearestHit,
  NearestOptions,
  OverlapOptions,
  PointOptions,
  QueryOptions,
  RaycastOptions,
  RayHit,
} from "./types.js";
