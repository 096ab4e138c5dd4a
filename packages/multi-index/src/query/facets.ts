// How many of a filter's records have each key of a store, once or kept up to date.
import type { Slot } from "../core/ids.js";
import { KeyMap } from "../keys/key-map.js";
import { compareKeys, copyKey } from "../keys/keys.js";
import { EVERYWHERE, isSameEntries, type Result } from "../live/feed.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import type { Filter, Matches } from "./filter.js";
import { cacheOf } from "./query-cache.js";
import { QueryFeed } from "./query-feed.js";

type Facets = ReadonlyMap<unknown, number>;

interface KeyCount {
  readonly key: unknown;
  count: number;
}

export class FacetCounts {
  readonly #store: KeyedStore<object>;
  readonly #byKey = new KeyMap<KeyCount>();
  /** Absent once a key has come or gone. */
  #sorted: KeyCount[] | undefined;

  constructor(filter: Filter, store: KeyedStore<object>, matches: Matches) {
    this.#store = store;
    if (Array.isArray(matches)) for (const slot of matches) this.addKeys(store.storedAt(slot), 1);
    else
      cacheOf(filter.engine)
        .codesOf(store)
        .count(filter.takesAll ? undefined : matches, (key, count) => this.#add(key, count));
  }

  /** Counts a record, by what the store's column holds for it, or takes it back. */
  addKeys(stored: unknown, sign: 1 | -1): void {
    for (const key of this.#store.keysIn(stored)) this.#add(key, sign);
  }

  toMap(): Map<unknown, number> {
    const store = this.#store;
    // The keys of a comparator may have been changed in place.
    if (this.#sorted === undefined || store.runsUserCode) {
      this.#sorted = this.#byKey
        .values()
        .sort((a, b) => store.compare(a.key, b.key) || compareKeys(a.key, b.key));
    }
    const facets = new Map<unknown, number>();
    let shown: unknown;
    for (const { key, count } of this.#sorted) {
      // Keys that a comparator takes as equal are counted under the first of them.
      if (store.runsUserCode && facets.size > 0 && store.compare(shown, key) === 0) {
        facets.set(shown, facets.get(shown)! + count);
      } else {
        shown = copyKey(key);
        facets.set(shown, count);
      }
    }
    return facets;
  }

  #add(key: unknown, count: number): void {
    const known = this.#byKey.get(key);
    if (known === undefined) this.#byKey.add(key, { key, count });
    else known.count += count;
    if (known?.count === 0) this.#byKey.delete(key);
    if (known === undefined || known.count === 0) this.#sorted = undefined;
  }
}

export class FacetsFeed extends QueryFeed<Facets> {
  readonly #store: KeyedStore<object>;
  #counts!: FacetCounts;
  /** By slot, with holes for the records that do not match: what the store's column held when it was counted. */
  #counted: unknown[] = [];

  constructor(filter: Filter, store: KeyedStore<object>) {
    super(filter);
    this.#store = store;
  }

  isSame(known: Facets, current: Facets): boolean {
    return known.size === current.size && isSameEntries([...known], [...current], Object.is);
  }

  protected load(): void {
    const matches = this.filter.matches();
    // Few matches leave the array sparse, and so small. For many, growing it would take most of the time.
    const counted: unknown[] = Array.isArray(matches) ? [] : new Array(this.engine.rows.nextSlot);
    matches.forEach((slot) => {
      counted[slot] = this.#store.storedAt(slot);
    });
    this.#counted = counted;
    this.#counts = new FacetCounts(this.filter, this.#store, matches);
  }

  protected apply(changed: readonly Slot[]): boolean {
    const counted = this.#counted;
    let hasChanged = false;
    for (const slot of changed) {
      const wasMatch = slot in counted;
      const isMatch = this.filter.test(slot);
      const stored = this.#store.storedAt(slot);
      if (wasMatch === isMatch && (!isMatch || Object.is(counted[slot], stored))) continue;
      hasChanged = true;
      if (isMatch) this.#counts.addKeys(stored, 1);
      if (wasMatch) this.#counts.addKeys(counted[slot], -1);
      if (isMatch) counted[slot] = stored;
      else delete counted[slot];
    }
    return hasChanged;
  }

  protected result(): Result<Facets> {
    return { value: Object.freeze(this.#counts.toMap()), lastWrite: 0, region: EVERYWHERE };
  }
}
