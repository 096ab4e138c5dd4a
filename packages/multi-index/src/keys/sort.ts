// Sorts the keys of a bulk load. Fetching a string or a tuple to compare it costs far more than the comparison,
// so each key is first summed up in flat arrays, and only keys whose summaries tie are fetched.
import { isInt32 } from "../structures/int-map.js";
import { mergeSort, radixSort } from "../structures/sorts.js";
import type { KeyOrder } from "./key-order.js";
import { firstLead, fitsInLeads, secondLead } from "./leads.js";

/** Summing up a few keys costs more than it saves. */
const FEWEST_WORTH_SUMMING_UP = 32;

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

/** Integers in the order of the keys, if those are all 32-bit integers. */
function toIntegers(keys: readonly unknown[], isAscending: boolean): Int32Array | undefined {
  const integers = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (!isInt32(key)) return undefined;
    // Inverting the bits reverses the order, and unlike negating cannot overflow.
    integers[i] = isAscending ? key : ~key;
  }
  return integers;
}

/** The positions of `keys`, in the order of their keys. Equal keys keep their order. */
export function sortedPositions(keys: readonly unknown[], { compare, compareLeads }: KeyOrder): Int32Array {
  const compareWhole = (a: number, b: number): number => compare(keys[a], keys[b]);
  if (compareLeads === undefined || keys.length < FEWEST_WORTH_SUMMING_UP)
    return mergeSort(keys.length, compareWhole);
  const integers = toIntegers(keys, compare(0, 1) < 0);
  if (integers !== undefined) return radixSort(integers);
  if (keys.every((key) => typeof key === "string")) {
    const codes = keys.map(codeOf);
    return mergeSort(keys.length, (a, b) => compare(codes[a], codes[b]) || compareWhole(a, b));
  }
  if (!Array.isArray(keys[0])) return mergeSort(keys.length, compareWhole);
  const firsts = keys.map(firstLead);
  const seconds = keys.map(secondLead);
  const leadsDecide = keys.every(fitsInLeads);
  return mergeSort(
    keys.length,
    (a, b) =>
      compareLeads(firsts[a], firsts[b], 0) ||
      compareLeads(seconds[a], seconds[b], 1) ||
      (leadsDecide ? 0 : compareWhole(a, b)),
  );
}
