/**
 * Keys and values by slot, and slots by key.
 *
 * A Map is slow to add to and delete from, which a full cache does on every miss. So integers and short strings
 * are found through a chained hash table, and only other keys through a Map. But a Map finds a string faster, since
 * the engine remembers its hash. So strings start in the Map, and move for good once it is large or often changed.
 *
 * Layout: `#pairs` and `#chains` have two items for each slot, side by side so that one memory access serves both.
 *
 * 1. A slot is free or held. A free slot refers to no key and no value.
 * 2. A held slot is in the chain of its hash's bucket if its key is hashed, and in `#others` if not.
 * 3. `#absentKey` is not in the table, and is never an object, which it would keep alive.
 */
import { type Fingerprint, Fingerprinter } from "./fingerprint.js";
import { Hasher } from "./hash.js";
import { type EntrySlot, NO_SLOT } from "./slot.js";

enum Pair {
  /** In a free slot, the next free slot. */
  Key = 0,
  Value = 1,
}

enum Chain {
  /** 0 if the slot is free or in `#others`. */
  Hash = 0,
  Next = 1,
}

/** From a slot to its first item in either array. Unlike a product, a shift needs no check for overflow. */
enum Shift {
  Item = 1,
}

const GROWTH = 3;
/** Strings leave the Map when it has more keys than this, so that moving them is never a long pause. */
const MOST_MAPPED = 32_768;
/** They also leave if a run of this many deletions comes with fewer than so many look-ups for each. */
const DELETIONS_PER_RUN = 256;
const LOOKUPS_PER_DELETION = 10;

const NO_KEY = Symbol();

export class EntryTable<K, V> {
  readonly #pairs: unknown[] = [undefined, undefined];
  #chains = new Int32Array();
  /** The first slot of each chain. Their number is a power of two, and over twice that of the slots. */
  #buckets = new Int32Array(1);
  #others: Map<K, EntrySlot> | undefined;
  #mapsStrings = true;
  /** The calls to `#others` in the present run. */
  #lookups = 0;
  #deletions = 0;
  #firstFree = NO_SLOT;
  /** The last key that `find` missed, so that the write after a miss need not look again. */
  #absentKey: unknown = NO_KEY;
  #absentHash = 0;
  #absentFingerprint = 0 as Fingerprint;
  /** For a key that has no hash, the fingerprint is taken only if it is asked for. */
  #hasFingerprint = false;
  readonly #hasher = new Hasher();
  #fingerprinter: Fingerprinter | undefined;
  /** The number of slots, the free ones and `NO_SLOT` included. */
  capacity = 1;

