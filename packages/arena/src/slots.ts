// The handle layout, and which slots are in use.
//
// handle = generation * 2^24 + slot. A slot's first entry has generation 1, so no handle is 0. The generation
// is the high part so that handles start as small integers, which engines do not allocate, and turn into
// doubles only in slots that are reused often. With 29 bits of generation they stay safe integers.
//
// 1. A slot's stamp gives its state:
//      live       the generation of its entry
//      vacant     minus the last generation it handed out, which is RETIRED if that was its last
//      suspended  RETIRED minus the generation of its entry, which does not resolve but may come back
// 2. A slot that is vacant and not retired is either on the free stack or at or past the frontier.
// 3. No slot at or past the frontier is live or suspended.
import { codedError, grown } from "@holdfast/writer/internal";

/** An index into the arrays of an arena, as opposed to a handle. */
export type ArenaSlot = number & { readonly "~slot": true };

export const SLOT_LIMIT = 0x100_0000;
const SLOT_MASK = 0xff_ffff;
const NO_SLOT = -1 as ArenaSlot;
/** The stamp of a slot that has handed out its last generation. */
const RETIRED = -0x1fff_ffff;
/** How many neighbouring slots `releaseAll` brings to one generation. */
const LEVEL_BLOCK = 4096;
/** Levelling raises no slot past this generation, so a busy slot cannot wear out its neighbours. */
const LEVEL_LIMIT = 1024;

