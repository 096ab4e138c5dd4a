/**
 * Held entries are in one of two regions, each in order of last use. New keys enter the WINDOW. Evicted keys
 * stay for a while as ghosts in the HISTORY. A ghost that returns enters MAIN if it was used more recently
 * than MAIN's oldest entry (the test of LIRS), so scans and long loops pass through the window alone.
 *
 * The window's share follows two kinds of evidence:
 * - As in ARC, a key that returns just after its eviction shows that its region should have been larger.
 * - A list of the keys that exact LRU would hold keeps the score. While LRU is ahead, each hit lost to it
 *   widens the window, and while it is well ahead nothing narrows it; a window that takes the whole cache is
 *   LRU. While it is behind, each hit won narrows the window a little, to look for more.
 *
 * Every size below is a share of the entries held, so nothing depends on the capacity or on weights.
 */
import { extended } from "../storage/column.js";
import { older, oldest, push, unlink } from "../storage/lists.js";
import type { Store } from "../storage/store.js";
import { MAX_KEYS, type Policy } from "./policy.js";

/** Each slot has a record of eight integers, whose index is also its node in the window, main or history. */
enum Field {
  Shift = 3,
  /** Its node in LRU's list. */
  Shadow = 2,
  /** The region that it is in or was evicted from. */
  Region = 4,
  /** A ghost's number among the evictions from its region, whose head counts them. It may wrap around. */
  Exit = 5,
  /** In the head of a list, which has no region, that list's length. */
  Length = Region,
}

/** The last two integers of a record are a float: the tick of the slot's last use, or 0 if it is free. */
const tickOf = (record: number): number => (record >> 1) | 3;

/** The heads of the lists, in the records of the slots that hold no entry. */
enum List {
  Window = 0,
  Main = 8,
  History = 16,
  Lru = 2,
}

enum Tuning {
  MinWindow = 0.01,
  /** How far one returning key moves the window's share. A hit lost to LRU moves it twice as far. */
  Step = 0.002,
  /** How far a hit that LRU would have missed moves it. */
  Nudge = 0.00008,
  /** "Just after its eviction" is within this many more from its region. "Well ahead" is by as many hits. */
  Margin = 0.1,
  /** The bound on the score either way, so that the past cannot hide a change of workload for long. */
  MaxLead = 0.25,
  Ghosts = 1.5,
  /** One ghost in `Sample` may stay `Reach` times as long, so that loops longer than the history are noticed. */
  Sample = 16,
  Reach = 5,
}

/** The most keys, held or ghost, for each entry held. */
export const KEYS_PER_ENTRY = 1 + Tuning.Ghosts;

/** Balances recency against reuse, and falls back on LRU where that is better. */
export class AdaptivePolicy implements Policy {
  readonly #store: Store<unknown, unknown>;
  #records = new Int32Array(List.History + 2);
  #ticks = new Float64Array();
  #held = 0;
  #lruSize = 0;
  #tick = 0;
  /** LRU's list has exactly the slots, held or ghost, that were used after this tick. */
  #horizon = 0;
  #share: number = Tuning.MinWindow;
  /** Recent hits less those that LRU would have had. */
  #lead = 0;

  constructor(store: Store<unknown, unknown>) {
    this.#store = store;
    for (const list of [List.Main, List.History, List.Lru]) this.#records.fill(list, list, list + 2);
  }

  add(slot: number): void {
    const record = slot << Field.Shift;
    if (record >= this.#records.length) {
      this.#records = extended(this.#records, this.#store.size << Field.Shift);
      this.#ticks = new Float64Array(this.#records.buffer);
    }
    const region = this.#ticks[tickOf(record)] ? this.#readmit(record) : List.Window;
    this.#records[record | Field.Region] = region;
    this.#enter(region, record);
    this.#held++;
    this.#stamp(record);
  }

