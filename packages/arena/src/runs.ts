// A list of handles as runs of consecutive numbers. A run of negative length counts down from its start.
import { invalidSnapshot } from "@holdfast/writer/internal";
import { SLOT_LIMIT } from "./slots.js";

export function toRuns(handles: readonly number[]): { starts: number[]; lengths: number[] } {
  const starts: number[] = [];
  const lengths: number[] = [];
  for (let at = 0; at < handles.length; ) {
    const start = handles[at]!;
    const step = handles[at + 1] === start - 1 ? -1 : 1;
    let length = 1;
    while (handles[at + length] === start + length * step) length++;
    starts.push(start);
    lengths.push(length * step);
    at += length;
  }
  return { starts, lengths };
}

/** The `free` and `runs` of a snapshot. A few bytes of them can stand for millions of handles, so it makes no list. */
export class StoredRuns {
  /** How many handles the runs stand for. */
  readonly size: number = 0;
  readonly #starts: readonly unknown[];
  readonly #lengths: readonly number[] | undefined;

  /** Checks the lengths, and leaves the handles for its caller to check. With no lengths, each run has one handle. */
  constructor(starts: readonly unknown[], lengths: unknown) {
    this.#starts = starts;
    if (lengths === undefined) {
      this.size = starts.length;
      return;
    }
    if (!Array.isArray(lengths) || lengths.length !== starts.length) {
      throw invalidSnapshot("runs", "an array as long as free", lengths);
    }
    for (const [index, length] of lengths.entries()) {
      if (!Number.isInteger(length) || length === 0 || this.size + Math.abs(length) > SLOT_LIMIT) {
        throw invalidSnapshot(`runs[${index}]`, "a number of slots", length);
      }
      this.size += Math.abs(length);
    }
    this.#lengths = lengths;
  }

  /** Calls `visit` with each handle in order, and the index of its run. */
  forEach(visit: (handle: number, run: number) => void): void {
    for (let run = 0; run < this.#starts.length; run++) {
      const start = this.#starts[run] as number;
      const length = this.#lengths?.[run] ?? 1;
      const step = Math.sign(length);
      visit(start, run);
      for (let offset = step; offset !== length; offset += step) visit(start + offset, run);
    }
  }
}
