// What the queries of one collection share: a bitset for each common key that they have asked for, and the codes
// that facets count by. A collection has no cache until a query needs one.
import type { Engine, SlotObserver } from "../core/engine.js";
import type { Slot } from "../core/ids.js";
import type { Rows } from "../core/rows.js";
import { KeyMap } from "../keys/key-map.js";
import { compareKeys } from "../keys/keys.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import type { Stretch } from "../structures/rank-tree.js";
import { Bitset } from "./bitset.js";
import { KeyCodes } from "./key-codes.js";
import { NEVER_READ, SlotLog } from "./slot-log.js";

/** A key is common if at least one slot in this many has it. A rarer one's bits are as quickly set as copied. */
const SLOTS_PER_COMMON_KEY = 64;
/** Testing a changed slot takes about as long as setting this many bits anew. */
const BITS_PER_TEST = 16;

function hasKey(store: KeyedStore<object>, slot: Slot, key: unknown): boolean {
  const keys = store.keysAt(slot);
  for (let i = 0; i < keys.length; i++) if (compareKeys(keys[i], key) === 0) return true;
  return false;
}

/** A set that follows the log. */
class KeptSet {
  readonly #test: (slot: Slot) => boolean;
  readonly #build: () => Bitset;
  #set = new Bitset();
  #position = NEVER_READ;

  constructor(test: (slot: Slot) => boolean, build: () => Bitset) {
    this.#test = test;
    this.#build = build;
  }

  /** It is built anew if more than `mostTests` slots have changed. */
  current(log: SlotLog, mostTests?: number): Bitset {
    const changed = log.since(this.#position, mostTests);
    if (changed === undefined) this.#set = this.#build();
    for (const slot of changed ?? []) {
      if (this.#test(slot)) this.#set.add(slot);
      else this.#set.delete(slot);
    }
    this.#position = log.end;
    return this.#set;
  }
}

export class QueryCache implements SlotObserver {
  readonly log: SlotLog;
  readonly #rows: Rows<object>;
  readonly #setsByKey = new Map<KeyedStore<object>, KeyMap<KeptSet>>();
  readonly #heldSets = new Map<KeyedStore<object> | undefined, KeptSet>();
  readonly #codes = new Map<KeyedStore<object>, KeyCodes>();
  #spare: Bitset | undefined;

  constructor(rows: Rows<object>) {
    this.#rows = rows;
    this.log = new SlotLog(rows.records);
  }

  slotChanged(slot: Slot): void {
    this.log.add(slot);
  }

  allSlotsChanged(): void {
    this.log.reset();
    this.#setsByKey.clear();
    this.#heldSets.clear();
    this.#codes.clear();
    this.#spare = undefined;
  }

  /** The slots of the records that a store holds, or of all records. The caller must not change the set. */
  held(store?: KeyedStore<object>): Bitset {
    const partial = store?.isPartial ? store : undefined;
    let kept = this.#heldSets.get(partial);
    if (kept === undefined) {
      const rows = this.#rows;
      const isHeld = (slot: Slot): boolean => partial?.holds(slot) ?? rows.at(slot) !== undefined;
      kept = new KeptSet(isHeld, () => {
        const set = new Bitset(rows.nextSlot);
        for (let slot = 0 as Slot; slot < rows.nextSlot; slot++) if (isHeld(slot)) set.add(slot);
        return set;
      });
      this.#heldSets.set(partial, kept);
    }
    return kept.current(this.log);
  }

  /** Puts the slots of the records with any of `keys`, which are private copies, in an empty set with room for them. */
  addSlotsOf(store: KeyedStore<object>, keys: readonly unknown[], target: Bitset): void {
    const common: Bitset[] = [];
    const rare: Stretch[] = [];
    for (const key of keys) {
      const stretch = store.stretchOfKey(key);
      const count = stretch.to - stretch.from;
      // Under a comparator one key has many spellings, which cannot be hashed.
      if (count * SLOTS_PER_COMMON_KEY <= this.#rows.nextSlot || store.runsUserCode) rare.push(stretch);
      else common.push(this.#keptSetOf(store, key).current(this.log, count / BITS_PER_TEST));
    }
    target.unite(common);
    for (const stretch of rare) target.addStretch(stretch);
  }

  /** Lends `use` an empty set with room for every slot. Allocating one would take as long as filling it. */
  withSpareSet(use: (spare: Bitset) => void): void {
    // A comparator may run another query meanwhile.
    const spare = this.#spare ?? new Bitset();
    this.#spare = undefined;
    spare.reset(this.#rows.nextSlot);
    use(spare);
    this.#spare = spare;
  }

  codesOf(store: KeyedStore<object>): KeyCodes {
    let codes = this.#codes.get(store);
    if (codes === undefined || !codes.catchUp()) {
      codes = new KeyCodes(store, this.log);
      this.#codes.set(store, codes);
    }
    return codes;
  }

  #keptSetOf(store: KeyedStore<object>, key: unknown): KeptSet {
    let sets = this.#setsByKey.get(store);
    let kept = sets?.get(key);
    if (kept !== undefined) return kept;
    // Past twice as many as can be common at once, most of the sets are for keys that no longer are.
    const mostCommonKeys = (SLOTS_PER_COMMON_KEY * store.size) / this.#rows.nextSlot;
    if (sets === undefined || sets.size > 2 * mostCommonKeys) {
      sets = new KeyMap();
      this.#setsByKey.set(store, sets);
    }
    kept = new KeptSet(
      (slot) => hasKey(store, slot, key),
      () => {
        const set = new Bitset(this.#rows.nextSlot);
        set.addStretch(store.stretchOfKey(key));
        return set;
      },
    );
    sets.add(key, kept);
    return kept;
  }
}

export function cacheOf(engine: Engine<object>): QueryCache {
  engine.slotObserver ??= new QueryCache(engine.rows);
  return engine.slotObserver as QueryCache;
}
