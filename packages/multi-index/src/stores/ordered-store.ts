// The storage of an ordered index: one RankTree, with an entry for each pair of a key and a slot.
//
// A write is planned as the ranks at which entries leave and arrive. Applying or reverting the plan then needs no
// comparison, so a comparator that throws cannot stop either halfway.
//
// A run of insertions that cannot be refused is not filed until the tree is next needed. A long run is then sorted
// at once, as in a bulk load.
//
// How keys are abbreviated is learned from those that are there when the tree is built. If many new keys have come
// since, and their codes keep tying, the tree is built again. That changes no rank, so plans and scans stay valid.
//
// Invariants:
// 1. The keys of a multi-valued record are listed in the order of the index.
// 2. A write that finds an unstable key always stores a new value in the column, and so places the record anew.
// 3. The slots that are not filed yet are the highest in the column. Only the `tree` getter sees that state.
import { checkSize } from "../core/checks.js";
import { FIRST_RANK, FIRST_SLOT, type Rank, type Slot, shiftRank } from "../core/ids.js";
import type { Rows } from "../core/rows.js";
import { ABSENT } from "../core/store.js";
import { Abbreviator } from "../keys/abbreviator.js";
import type { KeyOrder } from "../keys/key-order.js";
import { isMutableKey } from "../keys/keys.js";
import { sortKeys } from "../keys/sort.js";
import { RankTree, type Stretch } from "../structures/rank-tree.js";
import { type KeyedDefinition, KeyedStore } from "./keyed-store.js";

/**
 * Holds an unstable key in the column. After a change in place the key is still the same object, so a new box is
 * what shows that the record was placed anew.
 */
class KeyBox {
  readonly key: unknown;

  constructor(key: unknown) {
    this.key = key;
  }
}

interface RankedKey {
  readonly rank: Rank;
  readonly key: unknown;
}

/** Both lists are in increasing order of rank. */
interface Exchange {
  /** With their ranks before the write. */
  readonly leaving: readonly RankedKey[];
  /** With their ranks after the write. */
  readonly arriving: readonly RankedKey[];
}

type Plan = Exchange | "file later";

/** With at least this share of the slots to file, sorting all of them anew is faster than filing one by one. */
const SHARE_WORTH_SORTING = 1 / 3;
/** Below this many, making a new tree costs more than it saves. */
const FEWEST_WORTH_SORTING = 32;
/** Building a tree costs about as much as this many ties for each entry. */
const TIES_WORTH_REBUILDING = 16;
/** A tree is worth building again once this share of its entries is new, or only this share is left. */
const SHARE_WORTH_RELEARNING = 1 / 4;

const NO_ENTRIES: readonly RankedKey[] = [];

export class OrderedStore<T extends object> extends KeyedStore<T, Plan> {
  readonly isOrdered = true;
  readonly order: KeyOrder;
  readonly compare: (a: unknown, b: unknown) => number;
  #tree: RankTree;
  /** Whether inserting a record can neither be refused nor call user code. */
  readonly #canFileLater: boolean;
  /** The slots from this one on are in the column, and not yet in the tree. */
  #firstUnfiled: Slot | undefined;
  #sizeWhenBuilt = 0;
  #addedSinceBuilt = 0;

  constructor(rows: Rows<T>, definition: KeyedDefinition<T>, order: KeyOrder) {
    super(rows, definition);
    this.order = order;
    this.compare = order.compare;
    this.#tree = this.#emptyTree(new Abbreviator(order, []));
    this.#canFileLater = !definition.unique && !definition.multi && !order.isCustom;
  }

