import { afterEach, expect, test, vi } from "vitest";
import { Cache } from "../src/cache.js";
import { Hasher } from "../src/storage/hash.js";
import { range } from "./setup.js";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const PATH = "/catalogue/products/by-department/home-and-garden/page/";

/** `count` strings, each with `length` characters that are chosen by the bits of its number. */
const byBits = (count, length, zero, one) =>
  range(count).map((n) =>
    range(length)
      .map((bit) => ((n >> bit) & 1 ? one : zero))
      .join(""),
  );

test("a key that is missed just before the strings leave their Map is found once it is set", () => {
  const cache = new Cache();
  for (const n of range(600)) cache.set(`old ${n}`, n);
  for (const n of range(600)) {
    cache.get(`new ${n}`);
    cache.delete(`old ${n}`);
    cache.set(`new ${n}`, n);
  }
  expect(range(600).filter((n) => cache.get(`new ${n}`) !== n)).toEqual([]);
});

test.each([
  ["lone surrogates", byBits(2000, 50, "\ud800", "\ud801")],
  ["the last byte of each word", byBits(2000, 15, "abc0", "abcp")],
  ["the order of their blocks", byBits(256, 8, "a".repeat(1024), "b".repeat(1024))],
  ["trailing zeros", range(900).map((n) => PATH + "\0".repeat(n))],
  [
    "a last character that does not fit the buffer",
    range(900).map((n) => "x".repeat(1023) + String.fromCharCode(256 + n)),
  ],
])("long keys that differ only in %s get different hashes and fingerprints", (_, keys) => {
  const hasher = new Hasher();
  const pairs = keys.map((key) => [hasher.hash(key), hasher.fingerprint]);
  for (const part of [0, 1])
    expect(new Set(pairs.map((pair) => pair[part])).size).toBeGreaterThan(0.95 * keys.length);
});

test("a long key's hash does not depend on the key before it", () => {
  const hasher = new Hasher();
  for (const length of range(8)) {
    const key = PATH + "a".repeat(length);
    const hashAfter = (other) => hasher.hash(other) && hasher.hash(key);
    expect(hashAfter("y".repeat(100))).toBe(hashAfter("z".repeat(100)));
  }
});

test.each([undefined, class {}])("long keys work where TextEncoder is %s", async (encoder) => {
  vi.stubGlobal("TextEncoder", encoder);
  vi.resetModules();
  const { Hasher } = await import("../src/storage/hash.js");
  const hasher = new Hasher();
  expect(new Set(range(100).map((n) => hasher.hash(PATH + n))).size).toBeGreaterThan(98);
});

// V8 leaves a deleted key in its Map's chain, so setting and deleting one key there again and again takes O(n) each.
test.each([
  ["a 60-character key", `${PATH}again`],
  ["a key of several blocks", PATH.repeat(30)],
  ["a fraction", 0.5],
])("setting and deleting %s among other reads soon stops deleting it from a Map", (_, key) => {
  const cache = new Cache();
  for (const n of range(3000)) cache.set(PATH + n, n).set(n + 0.25, n);
  const deleteFromMap = vi.spyOn(Map.prototype, "delete");
  const deleted = range(1000).filter((turn) => {
    for (const n of range(20)) cache.get(PATH + (turn + n));
    return cache.set(key, 1).delete(key);
  });
  expect(deleteFromMap.mock.calls.length).toBeLessThan(5);
  expect([deleted.length, cache.size]).toEqual([1000, 6000]);
});
