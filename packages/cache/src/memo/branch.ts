import { isObject } from "../options.js";

/**
 * A map from one argument to anything but `undefined`. Arguments compare as `Map` keys do. Indexes and strings are
 * properties of bare objects, which engines read several times as fast as a Map.
 */
export class Branch<T> {
  readonly #byIndex: Record<number, T | undefined> = Object.create(null);
  #byName: Record<string, T | undefined> | undefined;
  #byObject: WeakMap<object, T> | undefined;
  #others: Map<unknown, T> | undefined;
  /** Objects that have been collected still count. */
  size = 0;

  get(key: unknown): T | undefined {
    if (typeof key === "string") return this.#byName?.[key];
    if (isIndex(key)) return this.#byIndex[key];
    return isObject(key) ? this.#byObject?.get(key) : this.#others?.get(key);
  }

  /** Tells whether the key is new. */
  set(key: unknown, item: T): boolean {
    const isNew = this.get(key) === undefined;
    if (isNew) this.size++;
    if (typeof key === "string") {
      this.#byName ??= Object.create(null);
      this.#byName![key] = item;
    } else if (isIndex(key)) {
      this.#byIndex[key] = item;
    } else if (isObject(key)) {
      this.#byObject ??= new WeakMap();
      this.#byObject.set(key, item);
    } else {
      this.#others ??= new Map();
      this.#others.set(key, item);
    }
    return isNew;
  }

  /** The key must be there. */
  delete(key: unknown): void {
    this.size--;
    if (typeof key === "string") delete this.#byName![key];
    else if (isIndex(key)) delete this.#byIndex[key];
    else if (isObject(key)) this.#byObject!.delete(key);
    else this.#others!.delete(key);
  }
}

function isIndex(key: unknown): key is number {
  return typeof key === "number" && (key | 0) === key && key >= 0;
}
