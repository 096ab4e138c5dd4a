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

/** The inverse of `toRuns`. It checks the lengths, and leaves the handles for its caller to check. */
export function fromRuns(starts: readonly unknown[], lengths: unknown): unknown[] {
  if (!Array.isArray(lengths) || lengths.length !== starts.length) {
    throw invalidSnapshot("runs", "an array as long as free", lengths);
  }
  const handles: unknown[] = [];
  for (const [index, start] of starts.entries()) {
    const length = lengths[index];
    if (!Number.isInteger(length) || length === 0 || handles.length + Math.abs(length) > SLOT_LIMIT) {
      throw invalidSnapshot(`runs[${index}]`, "a number of slots", length);
    }
    for (let offset = 0; offset !== length; offset += Math.sign(length)) {
      handles.push(typeof start === "number" ? start + offset : start);
    }
  }
  return handles;
}
