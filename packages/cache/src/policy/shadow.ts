/**
 * What exact LRU would hold, had it been given the same calls. It needs no list of its own: every use takes the next
 * tick, and LRU holds just the entries and ghosts whose tick is after the `horizon`.
 *
 * 1. The entries from the oldest up to `edge` are SURPLUS: held here, but dropped by LRU.
 * 2. An entry that is evicted while LRU holds it becomes an OWED ghost. It keeps its weight and deadline, and takes
 *    room in the shadow until LRU would evict it, or it would expire. Owed ghosts are the marked ones in the
 *    history, and lie there in order of ticks.
 * 3. A ghost that is read gets a new tick and stops taking room. Where the shadow is not exact, as here, it holds
 *    more than LRU would, which makes the policy more careful.
 * 4. A read that LRU would have missed is taken to be followed by a write.
 */
import { grown } from "@holdfast/writer/internal";
import { Deadlines } from "../expiry/deadlines.js";
import { NumberColumn } from "../storage/column.js";
import type { Fingerprint } from "../storage/fingerprint.js";
import { type EntrySlot, NO_SLOT } from "../storage/slot.js";
import type { UseOrder } from "../storage/use-order.js";
import { type Ghost, GhostList, NO_GHOST } from "./ghosts.js";
import type { LossBudget } from "./loss-budget.js";
import type { Bounds } from "./policy.js";

enum Ring {
  GhostsPerEntry = 1.5,
  /** The history starts afresh if the cache grows until it has fewer ghosts than this for each entry. */
  FewestPerEntry = 1.2,
  SpareGhosts = 4,
  /** One ghost in `Sample`, a prime, stays for `Reach` turns of the ring, so that longer loops are noticed too. */
  Sample = 31,
  Reach = 8,
}

export class Shadow {
  readonly #order: UseOrder;
  readonly #bounds: Bounds;
  readonly #weights: NumberColumn<EntrySlot> | undefined;
  readonly #ledger: LossBudget;
  #ticks = new Float64Array();
  #tick = 0;
  #horizon = 0;
  #lastOwedTick = 0;
  #ticksWaited = 0;
  #size = 0;
  #weight = 0;
  #history: GhostList | undefined;
  #ghostWeights: NumberColumn<Ghost> | undefined;
  #ghostDeadlines: Deadlines<Ghost> | undefined;
  /** The number of owed ghosts. Each may cost a hit. */
  owed = 0;
  /** The newest surplus entry. */
  edge = NO_SLOT;

  constructor(
    order: UseOrder,
    bounds: Bounds,
    weights: NumberColumn<EntrySlot> | undefined,
    ledger: LossBudget,
  ) {
    this.#order = order;
    this.#bounds = bounds;
    this.#weights = weights;
    this.#ledger = ledger;
  }

  grow(capacity: number): void {
    this.#ticks = grown(this.#ticks, capacity);
  }

  holds(slot: EntrySlot): boolean {
    return this.#ticks[slot]! > this.#horizon;
  }

  tick(slot: EntrySlot): number {
    return this.#ticks[slot]!;
  }

  /** How many entries, on average, were between two uses that LRU would have served (by Little's law). */
  get meanInUse(): number {
    return this.#ticksWaited / this.#tick;
  }

  /** An entry is about to be moved to the front by a read. Tells whether LRU has it; if not, `enter` must follow. */
  touch(slot: EntrySlot): boolean {
    const last = this.#ticks[slot]!;
    if (last <= this.#horizon) {
      if (slot === this.edge) this.edge = this.#order.older(slot);
      return false;
    }
    this.#ticksWaited += this.#tick - last;
    this.#ticks[slot] = ++this.#tick;
    return true;
  }

