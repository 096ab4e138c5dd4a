// A B+tree of slots that counts what lies under each node, and so is addressed by position (rank).
//
//                  branch   slots [ 7   2 ]   starts [ 0  3 ]
//                                   |   |
//   leaves         [ 7  4  9 ] -----+   +----- [ 2  5  8 ]
//
// Entries are in the order of (key, slot), and hold their keys abbreviated (see keys/abbreviator.ts). A caller first
// finds a rank, which may run a user's comparator and changes nothing, and then edits at that rank, which compares
// nothing and cannot fail.
//
// Invariants:
// 1. A branch's entry for a child is the first entry under that child, so no removed key lingers as a separator.
// 2. Only the root may be empty, and no node is full between calls.
// 3. Every node but the root has room for its full capacity.
import { FIRST_RANK, FIRST_SLOT, type Rank, type Slot } from "../core/ids.js";
import type { Abbreviator } from "../keys/abbreviator.js";
import type { SortedKeys } from "../keys/sort.js";
import { NO_CODES, TreeNode } from "./tree-node.js";

/** Where an entry is, until the tree next changes. */
export interface Location {
  readonly leaf: TreeNode;
  readonly index: number;
}

/** The ranks of a tree from `from` up to, but not including, `to`. */
export interface Stretch {
  readonly tree: RankTree;
  readonly from: Rank;
  readonly to: Rank;
}

/** Is given `slots[start]` up to, but not including, `slots[end]`. */
export type RunVisitor = (slots: Int32Array, start: number, end: number) => unknown;

/** Moving references costs far more than moving numbers, so a leaf that holds keys is smaller. */
const CAPACITY = { leaf: 256, leafWithKeys: 32, branch: 64 };
const PAST_EVERY_SLOT = (2 ** 30 - 1) as Slot;

export class RankTree {
  /** How often the codes have tied, so that real keys had to be compared. */
  ties = 0;
  #root: TreeNode;
  /** A tree without one has no keys. It is in the order of its slots, or in any order that its owner keeps. */
  readonly #abbreviator: Abbreviator | undefined;
  /** The key of each slot. Without it the nodes hold the keys, which lets a slot have several. */
  readonly #column: readonly unknown[] | undefined;
  /** The leaf that was found last, and the rank of its first entry. The next read is often there too. */
  #recent: TreeNode | undefined;
  #recentStart = 0;
  /** By slot: its leaf. Kept up only once {@link rankOfSlot} has needed it. */
  #leavesBySlot: TreeNode[] | undefined;

  constructor(abbreviator?: Abbreviator, column?: readonly unknown[]) {
    this.#abbreviator = abbreviator;
    this.#column = column;
    this.#root = this.#newNode(1, false);
  }

  get size(): number {
    return this.#root.size;
  }

