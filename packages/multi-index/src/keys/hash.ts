// Hashes for the keys that a Map cannot compare by value: tuples and Dates. Equal keys have equal hashes.
import { isDate } from "@holdfast/writer/internal";
import { isValidKey } from "./keys.js";

/** Hashes stay below 2^30, where every engine stores an integer without allocating. */
const HASH_MASK = 0x3fff_ffff;
/** Makes it harder for outside input to choose keys that collide. */
const SEED = /* @__PURE__ */ Math.floor(/* @__PURE__ */ Math.random() * HASH_MASK);

const double = /* @__PURE__ */ new Float64Array(1);
const halvesOfDouble = /* @__PURE__ */ new Int32Array(double.buffer);

const objectNumbers = /* @__PURE__ */ new WeakMap<object, number>();
let objectCount = 0;

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function mixNumber(hash: number, value: number): number {
  // This also gives -0 the hash of 0, and every NaN the same one.
  if ((value | 0) === value || Number.isNaN(value)) return mix(hash, value | 0);
  double[0] = value;
  return mix(mix(hash, halvesOfDouble[0]!), halvesOfDouble[1]!);
}

function mixString(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return mix(hash, text.length);
}

function mixIdentity(hash: number, object: object): number {
  if (!objectNumbers.has(object)) objectNumbers.set(object, objectCount++);
  return mixNumber(hash, objectNumbers.get(object)!);
}

function mixTuple(hash: number, tuple: readonly unknown[]): number {
  for (let i = 0; i < tuple.length; i++) hash = mixPart(hash, tuple[i]);
  return mix(hash, tuple.length);
}

function mixPart(hash: number, part: unknown): number {
  if (typeof part === "string") return mixString(hash, part);
  if (typeof part === "number") return mixNumber(hash, part);
  // A key that is only looked up has not been checked, and may be a cycle.
  if (Array.isArray(part)) return isValidKey(part, true) ? mixTuple(hash, part) : hash;
  if (isDate(part)) return mixNumber(hash, part.getTime());
  const hasIdentity = typeof part === "function" || (typeof part === "object" && part !== null);
  return hasIdentity ? mixIdentity(hash, part) : mixString(hash, String(part));
}

export function hashOf(key: Date | readonly unknown[]): number {
  return (Array.isArray(key) ? mixTuple(SEED, key) : mixPart(SEED, key)) & HASH_MASK;
}
