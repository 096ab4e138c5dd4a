import type { NodeId } from "./node-id.js";

/**
 * One change to a tree, as a listener of `subscribe` receives it. Its fields describe the moment of the change,
 * so applying a list of changes in order keeps a copy in step. By the end of the list, `node` may be deleted.
 */
export type TreeChange<T = unknown> =
  | {
      /** A node is new, or was brought back by undo or redo. A subtree gives one for each node, parents first. */
      readonly type: "add";
      /** The node, which has no children yet. */
      readonly node: NodeId;
      /** Its parent, or `undefined` for a root. */
      readonly parent: NodeId | undefined;
      /** The sibling it went ahead of, or `undefined` if it went last. */
      readonly before: NodeId | undefined;
      /** Its value. */
      readonly value: T;
    }
  | {
      /** A subtree was deleted. `clear` gives one for each root. */
      readonly type: "delete";
      /** The top of the subtree. */
      readonly node: NodeId;
      /** The parent it had, or `undefined` for a root. */
      readonly parent: NodeId | undefined;
      /** Every node of the subtree in pre-order, starting with `node`. */
      readonly nodes: readonly NodeId[];
      /** The value that each of `nodes` had. */
      readonly values: readonly T[];
    }
  | {
      /** A subtree has another parent, or another place among its siblings. */
      readonly type: "move";
      /** The top of the subtree. */
      readonly node: NodeId;
      /** Its new parent, or `undefined` for a root. */
      readonly parent: NodeId | undefined;
      /** The sibling it went ahead of, or `undefined` if it went last. */
      readonly before: NodeId | undefined;
      /** The parent it had, which may be `parent`. */
      readonly previousParent: NodeId | undefined;
    }
  | {
      /** A node's value was replaced. */
      readonly type: "set";
      /** The node. */
      readonly node: NodeId;
      /** Its new value. */
      readonly value: T;
      /** The value it had. */
      readonly previous: T;
    }
  | {
      /** A node of a scene has another local transform, which the scene's getters give. */
      readonly type: "transform";
      /** The node. Its descendants move with it, and are not listed. */
      readonly node: NodeId;
    }
  | {
      /** A node of a scene was shown or hidden. */
      readonly type: "visible";
      /** The node. Its descendants are not listed. */
      readonly node: NodeId;
      /** Its own new setting. */
      readonly visible: boolean;
    };
