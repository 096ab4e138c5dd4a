import { readFileSync } from "node:fs";
import { Arena } from "../src/index.js";

export const SLOTS = 2 ** 24;
export const LAST_GENERATION = 2 ** 29 - 1;

/** An empty arena whose first slots each have only `uses` generations left. */
export function wornArena(slotCount, uses, options?) {
  const free = Array.from({ length: slotCount }, (_, slot) => (LAST_GENERATION - uses + 1) * SLOTS + slot);
  return Arena.fromJSON({ version: 1, slotCount, entries: [], free, retired: [] }, options);
}

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"));

export function written(printable) {
  let text = "";
  printable.writeTo({ write: (piece) => (text += piece) });
  return text;
}

export function fail(): never {
  throw new Error("callback failed");
}

/** Values that are near a live handle, or that coerce to it. */
export function impostors(handle) {
  const near = [
    handle + 0.5,
    -handle,
    handle + 2 ** 32,
    handle - SLOTS,
    handle - 2 * SLOTS,
    handle + 2 ** 53,
  ];
  const coercible = [String(handle), BigInt(handle), [handle], { valueOf: fail }];
  return [...near, ...coercible, Number.NaN, -1, 0, -0, Infinity, undefined, null, true, "length", Symbol()];
}