  /** The newest entry enters LRU, which evicts to make room. */
  enter(slot: EntrySlot): void {
    this.#ticks[slot] = ++this.#tick;
    this.#size++;
    if (this.#weights !== undefined) this.#weight += this.#weights.get(slot);
    if (this.#size > this.#bounds.max || this.#weights !== undefined) this.trim();
  }

  /** An entry is about to leave its place in the order, and LRU if it is there. */
  leave(slot: EntrySlot, weight: number): void {
    if (this.holds(slot)) {
      this.#size--;
      this.#lighten(weight);
    } else if (slot === this.edge) {
      this.edge = this.#order.older(slot);
    }
  }

  /** Evicts from LRU until it is within the bounds. */
  trim(): void {
    const bounds = this.#bounds;
    while (this.#size > bounds.max || (this.#weight > bounds.maxWeight && this.#size > 1)) {
      // LRU's oldest is the first owed ghost or the entry after the edge, whichever was used earlier.
      const slot = this.#order.newer(this.edge);
      const tick = slot === NO_SLOT ? Infinity : this.#ticks[slot]!;
      const history = this.#history;
      if (history !== undefined && history.firstMarkedTick < tick) {
        this.#horizon = history.firstMarkedTick;
        this.#settle(history, history.firstMarked);
      } else {
        this.#horizon = tick;
        this.edge = slot;
        this.#size--;
        if (this.#weights !== undefined) this.#lighten(this.#weights.get(slot));
      }
    }
  }

  /** Turns an entry that is about to be evicted into a ghost. */
  bury(slot: EntrySlot, fingerprint: Fingerprint, deadlines: Deadlines<EntrySlot> | undefined): void {
    const history = this.#history!;
    const oldestTick = history.tick(history.oldest);
    if (oldestTick > this.#horizon || (oldestTick | 0) % Ring.Sample === 1) this.#reprieveOldest(history);
    const tick = this.#ticks[slot]!;
    const isHeld = tick > this.#horizon;
    const isOwed = isHeld && tick > this.#lastOwedTick;
    if (isHeld && !isOwed) this.#writeOff(slot);
    const ghost = history.add(fingerprint, tick, isOwed);
    if (slot === this.edge) this.edge = this.#order.older(slot);
    if (!isOwed) return;
    this.owed++;
    this.#lastOwedTick = tick;
    if (deadlines !== undefined || this.#weights !== undefined) this.#describe(ghost, slot, deadlines);
  }

  findGhost(fingerprint: Fingerprint): Ghost {
    return this.#history === undefined ? NO_GHOST : this.#history.find(fingerprint);
  }

  ghostTick(ghost: Ghost): number {
    return this.#history!.tick(ghost);
  }

  ghostAge(ghost: Ghost): number {
    return this.#history!.age(ghost);
  }

  holdsGhost(ghost: Ghost): boolean {
    return this.#history!.tick(ghost) > this.#horizon;
  }

  /** A ghost that LRU holds is read. */
  touchGhost(ghost: Ghost): void {
    const history = this.#history!;
    if (history.isMarked(ghost)) this.#settle(history, ghost);
    history.setTick(ghost, ++this.#tick);
  }

  /** A ghost's key is written or deleted, or would have expired. */
  deleteGhost(ghost: Ghost): void {
    const history = this.#history!;
    if (history.isMarked(ghost)) this.#settle(history, ghost);
    history.delete(ghost);
  }

  expireGhosts(now: number): void {
    const deadlines = this.#ghostDeadlines;
    while (deadlines !== undefined && deadlines.due <= now) {
      const ghost = deadlines.next(now);
      if (ghost !== undefined) this.deleteGhost(ghost);
    }
  }

  /** Sees to it that there is a history fit for a cache of `size` entries. */
  prepareHistory(size: number): void {
    const history = this.#history;
    const isFit = history !== undefined && history.length >= size * Ring.FewestPerEntry && !history.isSpent;
    if (!isFit) this.#renewHistory(size);
  }

  #renewHistory(size: number): void {
    this.dropHistory();
    this.#history = new GhostList(Math.ceil(size * Ring.GhostsPerEntry) + Ring.SpareGhosts);
    this.#ghostWeights = this.#weights && new NumberColumn(0);
  }

  /** Nothing could tell later whether the owed ghosts cost a hit, so they all count as lost. */
  dropHistory(): void {
    const history = this.#history;
    this.#ledger.lose(this.owed);
    while (this.owed > 0) this.#settle(history!, history!.firstMarked);
    this.#history = this.#ghostDeadlines = undefined;
  }

  /** Rounded weights can force out an entry whose ghost would be out of order. It counts as lost at once. */
  #writeOff(slot: EntrySlot): void {
    this.leave(slot, this.#weights?.get(slot) ?? 0);
    this.#ledger.lose(1);
  }

  /** Gives an owed ghost the weight and deadline of its entry. */
  #describe(ghost: Ghost, slot: EntrySlot, deadlines: Deadlines<EntrySlot> | undefined): void {
    this.#ghostWeights?.set(ghost, this.#weights!.get(slot));
    if (deadlines === undefined) return;
    this.#ghostDeadlines ??= new Deadlines();
    this.#ghostDeadlines.set(ghost, deadlines.get(slot));
  }

  /** Gives the oldest ghost another turn if LRU holds it, or it is a sample. The next one has to go in any case. */
  #reprieveOldest(history: GhostList): void {
    const tick = history.tick(history.oldest);
    if (tick <= this.#horizon && this.#tick - tick >= Ring.Reach * history.length) return;
    // As the newest, an owed ghost would be out of order.
    if (history.isMarked(history.oldest)) {
      this.#settle(history, history.oldest);
      this.#ledger.lose(1);
    }
    history.keepOldest();
    if (!this.holdsGhost(history.oldest)) return;
    this.deleteGhost(history.oldest);
    this.#ledger.lose(1);
  }

  /** An owed ghost stops taking room. */
  #settle(history: GhostList, ghost: Ghost): void {
    history.unmark(ghost);
    this.owed--;
    this.#size--;
    if (this.#ghostDeadlines !== undefined || this.#ghostWeights !== undefined) this.#undescribe(ghost);
  }

  #undescribe(ghost: Ghost): void {
    this.#ghostDeadlines?.delete(ghost);
    if (this.#ghostWeights !== undefined) this.#lighten(this.#ghostWeights.get(ghost));
  }

  #lighten(weight: number): void {
    // Fractional weights leave rounding errors in the total, which an empty shadow can drop.
    this.#weight = this.#size === 0 ? 0 : this.#weight - weight;
  }
}
