// The default test of `merge`. A wrong "equal" would lose an update, and a wrong "different" only costs one. So an
// object that may hide state, which the usual libraries take as equal to any other of its class, equals only itself.
import { tagOf } from "@holdfast/writer/internal";

/** Most records have fewer objects than this, and so need no note of those seen. */
const PAIRS_BEFORE_LOOKING_FOR_CYCLES = 64;

type FieldValues = Record<PropertyKey, unknown>;

/** Whether it is `Object.prototype` of some realm, or no prototype at all. */
function isPlain(prototype: object | null): boolean {
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A getter on a class, or an instance with no fields, is the sign of private ones. */
function mayHideState(instance: object): boolean {
  for (let own = Object.getPrototypeOf(instance); !isPlain(own); own = Object.getPrototypeOf(own)) {
    if (Object.values(Object.getOwnPropertyDescriptors(own)).some(({ get }) => get !== undefined))
      return true;
  }
  return Object.keys(instance).length === 0;
}

/** Two values that are still to be compared are neighbours in `pending`. */
function queueItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>, pending: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) pending.push(a[i], b[i]);
  return true;
}

function queueFields(a: FieldValues, b: FieldValues, pending: unknown[]): boolean {
  const names = Object.keys(a);
  const otherNames = Object.keys(b);
  if (names.length !== otherNames.length) return false;
  for (let i = 0; i < names.length; i++) {
    const name = names[i]!;
    if (name !== otherNames[i] && !Object.hasOwn(b, name)) return false;
    if (!Object.is(a[name], b[name])) pending.push(a[name], b[name]);
  }
  return true;
}

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** Compares two objects one level deep, and queues their parts. */
function queueParts(a: object, b: object, pending: unknown[]): boolean {
  if (Array.isArray(a) || Array.isArray(b))
    return Array.isArray(a) && Array.isArray(b) && queueItems(a, b, pending);
  const prototype = Object.getPrototypeOf(a);
  const otherPrototype = Object.getPrototypeOf(b);
  if (isPlain(prototype) && isPlain(otherPrototype))
    return queueFields(a as FieldValues, b as FieldValues, pending);
  const tag = tagOf(a);
  if (tag !== tagOf(b)) return false;
  if (tag === "Date") return Object.is((a as Date).getTime(), (b as Date).getTime());
  if (tag === "Map" || tag === "Set")
    return queueItems([...(a as Set<unknown>)], [...(b as Set<unknown>)], pending);
  if (ArrayBuffer.isView(a) && ArrayBuffer.isView(b)) return queueItems(bytesOf(a), bytesOf(b), pending);
  if (tag !== "Object" || prototype !== otherPrototype || mayHideState(a)) return false;
  return queueFields(a as FieldValues, b as FieldValues, pending);
}

/** Compares plain objects, arrays, Dates, Maps, Sets, typed arrays and the fields of classes, to any depth. */
export function isDeeplyEqual(first: unknown, second: unknown): boolean {
  const pending = [first, second];
  let seen: Map<object, Set<object>> | undefined;
  for (let pairs = 0; pending.length > 0; pairs++) {
    const b = pending.pop();
    const a = pending.pop();
    if (Object.is(a, b)) continue;
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    if (pairs >= PAIRS_BEFORE_LOOKING_FOR_CYCLES) {
      seen ??= new Map();
      const partners = seen.get(a) ?? new Set();
      if (partners.has(b)) continue;
      seen.set(a, partners.add(b));
    }
    if (!queueParts(a, b, pending)) return false;
  }
  return true;
}
