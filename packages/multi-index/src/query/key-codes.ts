// One small integer for each record's keys in a store, so that a facet counts in a typed array and hashes nothing.
// Databases call this dictionary encoding. A list of keys has a code too, made of the code of the list without its
// last key, and that key's own:
//
//   slot   keys              code        code   stands for
//   0      bug               1           0      no key
//   1      bug, ui           3           1      bug
//   2                        0           2      ui
//   3      bug, ui           3           3      1, then 2
//
// Counting the slots gives 1 for code 1 and 2 for code 3. Code 3 hands its count to both parts: bug 3, ui 2.
//
// Invariants:
// 1. The parts of a code are lower than it.
// 2. No code is taken back. Once too many may be out of use, the whole table is made anew.
import { grown } from "@holdfast/writer/internal";
import type { Slot } from "../core/ids.js";
import { KeyMap } from "../keys/key-map.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import type { Bitset } from "./bitset.js";
import type { SlotLog } from "./slot-log.js";

const NO_KEY = 0;
/** Above every code, and small enough that two codes fit in one double. */
const CODE_LIMIT = 2 ** 26;
/** New codes may number this share of the slots, and a few more, before the table is made anew. */
const SHARE_OF_NEW_CODES = 1 / 8;
const SPARE_CODES = 64;

export class KeyCodes {
  readonly #store: KeyedStore<object>;
  readonly #log: SlotLog;
  #position: number;
  #codeBySlot: Int32Array;
  readonly #codeByKey = new KeyMap<number>();
  readonly #codeByParts = new Map<number, number>();
  /** By code: the key, if it stands for just one. */
  readonly #keys: unknown[] = [undefined];
  /** By code: its two parts, or `NO_KEY` twice if it stands for just one key. */
  readonly #leading: number[] = [NO_KEY];
  readonly #last: number[] = [NO_KEY];
  /** By code: how many slots have it. That of `NO_KEY` means nothing. */
  readonly #totals: number[] = [0];
  readonly #mostCodes: number;

  constructor(store: KeyedStore<object>, log: SlotLog) {
    this.#store = store;
    this.#log = log;
    this.#position = log.end;
    const slotCount = store.rows.nextSlot;
    this.#codeBySlot = new Int32Array(slotCount);
    for (let slot = 0 as Slot; slot < slotCount; slot++) this.#encode(slot);
    this.#mostCodes = this.#keys.length + slotCount * SHARE_OF_NEW_CODES + SPARE_CODES;
  }

  /** Returns `false` if the table has to be made anew instead. */
  catchUp(): boolean {
    const changed = this.#log.since(this.#position);
    if (changed === undefined || this.#keys.length > this.#mostCodes) return false;
    const slotCount = this.#store.rows.nextSlot;
    if (slotCount > this.#codeBySlot.length) {
      this.#codeBySlot = grown(this.#codeBySlot, slotCount + (slotCount >> 3));
    }
    for (const slot of changed) this.#encode(slot);
    this.#position = this.#log.end;
    return true;
  }

  /** Calls `add` with each key that any of `slots`, or of all slots, has, and how many of them have it. */
  count(slots: Bitset | undefined, add: (key: unknown, count: number) => void): void {
    const counts = new Int32Array(this.#keys.length);
    if (slots === undefined) counts.set(this.#totals);
    else slots.countByCode(this.#codeBySlot, counts);
    for (let code = counts.length - 1; code > NO_KEY; code--) {
      const count = counts[code]!;
      if (count === 0) continue;
      if (this.#leading[code] === NO_KEY) {
        add(this.#keys[code], count);
      } else {
        counts[this.#leading[code]!]! += count;
        counts[this.#last[code]!]! += count;
      }
    }
  }

  #encode(slot: Slot): void {
    let code = NO_KEY;
    for (const key of this.#store.keysAt(slot)) {
      code = code === NO_KEY ? this.#codeOfKey(key) : this.#codeOfParts(code, this.#codeOfKey(key));
    }
    this.#totals[this.#codeBySlot[slot]!]!--;
    this.#totals[code]!++;
    this.#codeBySlot[slot] = code;
  }

  #codeOfKey(key: unknown): number {
    let code = this.#codeByKey.get(key);
    if (code === undefined) {
      code = this.#newCode(key, NO_KEY, NO_KEY);
      this.#codeByKey.add(key, code);
    }
    return code;
  }

  #codeOfParts(leading: number, last: number): number {
    const parts = last * CODE_LIMIT + leading;
    let code = this.#codeByParts.get(parts);
    if (code === undefined) {
      code = this.#newCode(undefined, leading, last);
      this.#codeByParts.set(parts, code);
    }
    return code;
  }

  #newCode(key: unknown, leading: number, last: number): number {
    this.#leading.push(leading);
    this.#last.push(last);
    this.#totals.push(0);
    return this.#keys.push(key) - 1;
  }
}
