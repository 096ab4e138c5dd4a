export { type LookAtOptions, type MoveOptions, SceneGraph, type SceneSnapshot } from "./scene/scene-graph.js";
export type { EulerOrder, Matrix4, NumberArray, Quaternion, Vector3 } from "./scene/types.js";
export type { NodeId } from "./tree/node-id.js";
export type { RestoreOptions, TreeSnapshot } from "./tree/snapshot.js";
export { type CopyOptions, type PlaceOptions, Tree, type WalkOptions } from "./tree/tree.js";
export type { TreeWalk, WalkOrder } from "./tree/walk.js";
