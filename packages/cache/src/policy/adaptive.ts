/**
 * LRU that may evict a new entry early, in order to keep an older one that is more likely to be read again.
 *
 * A cache of three entries reads a, b, c and d in a loop, and loads each key that it misses:
 *
 *     read   the cache, oldest first   LRU would hold
 *     a b c  [a] [b] [c]               a b c           The first keys are protected, shown in brackets.
 *     d      [a] [b] d                 b c d           c joins the window with d, and is evicted early, in place of a.
 *     a      [b] d [a]                 c d a           A win: LRU has to load a.
 *     b      d [a] [b]                 d a b           Another win. LRU evicts c, so evicting it early cost nothing.
 *
 * Had c been read just after d, that would have been a loss: a load that LRU does not need.
 *
 * From the literature:
 * - PROTECTED entries leave only as the oldest of the cache. The WINDOW is all the others (W-TinyLFU). Scans and long
 *   loops pass through the window alone.
 * - A GHOST is what is remembered of an evicted key (ARC). A key that returns is protected if there is room, or if its
 *   ghost was used more recently than the oldest entry (LIRS).
 *
 * This policy's own:
 * - The SHADOW simulates exact LRU. A TICK is the serial number of a use.
 * - An entry is EXTRA if LRU would have evicted it, as a is after d is read. A fresh hit on it is a WIN.
 * - A ghost is AT RISK while LRU would still hold its key, as c is. A miss on it is a LOSS. The `LossBudget` limits
 *   their number to the losses that the policy can afford.
 * - A value is RELOADABLE if a loader made it, or its write followed a miss. Any other may be the only copy, and is
 *   never evicted early. A cache of such values alone is exact LRU.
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
import type { LossBudget } from "./loss-budget.js";
import type { Policy, PolicyStorage } from "./policy.js";
import { Shadow } from "./shadow.js";
import type { TrafficProfile } from "./traffic-profile.js";
import { NOT_MISSED, UnansweredMisses } from "./unanswered.js";
import { marginOf, type WindowTuner } from "./window.js";

/** The state of the latest miss. */
enum Miss {
  Answered = 0,
  WithoutGhost = 1,
  WithGhost = 2,
}

enum Flag {
  /** Its value had a win. LRU loaded a newer one then, which stays fresh for longer. */
  Won = 1,
  NotReloadable = 2,
  Protected = 4,
}

/** If this share of the entries was in use while the cache filled, LRU is doing well and the policy starts as LRU. */
const BUSY_SHARE = 0.2;
/** The most evictions between two reviews. A small cache has fewer. */
const MAX_REVIEW_PERIOD = 32;

export class AdaptivePolicy implements Policy {
  readonly #table: EntryTable<unknown, unknown>;
  readonly #order: UseOrder;
  readonly #profile: TrafficProfile;
  readonly #budget: LossBudget;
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
  #lastSkipped = NO_SLOT;
  /** Until the first eviction there is no evidence, and the first keys asked for are the ones to protect. */
  #isFilling = true;
  /** A ghost with a later tick has only just left as the oldest entry. `#markExit` keeps the next such tick ready. */
  #recentExitTick = 0;
  #nextRecentExitTick = 0;
  #exitsUntilMark = 0;
  #evictionsUntilReview = 0;
  #windowSize = 0;

  constructor(storage: PolicyStorage, profile: TrafficProfile) {
    this.#table = storage.table;
    this.#order = storage.order;
    this.#profile = profile;
    this.#budget = profile.budget;
    this.#window = profile.window;
    this.#shadow = new Shadow(storage, profile.budget);
  }

  grow(capacity: number): void {
    this.#flags = grown(this.#flags, capacity);
    this.#fingerprints = grown(this.#fingerprints, capacity);
    this.#shadow.grow(capacity);
    this.#misses.grow(capacity);
  }

