import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  DISPOSE,
  describeValue,
  INSPECT,
  inspectCollection,
  invalidOption,
  LazyIterator,
} from "../../src/internal/index.js";

test("describeValue gives one short line for any value", () => {
  const anything = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true, withMap: true });
  fc.assert(
    fc.property(anything, (value) => {
      expect(describeValue(value)).toMatch(/^\P{Cc}{1,600}$/u);
    }),
  );
  expect(describeValue({ id: 1n, tags: ["a\n", [1]] })).toBe('{id: 1n, tags: ["a\\n", [Array]]}');
  expect(describeValue(new Proxy({}, { ownKeys: () => null.fails }))).toBe("[object]");
});

test("errors carry a code and the value", () => {
  expect(invalidOption("max", "a positive integer", "3")).toMatchObject({
    name: "TypeError",
    code: "ERR_INVALID_OPTION",
    message: 'Option max must be a positive integer, but got "3".',
  });
});

test("a collection shows its first entries, even when it holds itself", () => {
  const entries = [["a", 1]];
  const collection = { [INSPECT]: (...args) => inspectCollection("Bag", entries.length, entries, args) };
  expect(inspect(collection)).toBe("Bag(1) { 'a' => 1 }");
  entries.push(["self", collection]);
  expect(inspect(collection, { maxArrayLength: 1 })).toBe("Bag(2) { 'a' => 1 } … 1 more");
  expect(inspect(collection, { depth: null })).toContain("[Bag]");
});

test("a lazy iterator shares the prototype that carries the iterator helpers", () => {
  const builtIn = Object.getPrototypeOf(Object.getPrototypeOf(new Map().keys()));
  expect(Object.getPrototypeOf(LazyIterator.prototype)).toBe(builtIn);
});

test("`using` calls the DISPOSE method", () => {
  let disposed = 0;
  {
    using _resource = { [DISPOSE]: () => disposed++ };
  }
  expect(disposed).toBe(1);
});
