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

/** A node's box, and how far it is from a point. */
export interface NearestHit {
  /** The node. */
  node: NodeId;
  /** The distance from the point to the nearest point of the turned box, in world units. It is 0 from inside. */
  distance: number;
}

/** A `SceneBounds` as plain data. */
export interface BoundsSnapshot {
  /** The version of the format. */
  version: 1;
  /** The live nodes that have a box. */
  nodes: NodeId[];
  /** The box of each of `nodes`, in its own space. */
  boxes: Box[];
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

/** Options of `SceneBounds.nearest`. */
export interface NearestOptions extends QueryOptions {
  /** Leaves out boxes that are farther than this, in world units. Default `Infinity`. */
  maxDistance?: number | undefined;
}

/** Options of `SceneBounds.atPoint`. */
export interface PointOptions extends QueryOptions {
  /** Also finds boxes that are within this distance of the point, in world units. Default 0. */
  tolerance?: number | undefined;
}

/** Options of `SceneBounds.pairs`. */
export interface OverlapOptions extends QueryOptions {
  /** Tests each box as it is turned, and not the axis-aligned box around it. Default `false`. */
  exact?: boolean | undefined;
}

/** Options of `SceneBounds.inBox`. */
export interface InBoxOptions extends OverlapOptions {
  /** Finds only the boxes that lie wholly inside. Default `false`. */
  contained?: boolean | undefined;
}

/** Options of `SceneBounds.inFrustum`. */
export interface FrustumOptions extends QueryOptions {
  /** The depths that the matrix projects to: -1 to 1 for `"webgl"`, the default, or 0 to 1 for `"webgpu"`. */
  depthRange?: "webgl" | "webgpu" | undefined;
}
