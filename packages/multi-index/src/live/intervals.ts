// Finds the intervals of an index that contain a place.
//
// Most views look at one key, or at the tuples with one first part: one group. Their intervals are in a small tree
// for that group, found by hashing, so the views of other groups cost a write nothing. The rest share one tree.
import type { IndexPlace } from "../keys/cut.js";
import { KeyMap } from "../keys/key-map.js";
import { compareKeys } from "../keys/keys.js";
import type { Addressing } from "./feed.js";
import { type Interval, type IntervalItem, IntervalTree } from "./interval-tree.js";

function isFilledTuple(key: unknown): key is unknown[] {
  return Array.isArray(key) && key.length > 0;
}

function groupOf(key: unknown): unknown {
  return isFilledTuple(key) ? key[0] : key;
}

export class Intervals<V> {
  readonly #addressing: Addressing;
  readonly #acrossGroups: IntervalTree<V>;
  readonly #byGroup = new KeyMap<IntervalTree<V>>();

  constructor(addressing: Addressing) {
    this.#addressing = addressing;
    this.#acrossGroups = new IntervalTree(addressing.compare);
  }

  add(interval: Interval, value: V): IntervalItem<V> {
    if (!this.#isWithinGroup(interval)) return this.#acrossGroups.add(interval, value);
    const group = groupOf(interval.low!.key);
    let tree = this.#byGroup.get(group);
    if (tree === undefined) {
      tree = new IntervalTree(this.#addressing.compare);
      this.#byGroup.add(group, tree);
    }
    return tree.add(interval, value);
  }

  delete(item: IntervalItem<V>): void {
    if (!this.#isWithinGroup(item)) {
      this.#acrossGroups.delete(item);
      return;
    }
    const group = groupOf(item.low!.key);
    const tree = this.#byGroup.get(group)!;
    tree.delete(item);
    if (tree.isEmpty) this.#byGroup.delete(group);
  }

  forEachContaining(place: IndexPlace, visit: (value: V) => void): void {
    this.#acrossGroups.forEachContaining(place, visit);
    if (this.#byGroup.size > 0) this.#byGroup.get(groupOf(place.key))?.forEachContaining(place, visit);
  }

  #isWithinGroup({ low, high }: Interval): boolean {
    // A comparator has its own idea of which keys are equal, so its keys cannot be hashed.
    if (low === undefined || high === undefined || this.#addressing.hasComparator) return false;
    const areAlike = isFilledTuple(low.key) === isFilledTuple(high.key);
    return areAlike && compareKeys(groupOf(low.key), groupOf(high.key)) === 0;
  }
}
