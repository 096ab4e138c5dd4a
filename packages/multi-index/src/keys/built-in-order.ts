// The built-in order, forwards, backwards or with a direction for each part of a tuple. In each of them, the keys
// that share a start lie together.
import type { Direction } from "../options.js";
import { afterKey, beforeKey } from "./cut.js";
import type { KeyOrder, KeyStart, PrefixMatch } from "./key-order.js";
import { AFTER_ALL, AFTER_STRINGS, compareKeys, compareParts, isValidKey } from "./keys.js";

const HIGHEST_CODE_UNIT = "\uffff";

/** The lowest key above all strings that start with `start`. */
function afterStringsFrom(start: string): unknown {
  let last = start.length - 1;
  while (start[last] === HIGHEST_CODE_UNIT) last--;
  if (last < 0) return AFTER_STRINGS;
  return start.slice(0, last) + String.fromCharCode(start.charCodeAt(last) + 1);
}

/** In ascending order, the keys with a start are those from `lowest` up to, but not including, `above`. */
function ascendingLimits({ prefix, startsWith }: KeyStart): { lowest: unknown; above: unknown } {
  if (typeof prefix === "string") return { lowest: prefix, above: afterStringsFrom(prefix) };
  if (startsWith === undefined) return { lowest: prefix, above: [...prefix, AFTER_ALL] };
  return { lowest: [...prefix, startsWith], above: [...prefix, afterStringsFrom(startsWith)] };
}

const ASCENDING: KeyOrder = {
  isCustom: false,
  sign: 1,
  partSigns: [],
  compare: compareKeys,
  admit: (key) =>
    isValidKey(key, false) ? undefined : "Use a primitive, Date or tuple, or give the index a compare",
  match(start: KeyStart): PrefixMatch {
    const { lowest, above } = ascendingLimits(start);
    return this.sign > 0
      ? { low: beforeKey(lowest), high: beforeKey(above) }
      : { low: afterKey(above), high: afterKey(lowest) };
  },
};

/** Parts that have no direction ascend, and a shorter tuple comes first whatever the directions. */
function orderByParts(directions: readonly Direction[]): KeyOrder {
  const partSigns = directions.map((direction) => (direction === "desc" ? -1 : 1));
  return {
    ...ASCENDING,
    partSigns,

    compare(a: unknown, b: unknown): number {
      if (!Array.isArray(a) || !Array.isArray(b)) return compareParts(a, b);
      const shared = Math.min(a.length, b.length);
      for (let part = 0; part < shared; part++) {
        const order = compareParts(a[part], b[part]);
        if (order === 0) continue;
        // The mark for the end of a prefix stays last in a descending part.
        return partSigns[part] === -1 && a[part] !== AFTER_ALL && b[part] !== AFTER_ALL ? -order : order;
      }
      return a.length - b.length;
    },

    admit(key: unknown): string | undefined {
      const isTupleOrMissing = Array.isArray(key) || key === undefined || key === null;
      return isTupleOrMissing
        ? ASCENDING.admit(key)
        : 'A list of directions needs a tuple. Use order: "desc"';
    },

    match(start: KeyStart): PrefixMatch {
      const { prefix, startsWith } = start;
      if (startsWith === undefined || partSigns[prefix.length] !== -1) return ASCENDING.match(start);
      return {
        low: beforeKey([...prefix, afterStringsFrom(startsWith), AFTER_ALL]),
        high: beforeKey([...prefix, startsWith, AFTER_ALL]),
      };
    },
  };
}

export function builtInOrder(order: Direction | readonly Direction[]): KeyOrder {
  if (typeof order !== "string") return orderByParts(order);
  return order === "desc" ? { ...ASCENDING, sign: -1, compare: (a, b) => compareKeys(b, a) } : ASCENDING;
}
