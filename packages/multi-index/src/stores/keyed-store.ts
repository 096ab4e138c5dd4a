// What hashed and ordered stores share. The column holds a private copy of each record's key or, if the index is
// multi-valued, a list of its distinct keys. The entries are in trees, in the order of (key, slot): an ordered
// store has one tree, and a hashed store one for each key.
import { checkArgument, codedError, describeValue, ITERABLE } from "@holdfast/writer/internal";
import { checkSize } from "../core/checks.js";
import type { Rank, Slot } from "../core/ids.js";
import type { Rows } from "../core/rows.js";
import { ABSENT, type Definition, IndexStore } from "../core/store.js";
import { DuplicateKeyError } from "../errors.js";
import type { Cut } from "../keys/cut.js";
import { compareKeys, copyValidKey, isValidKey } from "../keys/keys.js";
import type { RankTree, Stretch } from "../structures/rank-tree.js";

export interface KeyedDefinition<T> extends Definition<T> {
  readonly key: (record: T) => unknown;
  readonly unique: boolean;
  readonly multi: boolean;
}

const NO_KEYS: readonly unknown[] = [];

export abstract class KeyedStore<T extends object, Plan = unknown> extends IndexStore<T, unknown, Plan> {
  readonly isUnique: boolean;
  readonly isMulti: boolean;
  readonly #keyOf: (record: T) => unknown;

  constructor(rows: Rows<T>, definition: KeyedDefinition<T>) {
    super(rows, definition);
    this.isUnique = definition.unique;
    this.isMulti = definition.multi;
    this.#keyOf = definition.key;
  }

  /** How many pairs of a key and a record there are. */
  abstract get size(): number;

  /** Whether a tree holds several keys, so that a new key moves a record within it. */
  abstract readonly isOrdered: boolean;

  /** It is 0 for the keys that this index takes as equal. */
  abstract readonly compare: (a: unknown, b: unknown) => number;

  /** The tree that holds the entries of `key`. The caller must not change it. */
  abstract treeOf(key: unknown): RankTree;

  /** The entries of `key`. */
  abstract stretchOfKey(key: unknown): Stretch;

  /** The slot of the first record with `key`. */
  abstract find(key: unknown): Slot | undefined;

  abstract count(key: unknown): number;

  /** Whether a stored key may have been changed in place, so that searching for it would go astray. */
  isUnstable(_key: unknown): boolean {
    return false;
  }

  override get isPrimary(): boolean {
    return this.isUnique && !this.isMulti && this.where === undefined;
  }

  /** How many entries of `tree`, which is that of the cut's key, come before the cut. It is at least `from`. */
  rankOf(tree: RankTree, cut: Cut, from?: Rank): Rank {
    return tree.rankOf(cut.key, this.rows.firstSlotFrom(cut.fromSerial), from);
  }

  keysIn(stored: unknown): readonly unknown[] {
    if (stored === ABSENT) return NO_KEYS;
    return this.isMulti ? (stored as unknown[]) : [stored];
  }

  keysAt(slot: Slot | undefined): readonly unknown[] {
    return slot === undefined ? NO_KEYS : this.keysIn(this.storedAt(slot));
  }

  /** The slot that `record` would replace: its own, or else that of the first record with one of its keys. */
  findTwin(record: T): Slot | undefined {
    let slot = this.rows.slotOf(record);
    for (const key of this.keysIn(this.read(record, this.rows.nextSlot, ABSENT))) slot ??= this.find(key);
    return slot;
  }

  protected readValue(record: T, _slot: Slot, old: unknown): unknown {
    const keyOf = this.#keyOf;
    const given = keyOf(record);
    if (this.isMulti) {
      const keys = this.#readList(given);
      return old !== ABSENT && compareKeys(old, keys) === 0 ? old : keys;
    }
    this.checkKey(given);
    return old !== ABSENT && compareKeys(old, given) === 0 ? old : copyValidKey(given);
  }

  protected checkKey(key: unknown): void {
    if (!isValidKey(key, true)) throw this.invalidKey(key, "Use a primitive, Date or tuple");
  }

  /** The distinct ones of a record's keys. */
  protected abstract distinct(keys: unknown[]): unknown[];

  protected checkRoom(old: unknown, next: unknown): void {
    if (this.isMulti) checkSize(this.size - this.keysIn(old).length + this.keysIn(next).length);
  }

  protected invalidKey(key: unknown, advice: string): Error {
    const message = `Index ${describeValue(this.name)} cannot hold the key ${describeValue(key)}. ${advice}.`;
    return codedError("ERR_INVALID_KEY", message, TypeError);
  }

  protected duplicateKey(key: unknown, owner: Slot): Error {
    return new DuplicateKeyError(this.name, key, this.rows.at(owner));
  }

  /** If a search finds each remembered key at its own entry, and there are no other entries, the order is right. */
  protected findsEveryEntry(): boolean {
    let found = 0;
    for (const slot of this.rows.slots()) {
      for (const key of this.keysAt(slot)) {
        const tree = this.treeOf(key);
        if (tree.slotAt(tree.rankOf(key, slot)) !== slot) return false;
        if (this.isUnique && this.find(key) !== slot) return false;
        found++;
      }
    }
    return found === this.size;
  }

  #readList(given: unknown): unknown[] {
    const list = given ?? NO_KEYS;
    checkArgument(this.name, list, ITERABLE);
    const keys = [...(list as Iterable<unknown>)];
    for (const key of keys) this.checkKey(key);
    return this.distinct(keys.map(copyValidKey));
  }
}
