import { FIRST_RANK, type Rank, type Slot } from "../core/ids.js";
import { afterKey, beforeKey, type Cut, type IndexPlace, isBeforeCut } from "../keys/cut.js";
import { copyKey } from "../keys/keys.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import type { Stretch } from "../structures/rank-tree.js";

/** Which part of the matching entries to take, and from which end. */
export interface Paging {
  readonly reverse?: boolean | undefined;
  readonly offset?: number | undefined;
  readonly limit?: number | undefined;
}

/** Describes entries of a hashed or ordered store. It holds no position, so no change outdates it. */
export abstract class IndexRange<T extends object> {
  abstract readonly store: KeyedStore<T>;
  /** The entries lie after all of these cuts. */
  abstract readonly lows: readonly Cut[];
  /** The entries lie before all of these cuts. */
  abstract readonly highs: readonly Cut[];
  protected abstract readonly paging: Paging | undefined;

  /** A further test of each key, for a prefix whose matches do not lie together. */
  abstract readonly accepts: ((key: unknown) => boolean) | undefined;

  get isReverse(): boolean {
    return this.paging?.reverse ?? false;
  }

  get offset(): number {
    return this.paging?.offset ?? 0;
  }

  get limit(): number | undefined {
    return this.paging?.limit;
  }

  /** The entries between the cuts, before `accepts` and paging. */
  abstract stretch(): Stretch;

  /** Whether an entry at this place would match, before paging. */
  matches(place: IndexPlace): boolean {
    const isBefore = (cut: Cut): boolean => isBeforeCut(place, cut, this.store.compare);
    return !this.lows.some(isBefore) && this.highs.every(isBefore) && (this.accepts?.(place.key) ?? true);
  }

  /** Whether any entry of the record in `slot` matches, before paging. */
  matchesSlot(slot: Slot): boolean {
    const serial = this.store.rows.serialOf(slot);
    return this.store.keysAt(slot).some((key) => this.matches({ key, serial }));
  }
}

/** A copy, since the caller may change its options later. Most ranges have no paging, and need none. */
function copyPaging({ reverse, offset, limit }: Paging): Paging | undefined {
  return reverse || offset || limit !== undefined ? { reverse, offset, limit } : undefined;
}

/** The entries of an ordered store between any cuts. */
export class BoundedRange<T extends object> extends IndexRange<T> {
  readonly store: KeyedStore<T>;
  readonly lows: readonly Cut[];
  readonly highs: readonly Cut[];
  readonly accepts: ((key: unknown) => boolean) | undefined;
  protected readonly paging: Paging | undefined;

  constructor(
    store: KeyedStore<T>,
    lows: readonly Cut[],
    highs: readonly Cut[],
    paging?: Paging,
    accepts?: (key: unknown) => boolean,
  ) {
    super();
    this.store = store;
    this.lows = lows;
    this.highs = highs;
    this.accepts = accepts;
    this.paging = paging && copyPaging(paging);
  }

  stretch(): Stretch {
    const { store, lows, highs } = this;
    const tree = store.treeOf(undefined);
    let from = FIRST_RANK;
    let to = tree.size as Rank;
    for (let i = 0; i < lows.length; i++) from = Math.max(from, store.rankOf(tree, lows[i]!)) as Rank;
    for (let i = 0; i < highs.length; i++) to = Math.min(to, store.rankOf(tree, highs[i]!, from)) as Rank;
    return { tree, from, to };
  }
}

/**
 * The entries of one key. It is the only kind of range that a hashed store can answer. Every lookup makes one, so
 * it holds little, and makes its cuts on demand.
 */
export class KeyRange<T extends object> extends IndexRange<T> {
  readonly store: KeyedStore<T>;
  readonly key: unknown;
  protected readonly paging: Paging | undefined;

  constructor(store: KeyedStore<T>, key: unknown, paging?: Paging) {
    super();
    this.store = store;
    this.key = copyKey(key);
    this.paging = paging && copyPaging(paging);
  }

  get lows(): readonly Cut[] {
    return [beforeKey(this.key)];
  }

  get highs(): readonly Cut[] {
    return [afterKey(this.key)];
  }

  get accepts(): undefined {
    return undefined;
  }

  stretch(): Stretch {
    return this.store.stretchOfKey(this.key);
  }
}
