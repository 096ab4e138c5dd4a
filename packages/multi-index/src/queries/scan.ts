// Iterates over the stretch of a query, at the speed of an array and yet safely under change.
//
// A scan reads a run of entries straight from one leaf, with no check between them. That is sound because it is
// the rows' one reader meanwhile, and is paused before anything changes. When paused it notes the key and serial
// that it yielded last, and after a change it searches for that place.
//
//   not started -> in a run <-> paused -> ended
import { checkFunction, LazyIterator } from "@holdfast/writer/internal";
import { FIRST_RANK, type Rank, type Serial, type Slot, shiftRank } from "../core/ids.js";
import type { ActiveScan, Rows } from "../core/rows.js";
import { afterPlace, beforePlace, type Cut, type IndexPlace } from "../keys/cut.js";
import type { Location, RankTree } from "../structures/rank-tree.js";
import type { TreeNode } from "../structures/tree-node.js";
import type { IndexRange } from "./index-range.js";

/** An entry as a scan saw it. */
interface Sighting extends IndexPlace {
  /** What the column held. Another value shows that the record has been filed anew. */
  readonly stored: unknown;
}

// A field that never holds `undefined` is read with no check of its type.
const NO_RECORDS = /* @__PURE__ */ new Array<undefined>(0);
const NO_SLOTS = /* @__PURE__ */ new Int32Array(0);

export class Scan<T extends object> extends LazyIterator<T> implements ActiveScan {
  readonly #query: IndexRange<T>;
  readonly #records: readonly (T | undefined)[] = NO_RECORDS;
  readonly #step: 1 | -1 = 1;
  readonly #skip: number;
  #state: "not started" | "started" | "ended" = "not started";

  // The entries that remain after the run, as of `#version` of the rows.
  #version = 0;
  #tree: RankTree | undefined;
  #from = FIRST_RANK;
  #to = FIRST_RANK;

  // The run. It is over when `#index` reaches `#end`.
  #leaf: TreeNode | undefined;
  #slots: Int32Array = NO_SLOTS;
  #index = 0;
  #end = 0;

  // Noted when paused.
  #last: Sighting | undefined;
  /** The entry that was to come next, if the key of `#last` is unstable. */
  #upcoming: Sighting | undefined;

  /**
   * The records that were filed anew while the scan stood on them, each with the old keys under which it may still
   * be yielded. Following a record to its new keys could go on for ever.
   */
  #moved: Map<Serial, readonly unknown[]> | undefined;

  /** It skips `skip` entries first. The query's own offset, limit and test are a Page's concern. */
  constructor(query: IndexRange<T>, skip: number) {
    super();
    this.#query = query;
    this.#records = query.store.rows.records;
    this.#step = query.isReverse ? -1 : 1;
    this.#skip = skip;
  }

