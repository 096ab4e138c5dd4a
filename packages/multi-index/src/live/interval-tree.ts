// Finds the intervals of an index that contain a place, in O(log n) and as much again for each one found.
//
// It is a treap in the order of the intervals' low ends, and each node knows the highest end below it. Nodes are
// never changed: an edit copies its path, so a comparator that throws leaves the tree as it was.
import { type Cut, type IndexPlace, isBeforeCut } from "../keys/cut.js";

/** The entries between two cuts. A missing cut is the end of the index. */
export interface Interval {
  readonly low: Cut | undefined;
  readonly high: Cut | undefined;
}

export interface IntervalItem<V> extends Interval {
  readonly value: V;
  /** Orders items with the same low end. */
  readonly id: number;
  /** No item below has a higher one. */
  readonly priority: number;
}

interface Node<V> {
  readonly item: IntervalItem<V>;
  readonly left: Subtree<V>;
  readonly right: Subtree<V>;
  readonly highest: Cut | undefined;
}

type Subtree<V> = Node<V> | undefined;

export function compareCuts(a: Cut, b: Cut, compare: (a: unknown, b: unknown) => number): number {
  const order = compare(a.key, b.key);
  // Both serials may be infinite.
  return order !== 0 || a.fromSerial === b.fromSerial ? order : a.fromSerial - b.fromSerial;
}

export class IntervalTree<V> {
  readonly #compare: (a: unknown, b: unknown) => number;
  #root: Subtree<V>;
  #itemsMade = 0;

  constructor(compare: (a: unknown, b: unknown) => number) {
    this.#compare = compare;
  }

  get isEmpty(): boolean {
    return this.#root === undefined;
  }

  add({ low, high }: Interval, value: V): IntervalItem<V> {
    const item = { low, high, value, id: this.#itemsMade++, priority: Math.random() };
    this.#root = this.#insert(this.#root, item);
    return item;
  }

  delete(item: IntervalItem<V>): void {
    this.#root = this.#remove(this.#root, item);
  }

  forEachContaining(place: IndexPlace, visit: (value: V) => void): void {
    this.#search(this.#root, place, visit);
  }

  #search(start: Subtree<V>, place: IndexPlace, visit: (value: V) => void): void {
    for (let node = start; node !== undefined && this.#isBelow(place, node.highest); node = node.right) {
      this.#search(node.left, place, visit);
      const { low, high, value } = node.item;
      if (low !== undefined && isBeforeCut(place, low, this.#compare)) return;
      if (this.#isBelow(place, high)) visit(value);
    }
  }

  #isBelow(place: IndexPlace, high: Cut | undefined): boolean {
    return high === undefined || isBeforeCut(place, high, this.#compare);
  }

  #insert(node: Subtree<V>, item: IntervalItem<V>): Node<V> {
    if (node === undefined || item.priority > node.item.priority) {
      const { before, after } = this.#split(node, item);
      return this.#node(item, before, after);
    }
    return this.#comesBefore(item, node.item)
      ? this.#node(node.item, this.#insert(node.left, item), node.right)
      : this.#node(node.item, node.left, this.#insert(node.right, item));
  }

  #remove(node: Subtree<V>, item: IntervalItem<V>): Subtree<V> {
    if (node === undefined) return undefined;
    if (node.item === item) return this.#join(node.left, node.right);
    return this.#comesBefore(item, node.item)
      ? this.#node(node.item, this.#remove(node.left, item), node.right)
      : this.#node(node.item, node.left, this.#remove(node.right, item));
  }

  #split(node: Subtree<V>, item: IntervalItem<V>): { before: Subtree<V>; after: Subtree<V> } {
    if (node === undefined) return { before: undefined, after: undefined };
    if (this.#comesBefore(item, node.item)) {
      const { before, after } = this.#split(node.left, item);
      return { before, after: this.#node(node.item, after, node.right) };
    }
    const { before, after } = this.#split(node.right, item);
    return { before: this.#node(node.item, node.left, before), after };
  }

  /** Every item of `left` must come before every item of `right`. */
  #join(left: Subtree<V>, right: Subtree<V>): Subtree<V> {
    if (left === undefined || right === undefined) return left ?? right;
    return left.item.priority > right.item.priority
      ? this.#node(left.item, left.left, this.#join(left.right, right))
      : this.#node(right.item, this.#join(left, right.left), right.right);
  }

  #node(item: IntervalItem<V>, left: Subtree<V>, right: Subtree<V>): Node<V> {
    let highest = item.high;
    if (left !== undefined) highest = this.#higher(highest, left.highest);
    if (right !== undefined) highest = this.#higher(highest, right.highest);
    return { item, left, right, highest };
  }

  #higher(a: Cut | undefined, b: Cut | undefined): Cut | undefined {
    if (a === undefined || b === undefined) return undefined;
    return compareCuts(a, b, this.#compare) < 0 ? b : a;
  }

  #comesBefore(a: IntervalItem<V>, b: IntervalItem<V>): boolean {
    if (a.low === b.low) return a.id < b.id;
    if (a.low === undefined || b.low === undefined) return a.low === undefined;
    const order = compareCuts(a.low, b.low, this.#compare);
    return order === 0 ? a.id < b.id : order < 0;
  }
}
