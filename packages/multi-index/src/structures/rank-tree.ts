// A B+tree of slots that counts what lies under each node, and so is addressed by position (rank).
//
//                  branch   size 6   [ 7   2 ]
//                                      |   |
//   leaves   size 3   [ 7  4  9 ] -----+   +----- [ 2  5  8 ]   size 3
//
// Entries are in the order of (key, slot). Branches hold their keys; leaves either do too, or leave them in the
// store's column. A caller first finds a rank, which may run a user's comparator and changes nothing, and then
// edits at that rank, which compares nothing and cannot fail.
//
// Invariants:
// 1. A branch's entry for a child is the first entry under that child, so no removed key lingers as a separator.
// 2. Only the root may be empty, and no node is full between calls.
// 3. Every node but the root has room for its full capacity.
import { FIRST_RANK, type Rank, type Slot, shiftRank } from "../core/ids.js";
import { searchKeys, searchLeads, searchSlots, type TreeKeys } from "./node-search.js";
import {
  BRANCH_CAPACITY,
  type CellsPerEntry,
  KEY_AND_LEADS,
  KEY_ONLY,
  NO_KEY,
  TreeNode,
} from "./tree-node.js";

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

/** How many entries {@link RankTree.rankNear} tries before it searches. */
const NEARBY = 4;

export class RankTree {
  #root: TreeNode;
  readonly #keys: TreeKeys | undefined;
  /** By slot: its leaf. Kept up only once {@link rankOfSlot} has needed it. */
  #leavesBySlot: TreeNode[] | undefined;

  constructor(keys?: TreeKeys) {
    this.#keys = keys;
    this.#root = new TreeNode(1, keys?.column === undefined ? this.#branchWidth() : NO_KEY, undefined);
  }

  get size(): number {
    return this.#root.size;
  }

