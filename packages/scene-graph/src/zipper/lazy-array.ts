import { INSPECT } from "@holdfast/writer/internal";

/** The operations of a proxy that can see or change its elements. */
const TRAPS = [
  "get",
  "has",
  "set",
  "ownKeys",
  "getOwnPropertyDescriptor",
  "defineProperty",
  "deleteProperty",
  "preventExtensions",
] as const;

type Trap = (target: object, key?: PropertyKey, ...rest: unknown[]) => unknown;

/** An array that knows its length, and calls `read` for its elements only when one of them is needed. */
export function lazyArray<T>(length: number, read: () => T[]): T[] {
  // `console.log` goes round the traps, and would show an empty array.
  const items: T[] = Object.defineProperty([], INSPECT, { configurable: true, value: read });
  const handler: Record<string, Trap> = {};

  function fill(): void {
    for (const trap of TRAPS) delete handler[trap];
    Reflect.deleteProperty(items, INSPECT);
    for (const item of read()) items.push(item);
  }

  for (const trap of TRAPS) {
    handler[trap] = (target, key, ...rest) => {
      if (trap === "get" && key === "length") return length;
      const asksForName = (trap === "get" || trap === "has") && !/^\d/.test(String(key));
      if (!asksForName) fill();
      return (Reflect[trap] as Trap)(target, key, ...rest);
    };
  }
  return new Proxy(items, handler) as T[];
}
