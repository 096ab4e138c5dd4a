// The leads of a key are its first two parts. A search or a sort that keeps them beside the key settles most
// comparisons of tuples without fetching the tuples, which is where its time would go.
//
// Two keys whose leads differ are in the order of their leads. Keys with equal leads have to be compared whole.
import { AFTER_ALL, BEFORE_ALL, comesAfterTuples } from "./keys.js";

export function firstLead(key: unknown): unknown {
  if (Array.isArray(key)) return key.length > 0 ? key[0] : BEFORE_ALL;
  return comesAfterTuples(key) ? AFTER_ALL : BEFORE_ALL;
}

export function secondLead(key: unknown): unknown {
  return Array.isArray(key) && key.length > 1 ? key[1] : BEFORE_ALL;
}

/** Whether the leads are all that there is to a key, so that two such keys with equal leads are equal. */
export function fitsInLeads(key: unknown): boolean {
  return Array.isArray(key) && key.length <= 2;
}

/** Compares the first leads (part 0) or the second leads (part 1) of two keys. */
export type CompareLeads = (a: unknown, b: unknown, part: number) => number;
