/**
 * Keys and values by slot, and slots by key.
 *
 * A Map is slow to add to and delete from, which a full cache does on every miss. So integers and strings are found
 * through a chained hash table, and only other keys through a Map. But a Map finds a string that it has seen before
 * without reading it, since the engine remembers its hash, which makes a hit on a long key twice as fast. So strings
 * start in a Map, and move for good once it is large or often changed.
 *
 * Layout: `#pairs` and `#chains` have two items for each slot, side by side so that one memory access serves both.
 *
 * 1. A slot is free or held. A free slot refers to no key and no value.
 * 2. A held slot is in the chain of its hash's bucket if its key is hashed, and in `#strings` or `#others` if not.
 * 3. `#absentKey` is not in the table, and is never an object, which it would keep alive.
 */
import { ChurnMap } from "@holdfast/writer/internal";
import { type Fingerprint, Fingerprinter } from "./fingerprint.js";
import { Hasher } from "./hash.js";
import { type EntrySlot, NO_SLOT } from "./slot.js";

enum Pair {
  /** In a free slot, the next free slot. */
  Key = 0,
  Value = 1,
}

enum Chain {
  /** 0 if the slot is free or in a Map. */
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
/**
 * They also leave if a run of this many deletions comes with fewer than so many look-ups for each, or its first key
 * is deleted again.
 */
const DELETIONS_PER_RUN = 256;
const LOOKUPS_PER_DELETION = 10;

const NO_KEY = Symbol();

export class EntryTable<K, V> {
  readonly #pairs: unknown[] = [undefined, undefined];
  #chains = new Int32Array();
  /** The first slot of each chain. Their number is a power of two, and over twice that of the slots. */
  #buckets = new Int32Array(1);
  #others: ChurnMap<K, EntrySlot> | undefined;
  /** Gone once the strings have moved. A ChurnMap would keep deleted strings alive, however long they are. */
  #strings: Map<K, EntrySlot> | undefined = new Map();
  /** The calls to `#strings` in the present run of deletions, and the key that began it. */
  #lookups = 0;
  #deletions = 0;
  #firstDeleted: unknown;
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

  /** A table that replaces another gives objects the same fingerprints. */
  constructor(replaced?: EntryTable<K, V>) {
    if (replaced !== undefined) this.#fingerprinter = replaced.#fingerprinter;
  }

  find(key: K): EntrySlot {
    if (typeof key === "string" && this.#strings !== undefined) {
      this.#lookups++;
      return this.#strings.get(key) ?? this.#missUnhashed(key);
    }
    const hash = this.#hasher.hash(key);
    if (hash === 0) return this.#others?.get(key) ?? this.#missUnhashed(NO_KEY);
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
    if (!this.#hasFingerprint) {
      this.#absentFingerprint = this.fingerprintOf(absentKey);
      this.#hasFingerprint = true;
    }
    return this.#absentFingerprint;
  }

  /** The fingerprint of the key that was last found, which must be given again. */
  foundFingerprint(key: K, slot: EntrySlot): Fingerprint {
    return this.#hashAt(slot) === 0 ? this.fingerprintOf(key) : this.#hasher.fingerprint;
  }

  /** Reads the key anew. A string has the same fingerprint whether or not it is in the Map. */
  fingerprintOf(key: K): Fingerprint {
    if (this.#hasher.hash(key) !== 0) return this.#hasher.fingerprint;
    this.#fingerprinter ??= new Fingerprinter();
    return this.#fingerprinter.of(key);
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
      this.#addUnhashed(key, slot);
    } else {
      if (slot << Shift.Item >= this.#chains.length) this.#rehash();
      this.#link(slot, this.#absentHash);
    }
    return slot;
  }

  delete(slot: EntrySlot): void {
    const chains = this.#chains;
    const hash = this.#hashAt(slot);
    if (hash === 0) {
      this.#deleteUnhashed(this.key(slot));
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

  #missUnhashed(absentKey: unknown): EntrySlot {
    this.#absentKey = absentKey;
    this.#absentHash = 0;
    this.#hasFingerprint = false;
    return NO_SLOT;
  }

  #addUnhashed(key: K, slot: EntrySlot): void {
    if (typeof key !== "string") {
      this.#others ??= new ChurnMap();
      this.#others.add(key, slot);
    } else if (this.#strings!.set(key, slot).size > MOST_MAPPED) {
      this.#hashStrings();
    }
  }

  #deleteUnhashed(key: K): void {
    if (typeof key !== "string") {
      this.#others!.delete(key);
      return;
    }
    this.#strings!.delete(key);
    const isRunOver = ++this.#deletions === DELETIONS_PER_RUN;
    const isBusy = isRunOver && this.#lookups < DELETIONS_PER_RUN * LOOKUPS_PER_DELETION;
    // In V8, each deletion of the same key from a Map makes the next look-up of it slower.
    if (isBusy || key === this.#firstDeleted) this.#hashStrings();
    else if (this.#deletions === 1) this.#firstDeleted = key;
    else if (isRunOver) this.#deletions = this.#lookups = 0;
  }

  #hashStrings(): void {
    const strings = this.#strings!;
    this.#strings = this.#firstDeleted = undefined;
    // The last miss has no hash, and would be added to the Map.
    this.#absentKey = NO_KEY;
    this.#rehash();
    for (const [key, slot] of strings) this.#link(slot, this.#hasher.hash(key));
  }

  #hashAt(slot: EntrySlot): number {
    const index = (slot << Shift.Item) | Chain.Hash;
    return index < this.#chains.length ? this.#chains[index]! : 0;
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
