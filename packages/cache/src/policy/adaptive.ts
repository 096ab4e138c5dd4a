/**
 * LRU, but for one liberty: to keep a PROTECTED entry that LRU would evict, it may evict early the oldest entry of
 * the WINDOW, which is all the others. So scans and long loops pass through the window alone.
 *
 * - A key is protected if it returns after its eviction, and either there is room or it was used more recently than
 *   the oldest entry (the test of LIRS).
 * - Only a value that was written after a miss of its key is evicted early. Any other is GIVEN: it may be the only
 *   copy, so it stays at least as long as in LRU. A cache of such values alone is exact LRU.
 * - The `Shadow` knows what LRU would hold, the `Ledger` limits the early evictions to what the policy can afford to
 *   lose, and the `WindowTuner` decides how much to protect.
 *
 * All entries are in one list, in exact order of use.
 */
import { type Column, extended } from "../storage/column.js";
import { NO_SLOT, type Slot } from "../storage/slot.js";
import type { UseOrder } from "../storage/use-order.js";
import type { Fingerprint } from "./fingerprint.js";
import { type Ghost, NO_GHOST } from "./history.js";
import { Ledger } from "./ledger.js";
import type { Bounds, Policy } from "./policy.js";
import { Shadow } from "./shadow.js";
import { UnansweredMisses } from "./unanswered.js";
import { marginOf, WindowTuner } from "./window.js";

enum Flag {
  Protected = 1,
  Given = 2,
  /** It had a hit that LRU missed. LRU's copy is then newer, and expires later. */
  Won = 4,
}

/** If this share of the entries was in use while the cache filled, LRU is doing well and the policy starts as LRU. */
const BUSY_SHARE = 0.2;
/** The accounts are brought up to date after this many reads. */
const REVIEW_PERIOD = 32;

/** What the policy has learnt of the traffic, as opposed to its keys. It outlasts `clear`. */
export class Experience {
  readonly ledger = new Ledger();
  readonly window = new WindowTuner();
  readonly #counts: { readonly hits: number; readonly misses: number };
  #reviewedReads = 0;

  constructor(counts: { readonly hits: number; readonly misses: number }) {
    this.#counts = counts;
  }

  review(size: number): void {
    const reads = this.#counts.hits + this.#counts.misses - this.#reviewedReads;
    if (reads < REVIEW_PERIOD) return;
    this.#reviewedReads += reads;
    this.ledger.accrue(reads, size);
    this.window.forgive(reads);
  }
}

export class AdaptivePolicy implements Policy {
  readonly #order: UseOrder;
  readonly #experience: Experience;
  readonly #shadow: Shadow;
  readonly #misses = new UnansweredMisses();
  #flags = new Uint8Array();
  #fingerprints = new Int32Array();
  #size = 0;
  #protectedCount = 0;
  /** No entry from the oldest up to this one may be evicted early. */
  #passed = NO_SLOT;
  /** Until the first eviction there is no evidence, and the first keys asked for are the ones to protect. */
  #isFilling = true;
  /** The tick of an entry that left as the oldest about a margin of such evictions ago, and the one to follow it. */
  #closeTick = 0;
  #nextCloseTick = 0;
  #exitsSinceMark = 0;

  constructor(order: UseOrder, bounds: Bounds, weights: Column<Slot> | undefined, experience: Experience) {
    this.#order = order;
    this.#experience = experience;
    this.#shadow = new Shadow(order, bounds, weights, experience.ledger);
  }

  grow(capacity: number): void {
    this.#flags = extended(this.#flags, capacity);
    this.#fingerprints = extended(this.#fingerprints, capacity);
    this.#shadow.grow(capacity);
    this.#misses.grow(capacity);
  }

  hit(slot: Slot): void {
    if (this.#shadow.touch(slot)) {
      this.#unlink(slot);
      this.#order.push(slot);
    } else {
      this.#win(slot);
    }
  }

  miss(key: unknown, isUse: boolean): void {
    const ghost = this.#shadow.findGhost(this.#misses.add(key));
    if (ghost !== NO_GHOST) this.#learn(ghost, isUse);
  }

