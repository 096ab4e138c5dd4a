// Turns a list of arguments into one cache key. The key says all there is to say, so nothing has to be
// cleaned up on eviction, and the same arguments give the same key afterwards, as the policy's history needs.

/** Starts every encoded list. A lone string that starts with it is encoded too, so the two never collide. */
const MARK = "\0";

const weakIds = new WeakMap<object, number>();
/** Only for engines that refuse a symbol as a weak key. */
const symbolIds = new Map<unknown, number>();
let lastId = 0;

/** A number that stands for an object or a unique symbol, without keeping it alive. */
function identify(value: object): number {
  const known = weakIds.get(value) ?? symbolIds.get(value);
  if (known) return known;
  try {
    weakIds.set(value, ++lastId);
  } catch {
    symbolIds.set(value, lastId);
  }
  return lastId;
}

/** No encoding is the start of another: text comes after its length, and all else ends in a comma. */
function encode(value: unknown): string {
  switch (typeof value) {
    case "string":
      return `${value.length}"${value}`;
    case "number":
    case "boolean":
    case "undefined":
      return `${value},`;
    case "bigint":
      return `${value}n,`;
    case "symbol": {
      const name = Symbol.keyFor(value);
      return name === undefined ? `#${identify(value as never)},` : `@${encode(name)}`;
    }
    default:
      return value === null ? "null," : `#${identify(value as object)},`;
  }
}

function encodeList(items: readonly unknown[]): string {
  let key = MARK;
  for (let index = 0; index < items.length; index++) key += encode(items[index]);
  return key;
}

/** The key of the list that has just this item. */
export function keyOfItem(item: unknown): unknown {
  return typeof item === "string" && item[0] === MARK ? encodeList([item]) : item;
}

/** Equal for two lists exactly when their items are, pair by pair, the same `Map` keys. */
export function keyOfList(items: readonly unknown[]): unknown {
  return items.length === 1 ? keyOfItem(items[0]) : encodeList(items);
}