  /** The query of `source`, if that is a scan of `rows` which will yield the whole stretch. */
  static wholeQueryOf<T extends object>(source: Iterable<T>, rows: Rows<T>): IndexRange<T> | undefined {
    if (!(#query in source)) return undefined;
    const scan = source as Iterable<T> as Scan<T>;
    const isWhole = scan.#state === "not started" && scan.#skip === 0;
    return isWhole && scan.#query.store.rows === rows ? scan.#query : undefined;
  }

  next(): IteratorResult<T, undefined> {
    let value: T | undefined;
    if (this.#index !== this.#end || this.#startRun()) {
      value = this.#records[this.#slots[this.#index]!];
      this.#index += this.#step;
    }
    // One literal for both outcomes lets the compiler do without the object.
    return { value, done: value === undefined } as IteratorResult<T, undefined>;
  }

  /** As the iterator helper of this name, also where the runtime has no helpers. */
  forEach(callback: (record: T, position: number) => void): void {
    checkFunction("callback", callback);
    const records = this.#records;
    for (let position = 0; this.#index !== this.#end || this.#startRun(); position++) {
      const record = records[this.#slots[this.#index]!]!;
      this.#index += this.#step;
      callback(record, position);
    }
  }

  nextSlot(): Slot | undefined {
    if (this.#index === this.#end && !this.#startRun()) return undefined;
    const slot = this.#slots[this.#index] as Slot;
    this.#index += this.#step;
    return slot;
  }

  /** The place of the entry just yielded. It must be read before anything changes. */
  place(): IndexPlace {
    const index = this.#index - this.#step;
    const serial = this.#query.store.rows.serialOf(this.#slots[index] as Slot);
    return { key: this.#tree!.keyIn(this.#leaf!, index), serial };
  }

  pause(): void {
    if (this.#state === "ended") return;
    const unread = Math.abs(this.#end - this.#index);
    this.#consume(-unread);
    this.#end = this.#index;
    this.#last = this.#sight({ leaf: this.#leaf!, index: this.#index - this.#step });
    const needsUpcoming = this.#from < this.#to && this.#query.store.isUnstable(this.#last.key);
    const nextRank = this.#step > 0 ? this.#from : shiftRank(this.#to, -1);
    this.#upcoming = needsUpcoming ? this.#sight(this.#tree!.locate(nextRank)) : undefined;
  }

  /** It is one long method so that V8 does not inline it: `next` then stays small enough to be inlined itself. */
  #startRun(): boolean {
    if (this.#state === "ended") return false;
    const { store } = this.#query;
    const { rows } = store;
    const isFirst = this.#state === "not started";
    if (isFirst || this.#version !== rows.version) {
      const { tree, from, to } = this.#query.stretch();
      this.#tree = tree;
      this.#from = from;
      this.#to = to;
      if (isFirst) this.#consume(Math.min(this.#skip, to - from));
      else this.#skipToLast();
    }
    for (; this.#from < this.#to; this.#consume(1)) {
      const { leaf, index } = this.#tree!.locate(this.#step > 0 ? this.#from : shiftRank(this.#to, -1));
      if (this.#moved !== undefined && this.#isNewKeyOfMoved({ leaf, index })) continue;
      const leftInLeaf = this.#step > 0 ? leaf.count - index : index + 1;
      const length = this.#moved === undefined ? Math.min(leftInLeaf, this.#to - this.#from) : 1;
      rows.setReader(this);
      this.#state = "started";
      this.#version = rows.version;
      this.#consume(length);
      this.#leaf = leaf;
      this.#slots = leaf.slots;
      this.#index = index;
      this.#end = index + length * this.#step;
      return true;
    }
    this.#state = "ended";
    return false;
  }

  /** After a change, leaves out the entries that the scan has passed. */
  #skipToLast(): void {
    const store = this.#query.store;
    const last = this.#last!;
    if (store.isOrdered && this.#fateOf(last) === "filed anew") this.#noteMoved(last);
    const cut = this.#cutAfterLast(last);
    if (cut === undefined) this.#to = this.#from;
    else if (this.#step > 0) this.#from = Math.max(this.#from, store.rankOf(this.#tree!, cut)) as Rank;
    else this.#to = Math.min(this.#to, store.rankOf(this.#tree!, cut)) as Rank;
  }

  /** Where to go on, or `undefined` if nothing is left. */
  #cutAfterLast(last: Sighting): Cut | undefined {
    const isForward = this.#step > 0;
    if (this.#query.store.isUnstable(last.key)) {
      // Its key may have been changed in place, and would then lead to the record's new place.
      const fate = this.#fateOf(last);
      const upcoming = this.#upcoming;
      if (fate !== "unchanged" && upcoming === undefined) return undefined;
      if (fate === "filed anew" || (fate === "deleted" && this.#fateOf(upcoming!) === "unchanged")) {
        return isForward ? beforePlace(upcoming!) : afterPlace(upcoming!);
      }
    }
    return isForward ? afterPlace(last) : beforePlace(last);
  }

  #fateOf({ serial, stored }: Sighting): "unchanged" | "filed anew" | "deleted" {
    const store = this.#query.store;
    const slot = store.rows.find(serial);
    if (slot === undefined) return "deleted";
    return Object.is(store.storedAt(slot), stored) ? "unchanged" : "filed anew";
  }

  #noteMoved({ serial, stored, key }: Sighting): void {
    const store = this.#query.store;
    this.#moved ??= new Map();
    const oldKeys = this.#moved.get(serial) ?? store.keysIn(stored);
    const stillToCome = oldKeys.filter((old) => store.compare(old, key) !== 0);
    this.#moved.set(serial, stillToCome);
  }

  #isNewKeyOfMoved(location: Location): boolean {
    const { key, serial } = this.#sight(location);
    const oldKeys = this.#moved!.get(serial);
    return oldKeys?.every((old) => this.#query.store.compare(old, key) !== 0) ?? false;
  }

  /** Takes `count` entries off the near end of what remains. A negative count puts them back. */
  #consume(count: number): void {
    if (this.#step > 0) this.#from = shiftRank(this.#from, count);
    else this.#to = shiftRank(this.#to, -count);
  }

  #sight({ leaf, index }: Location): Sighting {
    const store = this.#query.store;
    const slot = leaf.slotAt(index);
    return {
      key: this.#tree!.keyIn(leaf, index),
      serial: store.rows.serialOf(slot),
      stored: store.storedAt(slot),
    };
  }
}
