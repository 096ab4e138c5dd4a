/**
 * GreedyDual-Size-Frequency (Cherkasova, 1998): evicts the entry with the lowest priority, where each use sets
 *
 *     priority = inflation + uses × cost / size
 *
 * and the inflation is the priority of the last victim. So what is used now starts ahead of what was used long ago.
 * In a cache of two entries of size 1, where a costs 3 and the others 1:
 *
 *     write   evicts   inflation   priorities
 *     a, b             0           a 3, b 1
 *     c       b        1           a 3, c 2
 *     d       c        2           a 3, d 3
 *     e       a        3           d 3, e 4
 *
 * Two additions. A key that returns keeps most of its uses, which its ghost remembers. And an entry that has long gone
 * unused leaves whatever it cost, since inflation would take as long to reach one freak cost as that cost is high.
 */
import { grown } from "@holdfast/writer/internal";
import { Deadlines } from "../expiry/deadlines.js";
import type { Fingerprint } from "../storage/fingerprint.js";
import { type EntrySlot, NO_SLOT } from "../storage/slot.js";
import { GhostList, NO_GHOST } from "./ghosts.js";
import type { Policy, PolicyStorage } from "./policy.js";

/** The share of its uses that a key still has when it returns. */
const USES_KEPT = 0.75;
const GHOSTS_PER_ENTRY = 3;
/** An entry leaves if it goes unused for this many turnovers. */
const MAX_IDLE_TURNOVERS = 32;
/** Keeps priorities finite, also for entries that weigh nothing. */
const MAX_WORTH = 1e200;
/** Beside an inflation this many times as large, an entry's worth would be lost in rounding. */
const MAX_INFLATION = 2 ** 40;
/** How far each known cost moves the typical one. */
const TYPICAL_COST_STEP = 1 / 16;

/** The numbers of one entry, side by side so that one memory access serves them all. */
enum Field {
  Uses = 0,
  Cost = 1,
  /** The turnovers at its last use. */
  UsedAt = 2,
  Fingerprint = 3,
}

enum Shift {
  Field = 2,
}

export class GreedyDualPolicy implements Policy {
  readonly #storage: PolicyStorage;
  /** A priority is a deadline, on the clock of inflation. */
  readonly #priorities = new Deadlines<EntrySlot>();
  #fields = new Float64Array();
  /** A ghost's tick is its key's uses. */
  #ghosts: GhostList | undefined;
  #inflation = 0;
  #size = 0;
  /** One turnover is as many evictions as there are entries. */
  #turnovers = 0;
  #nextDeflation = 0;
  /** The entry that was just written. It gets its priority after the evictions that make room for it. */
  #newcomer = NO_SLOT;
  #sizeIsWeight: boolean;
  /** A moving mean of log(cost), which one freak cost hardly moves. It stands in for a cost that is not known. */
  #typicalLogCost: number | undefined;
  readonly #hasUnknownCosts: boolean;

  constructor(storage: PolicyStorage, hasUnknownCosts: boolean) {
    this.#storage = storage;
    this.#sizeIsWeight = storage.bounds.maxWeight < Infinity;
    this.#hasUnknownCosts = hasUnknownCosts;
  }

  grow(capacity: number): void {
    this.#fields = grown(this.#fields, capacity << Shift.Field);
  }

  hit(slot: EntrySlot): void {
    this.#storage.order.moveToFront(slot);
    this.#fields[(slot << Shift.Field) | Field.Uses]!++;
    this.#rankNewcomer();
    this.#rank(slot);
  }

