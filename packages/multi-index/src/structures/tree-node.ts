import { grown } from "@holdfast/writer/internal";
import type { Slot } from "../core/ids.js";
import { firstLead, fitsInLeads, secondLead } from "../keys/leads.js";

const LEAF_CAPACITY = 256;
/** Moving references costs far more than moving slots, so a leaf that holds keys is smaller. */
const KEYED_LEAF_CAPACITY = 32;
/** Branches are narrow because finding a rank adds up the sizes of their children. */
export const BRANCH_CAPACITY = 32;
/** How fast the only leaf of a small tree grows. */
const GROWTH = 4;

/** How many of a node's cells each entry has. */
export const NO_KEY = 0;
export const KEY_ONLY = 1;
export const KEY_AND_LEADS = 3;
export type CellsPerEntry = typeof NO_KEY | typeof KEY_ONLY | typeof KEY_AND_LEADS;

/** Where the leads are among an entry's cells. The key comes first. */
export const FIRST_LEAD = 1;
export const SECOND_LEAD = 2;

/** Shared by the nodes that hold no keys, which never write to it. */
const NO_CELLS: unknown[] = [];

/**
 * A node of a RankTree: a short array of entries, each a slot and perhaps a key. A leaf's entries are the tree's.
 * A branch has one entry for each child, a copy of that child's first.
 */
export class TreeNode {
  /** How many entries the leaves under this node hold. */
  size = 0;
  /** How many of `slots` are in use. */
  count = 0;
  slots: Int32Array;
  readonly width: CellsPerEntry;
  /** `width` cells for each of `slots`. */
  readonly cells: unknown[];
  /** Beside `slots`, in a branch. */
  readonly children: TreeNode[] | undefined;
  /** Whether every key that it has held was no more than its leads. */
  hasShortKeysOnly = true;
  parent: TreeNode | undefined = undefined;

  constructor(room: number, width: CellsPerEntry, children: TreeNode[] | undefined, cells?: unknown[]) {
    this.slots = new Int32Array(room);
    this.width = width;
    this.cells = width === NO_KEY ? NO_CELLS : (cells ?? []);
    this.children = children;
  }

  get capacity(): number {
    if (this.children !== undefined) return BRANCH_CAPACITY;
    return this.width === NO_KEY ? LEAF_CAPACITY : KEYED_LEAF_CAPACITY;
  }

  slotAt(index: number): Slot {
    return this.slots[index] as Slot;
  }

  setEntry(index: number, slot: Slot, key: unknown): void {
    const { cells, width } = this;
    this.slots[index] = slot;
    if (width === NO_KEY) return;
    cells[index * width] = key;
    if (width === KEY_ONLY) return;
    cells[index * width + FIRST_LEAD] = firstLead(key);
    cells[index * width + SECOND_LEAD] = secondLead(key);
    if (!fitsInLeads(key)) this.hasShortKeysOnly = false;
  }

  insertEntry(index: number, slot: Slot, key: unknown): void {
    if (this.count === this.slots.length) {
      this.slots = grown(this.slots, Math.min(this.count * GROWTH, this.capacity));
    }
    if (index < this.count) {
      this.slots.copyWithin(index + 1, index, this.count);
      // These only make room.
      if (this.width === KEY_ONLY) this.cells.splice(index, 0, key);
      else if (this.width === KEY_AND_LEADS) this.cells.splice(index * KEY_AND_LEADS, 0, key, key, key);
    }
    this.setEntry(index, slot, key);
    this.count++;
  }

  /** In a branch, this removes the child too. */
  removeEntry(index: number): void {
    this.slots.copyWithin(index, index + 1, this.count);
    if (this.width !== NO_KEY) this.cells.splice(index * this.width, this.width);
    this.children?.splice(index, 1);
    this.count--;
  }

  /** Leaves `size` as it is: the entries of the child have been counted already, or the caller counts them. */
  insertChild(index: number, child: TreeNode, firstKey: unknown): void {
    this.insertEntry(index, child.slotAt(0), firstKey);
    this.children!.splice(index, 0, child);
    child.parent = this;
  }

  /** Moves the entries from `index` on into a new node, and returns that. */
  splitOff(index: number): TreeNode {
    const { capacity, width } = this;
    const right = new TreeNode(
      capacity,
      width,
      this.children?.splice(index),
      this.cells.splice(index * width),
    );
    right.slots.set(this.slots.subarray(index, this.count));
    right.hasShortKeysOnly = this.hasShortKeysOnly;
    right.count = this.count - index;
    right.size = right.children?.reduce((sum, child) => sum + child.size, 0) ?? right.count;
    for (const child of right.children ?? []) child.parent = right;
    this.count = index;
    this.size -= right.size;
    return right;
  }

  /** Takes over the entries of the next node. They must fit. */
  absorb(right: TreeNode): void {
    this.slots.set(right.slots.subarray(0, right.count), this.count);
    this.cells.push(...right.cells);
    this.children?.push(...right.children!);
    for (const child of right.children ?? []) child.parent = this;
    this.hasShortKeysOnly &&= right.hasShortKeysOnly;
    this.count += right.count;
    this.size += right.size;
  }
}
