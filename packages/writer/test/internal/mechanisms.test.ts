import fc from "fast-check";
import { expect, test } from "vitest";
import { ChurnMap, DeliveryQueue, DisposerChain, grown } from "../../src/internal/index.js";

test("a ChurnMap agrees with a Map on keys of every kind", () => {
  const many = (make) => Array.from({ length: 20 }, (_, n) => make(n));
  const keys = [
    undefined,
    null,
    Number.NaN,
    0,
    -0,
    "0",
    Symbol(),
    () => {},
    ...many(String),
    ...many(() => ({})),
  ];
  fc.assert(
    fc.property(fc.array(fc.nat(keys.length - 1), { maxLength: 800, size: "max" }), (numbers) => {
      const [map, oracle] = [new ChurnMap(), new Map()];
      for (const [step, n] of numbers.entries()) {
        const key = keys[n];
        if (oracle.has(key) && step % 4 > 0) {
          map.delete(key);
          oracle.delete(key);
        } else {
          map[oracle.has(key) ? "replace" : "add"](key, step);
          oracle.set(key, step);
        }
      }
      expect(map.size).toBe(oracle.size);
      expect(keys.map((key) => map.get(key))).toEqual(keys.map((key) => oracle.get(key)));
      expect([...map.values()].sort()).toEqual([...oracle.values()].sort());
    }),
    { numRuns: 40 },
  );
});

test("a DeliveryQueue never nests, and goes on past errors", () => {
  const log = [];
  const queue = new DeliveryQueue((item) => {
    if (item === "a") queue.add("c");
    log.push(item, queue.drain().length);
    if (item !== "c") throw item;
  });
  queue.add("a");
  queue.add("b");
  expect(queue.drain()).toEqual(["a", "b"]);
  expect(log).toEqual(["a", 0, "b", 0, "c", 0]);
  expect(queue.drain()).toEqual([]);
});

test("a DisposerChain nests until it is too deep, and runs the rest in that place", () => {
  const chain = new DisposerChain((depth) => depth === 2);
  let trace = "";
  function dispose([name, ...rest]) {
    trace += `${name}(`;
    if (rest.length > 0 && chain.mustPostpone) chain.postpone(() => dispose(rest));
    else if (rest.length > 0) chain.run(dispose, rest);
    trace += ")";
  }
  chain.run(dispose, "abcde");
  expect(trace).toBe("a(b(c()d()e()))");
});

test("grown keeps the kind and the contents", () => {
  expect(grown(new BigInt64Array([7n]), 2)).toEqual(new BigInt64Array([7n, 0n]));
});
