/**
 * @module
 * @mergeModuleWith <project>
 */
export { causeOf } from "./editing/cause.js";
export { type HistoryOptions, TreeHistory } from "./editing/tree-history.js";
export type { ListenOptions, TreeEvent } from "./events/event.js";
export { TreeEvents } from "./events/tree-events.js";
export { applyPatch } from "./patches/apply-patch.js";
export type { TreePatch } from "./patches/format.js";
export { PatchRecorder } from "./patches/patch-recorder.js";
export * from "./scene/exports.js";
export type { TreeChange } from "./tree/changes.js";
export { commonAncestor } from "./tree/common-ancestor.js";
export { compareOrder } from "./tree/compare-order.js";
export { type CopyOptions, copySubtree } from "./tree/copy.js";
export { type Cursor, cursor } from "./tree/cursor.js";
export { type DrawOptions, drawTree } from "./tree/draw.js";
export { foldSubtree } from "./tree/fold.js";
export { addNested, type Nested, type NestedInput, type NestedOptions, toNested } from "./tree/nested.js";
export type { NodeId } from "./tree/node-id.js";
export type { InsertOptions, PlaceOptions, TreeOptions } from "./tree/options.js";
export { breadthFirst, postOrder } from "./tree/orders.js";
export { addRows, type FlatRow, type RowOptions } from "./tree/rows.js";
export type { RestoreOptions, TreeSnapshot } from "./tree/snapshot.js";
export { sortChildren } from "./tree/sort.js";
export { Tree } from "./tree/tree.js";
export { TreeRows, type TreeRowsOptions } from "./tree/tree-rows.js";
export type { TreeWalk } from "./tree/walk.js";
export * from "./zipper/exports.js";
