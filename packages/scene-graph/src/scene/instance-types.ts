import type { NodeId } from "../tree/node-id.js";

/** Options of an `InstanceBuffer`. */
export interface InstanceOptions {
  /** How many instances `matrices` has room for at first. It grows as needed. Default 0. */
  capacity?: number | undefined;
  /**
   * Joins two ranges to upload if at most this many unchanged instances lie between them. With `Infinity` there is
   * at most one range. Default 0.
   */
  maxGap?: number | undefined;
}

/** A run of instances. In `matrices` it is `16 * count` numbers, from `16 * start` on. */
export interface InstanceRange {
  /** The index of the first instance. */
  start: number;
  /** How many instances there are. */
  count: number;
}

/** A node that has a new index. */
export interface InstanceMove {
  /** The node that the instance shows. */
  node: NodeId;
  /** The index that it had, or -1 if it has just joined the instances. */
  from: number;
  /** The index that it has. */
  to: number;
}

/** What one `sync` of an `InstanceBuffer` has changed. */
export interface InstanceChanges {
  /** The matrices to upload, in ascending order and without overlap. */
  ranges: InstanceRange[];
  /** The nodes that have a new index. No `from` is also a `to`, so the moves can be copied in place in any order. */
  moved: InstanceMove[];
  /** Whether `matrices` is a new, longer array. If so, `ranges` covers every instance. */
  resized: boolean;
}
