// The three ways in which other modules join a forest, which knows of none of them.
import type { TreeChange } from "./changes.js";
import type { NodeId } from "./node-id.js";
import type { Row } from "./row.js";

/**
 * Keeps data of its own by row. It hears of each change as it is made, inside transactions too, and of an undo or
 * a rollback as the opposite changes. It runs in the middle of a change, so it must not call user code.
 *
 * The life of a row is `added`, then any number of times `deleted` and `restored`, then `deleted` and `released`.
 * An observer that joins later may hear `restored` or `released` for a row that it has never seen.
 */
export interface ForestObserver {
  /** The row has a new node, and is about to be linked. May throw only for lack of memory. */
  added?(row: Row): void;
  /** The row has been linked under its parent: it is new, moved, reordered or the top of a restored subtree. */
  attached?(row: Row): void;
  /** The row is about to leave its parent, to be moved, reordered or deleted. */
  detaching?(row: Row): void;
  /** The row has another value. */
  valueSet?(row: Row): void;
  /** The row has a new parent. */
  moved?(row: Row): void;
  /** For each row of a deleted subtree, parents first, while its id still resolves. The node may come back. */
  deleted(row: Row): void;
  /** For each row of a subtree that is back and linked, parents first. It has the id that it had. */
  restored?(row: Row): void;
  /** The row's deleted node is gone for good, and the row may be reused. */
  released?(row: Row): void;
  /** Every node is gone for good. The rows that were live get no calls of their own. */
  cleared(): void;
}

/** Something that each node has besides its value, such as a transform. It can be copied, compared and undone. */
export interface Trait {
  /** The key in `Forest.traits` of this trait, or of the one that it is a part of. */
  readonly name: "transform" | "visible";
  /** Only on the whole transform: its part that is most often set alone. */
  readonly position?: Trait;
  /** The state of a new node. */
  readonly initial: readonly number[];
  /** A copy of the row's state. */
  read(row: Row): number[];
  /** Sets what `read` gave, bit for bit. */
  write(row: Row, state: readonly number[]): void;
  /** What listeners are told once the node has this state. */
  describe(node: NodeId, state: readonly number[]): TreeChange<never>;
}

/** The changes to a forest, with arguments that are already checked. */
export interface Editor {
  add(value: unknown, parent: Row, before: Row): NodeId;
  move(row: Row, parent: Row, before: Row): void;
  set(row: Row, value: unknown): void;
  delete(top: Row): void;
  clear(): void;
  /** Makes the changes of `work` count as one call, for listeners and for undo. */
  asOneStep<Result>(work: () => Result): Result;
}

/** An editor that also logs the changes. Its methods end by running listeners and disposers. */
export interface Recorder extends Editor {
  /** Must be called before a trait is set. It may throw, to refuse that. */
  willChange(): void;
  /** Must be called once a trait of the row has been set, with the state that it had. */
  traitChanged(trait: Trait, row: Row, previous: readonly number[]): void;
}
