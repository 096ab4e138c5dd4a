// A map whose keys are equal as they are in an index. Each kind of key has a table of its own:
//
//   strings, numbers, …   ChurnMap   key -> value
//   other objects         ChurnMap   key -> value
//   tuples and Dates      ChurnMap   hash -> chain of the entries that share it
import { ChurnMap, isDate } from "@holdfast/writer/internal";
import { hashOf } from "./hash.js";
import { compareKeys } from "./keys.js";

type Composite = Date | readonly unknown[];

interface ChainEntry<V> {
  readonly key: Composite;
  value: V;
  next: ChainEntry<V> | undefined;
}

/** What the three tables have in common. */
interface Table<K, V> {
  get(key: K): V | undefined;
  add(key: K, value: V): void;
  replace(key: K, value: V): void;
  delete(key: K): void;
  values(): Iterable<V>;
}

class CompositeMap<V> implements Table<Composite, V> {
  readonly #chains = new ChurnMap<number, ChainEntry<V>>();

  get(key: Composite): V | undefined {
    return this.#entryOf(key)?.value;
  }

  add(key: Composite, value: V): void {
    const hash = hashOf(key);
    const head = this.#chains.get(hash);
    if (head === undefined) this.#chains.add(hash, { key, value, next: undefined });
    else head.next = { key, value, next: head.next };
  }

  replace(key: Composite, value: V): void {
    this.#entryOf(key)!.value = value;
  }

  delete(key: Composite): void {
    const hash = hashOf(key);
    let entry = this.#chains.get(hash)!;
    if (entry.next === undefined) {
      this.#chains.delete(hash);
    } else if (compareKeys(entry.key, key) === 0) {
      this.#chains.replace(hash, entry.next);
    } else {
      while (compareKeys(entry.next!.key, key) !== 0) entry = entry.next!;
      entry.next = entry.next!.next;
    }
  }

  *values(): Generator<V, undefined> {
    for (const head of this.#chains.values()) {
      for (let entry: ChainEntry<V> | undefined = head; entry !== undefined; entry = entry.next) {
        yield entry.value;
      }
    }
  }

  #entryOf(key: Composite): ChainEntry<V> | undefined {
    let entry = this.#chains.get(hashOf(key));
    while (entry !== undefined && compareKeys(entry.key, key) !== 0) entry = entry.next;
    return entry;
  }
}

/** No value may be `undefined`. A key that is added is kept, so it must be a private copy. */
export class KeyMap<V> {
  size = 0;
  readonly #primitives = new ChurnMap<unknown, V>();
  #objects: ChurnMap<object, V> | undefined;
  #composites: CompositeMap<V> | undefined;

  get(key: unknown): V | undefined {
    // Most keys are strings, and this way the call has one target.
    return typeof key === "string" ? this.#primitives.get(key) : this.#tableFor(key).get(key);
  }

  /** `key` must be absent. */
  add(key: unknown, value: V): void {
    this.#tableFor(key).add(key, value);
    this.size++;
  }

  /** `key` must be present. */
  replace(key: unknown, value: V): void {
    this.#tableFor(key).replace(key, value);
  }

  /** `key` must be present. */
  delete(key: unknown): void {
    this.#tableFor(key).delete(key);
    this.size--;
  }

  /** In no useful order. */
  values(): V[] {
    const tables = [this.#primitives, this.#objects, this.#composites];
    return tables.flatMap((table) => [...(table?.values() ?? [])]);
  }

  #tableFor(key: unknown): Table<unknown, V> {
    const isObject = (typeof key === "object" && key !== null) || typeof key === "function";
    if (!isObject) return this.#primitives;
    if (Array.isArray(key) || isDate(key)) {
      this.#composites ??= new CompositeMap();
      return this.#composites;
    }
    this.#objects ??= new ChurnMap();
    return this.#objects;
  }
}

/** A predicate that holds the first time that it is given each key. */
export function firstSighting(): (key: unknown) => boolean {
  const seen = new KeyMap<true>();
  return (key: unknown): boolean => {
    if (seen.get(key)) return false;
    seen.add(key, true);
    return true;
  };
}
