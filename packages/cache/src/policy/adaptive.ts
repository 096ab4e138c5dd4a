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
  /** The part of its share that the window gives up for a hit that LRU would have missed. */
  Nudge = 0.0004,
  /** "Just after its eviction" is within this many more from its region. "Well ahead" is by as many hits. */
  Margin = 0.1,
  /** The bound on the score either way, so that the past cannot hide a change of workload for long. */
  MaxLead = 0.25,
  Ghosts = 1.5,
  /** A full history is cut to this share. In a batch, the waits for long-unused memory overlap. */
  Kept = 0.99,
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
  #windowSize = 0;
  #ghosts = 0;
  #lruSize = 0;
  #tick = 0;
  /** LRU's list has exactly the slots, held or ghost, that were used after this tick. */
  #horizon = 0;
  #share: number = Tuning.MinWindow;
  /** Recent hits less those that LRU would have had. */
  #lead = 0;

  constructor(store: Store<unknown, unknown>) {
    this.#store = store;
    for (const list of [List.Main, List.History, List.Lru])
      this.#records[list] = this.#records[list | 1] = list;
  }

  add(slot: number): void {
    const record = slot << Field.Shift;
    if (record >= this.#records.length) {
      this.#records = extended(this.#records, this.#store.size << Field.Shift);
      this.#ticks = new Float64Array(this.#records.buffer);
    }
    const records = this.#records;
    const ticks = this.#ticks;
    const usedAt = ticks[tickOf(record)]!;
    const region = usedAt ? this.#readmit(record, usedAt) : List.Window;
    records[record | Field.Region] = region;
    push(records, region, record);
    if (usedAt > this.#horizon) unlink(records, record | Field.Shadow);
    else this.#lruSize++;
    push(records, List.Lru, record | Field.Shadow);
    ticks[tickOf(record)] = ++this.#tick;
    this.#held++;
    if (region === List.Window) this.#windowSize++;
  }

  touch(slot: number): void {
    const record = slot << Field.Shift;
    const records = this.#records;
    const ticks = this.#ticks;
    const usedAt = ticks[tickOf(record)]!;
    unlink(records, record);
    push(records, records[record | Field.Region]!, record);
    if (usedAt > this.#horizon) unlink(records, record | Field.Shadow);
    else this.#win();
    push(records, List.Lru, record | Field.Shadow);
    ticks[tickOf(record)] = ++this.#tick;
  }

  victim(spared: number): number {
    const records = this.#records;
    const target = this.#share * (this.#held - 1);
    if (!this.#horizon) this.#fillMain(target);
    const size = this.#windowSize;
    const region = (size > target && size > 1) || size === this.#held ? List.Window : List.Main;
    const slot = oldest(records, region) >> Field.Shift;
    return slot === spared ? oldest(records, region ^ List.Main) >> Field.Shift : slot;
  }

  delete(slot: number, evicted?: boolean): void {
    const record = slot << Field.Shift;
    const records = this.#records;
    const region = records[record | Field.Region]!;
    const held = --this.#held;
    if (region === List.Window) this.#windowSize--;
    unlink(records, record);
    if (evicted) {
      push(records, List.History, record);
      records[record | Field.Exit] = ++records[region | Field.Exit]!;
      this.#ghosts++;
      this.#store.vacate(slot);
    } else {
      this.#forget(record);
    }
    this.#trimLru();
    const limit = Math.min(Tuning.Ghosts * held, MAX_KEYS - held);
    if (this.#ghosts > limit) while (this.#ghosts > Tuning.Kept * limit) this.#ageHistory();
  }

  next(slot: number): number {
    // The window's list ends at its head, and main's follows.
    const next = older(this.#records, slot << Field.Shift) || older(this.#records, List.Main);
    return next === List.Main ? 0 : next >> Field.Shift;
  }

  /** Until LRU has evicted there is no evidence, and the first keys seen are the ones to protect. */
  #fillMain(target: number): void {
    const records = this.#records;
    for (; this.#windowSize > target + 2; this.#windowSize--) {
      const record = oldest(records, List.Window);
      unlink(records, record);
      push(records, List.Main, record);
      records[record | Field.Region] = List.Main;
    }
  }

  /** Notes a hit that LRU would have missed, and makes room for it in LRU's list. */
  #win(): void {
    if (this.#lead < Tuning.MaxLead * this.#held) this.#lead++;
    if (this.#lead > 0) this.#widen(-Tuning.Nudge * this.#share);
    this.#lruSize++;
    this.#trimLru();
  }

  /** Draws the lesson from a ghost's return, which is a miss, and gives the region that it enters. */
  #readmit(record: number, usedAt: number): List {
    const records = this.#records;
    const held = this.#held;
    unlink(records, record);
    this.#ghosts--;
    const margin = Tuning.Margin * held;
    const step = this.#depth(record) < margin ? Tuning.Step : 0;
    const lruHit = usedAt > this.#horizon;
    if (lruHit && this.#lead > -Tuning.MaxLead * held) this.#lead--;
    if (records[record | Field.Region] === List.Main) this.#widen(this.#lead < -margin ? 0 : -step);
    // If LRU missed it too, as in a loop, no window would have been wide enough.
    else if (lruHit) this.#widen(this.#lead < 0 ? 2 * Tuning.Step : step);
    const mainHasRoom = this.#lead > 0 && this.#windowSize > this.#share * held + 1;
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

  /** Deletions leave LRU with room to spare, and then it evicts nothing. */
  #trimLru(): void {
    if (this.#lruSize <= this.#held) return;
    const records = this.#records;
    const node = oldest(records, List.Lru);
    unlink(records, node);
    this.#lruSize--;
    this.#horizon = this.#ticks[tickOf(node)]!;
  }

  /** Forgets the oldest ghost, or keeps it as a sample. Some ghost always fails the test for that. */
  #ageHistory(): void {
    const records = this.#records;
    const record = oldest(records, List.History);
    unlink(records, record);
    if (
      !(records[record | Field.Exit]! % Tuning.Sample) &&
      this.#depth(record) + Tuning.Sample < Tuning.Reach * this.#ghosts &&
      this.#outranksMain(record)
    ) {
      push(records, List.History, record);
    } else {
      this.#ghosts--;
      this.#forget(record);
    }
  }

  #forget(record: number): void {
    const ticks = this.#ticks;
    if (ticks[tickOf(record)]! > this.#horizon) {
      unlink(this.#records, record | Field.Shadow);
      this.#lruSize--;
    }
    ticks[tickOf(record)] = 0;
    this.#store.delete(record >> Field.Shift);
  }
}