  hit(slot: EntrySlot, isStale: boolean): void {
    const order = this.#order;
    const isLruHit = this.#shadow.touch(slot);
    if (slot === this.#lastSkipped) this.#lastSkipped = order.older(slot);
    order.moveToFront(slot);
    if (!isLruHit) this.#hitExtra(slot, isStale);
    else if (isStale) this.#undoWin(slot);
  }

  miss(key: unknown): void {
    const fingerprint = this.#table.fingerprint(key);
    const isLatestOpen = this.#latestState !== Miss.Answered;
    if (isLatestOpen && this.#latestMiss !== fingerprint)
      this.#misses.add(this.#latestMiss, this.#profile.reads - 1);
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
    // The commonest case needs no second look at the ghosts: a key gets a ghost only after it is written.
    const isPlain = miss === Miss.WithoutGhost && !this.#isFilling;
    this.#flags[slot] = isPlain ? 0 : this.#admit(fingerprint, miss !== Miss.Answered || isLoaded);
    this.#fingerprints[slot] = fingerprint;
    this.#size++;
    this.#profile.writes++;
    this.#order.push(slot);
    this.#shadow.add(slot);
  }

  overwrite(slot: EntrySlot, oldWeight: number, isLoaded: boolean): void {
    this.#flags[slot] = (this.#flags[slot]! & Flag.Protected) | (isLoaded ? 0 : Flag.NotReloadable);
    this.#shadow.remove(slot, oldWeight);
    this.#unlink(slot);
    this.#order.push(slot);
    this.#shadow.add(slot);
  }

  victim(spared: EntrySlot): EntrySlot {
    if (--this.#evictionsUntilReview < 0) this.#review();
    const order = this.#order;
    if (this.#size - this.#protectedCount <= this.#windowSize) return order.oldest;

    // An entry is passed over once for each use, so this is amortised O(1).
    const shadow = this.#shadow;
    const flags = this.#flags;
    let slot = this.#lastSkipped;
    for (;;) {
      slot = order.newer(slot);
      if (slot === NO_SLOT || slot === spared) return order.oldest;
      const flag = flags[slot]!;
      if (!(flag & Flag.Protected) && !(flag & Flag.NotReloadable && shadow.holds(slot))) break;
      this.#lastSkipped = slot;
    }
    return shadow.atRisk + 1 <= this.#budget.credit ? slot : this.#victimWithoutCredit(slot);
  }

  evict(slot: EntrySlot, deadlines: Deadlines<EntrySlot> | undefined): void {
    if (slot === this.#order.oldest && --this.#exitsUntilMark < 0) this.#markExit(slot);
    this.#shadow.addGhost(slot, this.#fingerprints[slot] as Fingerprint, deadlines);
    if (this.#flags[slot]! & Flag.Protected) this.#protectedCount--;
    this.#size--;
    if (slot === this.#lastSkipped) this.#lastSkipped = this.#order.older(slot);
    this.#order.unlink(slot);
  }

  remove(slot: EntrySlot, weight: number, hasExpired: boolean): void {
    if (hasExpired && this.#shadow.holds(slot)) this.#undoWin(slot);
    this.#shadow.remove(slot, weight);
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
    this.#shadow.dropGhosts();
  }

  /** Gives the flags of a new entry, whose ghost is then of no more use. */
  #admit(fingerprint: Fingerprint, isKnownAnswer: boolean): number {
    const missedAt = this.#misses.answer(fingerprint);
    if (missedAt !== NOT_MISSED) this.#profile.noteLateWrite(missedAt, this.#size + 1);
    const isReloadable = missedAt !== NOT_MISSED || isKnownAnswer;
    const ghost = this.#shadow.findGhost(fingerprint);
    const isProtected =
      isReloadable && (ghost === NO_GHOST ? this.#isFilling : this.#deservesProtection(ghost));
    if (ghost !== NO_GHOST) this.#shadow.deleteGhost(ghost);
    if (!isProtected) return isReloadable ? 0 : Flag.NotReloadable;
    this.#protectedCount++;
    return Flag.Protected;
  }

  /** A hit that LRU would have missed. */
  #hitExtra(slot: EntrySlot, isStale: boolean): void {
    this.#shadow.addLate(slot, this.#profile.writeDelay);
    // A stale value is loaded anyway, so the hit saves nothing.
    if (isStale) return;
    this.#flags[slot]! |= Flag.Won;
    // Under LRU no write would have brought such a value back, so the shadow has just evicted a key that LRU keeps.
    if (this.#flags[slot]! & Flag.NotReloadable) return;
    this.#budget.win();
    this.#window.win(this.#size);
  }

  /** A value has expired or gone stale. If it had a win, LRU's is newer and may not have: the load was only put off. */
  #undoWin(slot: EntrySlot): void {
    if ((this.#flags[slot]! & Flag.Won) === 0) return;
    this.#flags[slot]! &= ~Flag.Won;
    this.#budget.lose(1);
  }

  /** Accounts for a miss of a key that has a ghost, whether or not a write will follow. */
  #learn(ghost: Ghost, isUse: boolean): void {
    const shadow = this.#shadow;
    if (shadow.holdsGhost(ghost)) {
      this.#budget.lose(1);
      this.#window.lose(shadow.ghostAge(ghost), this.#size);
      if (isUse) shadow.touchGhost(ghost);
    } else {
      const hasJustLeft = shadow.ghostTick(ghost) > this.#recentExitTick && !this.#isNewerThanOldest(ghost);
      this.#window.missWithLru(hasJustLeft, this.#size);
    }
  }

  #deservesProtection(ghost: Ghost): boolean {
    const hasRoom = this.#size - this.#protectedCount > this.#window.share * this.#size + 1;
    return hasRoom || this.#isNewerThanOldest(ghost);
  }

  #isNewerThanOldest(ghost: Ghost): boolean {
    return this.#shadow.ghostTick(ghost) > this.#shadow.tick(this.#order.oldest);
  }

  #victimWithoutCredit(oldestOfWindow: EntrySlot): EntrySlot {
    const shadow = this.#shadow;
    if (!shadow.holds(oldestOfWindow)) return oldestOfWindow;
    // At the limit, evict what LRU just did. In a loop, the older extra entries will be read sooner.
    return shadow.atRisk <= this.#budget.credit && shadow.newestExtra !== NO_SLOT
      ? shadow.newestExtra
      : this.#order.oldest;
  }

  /** Does what need not be done for every eviction. */
  #review(): void {
    const size = this.#size;
    if (this.#isFilling) this.#endFilling();
    this.#shadow.prepareGhosts(size);
    this.#profile.review(size);
    this.#windowSize = this.#window.size(size);
    this.#evictionsUntilReview = Math.min(size >> 6, MAX_REVIEW_PERIOD);
  }

  /** Before the first eviction, makes a window of the newest entries. */
  #endFilling(): void {
    const window = this.#window;
    this.#isFilling = false;
    if (this.#shadow.meanInUse > BUSY_SHARE * this.#size) window.share = 1;
    const mostProtected = this.#size - window.size(this.#size) - 1;
    let slot = this.#order.newest;
    for (; slot !== NO_SLOT && this.#protectedCount > mostProtected; slot = this.#order.older(slot)) {
      this.#unprotect(slot);
    }
  }

  /** The tick in force was taken one to two periods ago, so a period is two thirds of `marginOf`. */
  #markExit(slot: EntrySlot): void {
    this.#exitsUntilMark = Math.floor(marginOf(this.#size) / 1.5);
    this.#recentExitTick = this.#nextRecentExitTick;
    this.#nextRecentExitTick = this.#shadow.tick(slot);
  }

  #unprotect(slot: EntrySlot): void {
    if ((this.#flags[slot]! & Flag.Protected) === 0) return;
    this.#flags[slot]! &= ~Flag.Protected;
    this.#protectedCount--;
  }

  #unlink(slot: EntrySlot): void {
    if (slot === this.#lastSkipped) this.#lastSkipped = this.#order.older(slot);
    this.#order.unlink(slot);
  }
}