  touch(slot: number): void {
    const record = slot << Field.Shift;
    const records = this.#records;
    unlink(records, record);
    push(records, records[record | Field.Region]!, record);
    if (!this.#stamp(record)) {
      if (this.#lead < Tuning.MaxLead * this.#held) this.#lead++;
      if (this.#lead > 0) this.#widen(-Tuning.Nudge);
      this.#trimLru();
    }
  }

  victim(spared: number): number {
    const records = this.#records;
    const target = this.#share * (this.#held - 1);
    // Until LRU has evicted there is no evidence, and the first keys seen are the ones to protect.
    while (!this.#horizon && records[List.Window | Field.Length]! > target + 2) {
      const record = oldest(records, List.Window);
      records[record | Field.Region] = List.Main;
      this.#leave(List.Window, record);
      this.#enter(List.Main, record);
    }
    const size = records[List.Window | Field.Length]!;
    const region = (size > target && size > 1) || size === this.#held ? List.Window : List.Main;
    const slot = oldest(records, region) >> Field.Shift;
    return slot === spared ? oldest(records, region ^ List.Main) >> Field.Shift : slot;
  }

  delete(slot: number, evicted?: boolean): void {
    const record = slot << Field.Shift;
    const records = this.#records;
    const region = records[record | Field.Region]!;
    this.#leave(region, record);
    this.#held--;
    if (evicted) {
      this.#enter(List.History, record);
      records[record | Field.Exit] = ++records[region | Field.Exit]!;
      this.#store.vacate(slot);
    } else {
      this.#forget(record);
    }
    this.#trimLru();
    this.#trimHistory();
  }

  next(slot: number): number {
    // The window's list ends at its head, and main's follows.
    const next = older(this.#records, slot << Field.Shift) || older(this.#records, List.Main);
    return next === List.Main ? 0 : next >> Field.Shift;
  }

  /** Draws the lesson from a ghost's return, which is a miss, and gives the region that it enters. */
  #readmit(record: number): List {
    const records = this.#records;
    this.#leave(List.History, record);
    const margin = Tuning.Margin * this.#held;
    const step = this.#depth(record) < margin ? Tuning.Step : 0;
    const lruHit = this.#ticks[tickOf(record)]! > this.#horizon;
    if (lruHit && this.#lead > -Tuning.MaxLead * this.#held) this.#lead--;
    if (records[record | Field.Region] === List.Main) this.#widen(this.#lead < -margin ? 0 : -step);
    // If LRU missed it too, as in a loop, no window would have been wide enough.
    else if (lruHit) this.#widen(this.#lead < 0 ? 2 * Tuning.Step : step);
    const mainHasRoom = this.#lead > 0 && records[List.Window | Field.Length]! > this.#share * this.#held + 1;
    return mainHasRoom || this.#outranksMain(record) ? List.Main : List.Window;
  }

  #widen(change: number): void {
    const share = this.#share + change;
    if (share >= Tuning.MinWindow && share <= 1) this.#share = share;
  }

  /** Evictions from a ghost's region since its own. */
  #depth(record: number): number {
    const records = this.#records;
    return (records[records[record | Field.Region]! | Field.Exit]! - records[record | Field.Exit]!) | 0;
  }

  #outranksMain(record: number): boolean {
    return this.#ticks[tickOf(record)]! > this.#ticks[tickOf(oldest(this.#records, List.Main))]!;
  }

  /** Records a use, and tells whether LRU would have had a hit. */
  #stamp(record: number): boolean {
    const lruHit = this.#leaveLru(record);
    push(this.#records, List.Lru, record | Field.Shadow);
    this.#lruSize++;
    this.#ticks[tickOf(record)] = ++this.#tick;
    return lruHit;
  }

  /** Takes a slot out of LRU's list, and tells whether it was there. */
  #leaveLru(record: number): boolean {
    const isIn = this.#ticks[tickOf(record)]! > this.#horizon;
    if (isIn) {
      unlink(this.#records, record | Field.Shadow);
      this.#lruSize--;
    }
    return isIn;
  }

  #trimLru(): void {
    if (this.#lruSize > this.#held) {
      const node = oldest(this.#records, List.Lru);
      unlink(this.#records, node);
      this.#lruSize--;
      this.#horizon = this.#ticks[tickOf(node)]!;
    }
  }

  #trimHistory(): void {
    const records = this.#records;
    const room = Math.min(Tuning.Ghosts * this.#held, MAX_KEYS - this.#held);
    while (records[List.History | Field.Length]! > room) {
      const record = oldest(records, List.History);
      this.#leave(List.History, record);
      // Fewer than `room` ghosts can pass this test, so the loop ends.
      const isSample =
        !(records[record | Field.Exit]! % Tuning.Sample) &&
        this.#depth(record) + Tuning.Sample < Tuning.Reach * room;
      if (isSample && this.#outranksMain(record)) this.#enter(List.History, record);
      else this.#forget(record);
    }
  }

  #forget(record: number): void {
    this.#leaveLru(record);
    this.#ticks[tickOf(record)] = 0;
    this.#store.delete(record >> Field.Shift);
  }

  #enter(list: List, record: number): void {
    push(this.#records, list, record);
    this.#records[list | Field.Length]!++;
  }

  #leave(list: List, record: number): void {
    unlink(this.#records, record);
    this.#records[list | Field.Length]!--;
  }
}