  get tree(): RankTree {
    if (this.#firstUnfiled !== undefined) this.#fileTheRest(this.#firstUnfiled);
    if (this.#isPoorlyAbbreviated()) this.rebuild();
    return this.#tree;
  }

  get size(): number {
    return this.tree.size;
  }

  override get runsUserCode(): boolean {
    return this.order.isCustom;
  }

  override isUnstable(key: unknown): boolean {
    return this.order.isCustom && isMutableKey(key);
  }

  override keysIn(stored: unknown): readonly unknown[] {
    return this.order.isCustom && stored instanceof KeyBox ? [stored.key] : super.keysIn(stored);
  }

  treeOf(): RankTree {
    return this.tree;
  }

  rankBefore(key: unknown): Rank {
    return this.tree.rankOf(key, FIRST_SLOT);
  }

  rankAfter(key: unknown): Rank {
    return this.tree.rankOf(key, this.rows.nextSlot);
  }

  find(key: unknown): Slot | undefined {
    return this.tree.find(key);
  }

  stretchOfKey(key: unknown): Stretch {
    return this.tree.stretchOf(key);
  }

  count(key: unknown): number {
    const { from, to } = this.stretchOfKey(key);
    return to - from;
  }

  /** The entries of a slot, whose column holds `stored`. */
  entriesOf(slot: Slot, stored: unknown): readonly RankedKey[] {
    if (stored === ABSENT) return NO_ENTRIES;
    if (this.order.isCustom || this.isMulti) return this.#searchForEntries(slot, this.keysIn(stored));
    // A number is found fastest by a search. Any other key would have to be fetched and abbreviated first.
    const rank = typeof stored === "number" ? this.tree.rankOf(stored, slot) : this.tree.rankOfSlot(slot);
    return [{ rank, key: stored }];
  }

  plan(slot: Slot, old: unknown, next: unknown): Plan {
    if (this.#canFileLater && slot >= this.rows.nextSlot) return "file later";
    this.checkRoom(old, next);
    const leaving = this.entriesOf(slot, old);
    return { leaving, arriving: next === ABSENT ? NO_ENTRIES : this.#planArrivals(slot, next, leaving) };
  }

  apply(slot: Slot, _old: unknown, _next: unknown, plan: Plan): void {
    if (plan === "file later") this.#firstUnfiled ??= slot;
    else this.#exchange(slot, plan.leaving, plan.arriving);
  }

  revert(slot: Slot, _old: unknown, next: unknown, plan: Plan): void {
    if (plan !== "file later") this.#exchange(slot, plan.arriving, plan.leaving);
    else if (slot < (this.#firstUnfiled ?? this.rows.nextSlot))
      this.#exchange(slot, this.entriesOf(slot, next), []);
  }

  rebuild(): void {
    this.#firstUnfiled = undefined;
    const { keys, slots } = this.#listEntries();
    checkSize(keys.length);
    const abbreviator = new Abbreviator(this.order, keys);
    const sorted = sortKeys(keys, abbreviator);
    const { positions } = sorted;
    for (let i = 1; this.isUnique && i < positions.length; i++) {
      const key = keys[positions[i]!];
      const before = positions[i - 1]!;
      if (this.compare(keys[before], key) === 0) throw this.duplicateKey(key, slots[before]!);
    }
    this.#tree = this.#emptyTree(abbreviator);
    this.#tree.load(slots, keys, sorted);
    this.#sizeWhenBuilt = keys.length;
    this.#addedSinceBuilt = 0;
  }

  renumber(newSlots: Int32Array): void {
    // The column has been compacted already, so unfiled slots can no longer be told from the others. And a tree
    // that has shrunk a lot should let go of the strings that its abbreviator took from deleted records.
    const hasShrunk = this.#tree.size < this.#sizeWhenBuilt * SHARE_WORTH_RELEARNING;
    if (this.#firstUnfiled !== undefined || hasShrunk) this.rebuild();
    else this.#tree.renumber(newSlots);
  }

  protected override readValue(record: T, slot: Slot, old: unknown): unknown {
    const value = super.readValue(record, slot, old);
    if (!this.order.isCustom) return value;
    if (!this.isMulti) return isMutableKey(value) ? new KeyBox(value) : value;
    const keys = value as unknown[];
    return keys === old && keys.some(isMutableKey) ? [...keys] : keys;
  }

  protected override checkKey(key: unknown): void {
    if (this.order.isCustom) super.checkKey(key);
    const advice = this.order.admit(key);
    if (advice !== undefined) throw this.invalidKey(key, advice);
  }

  protected distinct(keys: unknown[]): unknown[] {
    if (keys.length < 2) return keys;
    // Sorting the keys themselves would put `undefined` last.
    const positions = [...keys.keys()].sort((a, b) => this.compare(keys[a], keys[b]));
    const sorted = positions.map((position) => keys[position]);
    return sorted.filter((key, i) => i === 0 || this.compare(sorted[i - 1], key) !== 0);
  }

  protected matchesColumn(): boolean {
    return this.tree.isValid() && this.findsEveryEntry();
  }

  /** A comparator needs the real key at every step of a search, so its keys are in the nodes. */
  #emptyTree(abbreviator: Abbreviator): RankTree {
    const column = this.isMulti || this.order.isCustom ? undefined : this.column;
    return new RankTree(abbreviator, column);
  }

  #isPoorlyAbbreviated(): boolean {
    const size = this.#sizeWhenBuilt;
    return (
      this.#tree.ties > (size + FEWEST_WORTH_SORTING) * TIES_WORTH_REBUILDING &&
      this.#addedSinceBuilt > this.#tree.size * SHARE_WORTH_RELEARNING &&
      !this.order.isCustom
    );
  }

  #fileTheRest(first: Slot): void {
    const end = this.rows.nextSlot;
    this.#firstUnfiled = undefined;
    if (end - first >= Math.max(end * SHARE_WORTH_SORTING, FEWEST_WORTH_SORTING)) {
      this.rebuild();
      return;
    }
    for (let slot = first; slot < end; slot++) {
      const key = this.column[slot];
      if (key !== ABSENT) this.#add(this.#tree.rankOf(key, slot), slot, key);
    }
  }

  #add(rank: Rank, slot: Slot, key: unknown): void {
    this.#tree.insertAt(rank, slot, key);
    this.#addedSinceBuilt++;
  }

  /** Every entry, in the order of the slots. An index with a comparator is only ever rebuilt empty. */
  #listEntries(): { keys: unknown[]; slots: Slot[] } {
    // Most indexes have one entry for each record, and growing an array costs more than filling it.
    const keys = new Array<unknown>(this.rows.size);
    const slots = new Array<Slot>(this.rows.size);
    let count = 0;
    for (let slot = FIRST_SLOT; slot < this.rows.nextSlot; slot++) {
      const stored = this.column[slot];
      if (stored === ABSENT) continue;
      const own = this.isMulti ? (stored as unknown[]) : undefined;
      for (let i = 0; i < (own?.length ?? 1); i++, count++) {
        keys[count] = own === undefined ? stored : own[i];
        slots[count] = slot;
      }
    }
    keys.length = count;
    slots.length = count;
    return { keys, slots };
  }

  #slotIfEqual(rank: Rank, key: unknown): Slot | undefined {
    if (rank < 0 || rank >= this.size) return undefined;
    return this.compare(this.tree.keyAt(rank), key) === 0 ? this.tree.slotAt(rank) : undefined;
  }

  /** A comparator that contradicts itself, or a key that was changed, must not cost another record its entry. */
  #searchForEntries(slot: Slot, keys: readonly unknown[]): RankedKey[] {
    const tree = this.tree;
    if (!keys.some((key) => this.isUnstable(key))) {
      const found = keys.map((key) => ({ rank: tree.rankOf(key, slot), key }));
      const isSound = ({ rank }: RankedKey, i: number): boolean =>
        tree.slotAt(rank) === slot && (i === 0 || rank > found[i - 1]!.rank);
      if (found.every(isSound)) return found;
    }
    const ranks = this.isMulti ? [] : [tree.rankOfSlot(slot)];
    for (let rank = FIRST_RANK; this.isMulti && rank < tree.size; rank++) {
      if (tree.slotAt(rank) === slot) ranks.push(rank);
    }
    return ranks.map((rank) => ({ rank, key: tree.keyAt(rank) }));
  }

