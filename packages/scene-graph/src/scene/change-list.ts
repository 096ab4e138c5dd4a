import { LazyIterator } from "@holdfast/writer/internal";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";

/**
 * The nodes of one update. They are read from the scene's own list, until the next update is about to overwrite it.
 * Only then, and only if an iterator is still under way, are they copied.
 */
export class ChangeList {
  readonly length: number;
  /** The node at an index, or `undefined` if it has been deleted. */
  nodeAt: (index: number) => NodeId | undefined;
  openIterators = 0;
  readonly #forest: Forest;

  constructor(forest: Forest, length: number, nodeAt: (index: number) => NodeId | undefined) {
    this.#forest = forest;
    this.length = length;
    this.nodeAt = nodeAt;
  }

  read(): IteratorObject<NodeId, undefined> {
    return new ChangedNodes(this);
  }

  /** Must be called before the scene's list changes. */
  detach(): void {
    if (this.openIterators === 0) return;
    const nodes = Array.from({ length: this.length }, (_, index) => this.nodeAt(index));
    this.nodeAt = (index) => (this.#forest.has(nodes[index]) ? nodes[index] : undefined);
  }
}

class ChangedNodes extends LazyIterator<NodeId> {
  /** `undefined` once the iterator is done. */
  #list: ChangeList | undefined;
  #index = 0;

  constructor(list: ChangeList) {
    super();
    this.#list = list;
    list.openIterators++;
  }

  next(): IteratorResult<NodeId, undefined> {
    const list = this.#list;
    let node: NodeId | undefined;
    while (node === undefined && list !== undefined && this.#index < list.length)
      node = list.nodeAt(this.#index++);
    if (node === undefined) this.return();
    // With a single result literal, an optimised `for…of` allocates none.
    return { done: node === undefined, value: node } as IteratorResult<NodeId, undefined>;
  }

  override return(): IteratorResult<NodeId, undefined> {
    if (this.#list !== undefined) this.#list.openIterators--;
    this.#list = undefined;
    return { done: true, value: undefined };
  }
}
