// Binary searches within one node, one for each layout. Each returns how many of the node's entries come before
// (`key`, `slot`), given that the first `known` do. They are apart so that each loop is compiled for its own keys.
import type { Slot } from "../core/ids.js";
import { type CompareLeads, firstLead, fitsInLeads, secondLead } from "../keys/leads.js";
import { FIRST_LEAD, KEY_AND_LEADS, NO_KEY, SECOND_LEAD, type TreeNode } from "./tree-node.js";

/** The keys of a tree. A tree that has none is in the order of its slots. */
export interface TreeKeys {
  readonly compare: (a: unknown, b: unknown) => number;
  /** With it, the nodes hold each key's leads too. */
  readonly compareLeads: CompareLeads | undefined;
  /**
   * The key of each slot, which must be there before its entry is inserted. Without it the leaves hold the keys,
   * which takes more memory and lets a slot have several.
   */
  readonly column: readonly unknown[] | undefined;
}

export function searchSlots({ slots, count }: TreeNode, known: number, slot: Slot): number {
  let low = known;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (slots[middle]! < slot) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function searchKeys(node: TreeNode, known: number, key: unknown, slot: Slot, keys: TreeKeys): number {
  const { slots, cells } = node;
  const { compare, column } = keys;
  const usesColumn = node.width === NO_KEY;
  let low = known;
  for (let high = node.count; low < high; ) {
    const middle = (low + high) >> 1;
    const order = compare(usesColumn ? column![slots[middle]!] : cells[middle], key);
    if (order < 0 || (order === 0 && slots[middle]! < slot)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function searchLeads(node: TreeNode, known: number, key: unknown, slot: Slot, keys: TreeKeys): number {
  const { slots, cells } = node;
  const compareLeads = keys.compareLeads!;
  const first = firstLead(key);
  const second = secondLead(key);
  const leadsDecide = node.hasShortKeysOnly && fitsInLeads(key);
  let low = known;
  for (let high = node.count; low < high; ) {
    const middle = (low + high) >> 1;
    const cell = middle * KEY_AND_LEADS;
    const order =
      compareLeads(cells[cell + FIRST_LEAD], first, 0) ||
      compareLeads(cells[cell + SECOND_LEAD], second, 1) ||
      (leadsDecide ? 0 : keys.compare(cells[cell], key));
    if (order < 0 || (order === 0 && slots[middle]! < slot)) low = middle + 1;
    else high = middle;
  }
  return low;
}
