// A B+tree of numbers that counts what lies under each node, and so is addressed by position (rank).
// It holds no keys: a caller first finds a rank with `search`, which may run user code and changes nothing,
// and then edits at that rank, which runs none and cannot fail.
//
// Invariants:
// 1. A branch's `items[i]` is the first entry under `children[i]`, so no removed entry lingers as a separator.
// 2. Only the root may be empty, and no node is full between calls.

export type Entries = Int32Array | Float64Array;

/** A node, and with it the tree below it. The root stays the same object as the tree grows and shrinks. */
export interface Tree {
  /** How many entries are under this node. */
  size: number;
  /** How many of `items` are in use. */
  count: number;
  items: Entries;
  children: Tree[] | undefined;
}

/** Compares the key of an entry with another key. */
export type EntryOrder = (entry: number, key: unknown) => number;

/** Branches are narrow because finding a rank adds up the sizes of their children. */
function capacityOf(node: Tree): number {
  return node.children ? 32 : 256;
}

/** A node over the first `count` of `items`, which also set the type of the entries. */
export function createTree(items: Entries, count: number, children?: Tree[]): Tree {
  return { size: children?.reduce((sum, child) => sum + child.size, 0) ?? count, count, items, children };
}

/**
 * How many entries come before `key` and `slot`. With no `order`, only slots are compared. `isEntry` promises that
 * `slot` is an entry under `key`; scanning the leaf for it is then faster than fetching keys to compare.
 */
export function search(
  node: Tree,
  order: EntryOrder | undefined,
  key: unknown,
  slot: number,
  isEntry?: boolean,
): number {
  // An entry that is first in its leaf must lead to that leaf, and not to the end of the one before.
  const before = isEntry ? slot + 1 : slot;
  for (let rank = 0; ; ) {
    const { items, children } = node;
    if (isEntry && !children) return rank + items.indexOf(slot);
    let low = children ? 1 : 0;
    for (let high = node.count; low < high; ) {
      const middle = (low + high) >> 1;
      const entry = items[middle]!;
      if ((order?.(entry, key) || (entry | 0) - before) < 0) low = middle + 1;
      else high = middle;
    }
    if (!children) return rank + low;
    node = children[--low]!;
    while (low) rank += children[--low]!.size;
  }
}

/** The leaf that holds `rank`, and its index there. */
export function leafAt(node: Tree, rank: number): { items: Entries; count: number; index: number } {
  for (let i = 0; node.children; i = 0) {
    while (rank >= node.children[i]!.size) rank -= node.children[i++]!.size;
    node = node.children[i]!;
  }
  return { items: node.items, count: node.count, index: rank };
}

export function entryAt(tree: Tree, rank: number): number | undefined {
  if (!(rank >= 0 && rank < tree.size)) return undefined;
  const { items, index } = leafAt(tree, rank);
  return items[index];
}

function putItem(node: Tree, index: number, entry: number): void {
  const count = node.count++;
  if (count === node.items.length) {
    const items = node.items;
    node.items = new (items.constructor as Int32ArrayConstructor)(Math.min(count * 4, capacityOf(node)));
    node.items.set(items);
  }
  if (index < count) node.items.copyWithin(index + 1, index, count);
  node.items[index] = entry;
}

function dropItem(node: Tree, index: number): void {
  node.items.copyWithin(index, index + 1, node.count--);
  node.children?.splice(index, 1);
}

/** Entries that arrive in order would leave every node half empty, so `isAppending` splits at the end. */
function splitChild(parent: Tree, index: number, isAppending: boolean): void {
  const left = parent.children![index]!;
  const kept = isAppending ? left.count - 1 : left.count / 2;
  const right = createTree(
    left.items.slice().copyWithin(0, kept),
    left.count - kept,
    left.children?.splice(kept),
  );
  left.count = kept;
  left.size -= right.size;
  putItem(parent, index + 1, right.items[0]!);
  parent.children!.splice(index + 1, 0, right);
}

function insertBelow(node: Tree, rank: number, entry: number): void {
  const isAppending = rank === node.size++;
  const children = node.children;
  if (!children) {
    putItem(node, rank, entry);
    return;
  }
  let i = isAppending ? node.count - 1 : 0;
  if (isAppending) rank = children[i]!.size;
  while (rank > children[i]!.size) rank -= children[i++]!.size;
  const child = children[i]!;
  insertBelow(child, rank, entry);
  if (!rank) node.items[i] = entry;
  if (child.count === capacityOf(child)) splitChild(node, i, isAppending);
}

export function insertAt(root: Tree, rank: number, entry: number): void {
  insertBelow(root, rank, entry);
  if (root.count === capacityOf(root)) {
    Object.assign(
      root,
      createTree(root.items.slice(0, 32), 1, [createTree(root.items, root.count, root.children)]),
    );
    splitChild(root, 0, rank === root.size - 1);
  }
}

function removeBelow(node: Tree, rank: number): number {
  node.size--;
  const children = node.children;
  if (!children) {
    const entry = node.items[rank]!;
    dropItem(node, rank);
    return entry;
  }
  let i = 0;
  while (rank >= children[i]!.size) rank -= children[i++]!.size;
  const child = children[i]!;
  const entry = removeBelow(child, rank);
  if (!rank) node.items[i] = child.items[0]!;
  const left = children[i && i - 1]!;
  const right = children[i || 1];
  if (!child.size) {
    dropItem(node, i);
  } else if (right && left.count + right.count <= capacityOf(left) / 2) {
    // Merging only what fits in half a node keeps a merge and a split from alternating.
    left.items.set(right.items.subarray(0, right.count), left.count);
    left.children?.push(...right.children!);
    left.count += right.count;
    left.size += right.size;
    dropItem(node, i || 1);
  }
  return entry;
}

/** Returns the entry that was at `rank`. */
export function removeAt(root: Tree, rank: number): number {
  const entry = removeBelow(root, rank);
  while (root.children?.length === 1) Object.assign(root, root.children[0]);
  return entry;
}

/** Gives each entry the slot that `moves` has for it, keeping its fraction. */
export function renumber(node: Tree, moves: Int32Array): void {
  const { items, children } = node;
  for (let i = 0; i < node.count; i++) {
    items[i] = moves[items[i]! | 0]! + (items[i]! % 1);
    if (children) renumber(children[i]!, moves);
  }
}