  find(key: K): EntrySlot {
    const hash = this.#mapsStrings && typeof key === "string" ? 0 : this.#hasher.hash(key);
    if (hash === 0) return this.#findOther(key);
    const chains = this.#chains;
    let slot = this.#buckets[hash & (this.#buckets.length - 1)]!;
    while (slot !== 0) {
      const isMatch = chains[(slot << Shift.Item) | Chain.Hash] === hash;
      if (isMatch && this.#pairs[(slot << Shift.Item) | Pair.Key] === key) return slot as EntrySlot;
      slot = chains[(slot << Shift.Item) | Chain.Next]!;
    }
    this.#absentKey = key;
    this.#absentHash = hash;
    this.#absentFingerprint = this.#hasher.fingerprint;
    this.#hasFingerprint = true;
    return NO_SLOT;
  }

  /** As `find`, but quicker for the key that was just missed. */
  findForWrite(key: K): EntrySlot {
    return key === this.#absentKey ? NO_SLOT : this.find(key);
  }

  /** The fingerprint of the key that was last missed, which must be given again. */
  fingerprint(absentKey: K): Fingerprint {
    if (!this.#hasFingerprint) this.#takeFingerprint(absentKey);
    return this.#absentFingerprint;
  }

  key(slot: EntrySlot): K {
    return this.#pairs[(slot << Shift.Item) | Pair.Key] as K;
  }

  value(slot: EntrySlot): V {
    return this.#pairs[(slot << Shift.Item) | Pair.Value] as V;
  }

  setValue(slot: EntrySlot, value: V): void {
    this.#pairs[(slot << Shift.Item) | Pair.Value] = value;
  }

  get isFull(): boolean {
    return this.#firstFree === 0;
  }

  /** Adds the key that was last looked for, and missed. The table must not be full. */
  add(key: K, value: V): EntrySlot {
    const pairs = this.#pairs;
    const slot = this.#firstFree;
    this.#firstFree = pairs[(slot << Shift.Item) | Pair.Key] as EntrySlot;
    // A Map turns -0 into 0.
    pairs[(slot << Shift.Item) | Pair.Key] = typeof key === "number" ? key + 0 : key;
    pairs[(slot << Shift.Item) | Pair.Value] = value;
    this.#absentKey = NO_KEY;
    if (this.#absentHash === 0) {
      this.#others ??= new Map();
      this.#others.set(key, slot);
      if (this.#mapsStrings && this.#others.size > MOST_MAPPED) this.#hashStrings();
    } else {
      if (slot << Shift.Item >= this.#chains.length) this.#rehash();
      this.#link(slot, this.#absentHash);
    }
    return slot;
  }

  delete(slot: EntrySlot): void {
    const chains = this.#chains;
    const hash = slot << Shift.Item < chains.length ? chains[(slot << Shift.Item) | Chain.Hash]! : 0;
    if (hash === 0) {
      this.#deleteOther(slot);
    } else {
      const bucket = hash & (this.#buckets.length - 1);
      const next = chains[(slot << Shift.Item) | Chain.Next]!;
      let before = this.#buckets[bucket]!;
      if (before === slot) {
        this.#buckets[bucket] = next;
      } else {
        while (chains[(before << Shift.Item) | Chain.Next] !== slot) {
          before = chains[(before << Shift.Item) | Chain.Next]!;
        }
        chains[(before << Shift.Item) | Chain.Next] = next;
      }
      chains[(slot << Shift.Item) | Chain.Hash] = 0;
    }
    this.#release(slot);
  }

  /** Adds free slots. Growth pauses at `expectedKeys` and one newcomer, so a full cache has no room to spare. */
  grow(expectedKeys: number): void {
    const old = this.capacity;
    const fullCapacity = expectedKeys + 2;
    // The steps are counted back from the full capacity, so that the last one lands on it.
    let capacity = fullCapacity > old ? fullCapacity : old * GROWTH;
    while (capacity > old * GROWTH) capacity = Math.ceil(capacity / GROWTH);
    this.capacity = capacity | 0;
    this.#pairs.length = this.capacity << Shift.Item;
    for (let slot = this.capacity - 1; slot >= old; slot--) this.#release(slot as EntrySlot);
  }

  #findOther(key: K): EntrySlot {
    this.#lookups++;
    const slot = this.#others?.get(key);
    if (slot !== undefined) return slot;
    this.#absentKey = typeof key === "string" ? key : NO_KEY;
    this.#absentHash = 0;
    this.#hasFingerprint = false;
    return NO_SLOT;
  }

  #deleteOther(slot: EntrySlot): void {
    this.#others!.delete(this.key(slot));
    if (++this.#deletions < DELETIONS_PER_RUN) return;
    if (this.#mapsStrings && this.#lookups < DELETIONS_PER_RUN * LOOKUPS_PER_DELETION) this.#hashStrings();
    this.#deletions = 0;
    this.#lookups = 0;
  }

  #hashStrings(): void {
    const others = this.#others!;
    this.#mapsStrings = false;
    this.#absentKey = NO_KEY;
    for (const [key, slot] of others) {
      const hash = this.#hasher.hash(key);
      if (hash === 0) continue;
      others.delete(key);
      if (slot << Shift.Item >= this.#chains.length) this.#rehash();
      this.#link(slot, hash);
    }
  }

  /** A string has the same fingerprint whether or not it is in the Map. */
  #takeFingerprint(key: K): void {
    if (this.#hasher.hash(key) === 0) {
      this.#fingerprinter ??= new Fingerprinter();
      this.#absentFingerprint = this.#fingerprinter.of(key);
    } else {
      this.#absentFingerprint = this.#hasher.fingerprint;
    }
    this.#hasFingerprint = true;
  }

  #release(slot: EntrySlot): void {
    this.#pairs[(slot << Shift.Item) | Pair.Key] = this.#firstFree;
    this.#pairs[(slot << Shift.Item) | Pair.Value] = undefined;
    this.#firstFree = slot;
  }

  #link(slot: EntrySlot, hash: number): void {
    const bucket = hash & (this.#buckets.length - 1);
    this.#chains[(slot << Shift.Item) | Chain.Hash] = hash;
    this.#chains[(slot << Shift.Item) | Chain.Next] = this.#buckets[bucket]!;
    this.#buckets[bucket] = slot;
  }

  /** Only a hashed key makes the chains grow, so a cache of other keys does not pay for them. */
  #rehash(): void {
    const old = this.#chains;
    this.#chains = new Int32Array(this.capacity << Shift.Item);
    this.#buckets = new Int32Array(2 << (32 - Math.clz32(this.capacity)));
    for (let slot = 1; slot << Shift.Item < old.length; slot++) {
      const hash = old[(slot << Shift.Item) | Chain.Hash]!;
      if (hash !== 0) this.#link(slot as EntrySlot, hash);
    }
  }
}
