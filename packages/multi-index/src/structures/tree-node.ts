import type { Slot } from "../core/ids.js";

/** How fast the only leaf of a small tree grows. */
const GROWTH = 4;

/** The square root of the size of a leaf, so that a scan takes about as many strides as steps. */
const STRIDE = 16;

export const NO_CODES = /* @__PURE__ */ new Float64Array(0);

/**
 * A node of a RankTree: a short list of entries, each a slot, `width` codes and perhaps a key. A leaf's entries are
 * the tree's. A branch has one entry for each child, a copy of that child's first.
 */
export class TreeNode {
  /** How many entries the leaves under this node hold. */
  size = 0;
  /** How many entries the node itself holds. */
  count = 0;
  slots: Int32Array;
  codes: Float64Array;
  readonly width: number;
  readonly keys: unknown[] | undefined;
  readonly children: TreeNode[] | undefined;
  /** For each child, how many entries lie under the children before it. */
  readonly starts: Int32Array | undefined;
  parent: TreeNode | undefined = undefined;

  constructor(room: number, width: number, hasKeys: boolean, isBranch: boolean) {
    this.slots = new Int32Array(room);
    this.codes = width === 0 ? NO_CODES : new Float64Array(room * width);
    this.width = width;
    this.keys = hasKeys ? [] : undefined;
    this.children = isBranch ? [] : undefined;
    this.starts = isBranch ? new Int32Array(room) : undefined;
  }

  slotAt(index: number): Slot {
    return this.slots[index] as Slot;
  }

  /**
   * The first index from `low` on whose first two codes are not below those sought. It scans in strides and then in
   * steps: unlike a binary search, that lets the processor predict the branches and fetch the codes ahead.
   */
  skipLower(low: number, sought: Float64Array): number {
    const { codes, width, count } = this;
    const offset = width > 1 ? 1 : 0;
    const first = sought[0]!;
    const second = sought[offset]!;
    for (let step = STRIDE; step > 0; step = step > 1 ? 1 : 0) {
      for (let at = (low + step - 1) * width; low + step <= count; low += step, at += step * width) {
        if (codes[at]! >= first && (codes[at]! > first || codes[at + offset]! >= second)) break;
      }
    }
    return low;
  }

  /** The entry's codes are those of entry `source` in `codes`. */
  setEntry(index: number, slot: Slot, key: unknown, codes: Float64Array, source: number): void {
    const width = this.width;
    this.slots[index] = slot;
    for (let part = 0; part < width; part++) this.codes[index * width + part] = codes[source * width + part]!;
    if (this.keys !== undefined) this.keys[index] = key;
  }

  /** Makes a branch's entry a copy of its child's first. */
  copyFirstOf(child: number): void {
    const node = this.children![child]!;
    this.setEntry(child, node.slotAt(0), node.keys?.[0], node.codes, 0);
  }

  /** Makes room for an entry, which the caller then sets. */
  openEntry(index: number, capacity: number): void {
    const { slots, codes, width, count } = this;
    if (count === slots.length) {
      this.slots = new Int32Array(Math.min(count * GROWTH, capacity));
      this.slots.set(slots);
      if (width > 0) this.codes = new Float64Array(this.slots.length * width);
      this.codes.set(codes);
    }
    if (index < count) {
      this.#shift(index, index + 1);
      this.keys?.splice(index, 0, undefined);
    }
    this.count++;
  }

  /** In a branch, this removes the child too. */
  removeEntry(index: number): void {
    this.#shift(index + 1, index);
    this.keys?.splice(index, 1);
    this.children?.splice(index, 1);
    this.count--;
    if (this.children !== undefined) this.recount();
  }

  insertChild(index: number, child: TreeNode): void {
    this.openEntry(index, this.slots.length);
    this.children!.splice(index, 0, child);
    this.copyFirstOf(index);
    this.recount();
  }

  /** Moves the entries of `source` from `index` on to the end of this node. They must fit. */
  takeFrom(source: TreeNode, index: number): void {
    const width = this.width;
    this.slots.set(source.slots.subarray(index, source.count), this.count);
    if (width > 0)
      this.codes.set(source.codes.subarray(index * width, source.count * width), this.count * width);
    this.keys?.push(...source.keys!.splice(index));
    this.children?.push(...source.children!.splice(index));
    this.count += source.count - index;
    source.count = index;
    this.recount();
    source.recount();
  }

  /** Sets `size`, `starts` and the children's `parent`, after entries have come or gone. */
  recount(): void {
    this.size = this.children === undefined ? this.count : 0;
    this.children?.forEach((child, index) => {
      child.parent = this;
      this.starts![index] = this.size;
      this.size += child.size;
    });
  }

  #shift(from: number, to: number): void {
    const { width, count } = this;
    this.slots.copyWithin(to, from, count);
    if (width > 0) this.codes.copyWithin(to * width, from * width, count * width);
  }
}
