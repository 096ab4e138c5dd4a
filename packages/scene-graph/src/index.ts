/**
 * @module
 * @mergeModuleWith <project>
 */
export type { ListenOptions, TreeEvent } from "./events/event.js";
export { TreeEvents } from "./events/tree-events.js";
export * from "./scene/exports.js";
export { commonAncestor } from "./tree/common-ancestor.js";
export { type CopyOptions, copySubtree } from "./tree/copy.js";
export { type Cursor, cursor } from "./tree/cursor.js";
export { type DrawOptions, drawTree } from "./tree/draw.js";
export { foldSubtree } from "./tree/fold.js";
export { addNested, type Nested, type NestedInput, type NestedOptions, toNested } from "./tree/nested.js";
export type { NodeId } from "./tree/node-id.js";
export { breadthFirst, postOrder } from "./tree/orders.js";
export type { InsertOptions } from "./tree/outline.js";
export { addRows, type FlatRow, type RowOptions } from "./tree/rows.js";
export type { RestoreOptions, TreeSnapshot } from "./tree/snapshot.js";
export { sortChildren } from "./tree/sort.js";
export { type PlaceOptions, Tree } from "./tree/tree.js";
export type { TreeWalk } from "./tree/walk.js";
export * from "./zipper/exports.js";
