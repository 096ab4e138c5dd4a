import { grown } from "@holdfast/writer/internal";
import type { TrackedEntry } from "../scene/tracker-table.js";
import { BOX_LAYOUT } from "./box.js";
import type { BvhCells } from "./cells.js";

const { BOX } = BOX_LAYOUT;

/** Together these hold each entry once. Its box there is a little too large, to allow for rounding. */
export interface SearchSpace {
  readonly cells: BvhCells;
  readonly moved: MovedEntries;
}

/** A quick test that rules out most boxes before their hulls are worked out. */
export interface Prefilter {
  /** `transform` is three axes and an origin, and the local box is at `from`. */
  rulesOut(transform: Float64Array, boxes: Float64Array, from: number): boolean;
}

/** Writes the box that an entry's leaf should have now. Returns false if it should have none, or is ruled out. */
type WriteLeafBox = (entry: TrackedEntry, out: Float64Array, prefilter: Prefilter | undefined) => boolean;

/** The entries whose leaves in the hierarchy are out of date. A search passes over those leaves, and scans this list. */
export class MovedEntries {
  count = 0;
  #entries: Int32Array = new Int32Array(0);
  /** By entry. */
  #isListed: Uint8Array = new Uint8Array(0);
  readonly #writeLeafBox: WriteLeafBox;
  readonly #box: Float64Array = new Float64Array(BOX);

  constructor(writeLeafBox: WriteLeafBox) {
    this.#writeLeafBox = writeLeafBox;
  }

  has(entry: TrackedEntry): boolean {
    return this.count > 0 && this.#isListed[entry] === 1;
  }

  /** Lists entries that are all below `capacity`. */
  add(entries: Int32Array, capacity: number): void {
    if (this.#isListed.length < capacity) {
      this.#entries = grown(this.#entries, capacity);
      this.#isListed = grown(this.#isListed, capacity);
    }
    const isListed = this.#isListed;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index]!;
      if (isListed[entry] === 0) this.#entries[this.count++] = entry;
      isListed[entry] = 1;
    }
  }

  /** Empties the list, and returns what it held. That is good until the next `add`. */
  take(): Int32Array {
    const entries = this.#entries.subarray(0, this.count);
    for (let index = 0; index < entries.length; index++) this.#isListed[entries[index]!] = 0;
    this.count = 0;
    return entries;
  }

  /** Visits each entry that has a box. The box is worked out anew, which is quicker than storing it and reading it back. */
  scan(visit: (entry: TrackedEntry, box: Float64Array) => void, prefilter?: Prefilter): void {
    const entries = this.#entries;
    const box = this.#box;
    for (let index = 0; index < this.count; index++) {
      const entry = entries[index] as TrackedEntry;
      if (this.#writeLeafBox(entry, box, prefilter)) visit(entry, box);
    }
  }
}
