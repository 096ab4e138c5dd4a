/**
 * LRU, but for one liberty: to keep a PROTECTED entry that LRU would evict, it may evict early the oldest entry of
 * the WINDOW, which is all the others. So scans and long loops pass through the window alone.
 *
 * - A key is protected if it returns after its eviction, and either there is room or it was used more recently than
 *   the oldest entry (the test of LIRS).
 * - Only a value that was written after a miss of its key is evicted early. Any other is GIVEN: it may be the only
 *   copy, so it stays at least as long as in LRU. A cache of such values alone is exact LRU.
 * - The `Shadow` knows what LRU would hold, the `LossBudget` limits the early evictions to what the policy can afford to
 *   lose, and the `WindowTuner` decides how much to protect.
 *
 * All entries are in one list, in exact order of use.
 */
import { grown } from "@holdfast/writer/internal";
import type { Deadlines } from "../expiry/deadlines.js";
import type { Fingerprint } from "../storage/fingerprint.js";
import type { EntryTable } from "../storage/key-table.js";
import { type EntrySlot, NO_SLOT } from "../storage/slot.js";
import type { UseOrder } from "../storage/use-order.js";
import { type Ghost, NO_GHOST } from "./ghosts.js";
import { LossBudget } from "./loss-budget.js";
import type { Policy, PolicyStorage } from "./policy.js";
import { Shadow } from "./shadow.js";
import { UnansweredMisses } from "./unanswered.js";
import { marginOf, WindowTuner } from "./window.js";

/** The state of the latest miss. */
enum Miss {
  Answered = 0,
  WithoutGhost = 1,
  WithGhost = 2,
}

enum Flag {
  /** It had a hit that LRU missed. LRU's copy is then newer, and expires later. */
  Won = 1,
  Given = 2,
  Protected = 4,
}

/** If this share of the entries was in use while the cache filled, LRU is doing well and the policy starts as LRU. */
const BUSY_SHARE = 0.2;
/** The most evictions between two reviews. A small cache has fewer. */
const MAX_REVIEW_PERIOD = 32;

/** What the policy has learnt of the traffic, as opposed to its keys. It outlasts `clear`. */
export class Experience {
  readonly ledger = new LossBudget();
  readonly window = new WindowTuner();
  readonly #counts: { readonly hits: number; readonly misses: number };
  #reviewedReads = 0;

  constructor(counts: { readonly hits: number; readonly misses: number }) {
    this.#counts = counts;
  }

  review(size: number): void {
    const reads = this.#counts.hits + this.#counts.misses - this.#reviewedReads;
    this.#reviewedReads += reads;
    this.ledger.accrue(reads, size);
    this.window.forgive(reads);
  }
}

export class AdaptivePolicy implements Policy {
  readonly #table: EntryTable<unknown, unknown>;
  readonly #order: UseOrder;
  readonly #experience: Experience;
  readonly #ledger: LossBudget;
  readonly #window: WindowTuner;
  readonly #shadow: Shadow;
  readonly #misses = new UnansweredMisses();
  #flags = new Uint8Array();
  #fingerprints = new Int32Array();
  #size = 0;
  /** The latest miss is kept apart from the others, since the next call most often answers it. */
  #latestMiss = 0 as Fingerprint;
  #latestState = Miss.Answered;
  #protectedCount = 0;
  /** No entry from the oldest up to this one may be evicted early. */
  #passed = NO_SLOT;
  /** Until the first eviction there is no evidence, and the first keys asked for are the ones to protect. */
  #isFilling = true;
  /** The tick of an entry that left as the oldest about a margin of such evictions ago, and the one to follow it. */
  #closeTick = 0;
  #nextCloseTick = 0;
  #exitsToMark = 0;
  #evictionsToReview = 0;
  #windowSize = 0;

  constructor({ table, order, bounds, weights }: PolicyStorage, experience: Experience) {
    this.#table = table;
    this.#order = order;
    this.#experience = experience;
    this.#ledger = experience.ledger;
    this.#window = experience.window;
    this.#shadow = new Shadow(order, bounds, weights, experience.ledger);
  }

  grow(capacity: number): void {
    this.#flags = grown(this.#flags, capacity);
    this.#fingerprints = grown(this.#fingerprints, capacity);
    this.#shadow.grow(capacity);
    this.#misses.grow(capacity);
  }

