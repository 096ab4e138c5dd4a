import type { Handle } from "@holdfast/arena";

/**
 * A node of a `Tree` or `SceneGraph`. It is an arena handle: a positive integer that compares with `===`,
 * survives JSON, and never resolves again once its node is deleted. Ids of two trees are not told apart.
 */
export type NodeId = Handle<"node">;