/** The slot that a handle names, whether or not it is live. */
export function slotPart(handle: number): ArenaSlot {
  // Exact for every safe integer: `&` takes its operands modulo 2^32.
  return (handle & SLOT_MASK) as ArenaSlot;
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
  #free: ArenaSlot[] = [];
  /** Where a slot was last seen on the free stack. Only `claim` uses it, and checks it first. */
  #freePositions: Int32Array | undefined;
  /** How many slots are reserved or suspended. */
  #setAside = 0;

  /** Rebuilds the state of a snapshot. Slots that neither list names are retired. */
  static restore(
    count: number,
    live: readonly number[],
    upcoming: { forEach(visit: (handle: number) => void): void },
  ): Slots {
    const slots = new Slots();
    const stamps = new Int32Array(count).fill(RETIRED);
    for (const handle of live) stamps[slotPart(handle)] = generationPart(handle);
    // The latest stretch of consecutive slots. If it comes last and ends at `count`, it needs no place on the free stack.
    let start = count;
    let end = count;
    const stackStretch = (): void => {
      for (let slot = start; slot < end; slot++) slots.#free.push(slot as ArenaSlot);
    };
    upcoming.forEach((handle) => {
      const slot = slotPart(handle);
      stamps[slot] = 1 - generationPart(handle);
      if (slot !== end) {
        stackStretch();
        start = slot;
      }
      end = slot + 1;
    });
    if (end !== count) stackStretch();
    slots.#free.reverse();
    slots.#stamps = stamps;
    slots.size = live.length;
    slots.count = count;
    slots.frontier = end === count ? start : count;
    return slots;
  }

  /** The slot of a live handle, and -1 for anything else. */
  slotOf(handle: unknown): ArenaSlot {
    if (typeof handle !== "number") return NO_SLOT;
    const slot = (handle & SLOT_MASK) as ArenaSlot;
    if (slot >= this.frontier) return NO_SLOT;
    const stamp = this.#stamps[slot]!;
    // Rebuilding the handle also rejects fractions, negatives and NaN, which the mask lets through.
    return stamp > 0 && stamp * SLOT_LIMIT + slot === handle ? slot : NO_SLOT;
  }

  /** The slot of a suspended handle, and -1 for any other handle. */
  suspendedSlotOf(handle: number): ArenaSlot {
    const slot = slotPart(handle);
    return this.#stamps[slot] === RETIRED - generationPart(handle) ? slot : NO_SLOT;
  }

  isLive(slot: number): boolean {
    return this.#stamps[slot]! > 0;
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

  /** The latest handle that a slot has handed out, live or not, and 0 if there is none. */
  lastHandleAt(slot: number): number {
    const stamp = this.#stamps[slot] ?? 0;
    const generation = stamp < RETIRED ? RETIRED - stamp : Math.abs(stamp);
    return generation === 0 ? 0 : generation * SLOT_LIMIT + slot;
  }

  /** Makes live a handle that another arena chose. Its slot must be vacant. Amortised O(1). */
  claim(handle: number): void {
    const slot = slotPart(handle);
    if (slot >= this.#stamps.length) this.#grow(slot);
    const stamps = this.#stamps;
    if (slot >= this.frontier) {
      for (let passed = this.frontier; passed < slot; passed++) {
        if (stamps[passed] !== RETIRED) this.#free.push(passed as ArenaSlot);
      }
      this.frontier = slot + 1;
      this.count = Math.max(this.count, this.frontier);
    } else if (stamps[slot] !== RETIRED) {
      this.#takeOffFreeStack(slot);
    }
    stamps[slot] = generationPart(handle);
    this.size++;
  }

  /** Makes a live slot vacant. */
  release(slot: ArenaSlot): void {
    const stamp = -this.#stamps[slot]!;
    this.#stamps[slot] = stamp;
    this.size--;
    if (stamp !== RETIRED) this.#free.push(slot);
  }

  /** Keeps a live slot from resolving and from being reused, until `resume`. */
  suspend(slot: ArenaSlot): void {
    this.#stamps[slot] = RETIRED - this.#stamps[slot]!;
    this.size--;
    this.#setAside++;
  }

  /** Makes a suspended slot live again, under the handle it had. */
  resume(slot: ArenaSlot): void {
    this.commit((RETIRED - this.#stamps[slot]!) * SLOT_LIMIT + slot);
  }

  /** Sets a handle aside until `commit`. Its slot passes for retired, so it neither resolves nor is reused. */
  reserve(): number {
    const handle = this.acquire();
    this.#stamps[handle & SLOT_MASK] = RETIRED;
    this.size--;
    this.#setAside++;
    return handle;
  }

  /** Makes a handle live that was set aside. */
  commit(handle: number): void {
    this.#stamps[handle & SLOT_MASK] = generationPart(handle);
    this.size++;
    this.#setAside--;
  }

  /** Makes every live slot vacant, and starts again from slot 0 unless a slot is set aside. */
  releaseAll(): void {
    const stamps = this.#stamps;
    // A slot that is set aside may become live, so the frontier has to stay past it.
    const rewind = this.#setAside === 0;
    let end = 0;
    for (let slot = 0; slot < this.frontier; slot++) {
      if (stamps[slot]! <= 0) continue;
      if (rewind) stamps[slot] = -stamps[slot]!;
      else this.release(slot as ArenaSlot);
      end = slot + 1;
    }
    if (!rewind) return;
    if (this.size >= LEVEL_BLOCK) this.#level(end);
    this.#free = [];
    this.size = this.frontier = 0;
  }

  /**
   * What a snapshot says of the slots that are not live. `free` has the handles that `acquire` will return, in
   * order. A suspended entry cannot come back in a copy, so its slot counts as free, after all the others.
   */
  vacancies(): { free: number[]; retired: number[] } {
    const stamps = this.#stamps;
    const handleAfter = (generation: number, slot: number): number => (generation + 1) * SLOT_LIMIT + slot;
    const free = this.#free.map((slot) => handleAfter(-stamps[slot]!, slot)).reverse();
    const suspended: number[] = [];
    const retired: number[] = [];
    for (let slot = 0; slot < this.count; slot++) {
      const stamp = stamps[slot]!;
      // Twice RETIRED is a suspended entry of the last generation.
      if (stamp === RETIRED || stamp === 2 * RETIRED) retired.push(slot);
      else if (stamp < RETIRED) suspended.push(handleAfter(RETIRED - stamp, slot));
      else if (slot >= this.frontier) free.push(handleAfter(-stamp, slot));
    }
    return { free: free.concat(suspended), retired };
  }

  /**
   * Raises each block of the vacant slots below `end` to its latest generation. Their next handles are then
   * consecutive, which a snapshot stores as one run. Skipping generations is safe: it only leaves handles unused.
   */
  #level(end: number): void {
    for (let start = 0; start < end; start += LEVEL_BLOCK) {
      const block = this.#stamps.subarray(start, Math.min(start + LEVEL_BLOCK, end));
      let latest = 0;
      for (let at = 0; at < block.length; at++) {
        if (block[at]! < latest && block[at]! >= -LEVEL_LIMIT) latest = block[at]!;
      }
      for (let at = 0; at < block.length; at++) if (block[at]! > latest) block[at] = latest;
    }
  }

  #takeOffFreeStack(slot: ArenaSlot): void {
    const free = this.#free;
    if (this.#freePositions?.length !== this.#stamps.length) {
      this.#freePositions = new Int32Array(this.#stamps.length);
    }
    const positions = this.#freePositions;
    // The slots that were freed since the last search lie on top. All of them are noted, so none is searched for again.
    for (let at = free.length - 1; at >= 0; at--) {
      if (positions[free[at]!] === at && free[positions[slot]!] === slot) break;
      positions[free[at]!] = at;
    }
    const top = free.pop()!;
    if (top === slot) return;
    positions[top] = positions[slot]!;
    free[positions[slot]!] = top;
  }

  #advance(): ArenaSlot {
    let slot = this.frontier;
    while (slot < this.count && this.#stamps[slot] === RETIRED) slot++;
    if (slot === this.#stamps.length) this.#grow(slot);
    if (slot === this.count) this.count++;
    this.frontier = slot + 1;
    return slot as ArenaSlot;
  }

  #grow(slot: number): void {
    if (slot === SLOT_LIMIT) {
      const message = `All ${SLOT_LIMIT} slots of the arena are taken. Delete entries, or use a second arena.`;
      throw codedError("ERR_LIMIT", message, RangeError);
    }
    this.#stamps = grown(this.#stamps, capacityFor(slot));
  }
}