  hit(slot: EntrySlot): void {
    const order = this.#order;
    const isLruHit = this.#shadow.touch(slot);
    if (slot === this.#passed) this.#passed = order.older(slot);
    order.moveToFront(slot);
    if (!isLruHit) this.#win(slot);
  }

  miss(key: unknown): void {
    const fingerprint = this.#table.fingerprint(key);
    const isLatestOpen = this.#latestState !== Miss.Answered;
    if (isLatestOpen && this.#latestMiss !== fingerprint) this.#misses.add(this.#latestMiss);
    const ghost = this.#shadow.findGhost(fingerprint);
    this.#latestMiss = fingerprint;
    this.#latestState = ghost === NO_GHOST ? Miss.WithoutGhost : Miss.WithGhost;
    if (ghost !== NO_GHOST) this.#learn(ghost, true);
  }

  probeMiss(key: unknown, isBeforeRead: boolean): void {
    if (isBeforeRead) {
      this.miss(key);
    } else if (!this.#isFilling) {
      const ghost = this.#shadow.findGhost(this.#table.fingerprint(key));
      if (ghost !== NO_GHOST && this.#shadow.holdsGhost(ghost)) this.#learn(ghost, false);
    }
  }

  add(slot: EntrySlot, key: unknown, isLoaded: boolean): void {
    const fingerprint = this.#table.fingerprint(key);
    const miss = this.#latestMiss === fingerprint ? this.#latestState : Miss.Answered;
    if (miss !== Miss.Answered) this.#latestState = Miss.Answered;
    // The commonest case needs no second look at the history: a key gets a ghost only after it is written.
    const isPlain = miss === Miss.WithoutGhost && !this.#isFilling;
    this.#flags[slot] = isPlain ? 0 : this.#admit(fingerprint, miss !== Miss.Answered || isLoaded);
    this.#fingerprints[slot] = fingerprint;
    this.#size++;
    this.#order.push(slot);
    this.#shadow.enter(slot);
  }

  overwrite(slot: EntrySlot, oldWeight: number, isLoaded: boolean): void {
    this.#flags[slot] = (this.#flags[slot]! & Flag.Protected) | (isLoaded ? 0 : Flag.Given);
    this.#shadow.leave(slot, oldWeight);
    this.#unlink(slot);
    this.#order.push(slot);
    this.#shadow.enter(slot);
  }

  victim(spared: EntrySlot): EntrySlot {
    if (--this.#evictionsToReview < 0) this.#review();
    const order = this.#order;
    if (this.#size - this.#protectedCount <= this.#windowSize) return order.oldest;

    // An entry is passed over once for each use, so this is amortised O(1).
    const shadow = this.#shadow;
    const flags = this.#flags;
    let slot = this.#passed;
    for (;;) {
      slot = order.newer(slot);
      if (slot === NO_SLOT || slot === spared) return order.oldest;
      const flag = flags[slot]!;
      if (!(flag & Flag.Protected) && !(flag & Flag.Given && shadow.holds(slot))) break;
      this.#passed = slot;
    }
    return shadow.owed + 1 <= this.#ledger.credit ? slot : this.#victimWithoutCredit(slot);
  }

  evict(slot: EntrySlot, deadlines: Deadlines<EntrySlot> | undefined): void {
    if (slot === this.#order.oldest && --this.#exitsToMark < 0) this.#markExit(slot);
    this.#shadow.bury(slot, this.#fingerprints[slot] as Fingerprint, deadlines);
    if (this.#flags[slot]! & Flag.Protected) this.#protectedCount--;
    this.#size--;
    if (slot === this.#passed) this.#passed = this.#order.older(slot);
    this.#order.unlink(slot);
  }

  remove(slot: EntrySlot, weight: number, hasExpired: boolean): void {
    const isStillInLru = hasExpired && (this.#flags[slot]! & Flag.Won) !== 0 && this.#shadow.holds(slot);
    if (isStillInLru) this.#ledger.lose(1);
    this.#shadow.leave(slot, weight);
    this.#unprotect(slot);
    this.#size--;
    this.#unlink(slot);
  }

  forget(key: unknown): void {
    if (this.#isFilling) return;
    const ghost = this.#shadow.findGhost(this.#table.fingerprint(key));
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

  /** Gives the flags of a new entry, whose ghost is then of no more use. */
  #admit(fingerprint: Fingerprint, isKnownAnswer: boolean): number {
    const wasAskedFor = this.#misses.answer(fingerprint) || isKnownAnswer;
    const ghost = this.#shadow.findGhost(fingerprint);
    const isProtected =
      wasAskedFor && (ghost === NO_GHOST ? this.#isFilling : this.#deservesProtection(ghost));
    if (ghost !== NO_GHOST) this.#shadow.deleteGhost(ghost);
    if (!isProtected) return wasAskedFor ? 0 : Flag.Given;
    this.#protectedCount++;
    return Flag.Protected;
  }

  /** A hit that LRU would have missed. */
  #win(slot: EntrySlot): void {
    this.#flags[slot]! |= Flag.Won;
    this.#shadow.enter(slot);
    // Under LRU no write would have brought a given value back, so the shadow has just dropped a key that LRU keeps.
    if (this.#flags[slot]! & Flag.Given) return;
    this.#ledger.win();
    this.#window.win(this.#size);
  }

  /** Draws the lesson from a miss of a remembered key, whether or not a write will follow. */
  #learn(ghost: Ghost, isUse: boolean): void {
    const shadow = this.#shadow;
    if (shadow.holdsGhost(ghost)) {
      this.#ledger.lose(1);
      this.#window.lose(shadow.ghostAge(ghost), this.#size);
      if (isUse) shadow.touchGhost(ghost);
    } else {
      const wasClose = shadow.ghostTick(ghost) > this.#closeTick && !this.#outranksOldest(ghost);
      this.#window.missWithLru(wasClose, this.#size);
    }
  }

  #deservesProtection(ghost: Ghost): boolean {
    const hasRoom = this.#size - this.#protectedCount > this.#window.share * this.#size + 1;
    return hasRoom || this.#outranksOldest(ghost);
  }

  #outranksOldest(ghost: Ghost): boolean {
    return this.#shadow.ghostTick(ghost) > this.#shadow.tick(this.#order.oldest);
  }

  #victimWithoutCredit(oldestOfWindow: EntrySlot): EntrySlot {
    const shadow = this.#shadow;
    if (!shadow.holds(oldestOfWindow)) return oldestOfWindow;
    // At the limit, evict what LRU just did, and keep the older entries, whose wait is nearer its end.
    return shadow.owed <= this.#ledger.credit && shadow.edge !== NO_SLOT ? shadow.edge : this.#order.oldest;
  }

  /** Does what need not be done for every eviction. */
  #review(): void {
    const size = this.#size;
    if (this.#isFilling) this.#open();
    this.#shadow.prepareHistory(size);
    this.#experience.review(size);
    this.#windowSize = this.#window.size(size);
    this.#evictionsToReview = Math.min(size >> 6, MAX_REVIEW_PERIOD);
  }

  /** Before the first eviction, makes a window of the newest entries. */
  #open(): void {
    const { ledger, window } = this.#experience;
    this.#isFilling = false;
    ledger.advance(this.#size);
    if (this.#shadow.meanInUse > BUSY_SHARE * this.#size) window.share = 1;
    const mostProtected = this.#size - window.size(this.#size) - 1;
    let slot = this.#order.newest;
    for (; slot !== NO_SLOT && this.#protectedCount > mostProtected; slot = this.#order.older(slot)) {
      this.#unprotect(slot);
    }
  }

  /** The mark in force is between one and two periods old, so a period is two thirds of the margin. */
  #markExit(slot: EntrySlot): void {
    this.#exitsToMark = Math.floor(marginOf(this.#size) / 1.5);
    this.#closeTick = this.#nextCloseTick;
    this.#nextCloseTick = this.#shadow.tick(slot);
  }

  #unprotect(slot: EntrySlot): void {
    if ((this.#flags[slot]! & Flag.Protected) === 0) return;
    this.#flags[slot]! &= ~Flag.Protected;
    this.#protectedCount--;
  }

  #unlink(slot: EntrySlot): void {
    if (slot === this.#passed) this.#passed = this.#order.older(slot);
    this.#order.unlink(slot);
  }
}