  /** `rank` must be below the size. */
  locate(rank: Rank): Location {
    let node = this.#root;
    let index: number = rank;
    while (node.children !== undefined) {
      const children = node.children;
      let child = 0;
      while (index >= children[child]!.size) index -= children[child++]!.size;
      node = children[child]!;
    }
    return { leaf: node, index };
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
    return node.width === NO_KEY ? this.#keys?.column?.[node.slots[index]!] : node.cells[index * node.width];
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

  /** How many entries come before (`key`, `slot`). */
  rankOf(key: unknown, slot: Slot): Rank {
    let rank = 0;
    let node = this.#root;
    while (node.children !== undefined) {
      const child = this.#countBefore(node, 1, key, slot) - 1;
      rank += sizeBefore(node, child);
      node = node.children[child]!;
    }
    return (rank + this.#countBefore(node, 0, key, slot)) as Rank;
  }

  /** As {@link rankOf}, for a result that is at least `from` and probably not much more. */
  rankNear(from: Rank, key: unknown, slot: Slot): Rank {
    if (from === this.size) return from;
    const { leaf, index } = this.locate(from);
    if (leaf.width === KEY_AND_LEADS) {
      // Searching the leads costs less than fetching a single tuple.
      const count = this.#countBefore(leaf, index, key, slot);
      return count < leaf.count ? shiftRank(from, count - index) : this.rankOf(key, slot);
    }
    for (let near = index; near < Math.min(index + NEARBY, leaf.count); near++) {
      const order = this.#keys!.compare(this.keyIn(leaf, near), key) || leaf.slots[near]! - slot;
      if (order >= 0) return shiftRank(from, near - index);
    }
    return this.rankOf(key, slot);
  }

  /** As {@link rankOf}, but faster, for an entry that is known to be there and is the only one of its slot. */
  rankOfEntry(key: unknown, slot: Slot): Rank {
    let rank = 0;
    let node = this.#root;
    while (node.children !== undefined) {
      // An entry that is first in its leaf must lead to that leaf, and not to the end of the one before.
      const child = this.#countBefore(node, 1, key, (slot + 1) as Slot) - 1;
      rank += sizeBefore(node, child);
      node = node.children[child]!;
    }
    // Scanning a leaf is faster than fetching keys to compare.
    return (rank + node.slots.indexOf(slot)) as Rank;
  }

  /** The rank of the only entry of `slot`, found without comparing keys. The first call takes O(n). */
  rankOfSlot(slot: Slot): Rank {
    if (this.#leavesBySlot === undefined) {
      this.#leavesBySlot = [];
      for (const leaf of this.#leaves()) this.#noteLeaf(leaf);
    }
    let node = this.#leavesBySlot[slot]!;
    let rank = node.slots.indexOf(slot);
    for (; node.parent !== undefined; node = node.parent) {
      rank += sizeBefore(node.parent, node.parent.children!.indexOf(node));
    }
    return rank as Rank;
  }

  /** The ranks of all entries of `slot`, in O(n). */
  scanForSlot(slot: Slot): Rank[] {
    const ranks: Rank[] = [];
    let rank = FIRST_RANK;
    for (const leaf of this.#leaves()) {
      for (let index = 0; index < leaf.count; index++, rank++)
        if (leaf.slots[index] === slot) ranks.push(rank);
    }
    return ranks;
  }

  append(slot: Slot, key: unknown): void {
    let leaf = this.#root;
    while (leaf.children !== undefined) {
      leaf.size++;
      leaf = leaf.children[leaf.count - 1]!;
    }
    this.#insertInLeaf(leaf, leaf.count, slot, key);
    // Entries that arrive in order would leave every node half empty, so the split is at the end.
    for (let node = leaf; node.count === node.capacity; ) node = this.#split(node, node.count - 1);
  }

  insertAt(rank: Rank, slot: Slot, key: unknown): void {
    if (rank === this.size) {
      this.append(slot, key);
      return;
    }
    let leaf = this.#root;
    let index: number = rank;
    while (leaf.children !== undefined) {
      const children = leaf.children;
      leaf.size++;
      // Between two children it joins the first, so only rank 0 changes the first entry of any node.
      let child = 0;
      while (index > children[child]!.size) index -= children[child++]!.size;
      leaf = children[child]!;
    }
    this.#insertInLeaf(leaf, index, slot, key);
    if (rank === FIRST_RANK) {
      for (let branch = leaf.parent; branch !== undefined; branch = branch.parent)
        this.#copyFirstEntry(branch, 0);
    }
    for (let node = leaf; node.count === node.capacity; ) node = this.#split(node, node.count / 2);
  }

  removeAt(rank: Rank): void {
    this.#removeBelow(this.#root, rank);
    while (this.#root.children?.length === 1) {
      this.#root = this.#root.children[0]!;
      this.#root.parent = undefined;
    }
  }

  /** Follows a compaction, which keeps the order of the slots. */
  renumber(newSlots: Int32Array): void {
    this.#leavesBySlot = undefined;
    for (const { slots, count } of nodesBelow(this.#root)) {
      for (let index = 0; index < count; index++) slots[index] = newSlots[slots[index]!]!;
    }
  }

  /** Whether the links, counts and separators are right. The order of the keys is the store's to check. */
  isValid(): boolean {
    for (const node of nodesBelow(this.#root)) {
      const { children, count, size } = node;
      if (count >= node.capacity || (count === 0 && node !== this.#root)) return false;
      if (size !== (children === undefined ? count : sizeBefore(node, count))) return false;
      const isListed = (child: TreeNode, index: number): boolean =>
        child.parent === node &&
        child.slots[0] === node.slots[index] &&
        Object.is(this.keyIn(child, 0), this.keyIn(node, index));
      if (children !== undefined && !children.every(isListed)) return false;
    }
    return true;
  }

  #branchWidth(): CellsPerEntry {
    if (this.#keys === undefined) return NO_KEY;
    return this.#keys.compareLeads === undefined ? KEY_ONLY : KEY_AND_LEADS;
  }

  /** How many of a node's entries come before (`key`, `slot`), given that the first `known` do. */
  #countBefore(node: TreeNode, known: number, key: unknown, slot: Slot): number {
    const keys = this.#keys;
    if (keys === undefined) return searchSlots(node, known, slot);
    return node.width === KEY_AND_LEADS
      ? searchLeads(node, known, key, slot, keys)
      : searchKeys(node, known, key, slot, keys);
  }

  #insertInLeaf(leaf: TreeNode, index: number, slot: Slot, key: unknown): void {
    leaf.insertEntry(index, slot, key);
    leaf.size++;
    if (this.#leavesBySlot !== undefined) this.#leavesBySlot[slot] = leaf;
  }

  /** Returns the parent, which may be full in its turn. */
  #split(node: TreeNode, kept: number): TreeNode {
    if (node === this.#root) {
      this.#root = new TreeNode(BRANCH_CAPACITY, this.#branchWidth(), []);
      this.#root.insertChild(0, node, this.keyIn(node, 0));
      this.#root.size = node.size;
    }
    const parent = node.parent!;
    const right = node.splitOff(kept);
    parent.insertChild(parent.children!.indexOf(node) + 1, right, this.keyIn(right, 0));
    this.#noteLeaf(right);
    return parent;
  }

  #removeBelow(node: TreeNode, index: number): void {
    node.size--;
    const children = node.children;
    if (children === undefined) {
      node.removeEntry(index);
      return;
    }
    let child = 0;
    while (index >= children[child]!.size) index -= children[child++]!.size;
    this.#removeBelow(children[child]!, index);
    if (children[child]!.size === 0) {
      node.removeEntry(child);
      return;
    }
    if (index === 0) this.#copyFirstEntry(node, child);
    // The first child has no left neighbour, so it pairs with its right one.
    if (node.count > 1) this.#mergeIfSmall(node, Math.max(child - 1, 0));
  }

  /** Merges a child with the next. Merging only what fits in half a node keeps merges and splits from alternating. */
  #mergeIfSmall(parent: TreeNode, child: number): void {
    const left = parent.children![child]!;
    const right = parent.children![child + 1]!;
    if (left.count + right.count > left.capacity / 2) return;
    left.absorb(right);
    parent.removeEntry(child + 1);
    this.#noteLeaf(left);
  }

  #copyFirstEntry(branch: TreeNode, child: number): void {
    const node = branch.children![child]!;
    branch.setEntry(child, node.slotAt(0), this.keyIn(node, 0));
  }

  #noteLeaf(node: TreeNode): void {
    if (this.#leavesBySlot === undefined || node.children !== undefined) return;
    for (let index = 0; index < node.count; index++) this.#leavesBySlot[node.slotAt(index)] = node;
  }

  #leaves(): TreeNode[] {
    return nodesBelow(this.#root).filter((node) => node.children === undefined);
  }
}

/** How many entries lie under the first `count` children of a branch. */
function sizeBefore(branch: TreeNode, count: number): number {
  const children = branch.children!;
  let size = 0;
  for (let child = 0; child < count; child++) size += children[child]!.size;
  return size;
}

/** Every node of a tree, level by level, so that the leaves come last and in order. */
function nodesBelow(root: TreeNode): TreeNode[] {
  const nodes = [root];
  for (const node of nodes) if (node.children !== undefined) nodes.push(...node.children);
  return nodes;
}