  #planArrivals(slot: Slot, next: unknown, leaving: readonly RankedKey[]): RankedKey[] {
    const keys = this.keysIn(next);
    const mustSkipOwn = this.order.isCustom && leaving.some(({ key }) => isMutableKey(key));
    const arriving = new Array<RankedKey>(keys.length);
    let rank = FIRST_RANK;
    let leavingBefore = 0;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const found = mustSkipOwn ? this.#rankAmongOthers(key, slot) : this.tree.rankOf(key, slot);
      // The keys are sorted, so only a comparator that contradicts itself can lead backwards.
      if (found > rank) rank = found;
      if (this.isUnique) this.#checkFree(key, slot, rank);
      while (leavingBefore < leaving.length && leaving[leavingBefore]!.rank < rank) leavingBefore++;
      arriving[i] = { rank: shiftRank(rank, i - leavingBefore), key };
    }
    return arriving;
  }

  /** A search that never looks at the slot's own entries, whose keys may no longer fit their places. O(log² n). */
  #rankAmongOthers(key: unknown, slot: Slot): Rank {
    const tree = this.tree;
    let low = FIRST_RANK;
    for (let high = tree.size; low < high; ) {
      const middle = ((low + high) >> 1) as Rank;
      const other = this.#nearestOther(middle, 1, slot);
      const isBefore =
        other < high && (this.compare(tree.keyAt(other), key) || tree.slotAt(other)! - slot) < 0;
      if (isBefore) low = shiftRank(other, 1);
      else high = middle;
    }
    return low;
  }

  /** The first rank from `rank` on, going by `step`, that is not an entry of `slot`. It may be outside the tree. */
  #nearestOther(rank: Rank, step: 1 | -1, slot: Slot): Rank {
    while (this.tree.slotAt(rank) === slot) rank = shiftRank(rank, step);
    return rank;
  }

  /** An equal key would be a neighbour of the place where `key` belongs. */
  #checkFree(key: unknown, slot: Slot, rank: Rank): void {
    const owner =
      this.#slotIfEqual(this.#nearestOther(shiftRank(rank, -1), -1, slot), key) ??
      this.#slotIfEqual(this.#nearestOther(rank, 1, slot), key);
    if (owner !== undefined) throw this.duplicateKey(key, owner);
  }

  #exchange(slot: Slot, leaving: readonly RankedKey[], arriving: readonly RankedKey[]): void {
    const tree = this.tree;
    // In these directions, no edit shifts the ones still to come.
    for (let i = leaving.length - 1; i >= 0; i--) tree.removeAt(leaving[i]!.rank);
    for (let i = 0; i < arriving.length; i++) this.#add(arriving[i]!.rank, slot, arriving[i]!.key);
  }
}