  /** `rank` must be below the size. */
  locate(rank: Rank): Location {
    const index = rank - this.#recentStart;
    if (this.#recent === undefined || index < 0 || index >= this.#recent.count) this.#visitLeafAt(rank);
    return { leaf: this.#recent!, index: rank - this.#recentStart };
  }

  slotAt(rank: Rank): Slot | undefined {
    if (!(rank >= 0 && rank < this.size)) return undefined;
    const { leaf, index } = this.locate(rank);
    return leaf.slotAt(index);
  }

  /** `rank` must be below the size. */
  keyAt(rank: Rank): unknown {
    const { leaf, index } = this.locate(rank);
    return this.keyIn(leaf, index);
  }

  keyIn(node: TreeNode, index: number): unknown {
    return node.keys === undefined ? this.#column?.[node.slots[index]!] : node.keys[index];
  }

  /**
   * Visits the entries from rank `from` up to `to`, one leaf at a time, until `visit` returns true. In reverse the
   * last leaf comes first, and the caller reads each run from `end - 1` down. The tree must not change meanwhile.
   */
  forEachRun(from: number, to: number, isReverse: boolean, visit: RunVisitor): void {
    while (from < to) {
      const { leaf, index } = this.locate((isReverse ? to - 1 : from) as Rank);
      const length = Math.min(isReverse ? index + 1 : leaf.count - index, to - from);
      const start = isReverse ? index + 1 - length : index;
      if (visit(leaf.slots, start, start + length) === true) return;
      if (isReverse) to -= length;
      else from += length;
    }
  }

  /** How many entries come before (`key`, `slot`). Given `from`, it looks there first and returns no less. */
  rankOf(key: unknown, slot: Slot, from?: Rank): Rank {
    this.#abbreviator?.abbreviate(key);
    return this.#search(key, slot, from);
  }

  stretchOf(key: unknown): Stretch {
    const from = this.rankOf(key, FIRST_SLOT);
    return { tree: this, from, to: this.#search(key, PAST_EVERY_SLOT, from) };
  }

  /** The slot of the first entry with `key`. */
  find(key: unknown): Slot | undefined {
    const rank = this.rankOf(key, FIRST_SLOT);
    if (rank === this.size) return undefined;
    const { leaf, index } = this.locate(rank);
    return this.#compareKey(leaf, index, key) === 0 ? leaf.slotAt(index) : undefined;
  }

  /** The rank of the only entry of `slot`, found without its key. The first call takes O(n). */
  rankOfSlot(slot: Slot): Rank {
    let node = (this.#leavesBySlot ?? this.#mapLeaves())[slot]!;
    let rank = node.slots.indexOf(slot);
    for (; node.parent !== undefined; node = node.parent) {
      rank += node.parent.starts![node.parent.children!.indexOf(node)]!;
    }
    return rank as Rank;
  }

  append(slot: Slot): void {
    this.insertAt(this.size as Rank, slot);
  }

  /** Fills an empty tree. Entry `i` is `slots[i]` with `keys[i]`. */
  load(slots: readonly Slot[], keys: readonly unknown[], { positions, codes }: SortedKeys): void {
    for (let rank = 0; rank < positions.length; rank++) {
      const i = positions[rank]!;
      this.#insert(rank, slots[i]!, this.#root.keys && keys[i], codes, i);
    }
  }

  insertAt(rank: Rank, slot: Slot, key?: unknown): void {
    this.#abbreviator?.abbreviateStored(key);
    this.#insert(rank, slot, key, this.#abbreviator?.codes ?? NO_CODES, 0);
  }

  removeAt(rank: Rank): void {
    this.#recent = undefined;
    this.#removeBelow(this.#root, rank);
    while (this.#root.children?.length === 1) {
      this.#root = this.#root.children[0]!;
      this.#root.parent = undefined;
    }
  }

  /** Follows a compaction, which keeps the order of the slots. */
  renumber(newSlots: Int32Array): void {
    this.#leavesBySlot = undefined;
    for (const { slots, count } of this.#nodes()) {
      for (let index = 0; index < count; index++) slots[index] = newSlots[slots[index]!]!;
    }
  }

  /** Whether the links, counts and separators are right. The order of the keys is the store's to check. */
  isValid(): boolean {
    return this.#nodes().every((node) => {
      const { children, count, starts } = node;
      if (count >= this.#capacityOf(node) || (count === 0 && node !== this.#root)) return false;
      const isListed = (child: TreeNode, index: number): boolean =>
        child.parent === node &&
        child.slots[0] === node.slots[index] &&
        starts![index]! + child.size === (index + 1 < count ? starts![index + 1] : node.size);
      return children === undefined ? node.size === count : children.every(isListed);
    });
  }

  /** How many of a node's entries come before (`key`, `slot`), given that the first `low` do. */
  #countBefore(node: TreeNode, low: number, key: unknown, slot: Slot, reach: number): number {
    if (node.width > 0) low = node.skipLower(low, this.#abbreviator!.codes);
    // A binary search whose probes go no further than `reach`, which starts small if the answer is likely near.
    for (let high = node.count; low < high; reach *= 4) {
      const middle = Math.min(low + reach - 1, (low + high) >> 1);
      if ((this.#compareKey(node, middle, key) || node.slots[middle]! - slot) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Compares an entry's key with `key`, which must be the one that was abbreviated last. */
  #compareKey(node: TreeNode, index: number, key: unknown): number {
    const abbreviator = this.#abbreviator;
    if (abbreviator === undefined) return 0;
    for (let part = 0; part < node.width; part++) {
      const code = node.codes[index * node.width + part]!;
      if (code !== abbreviator.codes[part]) return code < abbreviator.codes[part]! ? -1 : 1;
    }
    if (abbreviator.isExact) return 0;
    this.ties++;
    return abbreviator.compare(this.keyIn(node, index), key);
  }

  #search(key: unknown, slot: Slot, from: Rank | undefined): Rank {
    if (from !== undefined && from < this.size) {
      const { leaf, index } = this.locate(from);
      const count = this.#countBefore(leaf, index, key, slot, 1);
      if (count < leaf.count) return (from + count - index) as Rank;
    }
    let node = this.#root;
    let start = 0;
    const reach = node.width > 0 ? 1 : CAPACITY.leaf;
    while (node.children !== undefined) {
      const child = this.#countBefore(node, 1, key, slot, reach) - 1;
      start += node.starts![child]!;
      node = node.children[child]!;
    }
    this.#recent = node;
    this.#recentStart = start;
    return Math.max(start + this.#countBefore(node, 0, key, slot, reach), from ?? 0) as Rank;
  }

  #visitLeafAt(rank: Rank): void {
    let node = this.#root;
    let start = 0;
    while (node.children !== undefined) {
      const starts = node.starts!;
      let child = 0;
      while (child + 1 < node.count && start + starts[child + 1]! <= rank) child++;
      start += starts[child]!;
      node = node.children[child]!;
    }
    this.#recent = node;
    this.#recentStart = start;
  }

  #insert(rank: number, slot: Slot, key: unknown, codes: Float64Array, source: number): void {
    const isLast = rank === this.size;
    let node = this.#root;
    let index = rank;
    this.#recent = undefined;
    while (node.children !== undefined) {
      const starts = node.starts!;
      node.size++;
      // Between two children it joins the first, so only rank 0 changes the first entry of any node.
      if (rank === FIRST_RANK) node.setEntry(0, slot, key, codes, source);
      let child = node.count - 1;
      for (; child > 0 && starts[child]! >= index; child--) starts[child]!++;
      index -= starts[child]!;
      node = node.children[child]!;
    }
    node.openEntry(index, this.#capacityOf(node));
    node.setEntry(index, slot, key, codes, source);
    node.size++;
    if (this.#leavesBySlot !== undefined) this.#leavesBySlot[slot] = node;
    // Entries that arrive in order would leave every node half empty, so their split is at the end.
    while (node.count === this.#capacityOf(node))
      node = this.#split(node, isLast ? node.count - 1 : node.count / 2);
  }

  /** Returns the parent, which may be full in its turn. */
  #split(node: TreeNode, kept: number): TreeNode {
    if (node === this.#root) {
      this.#root = this.#newNode(CAPACITY.branch, true);
      this.#root.insertChild(0, node);
    }
    const parent = node.parent!;
    const right = this.#newNode(node.count, node.children !== undefined);
    right.takeFrom(node, kept);
    parent.insertChild(parent.children!.indexOf(node) + 1, right);
    this.#noteLeaf(right);
    return parent;
  }

  #removeBelow(node: TreeNode, index: number): void {
    node.size--;
    const { children, starts } = node;
    if (children === undefined) {
      node.removeEntry(index);
      return;
    }
    let child = node.count - 1;
    for (; starts![child]! > index; child--) starts![child]!--;
    this.#removeBelow(children[child]!, index - starts![child]!);
    if (children[child]!.size === 0) {
      node.removeEntry(child);
      return;
    }
    if (index === starts![child]) node.copyFirstOf(child);
    // The first child has no left neighbour, so it pairs with its right one.
    if (node.count > 1) this.#mergeIfSmall(node, Math.max(child - 1, 0));
  }

  /** Merges a child with the next. Merging only what fits in half a node keeps merges and splits from alternating. */
  #mergeIfSmall(parent: TreeNode, child: number): void {
    const left = parent.children![child]!;
    const right = parent.children![child + 1]!;
    if (left.count + right.count > this.#capacityOf(left) / 2) return;
    left.takeFrom(right, 0);
    parent.removeEntry(child + 1);
    this.#noteLeaf(left);
  }

  #capacityOf({ children, keys }: TreeNode): number {
    if (children !== undefined) return CAPACITY.branch;
    return keys === undefined ? CAPACITY.leaf : CAPACITY.leafWithKeys;
  }

  #newNode(room: number, isBranch: boolean): TreeNode {
    const hasKeys = this.#abbreviator !== undefined && this.#column === undefined;
    return new TreeNode(room, this.#abbreviator?.width ?? 0, hasKeys, isBranch);
  }

  #mapLeaves(): TreeNode[] {
    const nodes = this.#nodes();
    // An array that is filled in no order has to have its length first, or it becomes a hash table.
    const highest = nodes.reduce((most, { slots }) => Math.max(most, ...slots), 0);
    this.#leavesBySlot = new Array<TreeNode>(highest + 1);
    for (const node of nodes) this.#noteLeaf(node);
    return this.#leavesBySlot;
  }

  #noteLeaf(node: TreeNode): void {
    if (this.#leavesBySlot === undefined || node.children !== undefined) return;
    for (let index = 0; index < node.count; index++) this.#leavesBySlot[node.slotAt(index)] = node;
  }

  #nodes(): TreeNode[] {
    const nodes = [this.#root];
    for (const node of nodes) if (node.children !== undefined) nodes.push(...node.children);
    return nodes;
  }
}
