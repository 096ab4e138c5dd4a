// A B+tree of numbers that counts what lies under each node, and so is addressed by position (rank).
// It knows nothing of keys: a caller first finds a rank with `search`, which may run user code and changes
// nothing, and then edits at that rank, which runs none and cannot fail.
//
// Invariants:
// 1. `size` is the number of entries under a node.
// 2. A branch's `items[i]` is the first entry under `children[i]`, so no removed entry lingers as a separator.
// 3. Only the root may be empty, and no node is full between calls.

export type Entries = Int32Array | Float64Array;

const LEAF_CAPACITY = 256;
/** Small, because finding a rank adds up the sizes of a branch's children. */
const BRANCH_CAPACITY = 32;

/** A node, and with it the tree below it. The root stays the same object as the tree grows and shrinks. */
export class RankTree {
  size = 0;
  /** How many of `#items` are in use. */
  #count = 0;
  #items: Entries;
  #children: RankTree[] | undefined;

  /** `storage` is the first leaf's. It sets the type of the entries, and is replaced as the tree grows. */
  constructor(storage: Entries) {
    this.#items = storage;
  }

  /** How many entries come before a point. `isBefore` must hold for the first entries and for no later one. */
  search(isBefore: (entry: number) => boolean): number {
    let rank = 0;
    for (let node: RankTree = this; ; ) {
      const items = node.#items;
      const children = node.#children;
      let low = children ? 1 : 0;
      for (let high = node.#count; low < high; ) {
        const middle = (low + high) >> 1;
        if (isBefore(items[middle]!)) low = middle + 1;
        else high = middle;
      }
      if (!children) return rank + low;
      node = children[--low]!;
      while (low) rank += children[--low]!.size;
    }
  }

  /** The leaf that holds `rank`: its entries, the index of `rank` in them, and how many are in use. */
  leafAt(rank: number): [items: Entries, index: number, count: number] {
    let node: RankTree = this;
    for (let children = node.#children; children; children = node.#children) {
      let i = 0;
      while (rank >= children[i]!.size) rank -= children[i++]!.size;
      node = children[i]!;
    }
    return [node.#items, rank, node.#count];
  }

  at(rank: number): number | undefined {
    if (!(rank >= 0 && rank < this.size)) return undefined;
    const leaf = this.leafAt(rank);
    return leaf[0][leaf[1]];
  }

  insertAt(rank: number, entry: number): void {
    this.#insert(rank, entry);
    if (this.#count < this.#capacity()) return;
    const child = new RankTree(this.#items);
    child.#become(this);
    this.#items = this.#allocate(BRANCH_CAPACITY);
    this.#items[0] = child.#items[0]!;
    this.#children = [child];
    this.#count = 1;
    this.#splitChild(0, rank === this.size - 1);
  }

  /** Returns the entry that was at `rank`. */
  removeAt(rank: number): number {
    const entry = this.#remove(rank);
    while (this.#children?.length === 1) this.#become(this.#children[0]!);
    return entry;
  }

  /** Replaces each entry. */
  map(replace: (entry: number) => number): void {
    for (let i = 0; i < this.#count; i++) {
      this.#items[i] = replace(this.#items[i]!);
      this.#children?.[i]?.map(replace);
    }
  }

  /** Whether the invariants hold, and `accepts` holds for each entry, taken in order. */
  isValid(accepts: (entry: number) => boolean): boolean {
    let size = 0;
    for (let i = 0; i < this.#count; i++) {
      const child = this.#children?.[i];
      const entry = this.#items[i]!;
      if (!(child ? child.size && child.#items[0] === entry && child.isValid(accepts) : accepts(entry))) {
        return false;
      }
      size += child?.size ?? 1;
    }
    return size === this.size && this.#count < this.#capacity();
  }

  #capacity(): number {
    return this.#children ? BRANCH_CAPACITY : LEAF_CAPACITY;
  }

  #allocate(length: number): Entries {
    return new (this.#items.constructor as new (length: number) => Entries)(length);
  }

  #become(node: RankTree): void {
    this.size = node.size;
    this.#count = node.#count;
    this.#items = node.#items;
    this.#children = node.#children;
  }

  #putItem(index: number, entry: number): void {
    const count = this.#count++;
    if (count === this.#items.length) {
      const larger = this.#allocate(Math.min(count * 4, LEAF_CAPACITY));
      larger.set(this.#items);
      this.#items = larger;
    }
    if (index < count) this.#items.copyWithin(index + 1, index, count);
    this.#items[index] = entry;
  }

  #dropItem(index: number): void {
    this.#items.copyWithin(index, index + 1, this.#count--);
    this.#children?.splice(index, 1);
  }

  #insert(rank: number, entry: number): void {
    const isLast = rank === this.size++;
    const children = this.#children;
    if (!children) {
      this.#putItem(rank, entry);
      return;
    }
    let i = 0;
    while (rank > children[i]!.size) rank -= children[i++]!.size;
    const child = children[i]!;
    child.#insert(rank, entry);
    this.#items[i] = child.#items[0]!;
    if (child.#count === child.#capacity()) this.#splitChild(i, isLast);
  }

  /** Entries that arrive in order would leave every node half empty, so `isAppending` splits at the end. */
  #splitChild(index: number, isAppending: boolean): void {
    const left = this.#children![index]!;
    const capacity = left.#count;
    const kept = isAppending ? capacity - 1 : capacity / 2;
    const right = new RankTree(this.#allocate(capacity));
    right.#items.set(left.#items.subarray(kept, capacity));
    right.#children = left.#children?.splice(kept);
    right.#count = capacity - kept;
    right.size = right.#children?.reduce((sum, child) => sum + child.size, 0) ?? right.#count;
    left.#count = kept;
    left.size -= right.size;
    this.#putItem(index + 1, right.#items[0]!);
    this.#children!.splice(index + 1, 0, right);
  }

  #remove(rank: number): number {
    this.size--;
    const children = this.#children;
    if (!children) {
      const entry = this.#items[rank]!;
      this.#dropItem(rank);
      return entry;
    }
    let i = 0;
    while (rank >= children[i]!.size) rank -= children[i++]!.size;
    const child = children[i]!;
    const entry = child.#remove(rank);
    this.#items[i] = child.#items[0]!;
    if (!child.size) this.#dropItem(i);
    else if (children.length > 1) this.#mergeIfSparse(i || 1);
    return entry;
  }

  /** Merging only what fits in half a node keeps a merge and a split from alternating. */
  #mergeIfSparse(index: number): void {
    const left = this.#children![index - 1]!;
    const right = this.#children![index]!;
    if (left.#count + right.#count > left.#capacity() / 2) return;
    left.#items.set(right.#items.subarray(0, right.#count), left.#count);
    left.#children?.push(...right.#children!);
    left.#count += right.#count;
    left.size += right.size;
    this.#dropItem(index);
  }
}
