import { LazyIterator } from "@holdfast/writer/internal";
import type { Resource } from "./resource.js";

/**
 * The keys of the current resources. It walks a Set and not the table of keys, since a Set's iterator survives any
 * change. Unlike a generator, and like a Map's iterator, it can go on after a loop has left it early.
 */
export class KeyIterator<K, V> extends LazyIterator<K> {
  readonly #resources: Iterable<Resource<K, V>>;

  constructor(alive: ReadonlySet<Resource<K, V>>) {
    super();
    this.#resources = alive.values();
  }

  next(): IteratorResult<K, undefined> {
    for (const { key, state, isRetired } of this.#resources) {
      if (isRetired || state === "queued") continue;
      // A Map gives the key -0 back as 0.
      return { done: false, value: Object.is(key, -0) ? (0 as K) : key };
    }
    return { done: true, value: undefined };
  }
}
