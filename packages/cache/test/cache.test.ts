import { inspect, isDeepStrictEqual } from "node:util";
import { render } from "@holdfast/writer";
import { afterEach, describe, expect, test, vi } from "vitest";
import { runExample, withCode } from "../../../tooling/config/testing.js";
import { Cache } from "../src/cache.js";
import { observed, POLICIES, range } from "./setup.js";

afterEach(() => vi.restoreAllMocks());

describe.each(POLICIES)("%s", (policy) => {
  test.each([1, 2, 3, 10, 500])("a new entry is readable at once in a full cache of %i", (max) => {
    const cache = new Cache({ max, policy });
    let unreadable = 0;
    for (let turn = 0; turn < 20_000; turn++) {
      const key = turn % 3 ? (turn * 7) % (max * 2) : -turn;
      if (cache.set(key, turn).get(key) !== turn) unreadable++;
    }
    expect([unreadable, cache.size]).toEqual([0, max]);
  });

  test("keys and values are data", () => {
    const keys = ["__proto__", "", Number.NaN, 0, 1, "1", undefined, null];
    const cache = new Cache({ max: 10, policy });
    for (const key of keys) cache.set(key, undefined);
    expect(keys.every((key) => cache.has(key))).toBe(true);
    expect(cache.set(-0, "zero").get(0)).toBe("zero");
    expect(cache.getOrInsertComputed("", () => "computed")).toBeUndefined();
    expect(cache.size).toBe(keys.length);
    expect([...new Cache({ policy }).set(-0, 1).keys()]).toEqual([0]);
  });

  test("a value too heavy to fit evicts only itself, and takes the old value with it", () => {
    const { cache, left } = observed({ policy, maxWeight: 10, weigh: (value) => value });
    cache.set("a", 4).set("b", 5).set("b", 11);
    expect([...cache]).toEqual([["a", 4]]);
    expect(left).toEqual([
      ["b", 5, "replaced"],
      ["b", 11, "evicted"],
    ]);
  });

  test("resize changes either bound and leaves the other", () => {
    const { cache, left } = observed({ policy, max: 10, maxWeight: 100, weigh: () => 2 });
    for (const key of range(10)) cache.set(key, key);
    cache.resize({ maxWeight: 9 });
    expect([cache.size, cache.weight, cache.max, left.length]).toEqual([4, 8, 10, 6]);
    cache.resize({ max: 50, maxWeight: Infinity });
    for (const key of range(100)) cache.set(key, key);
    expect(() => cache.resize(0)).toThrow(withCode("ERR_INVALID_OPTION", "max"));
    expect(() => cache.resize({ size: 1 })).toThrow(withCode("ERR_INVALID_OPTION", '"size"'));
    expect(() => cache.resize()).toThrow(withCode("ERR_INVALID_ARGUMENT"));
    expect([cache.size, cache.max]).toEqual([50, 50]);
  });

  test("iterators run side by side, and end although entries keep coming", () => {
    const cache = new Cache({ policy }).set(1, 1).set(2, 2);
    const pairs = [];
    for (const outer of cache.keys()) for (const inner of cache.values()) pairs.push(outer * 10 + inner);
    expect(pairs).toEqual([22, 21, 12, 11]);
    cache.forEach((value, key, self) => void self.set(key + 10, value));
    expect(cache.size).toBe(4);
  });

  // At this size, O(n) a call would not end.
  test.each([
    ["the first key", (cache) => cache.delete(cache.keys().next().value)],
    ["the oldest entry", (cache) => cache.delete(cache.oldest()[0])],
    ["one resize at a time", (cache) => (cache.size > 1 ? cache.resize(cache.size - 1) : cache.clear())],
  ])("emptying by %s is linear", (_, take) => {
    const cache = new Cache({ policy, max: 200_000 });
    for (const key of range(200_000)) cache.set(key, key);
    let calls = 0;
    for (; cache.size > 0; calls++) take(cache);
    expect([calls, cache.oldest()]).toEqual([200_000, undefined]);
  });

  test("iterators that began at different times each keep their own order", () => {
    const cache = new Cache({ policy, max: 100 });
    for (const key of range(50)) cache.set(key, key);
    const walks = range(40).map((turn) => {
      cache.get((turn * 7) % 50);
      cache.delete((turn * 11) % 50);
      cache.set((turn * 11) % 50, "again");
      const iterator = cache.keys();
      return { expected: [...cache.keys()], first: iterator.next().value, iterator };
    });
    for (const { expected, first, iterator } of walks) expect([first, ...iterator]).toEqual(expected);
  });

  test("the oldest entry is the last of the iteration, and looking is not a use", () => {
    const cache = new Cache({ policy, max: 3 }).set("a", 1).set("b", 2).set("c", 3);
    cache.get("a");
    expect([cache.oldest(), cache.oldest()]).toEqual([["b", 2], [...cache].at(-1)]);
  });
});

