// What keys mean: their order, their equality, and the private copy that an index remembers.

/** Tuples nest no deeper than this, which bounds every recursion here and catches cycles. */
const MAX_DEPTH = 16;

// The kinds of key, in their order. Keys of the kind OTHER have an identity and no order.
const SIMPLE_KINDS = ["undefined", "null", "boolean", "number", "bigint", "string"];
const DATE = 6;
const TUPLE = 7;
const OTHER = 8;

function kindOf(key: unknown): number {
  if (Array.isArray(key)) return TUPLE;
  if (key instanceof Date) return DATE;
  const kind = SIMPLE_KINDS.indexOf(key === null ? "null" : typeof key);
  return kind < 0 ? OTHER : kind;
}

/** Whether a key is an object that compares by value. One that no index could hold is left as it is. */
function isComposite(key: unknown): key is Date | unknown[] {
  return typeof key === "object" && (key instanceof Date || (Array.isArray(key) && isValidKey(key, true)));
}

function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : +Number.isNaN(b) - +Number.isNaN(a);
}

/** The total order. It is 0 for exactly the keys that a hashed index takes as equal, and runs no user code. */
export function compareKeys(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return compareNumbers(a, b);
  if (a === b) return 0;
  if (typeof a === "string" && typeof b === "string") return a < b ? -1 : 1;
  const kind = kindOf(a);
  const difference = kind - kindOf(b);
  if (difference || kind === OTHER) return difference || 1;
  if (kind !== TUPLE) return compareNumbers((a as number).valueOf(), (b as number).valueOf());
  const left = a as unknown[];
  const right = b as unknown[];
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = compareKeys(left[i], right[i]);
    if (order) return order;
  }
  return left.length - right.length;
}

/** Whether an index can hold a key. `allowObjects` admits those that have only an identity. */
export function isValidKey(key: unknown, allowObjects: boolean, depth = 0): boolean {
  if (typeof key === "number" || typeof key === "string") return true;
  if (Array.isArray(key)) {
    return depth < MAX_DEPTH && key.every((part) => isValidKey(part, allowObjects, depth + 1));
  }
  // A symbol cannot be given a number without keeping it alive, so it cannot be part of an encoded tuple.
  return kindOf(key) !== OTHER || (allowObjects && !(depth && typeof key === "symbol"));
}

/** A key equal to `key` that shares no Date or array with it. */
export function copyKey<K>(key: K): K {
  if (!isComposite(key)) return key;
  return (Array.isArray(key) ? [...key].map(copyKey) : new Date(+key)) as K;
}

const objectNumbers = new WeakMap<object, number>();
let objectCount = 0;

function encodeKey(key: unknown): string {
  if (typeof key === "string") return `${key.length}"${key}`;
  const kind = kindOf(key);
  if (kind === TUPLE) return `[${[...(key as unknown[])].map(encodeKey)}]`;
  if (kind !== OTHER) return `${kind}:${kind === DATE ? +(key as Date) : key}`;
  if (!objectNumbers.has(key as object)) objectNumbers.set(key as object, objectCount++);
  return `#${objectNumbers.get(key as object)}`;
}

/** What stands for a key in a Map. Encoded keys start with NUL, so a string that does is encoded too. */
export function hashOf(key: unknown): unknown {
  return (typeof key === "string" ? key.charCodeAt(0) === 0 : isComposite(key)) ? `\0${encodeKey(key)}` : key;
}

/** The lowest key above all that start with `prefix`. */
export function endOfPrefix(prefix: string | readonly unknown[]): unknown {
  // An object sorts after every other key, and an invalid Date right after the strings.
  if (typeof prefix !== "string") return [...prefix, {}];
  let last = prefix.length - 1;
  while (prefix[last] === "\uffff") last--;
  return last < 0
    ? new Date(Number.NaN)
    : prefix.slice(0, last) + String.fromCharCode(prefix.charCodeAt(last) + 1);
}
