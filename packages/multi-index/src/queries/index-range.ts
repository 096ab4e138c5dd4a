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

const NO_CUTS: readonly Cut[] = [];
const WHOLE: Paging = {};

/** Describes entries of a hashed or ordered store. It holds no position, so no change outdates it. */
export class IndexRange<T extends object> {
  readonly store: KeyedStore<T>;
  readonly #lows: readonly Cut[];
  readonly #highs: readonly Cut[];
  /** A further test of each key, for a prefix whose matches do not lie together. */
  readonly accepts: ((key: unknown) => boolean) | undefined;
  readonly isReverse: boolean;
  readonly offset: number;
  readonly limit: number | undefined;

  constructor(
    store: KeyedStore<T>,
    lows: readonly Cut[],
    highs: readonly Cut[],
    paging: Paging = WHOLE,
    accepts?: (key: unknown) => boolean,
  ) {
    this.store = store;
    this.#lows = lows;
    this.#highs = highs;
    this.accepts = accepts;
    this.isReverse = paging.reverse ?? false;
    this.offset = paging.offset ?? 0;
    this.limit = paging.limit;
  }

  /** The entries lie after all of these cuts. */
  get lows(): readonly Cut[] {
    return this.#lows;
  }

  /** The entries lie before all of these cuts. */
  get highs(): readonly Cut[] {
    return this.#highs;
  }

  /** The entries between the cuts, before `accepts` and paging. */
  stretch(): Stretch {
    const { store, lows, highs } = this;
    const tree = store.treeOf(undefined);
    let from = FIRST_RANK;
    let to = tree.size as Rank;
    for (let i = 0; i < lows.length; i++) from = Math.max(from, store.rankOf(tree, lows[i]!)) as Rank;
    for (let i = 0; i < highs.length; i++) to = Math.min(to, store.rankOf(tree, highs[i]!, from)) as Rank;
    return { tree, from, to };
  }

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

/** The entries of one key. It is the only kind of query that a hashed store can answer. */
export class KeyRange<T extends object> extends IndexRange<T> {
  readonly key: unknown;

  constructor(store: KeyedStore<T>, key: unknown, paging?: Paging) {
    super(store, NO_CUTS, NO_CUTS, paging);
    this.key = copyKey(key);
  }

  // A plain lookup needs no cuts, so they are made on demand.
  override get lows(): readonly Cut[] {
    return [beforeKey(this.key)];
  }

  override get highs(): readonly Cut[] {
    return [afterKey(this.key)];
  }

  override stretch(): Stretch {
    return this.store.stretchOfKey(this.key);
  }
}
