// The handle layout, and which slots are in use.
//
// handle = generation * 2^24 + slot. A slot's first entry has generation 1, so no handle is 0. The generation
// is the high part so that handles start as small integers, which engines do not allocate, and turn into
// doubles only in slots that are reused often. With 29 bits of generation they stay safe integers.
//
// 1. A slot's stamp is the generation of its live entry, or else minus the last generation it handed out.
// 2. A slot that is vacant and not retired is either on the free stack or at or past the frontier.
// 3. No slot at or past the frontier is live.
import { codedError } from "@holdfast/writer/internal";

const SLOT_LIMIT = 0x100_0000;
const SLOT_MASK = 0xff_ffff;
/** The stamp of a slot that has handed out its last generation. */
const RETIRED = -0x1fff_ffff;

/** The slot that a handle names, whether or not it is live. */
export function slotPart(handle: number): number {
  // Exact for every safe integer: `&` takes its operands modulo 2^32.
  return handle & SLOT_MASK;
}

function generationPart(handle: number): number {
  return Math.floor(handle / SLOT_LIMIT);
}

/** Whether some arena could hand out this value. */
export function isHandle(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= SLOT_LIMIT;
}

/** The length that an array indexed by slot grows to, in order to hold `slot`. */
export function capacityFor(slot: number): number {
  return Math.min(slot + (slot >> 1) + 16, SLOT_LIMIT);
}

/** Hands out handles and tells live ones from dead ones. It knows nothing of values. */
export class Slots {
  /** How many slots are live. */
  size = 0;
  /** One past the highest slot ever used. */
  count = 0;
  /** Where to look for a vacant slot once the free stack is empty. Only `releaseAll` moves it back. */
  frontier = 0;
  #stamps: Int32Array = new Int32Array(0);
  #free: number[] = [];
  #reservations = 0;

  /** Rebuilds the state of a snapshot. Slots that neither list names are retired. */
  static restore(count: number, live: readonly number[], upcoming: readonly number[]): Slots {
    const slots = new Slots();
    const stamps = new Int32Array(count).fill(RETIRED);
    for (const handle of live) stamps[slotPart(handle)] = generationPart(handle);
    for (const handle of upcoming) stamps[slotPart(handle)] = 1 - generationPart(handle);
    slots.#stamps = stamps;
    slots.#free = upcoming.map(slotPart).reverse();
    slots.size = live.length;
    slots.count = slots.frontier = count;
    return slots;
  }

  slotOf(handle: unknown): number {
    if (typeof handle !== "number") return -1;
    const slot = handle & SLOT_MASK;
    if (slot >= this.frontier) return -1;
    const stamp = this.#stamps[slot]!;
    // Rebuilding the handle also rejects fractions, negatives and NaN, which the mask lets through.
    return stamp > 0 && stamp * SLOT_LIMIT + slot === handle ? slot : -1;
  }

  handleAt(slot: number): number | undefined {
    const stamp = this.#stamps[slot];
    return stamp !== undefined && stamp > 0 ? stamp * SLOT_LIMIT + slot : undefined;
  }

  /** Makes a vacant slot live, and returns its handle. */
  acquire(): number {
    const slot = this.#free.pop() ?? this.#advance();
    const generation = 1 - this.#stamps[slot]!;
    this.#stamps[slot] = generation;
    this.size++;
    return generation * SLOT_LIMIT + slot;
  }

  /** Makes a live slot vacant. */
  release(slot: number): void {
    const stamp = -this.#stamps[slot]!;
    this.#stamps[slot] = stamp;
    this.size--;
    if (stamp !== RETIRED) this.#free.push(slot);
  }

  /** Sets a handle aside until `commit`. Its slot passes for retired, so it neither resolves nor is reused. */
  reserve(): number {
    const handle = this.acquire();
    this.#stamps[handle & SLOT_MASK] = RETIRED;
    this.size--;
    this.#reservations++;
    return handle;
  }

  /** Makes a reserved handle live. */
  commit(handle: number): void {
    this.#stamps[handle & SLOT_MASK] = generationPart(handle);
    this.size++;
    this.#reservations--;
  }

  /** Makes every live slot vacant, and starts again from slot 0 unless a handle is reserved. */
  releaseAll(): void {
    const stamps = this.#stamps;
    // A reserved slot is about to become live, so the frontier has to stay past it.
    const rewind = this.#reservations === 0;
    for (let slot = 0; slot < this.frontier; slot++) {
      if (stamps[slot]! <= 0) continue;
      if (rewind) stamps[slot] = -stamps[slot]!;
      else this.release(slot);
    }
    if (!rewind) return;
    this.#free = [];
    this.size = this.frontier = 0;
  }

  /** The handles that `acquire` will return, in order, before it adds a slot. */
  upcoming(): number[] {
    const slots = this.#free.slice().reverse();
    for (let slot = this.frontier; slot < this.count; slot++) {
      if (this.#stamps[slot] !== RETIRED) slots.push(slot);
    }
    return slots.map((slot) => (1 - this.#stamps[slot]!) * SLOT_LIMIT + slot);
  }

  retired(): number[] {
    const slots: number[] = [];
    for (let slot = 0; slot < this.count; slot++) if (this.#stamps[slot] === RETIRED) slots.push(slot);
    return slots;
  }

  #advance(): number {
    let slot = this.frontier;
    while (slot < this.count && this.#stamps[slot] === RETIRED) slot++;
    if (slot === this.#stamps.length) this.#grow(slot);
    if (slot === this.count) this.count++;
    this.frontier = slot + 1;
    return slot;
  }

  #grow(slot: number): void {
    if (slot === SLOT_LIMIT) {
      const message = `All ${SLOT_LIMIT} slots of the arena are taken. Delete entries, or use a second arena.`;
      throw codedError("ERR_LIMIT", message, RangeError);
    }
    const stamps = new Int32Array(capacityFor(slot));
    stamps.set(this.#stamps);
    this.#stamps = stamps;
  }
}
