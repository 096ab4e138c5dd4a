// Sorts the keys of a bulk load. Fetching a string or a tuple to compare it costs far more than the comparison,
// so each key is first summed up in flat arrays, and only keys whose summaries tie are fetched.
import type { KeyOrder } from "./key-order.js";
import { firstLead, secondLead } from "./leads.js";

/** Six digits of eight bits are 48 bits, which a double holds exactly. */
const CODE_DIGITS = 6;
const HIGHEST_DIGIT = 255;

/** A number that never decreases as strings increase. It stops at the first character that is not a digit. */
function codeOf(text: string): number {
  let code = 0;
  let isCutOff = false;
  for (let i = 0; i < CODE_DIGITS; i++) {
    const digit: number = isCutOff || i >= text.length ? 0 : Math.min(text.charCodeAt(i), HIGHEST_DIGIT);
    isCutOff ||= digit === HIGHEST_DIGIT;
    code = code * (HIGHEST_DIGIT + 1) + digit;
  }
  return code;
}

/** The positions of `keys`, in the order of their keys. Equal keys keep their order. */
export function sortedPositions(keys: readonly unknown[], { compare, compareLeads }: KeyOrder): Int32Array {
  if (compareLeads !== undefined && Array.isArray(keys[0])) {
    const firsts = keys.map(firstLead);
    const seconds = keys.map(secondLead);
    return mergeSort(
      keys.length,
      (a, b) =>
        compareLeads(firsts[a], firsts[b], 0) ||
        compareLeads(seconds[a], seconds[b], 1) ||
        compare(keys[a], keys[b]),
    );
  }
  if (compareLeads !== undefined && keys.every((key) => typeof key === "string")) {
    const codes = keys.map(codeOf);
    return mergeSort(keys.length, (a, b) => compare(codes[a], codes[b]) || compare(keys[a], keys[b]));
  }
  return mergeSort(keys.length, (a, b) => compare(keys[a], keys[b]));
}

/** Sorts the numbers below `length`, stably. Unlike `Array.prototype.sort`, it can inline its comparator. */
function mergeSort(length: number, compare: (a: number, b: number) => number): Int32Array {
  let source = new Int32Array(length);
  let target = new Int32Array(length);
  for (let i = 0; i < length; i++) source[i] = i;
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let left = start;
      let right = middle;
      let out = start;
      // For the shortest runs, asking whether they are in order would cost as much as merging them.
      const isInOrder = width > 2 && middle < end && compare(source[middle - 1]!, source[middle]!) <= 0;
      while (!isInOrder && left < middle && right < end) {
        target[out++] = compare(source[left]!, source[right]!) <= 0 ? source[left++]! : source[right++]!;
      }
      while (left < middle) target[out++] = source[left++]!;
      while (right < end) target[out++] = source[right++]!;
    }
    [source, target] = [target, source];
  }
  return source;
}