  add(slot: EntrySlot, key: unknown, _isLoaded: boolean, cost: number | undefined): void {
    const fingerprint = this.#storage.table.fingerprint(key);
    const fields = this.#fields;
    fields[(slot << Shift.Field) | Field.Uses] = 1 + USES_KEPT * this.#takeGhost(fingerprint);
    fields[(slot << Shift.Field) | Field.Fingerprint] = fingerprint;
    if (cost === undefined) fields[(slot << Shift.Field) | Field.Cost] = Math.exp(this.#typicalLogCost ?? 0);
    else this.#setCost(slot, cost);
    this.#size++;
    this.#storage.order.push(slot);
    this.#rankNewcomer();
    this.#newcomer = slot;
  }

  overwrite(slot: EntrySlot, _oldWeight: number, _isLoaded: boolean, cost: number | undefined): void {
    if (cost !== undefined) this.#setCost(slot, cost);
    this.#storage.order.moveToFront(slot);
    this.#rankNewcomer();
    this.#priorities.delete(slot);
    this.#newcomer = slot;
  }

  victim(spared: EntrySlot): EntrySlot {
    if (this.#newcomer !== spared) this.#rankNewcomer();
    const { oldest } = this.#storage.order;
    const idle = this.#turnovers - this.#fields[(oldest << Shift.Field) | Field.UsedAt]!;
    if (idle > MAX_IDLE_TURNOVERS) return oldest;
    const slot = this.#priorities.earliest();
    this.#inflation = this.#priorities.due;
    return slot;
  }

  evict(slot: EntrySlot): void {
    this.#turnovers += 1 / this.#size;
    const ghosts = this.#ghosts;
    if (ghosts === undefined || ghosts.length * 2 < this.#size * GHOSTS_PER_ENTRY || ghosts.isSpent) {
      this.#ghosts = new GhostList(this.#size * GHOSTS_PER_ENTRY);
    }
    this.remove(slot, 0, true);
  }

  remove(slot: EntrySlot, _weight: number, keepsGhost: boolean): void {
    const fields = this.#fields;
    if (keepsGhost) {
      const fingerprint = fields[(slot << Shift.Field) | Field.Fingerprint]! | 0;
      this.#ghosts?.add(fingerprint as Fingerprint, fields[(slot << Shift.Field) | Field.Uses]!, false);
    }
    if (slot === this.#newcomer) this.#newcomer = NO_SLOT;
    this.#priorities.delete(slot);
    this.#size--;
    this.#storage.order.unlink(slot);
  }

  forget(key: unknown): void {
    if (this.#ghosts !== undefined) this.#takeGhost(this.#storage.table.fingerprint(key));
  }

  resize(): void {
    const { bounds, order } = this.#storage;
    if (this.#sizeIsWeight === bounds.maxWeight < Infinity) return;
    // Priorities in the old unit of size cannot be compared with new ones.
    this.#sizeIsWeight = !this.#sizeIsWeight;
    this.#inflation = 0;
    for (let slot = order.oldest; slot !== NO_SLOT; slot = order.newer(slot)) this.#rank(slot);
  }

  cost(slot: EntrySlot): number {
    return this.#fields[(slot << Shift.Field) | Field.Cost]!;
  }

  miss(): void {}
  probeMiss(): void {}
  advance(): void {}
  retire(): void {}

  #setCost(slot: EntrySlot, cost: number): void {
    this.#fields[(slot << Shift.Field) | Field.Cost] = cost;
    if (!this.#hasUnknownCosts) return;
    const typical = this.#typicalLogCost ?? Math.log(cost);
    this.#typicalLogCost = typical + TYPICAL_COST_STEP * (Math.log(cost) - typical);
  }

  /** Deletes a key's ghost, and gives its uses: 0 if it has none. */
  #takeGhost(fingerprint: Fingerprint): number {
    const ghosts = this.#ghosts;
    if (ghosts === undefined) return 0;
    const ghost = ghosts.find(fingerprint);
    if (ghost === NO_GHOST) return 0;
    const uses = ghosts.tick(ghost);
    ghosts.delete(ghost);
    return uses;
  }

  #rankNewcomer(): void {
    if (this.#newcomer === NO_SLOT) return;
    this.#rank(this.#newcomer);
    this.#newcomer = NO_SLOT;
  }

  /** Gives an entry the priority of a use at this moment. */
  #rank(slot: EntrySlot): void {
    const fields = this.#fields;
    const saved = fields[(slot << Shift.Field) | Field.Uses]! * fields[(slot << Shift.Field) | Field.Cost]!;
    const worth = saved === 0 ? 0 : Math.min(saved / this.#sizeOf(slot), MAX_WORTH);
    if (this.#inflation > worth * MAX_INFLATION && worth > 0) this.#deflate();
    fields[(slot << Shift.Field) | Field.UsedAt] = this.#turnovers;
    this.#priorities.set(slot, this.#inflation + worth);
  }

  /** Under both bounds, an entry also takes one of `max` places, which is counted as that share of `maxWeight`. */
  #sizeOf(slot: EntrySlot): number {
    if (!this.#sizeIsWeight) return 1;
    const { bounds, weights } = this.#storage;
    return weights!.get(slot) + bounds.maxWeight / bounds.max;
  }

  /** Takes the inflation off every priority. Once a turnover at most, which is O(1) for each eviction. */
  #deflate(): void {
    if (this.#turnovers < this.#nextDeflation) return;
    this.#nextDeflation = this.#turnovers + 1;
    const { order } = this.#storage;
    for (let slot = order.oldest; slot !== NO_SLOT; slot = order.newer(slot)) {
      this.#priorities.set(slot, this.#priorities.get(slot) - this.#inflation);
    }
    this.#inflation = 0;
  }
}
