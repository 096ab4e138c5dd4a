import { checkArgument, ITERABLE, invalidArgument } from "@holdfast/writer/internal";
import { isObject } from "../options.js";
import type { BulkLoader, LoadContext, Loader } from "../types.js";
import { type KeyClaim, keysOf } from "./load.js";

/** Stands for the value of a key that a bulk loader left out. */
export const LEFT_OUT: unique symbol = Symbol.for("holdfast.cache.leftOut");

/** A user's loader of one key or of many, with the means to read its result. */
export interface LoaderCall<K, V> {
  call(claims: readonly KeyClaim<K, V>[], context: LoadContext): unknown;
  /** The value for each claim, in order. */
  read(result: unknown, claims: readonly KeyClaim<K, V>[]): (V | typeof LEFT_OUT)[];
}

export function singleCall<K, V>(loader: Loader<K, V>): LoaderCall<K, V> {
  return { call: (claims, context) => loader(claims[0]!.key, context), read: (value) => [value as V] };
}

/** With `hasStringKeys`, a pair with another kind of key is refused: it is most likely a number meant as its text. */
export function bulkCall<K, V>(loader: BulkLoader<K, V>, hasStringKeys: boolean): LoaderCall<K, V> {
  return {
    call: (claims, context) => loader(keysOf(claims), context),
    read: (result, claims) => readPairs(result, claims, hasStringKeys),
  };
}

function readPairs<K, V>(
  result: unknown,
  claims: readonly KeyClaim<K, V>[],
  hasStringKeys: boolean,
): (V | typeof LEFT_OUT)[] {
  checkArgument("The loader's result", result, ITERABLE);
  const values = new Array<V | typeof LEFT_OUT>(claims.length).fill(LEFT_OUT);
  // Pairs that come in the order of the keys need no lookup.
  let next = 0;
  let positions: Map<K, number> | undefined;
  for (const pair of result as Iterable<readonly [K, V]>) {
    checkPair(pair, hasStringKeys);
    if (next < claims.length && claims[next]!.key === pair[0]) {
      values[next++] = pair[1];
      continue;
    }
    positions ??= positionsOf(claims);
    const position = positions.get(pair[0]);
    if (position !== undefined) values[position] = pair[1];
  }
  return values;
}

function positionsOf<K, V>(claims: readonly KeyClaim<K, V>[]): Map<K, number> {
  const positions = new Map<K, number>();
  for (const { key } of claims) positions.set(key, positions.size);
  return positions;
}

function checkPair(pair: unknown, hasStringKeys: boolean): void {
  // A row such as `{ id: 1 }` would otherwise pass for the pair [undefined, undefined].
  const isPair = hasStringKeys
    ? Array.isArray(pair) && pair.length >= 2 && typeof pair[0] === "string"
    : isObject(pair) && 0 in pair;
  if (isPair) return;
  const expected = `a [key, value] pair${hasStringKeys ? " with a string key" : ""}`;
  throw invalidArgument("Each item of the loader's result", expected, pair);
}
