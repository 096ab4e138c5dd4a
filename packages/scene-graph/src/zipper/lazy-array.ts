// Why a Proxy: take a loop that finds and removes each of a parent's 100,000 children. Removing a first child moves
// the focus to the parent, so every `find` passes that parent to the predicate, with one child fewer than last time.
// Building its array each time is quadratic. A getter on the node would put that off, but not for a predicate that
// reads `children.length`, and not for a node that the user's `withChildren` builds from an array. Only a Proxy can
// be an array with a length and no elements yet. It never stays in a tree: see `Draft` in shape.ts.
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
  // `console.log` bypasses the traps, and would show an empty array.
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
