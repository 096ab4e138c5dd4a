// A map for keys that are added and deleted over and over.
//
// V8 leaves a deleted entry in its hash chain until the Map is next rebuilt, and a large Map is seldom rebuilt.
// Adding and deleting one key beside 100,000 others would soon cost tens of thousands of steps each time. So new
// keys start in a small Map, which is rebuilt often, and move to the large one only when the small one is full.
//
// 1. A key is in at most one of the two Maps.
// 2. Every key of `settled` was added before every key of `recent`.

const MAX_RECENT = 256;

export class KeyTable<K, V extends object> {
  readonly #settled = new Map<K, V>();
  readonly #recent = new Map<K, V>();

  get size(): number {
    return this.#settled.size + this.#recent.size;
  }

  get(key: K): V | undefined {
    return this.#recent.get(key) ?? this.#settled.get(key);
  }

  /** The key must be absent. */
  add(key: K, value: V): void {
    if (this.#recent.size === MAX_RECENT) this.#settle();
    this.#recent.set(key, value);
  }

  delete(key: K): void {
    if (!this.#recent.delete(key)) this.#settled.delete(key);
  }

  /** In order of addition. Adding a key during the walk may make it skip others. */
  *values(): Generator<V, undefined> {
    yield* this.#settled.values();
    yield* this.#recent.values();
  }

  #settle(): void {
    for (const [key, value] of this.#recent) this.#settled.set(key, value);
    this.#recent.clear();
  }
}
