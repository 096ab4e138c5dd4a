import assert from "node:assert";
import { expect, test } from "vitest";
import collections from "./frameworks/collections.cjs";

test.each(Object.entries(collections))("deep equality goes by contents: %s", (_name, make) => {
  assert.deepStrictEqual(make(1), make(1));
  assert.notDeepStrictEqual(make(1), make(2));
  expect(make(1)).toEqual(make(1));
  expect(make(1)).toStrictEqual(make(1));
  expect(make(1)).not.toEqual(make(2));
});
