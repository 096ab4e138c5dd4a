// Puts the records of a query in order. Many are found by walking an index and testing a bit for each entry, which
// stops once the page is full. Few, or those under a comparator, are sorted.
import { invalidArgument } from "@holdfast/writer/internal";
import { FIRST_RANK, type Rank, type Slot } from "../core/ids.js";
import type { Rows } from "../core/rows.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import type { Link, SequencedStore } from "../stores/sequenced-store.js";
import type { RankTree, Stretch } from "../structures/rank-tree.js";
import type { Bitset, SlotVisitor } from "./bitset.js";
import type { Matches } from "./filter.js";
import { type Term, WithinRange } from "./terms.js";

/** Sorting costs about as much for each record as walking past this many entries. */
const ENTRIES_PER_SORTED_RECORD = 32;
/** A selection sorts whenever it has gathered this many slots more than twice those it needs. */
const SPARE_SELECTED = 32;

export interface SlotOrder {
  /** It is 0 only for the same slot. */
  readonly compare: (a: Slot, b: Slot) => number;
  /** Visits the slots of a set in order. A comparator has no way to. */
  readonly walk: ((set: Bitset, visit: SlotVisitor) => void) | undefined;
}

/** An ordered or sequenced index, as an order sees it. */
interface OrderingIndex {
  /** Where a record that passes the query's terms may stand. */
  stretch(): Stretch;
  hasEntry(slot: Slot): boolean;
  /** Of two slots that have entries, by those that a walk meets first. */
  compare(a: Slot, b: Slot): number;
  /** Whether every record has exactly one entry. */
  readonly hasEachOnce: boolean;
}

function whole(tree: RankTree): Stretch {
  return { tree, from: FIRST_RANK, to: tree.size as Rank };
}

export function insertionOrder(isReverse: boolean): SlotOrder {
  return {
    compare: isReverse ? (a, b) => b - a : (a, b) => a - b,
    walk: (set, visit) => set.forEach(visit, isReverse),
  };
}

export function comparatorOrder(
  { records }: Rows<object>,
  comparator: (a: object, b: object) => number,
  isReverse: boolean,
): SlotOrder {
  const sign = isReverse ? -1 : 1;
  function compare(a: Slot, b: Slot): number {
    const order = comparator(records[a]!, records[b]!);
    if (typeof order !== "number") throw invalidArgument("The result of orderBy", "a number", order);
    return sign * (order || a - b);
  }
  return { compare, walk: undefined };
}

export function keyOrder(store: KeyedStore<object>, terms: readonly Term[], isReverse: boolean): SlotOrder {
  // A record with several keys may be within a range by one, and come first by another.
  const range = store.isMulti
    ? undefined
    : terms.find((term) => term instanceof WithinRange && term.store === store);
  const keyAt = (slot: Slot): unknown => store.keysAt(slot).at(isReverse ? -1 : 0);
  const index: OrderingIndex = {
    stretch: () => range?.lookUp()?.[0] ?? whole(store.treeOf(undefined)),
    hasEntry: (slot) => store.keysAt(slot).length > 0,
    compare: (a, b) => store.compare(keyAt(a), keyAt(b)),
    hasEachOnce: !store.isMulti && !store.isPartial,
  };
  return indexOrder(index, isReverse);
}

export function listOrder(store: SequencedStore<object>, isReverse: boolean): SlotOrder {
  const positionOf = (slot: Slot): number => (store.storedAt(slot) as Link).position;
  const index: OrderingIndex = {
    stretch: () => whole(store.positions()),
    hasEntry: (slot) => store.holds(slot),
    compare: (a, b) => positionOf(a) - positionOf(b),
    hasEachOnce: !store.isPartial,
  };
  return indexOrder(index, isReverse);
}

function indexOrder(index: OrderingIndex, isReverse: boolean): SlotOrder {
  const sign = isReverse ? -1 : 1;
  const compareEntries = (a: Slot, b: Slot): number => sign * (index.compare(a, b) || a - b);
  if (index.hasEachOnce) {
    return {
      compare: compareEntries,
      walk: (set, visit) => set.forEachIn(index.stretch(), visit, isReverse),
    };
  }
  return {
    compare(a: Slot, b: Slot): number {
      const hasEntry = index.hasEntry(a);
      if (hasEntry !== index.hasEntry(b)) return hasEntry ? -1 : 1;
      return hasEntry ? compareEntries(a, b) : sign * (a - b);
    },
    walk(set: Bitset, visit: SlotVisitor): void {
      const unvisited = set.copy();
      let isStopped = false;
      const visitOnce = (slot: Slot): boolean => {
        unvisited.delete(slot);
        isStopped = visit(slot) === true;
        return isStopped;
      };
      unvisited.forEachIn(index.stretch(), visitOnce, isReverse);
      if (!isStopped) unvisited.forEach(visit, isReverse);
    },
  };
}

/** Whether a walk is likely to find `wanted` of `count` slots sooner than a sort. */
function isWorthWalking(count: number, wanted: number, slotCount: number): boolean {
  return slotCount * Math.min(wanted / count, 1) < count * ENTRIES_PER_SORTED_RECORD;
}

/** The first `wanted` of those of the `count` matches that pass `accepts`, in order. No others are compared. */
export function firstSlots(
  rows: Rows<object>,
  order: SlotOrder,
  matches: Matches,
  count: number,
  wanted: number,
  accepts: (slot: Slot) => boolean = () => true,
): Slot[] {
  const found: Slot[] = [];
  if (wanted === 0) return found;
  if (order.walk !== undefined && !Array.isArray(matches) && isWorthWalking(count, wanted, rows.nextSlot)) {
    order.walk(matches, (slot) => accepts(slot) && found.push(slot) === wanted);
    return found;
  }
  // Once enough slots are known, one comparison with the last of them rules out most of the rest.
  let last: Slot | undefined;
  matches.forEach((slot) => {
    if (!accepts(slot) || (last !== undefined && order.compare(slot, last) > 0)) return;
    if (found.push(slot) < 2 * wanted + SPARE_SELECTED) return;
    found.sort(order.compare).length = wanted;
    last = found[wanted - 1];
  });
  return found.sort(order.compare).slice(0, wanted);
}