  add(slot: Slot, key: unknown, isLoaded: boolean): void {
    const shadow = this.#shadow;
    const fingerprint = this.#misses.fingerprint(key);
    const wasAskedFor = this.#misses.answer(fingerprint) || isLoaded;
    const ghost = shadow.findGhost(fingerprint);
    let flags = wasAskedFor ? 0 : Flag.Given;
    if (wasAskedFor && (ghost === NO_GHOST ? this.#isFilling : this.#deservesProtection(ghost))) {
      flags = Flag.Protected;
      this.#protectedCount++;
    }
    if (ghost !== NO_GHOST) shadow.deleteGhost(ghost);
    this.#flags[slot] = flags;
    this.#fingerprints[slot] = fingerprint;
    this.#size++;
    this.#order.push(slot);
    shadow.enter(slot);
  }

  overwrite(slot: Slot, oldWeight: number): void {
    this.#flags[slot]! &= ~Flag.Won;
    this.#reenter(slot, oldWeight);
  }

  victim(spared: Slot): Slot {
    const shadow = this.#shadow;
    const size = this.#size;
    if (this.#isFilling) this.#open();
    shadow.prepareHistory(size);
    this.#experience.review(size);
    const slot = size - this.#protectedCount > this.#windowSize() ? this.#oldestOfWindow(spared) : NO_SLOT;
    if (slot === NO_SLOT) return this.#order.oldest;
    const { credit } = this.#experience.ledger;
    if (shadow.owed + 1 <= credit || !shadow.holds(slot)) return slot;
    // At the limit, evict what LRU just did, and keep the older entries whose wait is nearer its end.
    return shadow.owed <= credit && shadow.edge !== NO_SLOT ? shadow.edge : this.#order.oldest;
  }

  evict(slot: Slot, deadline: number): void {
    if (slot === this.#order.oldest) this.#markExit(slot);
    this.#shadow.bury(slot, this.#fingerprints[slot] as Fingerprint, deadline);
    this.#drop(slot);
  }

  remove(slot: Slot, weight: number, hasExpired: boolean): void {
    const isStillInLru = hasExpired && (this.#flags[slot]! & Flag.Won) !== 0 && this.#shadow.holds(slot);
    if (isStillInLru) this.#experience.ledger.lose(1);
    this.#shadow.leave(slot, weight);
    this.#drop(slot);
  }

  forget(key: unknown): void {
    if (this.#isFilling) return;
    const ghost = this.#shadow.findGhost(this.#misses.fingerprint(key));
    if (ghost !== NO_GHOST) this.#shadow.deleteGhost(ghost);
  }

  advance(now: number): void {
    this.#shadow.expireGhosts(now);
  }

  resize(): void {
    this.#shadow.trim();
  }

  retire(): void {
    this.#shadow.dropHistory();
  }

  /** A hit that LRU would have missed. */
  #win(slot: Slot): void {
    this.#flags[slot]! |= Flag.Won;
    this.#reenter(slot, 0);
    this.#experience.ledger.win();
    this.#experience.window.win(this.#size);
  }

  /** Draws the lesson from a miss of a remembered key, whether or not a write will follow. */
  #learn(ghost: Ghost, isUse: boolean): void {
    const shadow = this.#shadow;
    const { ledger, window } = this.#experience;
    if (shadow.holdsGhost(ghost)) {
      ledger.lose(1);
      window.lose(shadow.ghostAge(ghost), this.#size);
      if (isUse) shadow.touchGhost(ghost);
    } else {
      const wasClose = shadow.ghostTick(ghost) > this.#closeTick && !this.#outranksOldest(ghost);
      window.missWithLru(wasClose, this.#size);
    }
  }

  #deservesProtection(ghost: Ghost): boolean {
    const hasRoom = this.#size - this.#protectedCount > this.#experience.window.share * this.#size + 1;
    return hasRoom || this.#outranksOldest(ghost);
  }

  #outranksOldest(ghost: Ghost): boolean {
    return this.#shadow.ghostTick(ghost) > this.#shadow.tick(this.#order.oldest);
  }

  /** The entry just written takes no room in the window. */
  #windowSize(): number {
    return Math.max(this.#experience.window.share * (this.#size - 1), 1);
  }

  /** The oldest entry that may be evicted early, or `NO_SLOT`. It passes over an entry once for each use. */
  #oldestOfWindow(spared: Slot): Slot {
    let slot = this.#order.newer(this.#passed);
    while (slot !== NO_SLOT && slot !== spared) {
      const flags = this.#flags[slot]!;
      const stays = flags & Flag.Protected || (flags & Flag.Given && this.#shadow.holds(slot));
      if (!stays) return slot;
      this.#passed = slot;
      slot = this.#order.newer(slot);
    }
    return NO_SLOT;
  }

  /** Before the first eviction, makes a window of the newest entries. */
  #open(): void {
    const { ledger, window } = this.#experience;
    this.#isFilling = false;
    ledger.advance(this.#size);
    if (this.#shadow.meanInUse > BUSY_SHARE * this.#size) window.share = 1;
    const mostProtected = this.#size - this.#windowSize() - 1;
    let slot = this.#order.newest;
    for (; slot !== NO_SLOT && this.#protectedCount > mostProtected; slot = this.#order.older(slot)) {
      this.#unprotect(slot);
    }
  }

  /** The mark in force is between one and two periods old, so a period is two thirds of the margin. */
  #markExit(slot: Slot): void {
    if (++this.#exitsSinceMark * 1.5 <= marginOf(this.#size)) return;
    this.#exitsSinceMark = 0;
    this.#closeTick = this.#nextCloseTick;
    this.#nextCloseTick = this.#shadow.tick(slot);
  }

  #reenter(slot: Slot, oldWeight: number): void {
    this.#shadow.leave(slot, oldWeight);
    this.#unlink(slot);
    this.#order.push(slot);
    this.#shadow.enter(slot);
  }

  #drop(slot: Slot): void {
    this.#unprotect(slot);
    this.#size--;
    this.#unlink(slot);
  }

  #unprotect(slot: Slot): void {
    if ((this.#flags[slot]! & Flag.Protected) === 0) return;
    this.#flags[slot]! &= ~Flag.Protected;
    this.#protectedCount--;
  }

  #unlink(slot: Slot): void {
    if (slot === this.#passed) this.#passed = this.#order.older(slot);
    this.#order.unlink(slot);
  }
}
