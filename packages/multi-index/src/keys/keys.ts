// What keys mean: their built-in order, their equality, and the private copy that an index remembers.
import { isDate } from "@holdfast/writer/internal";

/** Tuples nest no deeper than this, which bounds every recursion over a key and catches cycles. */
export const MAX_DEPTH = 16;

/** Never stored: it sorts after every string, and before the keys of later kinds. */
export const AFTER_STRINGS: unique symbol = Symbol("after strings");
/** Never stored: it sorts after every key. */
export const AFTER_ALL: unique symbol = Symbol("after all");

/** The kinds of key, in their order. A key of the kind `opaque` has an identity and no order. */
export const KIND = {
  undefined: 0,
  null: 1,
  boolean: 2,
  number: 3,
  bigint: 4,
  string: 5,
  afterStrings: 6,
  date: 7,
  tuple: 8,
  opaque: 9,
  afterAll: 10,
} as const;

export function kindOf(key: unknown): number {
  const type = typeof key;
  if (type === "symbol" || type === "function") {
    if (key === AFTER_STRINGS) return KIND.afterStrings;
    return key === AFTER_ALL ? KIND.afterAll : KIND.opaque;
  }
  if (type !== "object") return KIND[type];
  if (key === null) return KIND.null;
  if (Array.isArray(key)) return KIND.tuple;
  return isDate(key) ? KIND.date : KIND.opaque;
}

/** NaN comes before every other number, and equals itself. */
function compareNumbers(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (a === b) return 0;
  if (Number.isNaN(a)) return Number.isNaN(b) ? 0 : -1;
  return 1;
}

/** The built-in order. It is 0 for exactly the keys that a hashed index takes as equal, and runs no user code. */
export function compareKeys(a: unknown, b: unknown): number {
  return Array.isArray(a) && Array.isArray(b) ? compareTuples(a, b) : compareParts(a, b);
}

/** Part by part, and a shorter tuple first. */
function compareTuples(a: readonly unknown[], b: readonly unknown[]): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const order = compareParts(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** The same order as {@link compareKeys}, in a function that is small enough to be inlined into a loop. */
export function compareParts(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return compareNumbers(a, b);
  if (typeof a !== "string" || typeof b !== "string") return compareRarerKeys(a, b);
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function compareRarerKeys(a: unknown, b: unknown): number {
  if (a === b) return 0;
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind !== otherKind) return kind - otherKind;
  if (kind === KIND.tuple) return compareTuples(a as unknown[], b as unknown[]);
  if (kind === KIND.date) return compareNumbers((a as Date).getTime(), (b as Date).getTime());
  // Two different opaque keys have no order, but they must not come out equal.
  if (kind === KIND.opaque) return 1;
  return (a as boolean | bigint) < (b as boolean | bigint) ? -1 : 1;
}

/** Whether an index can hold a key. `allowsOpaque` admits what has only an identity. */
export function isValidKey(key: unknown, allowsOpaque: boolean, depth = 0): boolean {
  if (typeof key === "number" || typeof key === "string") return true;
  if (Array.isArray(key)) {
    if (depth === MAX_DEPTH) return false;
    for (let i = 0; i < key.length; i++) if (!isValidKey(key[i], allowsOpaque, depth + 1)) return false;
    return true;
  }
  if (kindOf(key) !== KIND.opaque) return true;
  // A symbol cannot be given a hash without keeping it alive, so it cannot be part of a tuple.
  return allowsOpaque && (depth === 0 || typeof key !== "symbol");
}

/** Whether a key holds an object that {@link copyKey} does not copy, and that so can change while it is stored. */
export function isMutableKey(key: unknown): boolean {
  return typeof key === "object" && !isValidKey(key, false);
}

/** A key equal to `key` that shares no Date or array with it. One that no index could hold is left as it is. */
export function copyKey<K>(key: K): K {
  if (typeof key !== "object") return key;
  const isFlatPair =
    Array.isArray(key) && key.length === 2 && typeof key[0] !== "object" && typeof key[1] !== "object";
  if (isFlatPair) return [key[0], key[1]] as K;
  return isValidKey(key, true) ? (copyValidKey(key) as K) : key;
}

export function copyValidKey(key: unknown): unknown {
  if (typeof key !== "object") return key;
  if (!Array.isArray(key)) return isDate(key) ? new Date(key.getTime()) : key;
  // V8 learns that the arrays of a literal live long, and then allocates them in the old generation at once.
  if (key.length === 2) return [copyValidKey(key[0]), copyValidKey(key[1])];
  if (key.length === 3) return [copyValidKey(key[0]), copyValidKey(key[1]), copyValidKey(key[2])];
  const copy = new Array<unknown>(key.length);
  for (let i = 0; i < key.length; i++) copy[i] = copyValidKey(key[i]);
  return copy;
}