test("lru iterates from the most recently used, and only get and set count as use", () => {
  const cache = new Cache({ max: 3, policy: "lru" }).set("a", 1).set("b", 2).set("c", 3);
  cache.get("a");
  cache.peek("b");
  cache.has("b");
  expect([...cache.set("d", 4).keys()]).toEqual(["d", "a", "c"]);
});

describe("weigh", () => {
  test("may give 0, and fractions leave no residue", () => {
    const cache = new Cache({ maxWeight: 1, weigh: (value) => value });
    cache.set("a", 0).set("b", 0.1).set("c", 0.2);
    expect(cache.size).toBe(3);
    for (const key of cache.keys()) cache.delete(key);
    expect(cache.weight).toBe(0);
  });

  test.each([Number.NaN, -1, Infinity, "1", undefined])(
    "giving %s is an error that changes nothing",
    (bad) => {
      const { cache, left } = observed({ maxWeight: 10, weigh: (value) => value });
      cache.set("a", 1);
      expect(() => cache.set("a", bad)).toThrow(withCode("ERR_INVALID_ARGUMENT", "weight"));
      expect([[...cache], cache.weight, left]).toEqual([[["a", 1]], 1, []]);
    },
  );

  test("may change the cache", () => {
    const cache = new Cache({ maxWeight: 5, weigh: (value) => (value === 3 && cache.clear()) || value });
    expect([[...cache.set("a", 1).set("a", 3)], cache.weight]).toEqual([[["a", 3]], 3]);
  });
});

describe("onEvict", () => {
  test("is not called when a value is set again", () => {
    const { cache, left } = observed();
    cache.set("a", Number.NaN).set("a", Number.NaN);
    expect(left).toEqual([]);
  });

  test("runs for every value, and its first error reaches the caller", () => {
    const { cache, errors } = observed({
      onEvict(value) {
        throw value;
      },
    });
    cache.set("a", new Error("older")).set("b", new Error("newer"));
    expect(() => cache.clear()).toThrow("newer");
    expect([cache.size, errors]).toEqual([0, [new Error("older")]]);
  });

  test("may be async, and its rejection goes to onError", async () => {
    const { cache, errors } = observed({ onEvict: (value) => Promise.reject(value) });
    cache.set("a", "failure").delete("a");
    await Promise.resolve();
    expect(errors).toEqual(["failure"]);
  });

  test("may set off a chain of any length", () => {
    const cache = new Cache({ onEvict: (next) => cache.delete(next) });
    for (const key of range(50_000)) cache.set(key, key + 1);
    cache.delete(0);
    expect(cache.size).toBe(0);
  });

  test("errors go to console.error when onError is missing or throws", () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const thrower = (message) => () => {
      throw message;
    };
    for (const onError of [undefined, thrower("from onError")]) {
      const { cache, clock } = observed({ ttl: 1, onEvict: thrower("from onEvict"), onError });
      cache.set("a", 1);
      clock.now = 1;
      expect(cache.get("a")).toBeUndefined();
    }
    expect(logged.mock.calls).toEqual([["from onEvict"], ["from onError"]]);
  });

  test("gets every value at the end of a using block", () => {
    const { cache, left } = observed();
    {
      using scoped = cache;
      scoped.set("a", 1);
    }
    expect(left).toEqual([["a", 1, "cleared"]]);
  });
});

test("getOrInsertComputed computes once, may recurse, and stores nothing if it throws", () => {
  const cache = new Cache({ max: 5 });
  const fibonacci = (n) =>
    cache.getOrInsertComputed(n, () => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)));
  expect(fibonacci(40)).toBe(102_334_155);
  expect(cache.stats().misses).toBeLessThan(200);
  expect(() => cache.getOrInsertComputed("x", () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(cache.has("x")).toBe(false);
  expect(() => cache.getOrInsertComputed(40, 1)).toThrow(withCode("ERR_INVALID_ARGUMENT", "compute"));
});

