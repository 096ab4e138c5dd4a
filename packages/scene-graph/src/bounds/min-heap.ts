/** A priority queue of numbers, least key first. */
export class MinHeap<Item extends number> {
  readonly #keys: number[] = [];
  readonly #items: Item[] = [];

  get size(): number {
    return this.#keys.length;
  }

  /** The key of the item that `pop` would return, or `Infinity` if there is none. */
  get leastKey(): number {
    return this.#keys.length > 0 ? this.#keys[0]! : Infinity;
  }

  push(key: number, item: Item): void {
    const keys = this.#keys;
    const items = this.#items;
    let at = keys.length;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent]! <= key) break;
      keys[at] = keys[parent]!;
      items[at] = items[parent]!;
      at = parent;
    }
    keys[at] = key;
    items[at] = item;
  }

  /** The heap must not be empty. */
  pop(): Item {
    const keys = this.#keys;
    const items = this.#items;
    const least = items[0]!;
    const key = keys.pop()!;
    const item = items.pop()!;
    if (keys.length === 0) return least;
    let at = 0;
    for (let child = 1; child < keys.length; at = child, child = 2 * at + 1) {
      if (child + 1 < keys.length && keys[child + 1]! < keys[child]!) child++;
      if (key <= keys[child]!) break;
      keys[at] = keys[child]!;
      items[at] = items[child]!;
    }
    keys[at] = key;
    items[at] = item;
    return least;
  }
}
