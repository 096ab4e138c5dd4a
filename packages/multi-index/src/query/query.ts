import {
  ANY,
  BOOLEAN,
  checkStrictOptions,
  compareBy,
  describeValue,
  FUNCTION,
  integerFrom,
  invalidArgument,
  invalidOption,
  type OptionRules,
  type Rule,
  tagOf,
} from "@holdfast/writer/internal";
import type { Slot } from "../core/ids.js";
import type { MultiIndex } from "../index.js";
import { forEachInOrder, RecordView } from "../indexes/record-view.js";
import { type Live, LiveView } from "../live/view.js";
import { type Internals, internalsOf } from "../source.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import type { SequencedStore } from "../stores/sequenced-store.js";
import { FacetCounts, FacetsFeed } from "./facets.js";
import { Filter } from "./filter.js";
import { PageFeed } from "./page-feed.js";
import {
  comparatorOrder,
  firstSlots,
  insertionOrder,
  keyOrder,
  listOrder,
  type SlotOrder,
} from "./slot-order.js";
import { readCondition } from "./terms.js";
import type { PageOptions, Query, QueryOptions, QueryPage } from "./types.js";

const COUNT = /* @__PURE__ */ integerFrom(0);
const PAGE_RULES: OptionRules<PageOptions> = { offset: COUNT, limit: COUNT };
const CONDITIONS: Rule = {
  expected: "an object with a condition for each index",
  accepts: (value) => tagOf(value) === "Object",
};
const QUERY_RULES: OptionRules<QueryOptions<object, unknown>> = {
  match: CONDITIONS,
  where: FUNCTION,
  orderBy: ANY,
  reverse: BOOLEAN,
};

/** The indexes that can serve one purpose. */
interface IndexKind {
  readonly description: string;
  includes(index: Internals<object>): boolean;
}

const KEYED: IndexKind = {
  description: "a unique, hashed or ordered index",
  includes: (index) => index.selectKey !== undefined,
};

const ORDERING: IndexKind = {
  description: "an ordered or sequenced index",
  includes: (index) => index.selectRange !== undefined || index.isList === true,
};

/** `refuse` is given what was expected, with the names that would do. */
function indexNamed(
  indexes: Record<string, unknown>,
  name: unknown,
  kind: IndexKind,
  refuse: (expected: string) => Error,
): Internals<object> {
  function find(candidate: unknown): Internals<object> | undefined {
    const isName = typeof candidate === "string" && Object.hasOwn(indexes, candidate);
    const index = isName ? internalsOf(indexes[candidate]) : undefined;
    return index !== undefined && kind.includes(index) ? index : undefined;
  }
  const index = find(name);
  if (index !== undefined) return index;
  const names = Object.keys(indexes).filter(find);
  throw refuse(
    `the name of ${kind.description} (${names.map((each) => describeValue(each)).join(", ") || "there is none"})`,
  );
}

function readPage(options: PageOptions): { offset: number; limit: number } {
  checkStrictOptions(options, PAGE_RULES);
  return { offset: options.offset ?? 0, limit: options.limit ?? Number.POSITIVE_INFINITY };
}

class CollectionQuery extends RecordView<object> {
  readonly #indexes: Record<string, unknown>;
  readonly #filter: Filter;
  readonly #order: SlotOrder;

  constructor(indexes: Record<string, unknown>, filter: Filter, order: SlotOrder) {
    super();
    this.#indexes = indexes;
    this.#filter = filter;
    this.#order = order;
    compareBy(this, () => [...this]);
  }

  get size(): number {
    return this.count();
  }

  count(): number {
    return this.#read(() => this.#filter.count());
  }

  page(options: PageOptions = {}): object[] {
    const { offset, limit } = readPage(options);
    const { records } = this.#filter.engine.rows;
    const slots = this.#firstSlots(offset + limit, this.#filter.passesWhere);
    return slots.slice(offset).map((slot) => records[slot]!);
  }

  facets(name: string): Map<unknown, number> {
    const store = this.#keyedStore(name);
    const filter = this.#filter.without(store);
    return this.#read(() => new FacetCounts(filter, store, filter.matches()).toMap());
  }

