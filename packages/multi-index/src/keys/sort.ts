// Sorts the keys of a bulk load. Fetching a string or a tuple to compare it costs far more than the comparison,
// so each key is first summed up in flat arrays, and only keys whose summaries tie are fetched.
import { isInt32 } from "../structures/int-map.js";
import { mergeSort, radixSort } from "../structures/sorts.js";
import type { KeyOrder } from "./key-order.js";
import { type CompareLeads, firstLead, fitsInLeads, secondLead } from "./leads.js";

/** Summing up a few keys costs more than it saves. */
const FEWEST_WORTH_SUMMING_UP = 32;

/** With a larger share of distinct values, ranking them costs as much as sorting the keys. */
const MAX_DISTINCT_SHARE = 1 / 4;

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

/** The rank of each value among the distinct ones, if those are few and all primitives. */
function toRanks(values: readonly unknown[], compare: KeyOrder["compare"]): Int32Array | undefined {
  const ids = new Map<unknown, number>();
  const idOfEach = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    let id = ids.get(value);
    if (id === undefined) {
      // A Map tells equal Dates and tuples apart.
      const isObject = typeof value === "object" && value !== null;
      if (isObject || ids.size > values.length * MAX_DISTINCT_SHARE) return undefined;
      id = ids.size;
      ids.set(value, id);
    }
    idOfEach[i] = id;
  }
  const distinct = [...ids.keys()];
  const sortedIds = mergeSort(distinct.length, (a, b) => compare(distinct[a], distinct[b]));
  const rankOfId = new Int32Array(distinct.length);
  for (let rank = 0; rank < sortedIds.length; rank++) rankOfId[sortedIds[rank]!] = rank;
  return idOfEach.map((id) => rankOfId[id]!);
}

/** Integers in the order of one lead of each key, if there is a cheap way to them. */
function leadsToIntegers(
  leads: readonly unknown[],
  compareLeads: CompareLeads,
  part: number,
): Int32Array | undefined {
  const compare = (a: unknown, b: unknown): number => compareLeads(a, b, part);
  return toIntegers(leads, compare(0, 1) < 0) ?? toRanks(leads, compare);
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
  const major = leadsDecide ? leadsToIntegers(firsts, compareLeads, 0) : undefined;
  const minor = major && leadsToIntegers(seconds, compareLeads, 1);
  if (major !== undefined && minor !== undefined) return radixSort(major, radixSort(minor));
  return mergeSort(
    keys.length,
    (a, b) =>
      compareLeads(firsts[a], firsts[b], 0) ||
      compareLeads(seconds[a], seconds[b], 1) ||
      (leadsDecide ? 0 : compareWhole(a, b)),
  );
}
