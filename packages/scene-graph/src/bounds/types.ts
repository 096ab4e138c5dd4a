import type { NodeId } from "../tree/node-id.js";

/** An axis-aligned box. It is flat on an axis where its minimum equals its maximum. */
export type Box = [minX: number, minY: number, minZ: number, maxX: number, maxY: number, maxZ: number];

/** Where a ray meets a node's box. */
export interface RayHit {
  /** The node whose box was hit. */
  node: NodeId;
  /** How far from the ray's origin it enters the box, in world units. It is 0 for a ray that starts inside. */
  distance: number;
}

/** Options of every query of a `SceneBounds`. */
export interface QueryOptions {
  /** Also finds nodes that are hidden, or have a hidden ancestor. Default `false`. */
  includeHidden?: boolean | undefined;
}

/** Options of `SceneBounds.raycast`. */
export interface RaycastOptions extends QueryOptions {
  /** Leaves out hits that are farther than this, in world units. Default `Infinity`. */
  maxDistance?: number | undefined;
}

/** Options of `SceneBounds.inFrustum`. */
export interface FrustumOptions extends QueryOptions {
  /** The depths that the matrix projects to: -1 to 1 for `"webgl"`, the default, or 0 to 1 for `"webgpu"`. */
  depthRange?: "webgl" | "webgpu" | undefined;
}
