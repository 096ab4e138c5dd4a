/**
 * A simulation of exact LRU, given the same calls as the cache. `adaptive.ts` defines the terms, and has an example.
 *
 * It needs no list of its own. LRU evicts in order of last use, so it holds just the entries and ghosts whose tick is
 * after `#evictedTick`, that of the last key that it evicted.
 *
 * 1. The entries from the oldest up to `newestExtra` are the extra ones.
 * 2. A ghost at risk keeps its entry's weight and deadline, and takes room in the shadow until LRU would evict it, or
 *    it would expire. These are the marked ghosts of the list, and lie there in order of ticks.
 * 3. A ghost that is read gets a new tick and stops taking room.
 * 4. A read that LRU would have missed is taken to be followed by a write. That write makes LRU evict at once, unless
 *    the program has been seen to write later than it reads, as it does with batches.
 *
 * In 3 and 4 the shadow holds more than LRU would, so the policy counts fewer wins and more losses than it had. It
 * does not follow the order in which LRU writes a batch: `LossBudget` allows for that.
 */
import { grown } from "@holdfast/writer/internal";
import { Deadlines } from "../expiry/deadlines.js";
import { NumberColumn } from "../storage/column.js";
import type { Fingerprint } from "../storage/fingerprint.js";
import { type EntrySlot, NO_SLOT } from "../storage/slot.js";
import type { UseOrder } from "../storage/use-order.js";
import { type Ghost, GhostList, NO_GHOST } from "./ghosts.js";
import type { LossBudget } from "./loss-budget.js";
import type { Bounds, PolicyStorage } from "./policy.js";

enum Ghosts {
  PerEntry = 1.5,
  /** The list starts afresh if the cache grows until it has fewer ghosts than this for each entry. */
  FewestPerEntry = 1.2,
  Spare = 4,
  /** One ghost in so many, a prime, stays for `SampleLife` times as long, so that longer loops are noticed too. */
  SampleEvery = 31,
  SampleLife = 8,
}

export class Shadow {
  readonly #order: UseOrder;
  readonly #bounds: Bounds;
  readonly #weights: NumberColumn<EntrySlot> | undefined;
  readonly #budget: LossBudget;
  /** Ticks are floats, which count exactly to 2^53. They must never be cut to 32 bits. */
  #ticks = new Float64Array();
  #tick: number;
  #evictedTick = 0;
  #lastAtRiskTick = 0;
  /** The sum, over LRU's hits, of the ticks since the entry's last use. */
  #reuseTicks = 0;
  #size = 0;
  #weight = 0;
  /** How many wins since the last write have not yet made LRU evict. */
  #delayedWrites = 0;
  #ghosts: GhostList | undefined;
  #ghostWeights: NumberColumn<Ghost> | undefined;
  #ghostDeadlines: Deadlines<Ghost> | undefined;
  /** The number of ghosts at risk. */
  atRisk = 0;
  newestExtra = NO_SLOT;

  constructor({ order, bounds, weights }: PolicyStorage, budget: LossBudget, firstTick = 0) {
    this.#order = order;
    this.#bounds = bounds;
    this.#weights = weights;
    this.#budget = budget;
    this.#tick = firstTick;
  }

  grow(capacity: number): void {
    this.#ticks = grown(this.#ticks, capacity);
  }

  holds(slot: EntrySlot): boolean {
    return this.#ticks[slot]! > this.#evictedTick;
  }

  tick(slot: EntrySlot): number {
    return this.#ticks[slot]!;
  }

  /** How many entries, on average, were between two uses that LRU would have served (by Little's law). */
  get meanInUse(): number {
    return this.#reuseTicks / this.#tick;
  }

  /** A read is about to move an entry to the front. Tells whether LRU has it; if not, `addLate` must follow. */
  touch(slot: EntrySlot): boolean {
    const last = this.#ticks[slot]!;
    if (last <= this.#evictedTick) {
      if (slot === this.newestExtra) this.newestExtra = this.#order.older(slot);
      return false;
    }
    this.#reuseTicks += this.#tick - last;
    this.#ticks[slot] = ++this.#tick;
    return true;
  }

