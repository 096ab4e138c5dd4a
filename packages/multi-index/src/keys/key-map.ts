// A map whose keys are equal as they are in an index: as in a Map, but for tuples and Dates, which compare by value.
import { ChurnMap, isDate } from "@holdfast/writer/internal";
import { hashOf } from "./hash.js";
import { compareKeys } from "./keys.js";

type Composite = Date | readonly unknown[];

interface ChainEntry<V> {
  readonly key: Composite;
  value: V;
  next: ChainEntry<V> | undefined;
}

function isComposite(key: unknown): key is Composite {
  return typeof key === "object" && (Array.isArray(key) || isDate(key));
}

/** No value may be `undefined`. A key that is added is kept, so it must be a private copy. */
export class KeyMap<V> {
  size = 0;
  readonly #plain = new ChurnMap<unknown, V>();
  /** The tuples and Dates by hash, each hash with a chain of the entries that share it. */
  #chains: ChurnMap<number, ChainEntry<V>> | undefined;

  get(key: unknown): V | undefined {
    return isComposite(key) ? this.#entryOf(key)?.value : this.#plain.get(key);
  }

  /** `key` must be absent. */
  add(key: unknown, value: V): void {
    this.size++;
    if (isComposite(key)) this.#link(key, value);
    else this.#plain.add(key, value);
  }

  /** `key` must be present. */
  replace(key: unknown, value: V): void {
    if (isComposite(key)) this.#entryOf(key)!.value = value;
    else this.#plain.replace(key, value);
  }

  /** `key` must be present. */
  delete(key: unknown): void {
    this.size--;
    if (isComposite(key)) this.#unlink(key, this.#chains!);
    else this.#plain.delete(key);
  }

  /** In no useful order. */
  values(): V[] {
    const values = [...this.#plain.values()];
    for (let entry of this.#chains?.values() ?? []) {
      for (values.push(entry.value); entry.next !== undefined; entry = entry.next)
        values.push(entry.next.value);
    }
    return values;
  }

  #entryOf(key: Composite): ChainEntry<V> | undefined {
    let entry = this.#chains?.get(hashOf(key));
    while (entry !== undefined && compareKeys(entry.key, key) !== 0) entry = entry.next;
    return entry;
  }

  #link(key: Composite, value: V): void {
    this.#chains ??= new ChurnMap();
    const hash = hashOf(key);
    const head = this.#chains.get(hash);
    if (head === undefined) this.#chains.add(hash, { key, value, next: undefined });
    else head.next = { key, value, next: head.next };
  }

  #unlink(key: Composite, chains: ChurnMap<number, ChainEntry<V>>): void {
    const hash = hashOf(key);
    let entry = chains.get(hash)!;
    if (entry.next === undefined) {
      chains.delete(hash);
    } else if (compareKeys(entry.key, key) === 0) {
      chains.replace(hash, entry.next);
    } else {
      while (compareKeys(entry.next!.key, key) !== 0) entry = entry.next!;
      entry.next = entry.next!.next;
    }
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
