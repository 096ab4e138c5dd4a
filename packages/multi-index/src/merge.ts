import {
  checkArgument,
  checkStrictOptions,
  FUNCTION,
  ITERABLE,
  invalidArgument,
  type OptionRules,
} from "@holdfast/writer/internal";
import { checkRecord } from "./core/checks.js";
import type { Slot } from "./core/ids.js";
import { ABSENT } from "./core/store.js";
import { isDeeplyEqual } from "./deep-equality.js";
import { DuplicateKeyError } from "./errors.js";
import type { UniqueIndex } from "./indexes/hashed-index.js";
import type { UniqueOrderedIndex } from "./indexes/ordered-index.js";
import { internalsOf } from "./source.js";
import type { KeyedStore } from "./stores/keyed-store.js";

/** What {@link merge} deletes, and what it takes as unchanged. */
export interface MergeOptions<T> {
  /**
   * The stored records that the fetch covered: the collection, a lookup or a query. Those that the fetch lacks are
   * deleted. Without it, nothing is.
   */
  within?: Iterable<T> | undefined;
  /** Whether a stored record can stay in place of the fetched one. By default their contents are compared, deeply. */
  equals?: ((stored: T, fetched: T) => boolean) | undefined;
}

/** How many records {@link merge} changed. */
export interface MergeResult {
  /** Those with a new key. */
  inserted: number;
  /** Those that took the place of a different record with the same key. */
  updated: number;
  /** Those of `within` that the fetch lacked. */
  deleted: number;
}

const RULES: OptionRules<MergeOptions<object>> = { within: ITERABLE, equals: FUNCTION };

interface Differences {
  readonly added: object[];
  /** From a stored record to the fetched one. */
  readonly replacements: Map<object, object>;
  readonly missing: object[];
}

/** The slot of the stored record that has one of the keys of `record`. */
function findByKey(store: KeyedStore<object>, record: object): { slot: Slot; key: unknown } | undefined {
  const keys = store.keysIn(store.read(record, store.rows.nextSlot, ABSENT));
  // With no key, it could not be recognised, and every later merge would add it again.
  if (keys.length === 0) throw invalidArgument("record", `one that the index "${store.name}" holds`, record);
  for (const key of keys) {
    const slot = store.find(key);
    if (slot !== undefined) return { slot, key };
  }
  return undefined;
}

function compare(
  store: KeyedStore<object>,
  fetched: readonly object[],
  within: readonly object[],
  equals: (stored: object, fetched: object) => boolean,
): Differences {
  const rows = store.rows;
  const added: object[] = [];
  const replacements = new Map<object, object>();
  const fetchedBySlot = new Map<Slot, object>();
  for (const record of fetched) {
    checkRecord(record);
    const found = findByKey(store, record);
    if (found === undefined) {
      added.push(record);
      continue;
    }
    const earlier = fetchedBySlot.get(found.slot);
    if (earlier !== undefined) throw new DuplicateKeyError(store.name, found.key, earlier);
    fetchedBySlot.set(found.slot, record);
    const stored = rows.at(found.slot)!;
    if (!equals(stored, record)) replacements.set(stored, record);
  }
  const missing = within.filter((record) => {
    const slot = rows.slotOf(record);
    return slot !== undefined && !fetchedBySlot.has(slot);
  });
  return { added, replacements, missing };
}

/**
 * Brings a collection in step with fetched records, which a unique index matches to the stored ones. A stored record
 * that equals its fetched one stays the same object, and nobody hears of it. It is one transaction, in which records
 * may swap the keys of other unique indexes.
 *
 * @throws {@link DuplicateKeyError} if two fetched records, or a fetched one and one that stays, share a unique key.
 * @throws `ERR_INVALID_ARGUMENT` if `index` is not a unique index, or a record is not an object or has no key in it.
 * @throws `ERR_INVALID_OPTION`, `ERR_INVALID_KEY`, `ERR_DUPLICATE_RECORD`, `ERR_LIMIT` or `ERR_REENTRANT`.
 */
export function merge<T extends object, K>(
  index: UniqueIndex<T, K> | UniqueOrderedIndex<T, K>,
  fetched: Iterable<NoInfer<T>>,
  options?: NoInfer<MergeOptions<T>>,
): MergeResult;
export function merge(
  index: object,
  fetched: Iterable<object>,
  options: MergeOptions<object> = {},
): MergeResult {
  const internals = internalsOf(index);
  const store = internals?.store as KeyedStore<object> | undefined;
  if (store?.isUnique !== true) throw invalidArgument("index", "a unique index, such as issues.by.id", index);
  checkArgument("fetched", fetched, ITERABLE);
  checkStrictOptions(options, RULES);
  const { engine } = internals!;
  // Both are read before anything changes, since either may be a lookup in this collection.
  const records = [...fetched];
  const within = [...(options.within ?? [])];
  return engine.transaction(() => {
    const { added, replacements, missing } = engine.lock.holdDuring(() =>
      compare(store, records, within, options.equals ?? isDeeplyEqual),
    );
    // In this order, each step frees the keys that the next may need.
    const deleted = engine.deleteAll(missing);
    const updated = engine.updateAll(replacements.keys(), (stored) => replacements.get(stored)!);
    const inserted = added.length > 0 ? engine.insertAll(added) : 0;
    return { inserted, updated, deleted };
  });
}