  live(options: PageOptions = {}): Live<QueryPage<object>> {
    const { offset, limit } = readPage(options);
    this.#filter.engine.rows.trackWrites();
    return new LiveView(new PageFeed(this.#filter, this.#order, offset, limit));
  }

  liveFacets(name: string): Live<ReadonlyMap<unknown, number>> {
    const store = this.#keyedStore(name);
    return new LiveView(new FacetsFeed(this.#filter.without(store), store));
  }

  *values(): IteratorObject<object, undefined> {
    const filter = this.#filter;
    const { rows, lock } = filter.engine;
    // `where` is asked as each record's turn comes, but a comparator must never see a record that it refuses.
    const hasComparator = this.#order.walk === undefined;
    const slots = this.#firstSlots(Number.POSITIVE_INFINITY, hasComparator ? filter.passesWhere : undefined);
    const { version, serials } = rows;
    for (const slotThen of slots) {
      const isUnchanged = rows.version === version;
      const slot = isUnchanged ? slotThen : rows.find(serials.serialOf(slotThen));
      if (slot === undefined) continue;
      const isMatch = lock.holdDuring(() =>
        isUnchanged ? hasComparator || filter.passesWhere(slot) : filter.test(slot),
      );
      if (isMatch) yield rows.records[slot]!;
    }
  }

  forEach(callback: (record: object, position: number, query: this) => void, thisArg?: unknown): void {
    forEachInOrder<object, this>(this, callback, thisArg);
  }

  get [Symbol.toStringTag](): string {
    return "Query";
  }

  #firstSlots(wanted: number, accepts: ((slot: Slot) => boolean) | undefined): Slot[] {
    const filter = this.#filter;
    return this.#read(() =>
      firstSlots(
        filter.engine.rows,
        this.#order,
        filter.candidates(),
        filter.candidateCount(),
        wanted,
        accepts,
      ),
    );
  }

  /** Keeps `where` and comparators from changing the collection, which would outdate the slots found so far. */
  #read<R>(work: () => R): R {
    const { rows, lock } = this.#filter.engine;
    rows.forReading();
    return lock.holdDuring(work);
  }

  #keyedStore(name: string): KeyedStore<object> {
    const index = indexNamed(this.#indexes, name, KEYED, (expected) =>
      invalidArgument("name", expected, name),
    );
    return index.store as KeyedStore<object>;
  }
}

function readOrder(
  indexes: Record<string, unknown>,
  filter: Filter,
  orderBy: unknown,
  isReverse: boolean,
): SlotOrder {
  if (orderBy === undefined) return insertionOrder(isReverse);
  if (typeof orderBy === "function") {
    return comparatorOrder(filter.engine.rows, orderBy as (a: object, b: object) => number, isReverse);
  }
  const { store, isList } = indexNamed(indexes, orderBy, ORDERING, (expected) =>
    invalidOption("orderBy", `a comparator or ${expected}`, orderBy),
  );
  if (isList) return listOrder(store as SequencedStore<object>, isReverse);
  return keyOrder(store as KeyedStore<object>, filter.terms, isReverse);
}

/**
 * The records of a collection that meet conditions on any of its indexes, in any order. Nothing is looked up until
 * a method of the result is called, and later changes to `options` have no effect.
 *
 * @throws `ERR_INVALID_OPTION` for an unknown option or condition, or a name that no suitable index has.
 * @throws `ERR_INVALID_KEY` for a key that its index could not hold.
 * @throws `ERR_INVALID_ARGUMENT` if `collection` is not a collection.
 */
export function query<T extends object, Indexes>(
  collection: MultiIndex<T, Indexes>,
  options?: NoInfer<QueryOptions<T, Indexes>>,
): Query<T, Indexes>;
export function query(collection: MultiIndex<object>, options: QueryOptions<object, unknown> = {}): unknown {
  const internals = internalsOf(collection);
  if (internals === undefined || internals.store !== undefined) {
    throw invalidArgument("collection", "a MultiIndex", collection);
  }
  checkStrictOptions(options, QUERY_RULES);
  const indexes = collection.by as Record<string, unknown>;
  const terms = Object.entries(options.match ?? {}).flatMap(([name, condition]) => {
    const index = indexNamed(indexes, name, KEYED, (expected) =>
      invalidOption("match", `keyed by ${expected}`, name),
    );
    return condition === undefined ? [] : readCondition(index, condition);
  });
  const filter = new Filter(internals.engine, terms, options.where);
  return new CollectionQuery(
    indexes,
    filter,
    readOrder(indexes, filter, options.orderBy, options.reverse ?? false),
  );
}