  /** The newest entry is written to LRU, which evicts to make room. */
  add(slot: EntrySlot): void {
    this.#insert(slot);
    this.#delayedWrites = 0;
    if (this.#size > this.#bounds.max || this.#weights !== undefined) this.trim();
  }

  /**
   * The newest entry was read, and LRU missed it. LRU would evict only when the program writes it, which may be up to
   * `writeDelay` reads later. Until then LRU's oldest keys can still be hit.
   */
  addLate(slot: EntrySlot, writeDelay: number): void {
    if (writeDelay === 0) {
      this.add(slot);
      return;
    }
    this.#insert(slot);
    if (this.#delayedWrites < writeDelay) this.#delayedWrites++;
    else if (this.#isOverfull) this.#evictOldest();
  }

  /** An entry is about to leave its place in the order, and LRU if it is there. */
  remove(slot: EntrySlot, weight: number): void {
    if (this.holds(slot)) {
      this.#size--;
      this.#subtractWeight(weight);
    } else if (slot === this.newestExtra) {
      this.newestExtra = this.#order.older(slot);
    }
  }

  /** Evicts from LRU until it is within the bounds. */
  trim(): void {
    while (this.#isOverfull) this.#evictOldest();
  }

  /** Remembers an entry that the cache is about to evict. */
  addGhost(slot: EntrySlot, fingerprint: Fingerprint, deadlines: Deadlines<EntrySlot> | undefined): void {
    const ghosts = this.#ghosts!;
    const oldestTick = ghosts.tick(ghosts.oldest);
    if (oldestTick > this.#evictedTick || isSample(oldestTick)) this.#keepOldestGhost(ghosts);
    const tick = this.#ticks[slot]!;
    const isHeld = tick > this.#evictedTick;
    const isAtRisk = isHeld && tick > this.#lastAtRiskTick;
    if (isHeld && !isAtRisk) this.#countAsLost(slot);
    const ghost = ghosts.add(fingerprint, tick, isAtRisk);
    if (slot === this.newestExtra) this.newestExtra = this.#order.older(slot);
    if (!isAtRisk) return;
    this.atRisk++;
    this.#lastAtRiskTick = tick;
    if (deadlines !== undefined || this.#weights !== undefined) this.#copyLimits(ghost, slot, deadlines);
  }

  findGhost(fingerprint: Fingerprint): Ghost {
    return this.#ghosts === undefined ? NO_GHOST : this.#ghosts.find(fingerprint);
  }

  ghostTick(ghost: Ghost): number {
    return this.#ghosts!.tick(ghost);
  }

  ghostAge(ghost: Ghost): number {
    return this.#ghosts!.age(ghost);
  }

  holdsGhost(ghost: Ghost): boolean {
    return this.#ghosts!.tick(ghost) > this.#evictedTick;
  }

  /** A ghost that LRU holds is read. */
  touchGhost(ghost: Ghost): void {
    const ghosts = this.#ghosts!;
    if (ghosts.isMarked(ghost)) this.#endRisk(ghosts, ghost);
    ghosts.setTick(ghost, ++this.#tick);
  }

  /** A ghost's key is written or deleted, or would have expired. */
  deleteGhost(ghost: Ghost): void {
    const ghosts = this.#ghosts!;
    if (ghosts.isMarked(ghost)) this.#endRisk(ghosts, ghost);
    ghosts.delete(ghost);
  }

  expireGhosts(now: number): void {
    const deadlines = this.#ghostDeadlines;
    while (deadlines !== undefined && deadlines.due <= now) {
      const ghost = deadlines.next(now);
      if (ghost !== undefined) this.deleteGhost(ghost);
    }
  }

  /** Makes sure that the list of ghosts is long enough for a cache of `size` entries. */
  prepareGhosts(size: number): void {
    const ghosts = this.#ghosts;
    if (ghosts !== undefined && ghosts.length >= size * Ghosts.FewestPerEntry && !ghosts.isSpent) return;
    this.dropGhosts();
    this.#ghosts = new GhostList(Math.ceil(size * Ghosts.PerEntry) + Ghosts.Spare);
    this.#ghostWeights = this.#weights && new NumberColumn(0);
  }

  /** Nothing could tell later whether the ghosts at risk cost a load, so they all count as losses. */
  dropGhosts(): void {
    const ghosts = this.#ghosts;
    this.#budget.lose(this.atRisk);
    while (this.atRisk > 0) this.#endRisk(ghosts!, ghosts!.firstMarked);
    this.#ghosts = this.#ghostDeadlines = undefined;
  }

  get #isOverfull(): boolean {
    const bounds = this.#bounds;
    return this.#size > bounds.max || (this.#weight > bounds.maxWeight && this.#size > 1);
  }

  #insert(slot: EntrySlot): void {
    this.#ticks[slot] = ++this.#tick;
    this.#size++;
    if (this.#weights !== undefined) this.#weight += this.#weights.get(slot);
  }

  /** LRU's oldest key is the first ghost at risk or the first entry that is not extra, whichever was used earlier. */
  #evictOldest(): void {
    const slot = this.#order.newer(this.newestExtra);
    const tick = slot === NO_SLOT ? Infinity : this.#ticks[slot]!;
    const ghosts = this.#ghosts;
    if (ghosts !== undefined && ghosts.firstMarkedTick < tick) {
      this.#evictedTick = ghosts.firstMarkedTick;
      this.#endRisk(ghosts, ghosts.firstMarked);
    } else {
      this.#evictedTick = tick;
      this.newestExtra = slot;
      this.#size--;
      if (this.#weights !== undefined) this.#subtractWeight(this.#weights.get(slot));
    }
  }

  /** Rounded weights can force out an entry whose ghost would be out of order, and so cannot be followed. */
  #countAsLost(slot: EntrySlot): void {
    this.remove(slot, this.#weights?.get(slot) ?? 0);
    this.#budget.lose(1);
  }

  /** Gives a ghost at risk the weight and deadline of its entry. */
  #copyLimits(ghost: Ghost, slot: EntrySlot, deadlines: Deadlines<EntrySlot> | undefined): void {
    this.#ghostWeights?.set(ghost, this.#weights!.get(slot));
    if (deadlines === undefined) return;
    this.#ghostDeadlines ??= new Deadlines();
    this.#ghostDeadlines.set(ghost, deadlines.get(slot));
  }

  /** Makes the oldest ghost the newest if LRU holds it, or it is a sample. The next one has to go in any case. */
  #keepOldestGhost(ghosts: GhostList): void {
    const tick = ghosts.tick(ghosts.oldest);
    if (tick <= this.#evictedTick && this.#tick - tick >= Ghosts.SampleLife * ghosts.length) return;
    // As the newest, a ghost at risk would be out of order.
    if (ghosts.isMarked(ghosts.oldest)) {
      this.#endRisk(ghosts, ghosts.oldest);
      this.#budget.lose(1);
    }
    ghosts.keepOldest();
    if (!this.holdsGhost(ghosts.oldest)) return;
    this.deleteGhost(ghosts.oldest);
    this.#budget.lose(1);
  }

  /** A ghost at risk stops taking room. */
  #endRisk(ghosts: GhostList, ghost: Ghost): void {
    ghosts.unmark(ghost);
    this.atRisk--;
    this.#size--;
    this.#ghostDeadlines?.delete(ghost);
    if (this.#ghostWeights !== undefined) this.#subtractWeight(this.#ghostWeights.get(ghost));
  }

  #subtractWeight(weight: number): void {
    // Fractional weights leave rounding errors in the total, which an empty shadow can drop.
    this.#weight = this.#size === 0 ? 0 : this.#weight - weight;
  }
}

/** The mask keeps the remainder a quick integer one, and never negative. */
function isSample(tick: number): boolean {
  return (tick & 0x3fff_ffff) % Ghosts.SampleEvery === 1;
}