test("stats count reads, departures and loads", async () => {
  const { cache, clock } = observed({ max: 2, ttl: 10, policy: "lru" });
  expect(cache.stats().hitRate).toBe(0);
  cache.set("a", 1).set("b", 2).get("a");
  cache.peek("none");
  cache.get("none");
  await cache.fetch("c", () => 3);
  await cache.fetch("d", () => Promise.reject()).catch(() => {});
  clock.now = 10;
  const counts = { hits: 1, misses: 3, evictions: 1, expirations: 2, loads: 2, loadFailures: 1 };
  expect(cache.stats()).toEqual({ ...counts, hitRate: 0.25 });
});

test.each([
  ...[0, -1, 1.5, Number.NaN, "10", null].map((max) => [{ max }, "max must be a positive integer"]),
  [{ maxWeight: 10 }, "weigh must be set for maxWeight"],
  [{ maxWeight: 0, weigh: () => 1 }, "maxWeight"],
  [{ ttl: 0 }, "ttl"],
  [{ idle: -1 }, "idle"],
  [{ policy: "lfu" }, '"lfu"'],
  [{ now: 5 }, "now"],
  [{ onEvict: true }, "onEvict"],
  [{ staleOnError: true }, "refreshAfter"],
  [{ staleWhileRevalidate: 0 }, "refreshAfter"],
  [{ maxSize: 10 }, '"maxSize"'],
  [{ toString: 1 }, '"toString"'],
])("options %o are refused", (options, message) => {
  expect(() => new Cache(options)).toThrow(withCode("ERR_INVALID_OPTION", message));
});

test("options that are not an object are refused", () => {
  for (const options of ["100", null, [["a", 1]]]) {
    expect(() => new Cache(options)).toThrow(withCode("ERR_INVALID_ARGUMENT", "options"));
    expect(() => new Cache().set("a", 1, options)).toThrow(withCode("ERR_INVALID_ARGUMENT", "options"));
  }
});

test("a misspelt option of a call is refused before anything changes, and an unrelated one passes", async () => {
  const cache = new Cache().set("a", 1);
  const refusal = withCode("ERR_INVALID_OPTION", 'Did you mean "ttl"');
  expect(() => cache.set("a", 2, { tll: 5 })).toThrow(refusal);
  expect(() => cache.getOrInsertComputed("b", () => 2, { TTL: 5 })).toThrow(refusal);
  for (const method of ["fetch", "refresh"]) {
    await expect(cache[method]("b", () => 2, { tll: 5 })).rejects.toThrow(refusal);
  }
  await expect(cache.fetchAll(["b"], () => [], { tll: 5 })).rejects.toThrow(refusal);
  expect([...cache.set("c", 3, { encoding: "utf8" }).values()]).toEqual([3, 1]);
});

test("every bad argument has a code", async () => {
  const cache = new Cache();
  for (const method of ["forEach", "deleteWhere", "writeTo"]) {
    expect(() => cache[method](3)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  }
  await expect(cache.fetch(1, () => 1, { signal: {} })).rejects.toThrow(
    withCode("ERR_INVALID_OPTION", "signal"),
  );
  await expect(cache.refresh(1)).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT", "loader"));
});

test("deep equality goes by the entries, and the tag keeps proxies off", () => {
  const make = (value) => new Cache({ max: 5, ttl: 1e6 }).set("a", { value });
  expect([isDeepStrictEqual(make(1), make(1)), isDeepStrictEqual(make(1), make(2))]).toEqual([true, false]);
  expect(make(1)).toEqual(make(1));
  expect(make(1)).not.toEqual(new Cache());
  expect(Object.prototype.toString.call(make(1))).toBe("[object Cache]");
});

test("prints its contents without using them", () => {
  const cache = new Cache({ policy: "lru" }).set("a", { n: 1 }).set(2, "x\ny");
  expect(render(cache)).toBe('Cache(2)\n  2 => "x\\ny"\n  "a" => {n: 1}\n');
  expect(inspect(cache)).toBe("Cache(2) { 2 => 'x\\ny', 'a' => { n: 1 } }");
  for (const key of range(500)) cache.set(key, key);
  expect(inspect(cache)).toMatch(/… 401 more$/);
  expect(cache.stats().hits).toBe(0);
});

test("the examples run", () => {
  expect(runExample("scan")).toBe(
    "lru keeps 0 of 100 popular pages\nadaptive keeps 100 of 100 popular pages\n",
  );
  expect(runExample("batch")).toBe("query 1\nquery 2, 3\n[ 'user 1', 'user 2', 'user 3' ]\n");
});
