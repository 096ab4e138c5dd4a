import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../../tooling/config/testing.js";
import { setUp } from "./support.js";

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => vi.useRealTimers());

describe.each([
  ["set", (cache) => cache.set("a", "new"), "new"],
  ["delete", (cache) => cache.delete("a"), undefined],
  ["clear", (cache) => cache.clear(), undefined],
])("%s wins over", (_, write, expected) => {
  async function expectBothTiers({ cache, direct }) {
    await pass(0);
    expect([await cache.get("a"), await direct.get("a")]).toEqual([expected, expected]);
  }

  test.each(["get", "fetch"])("a slow %s", async (method) => {
    const tiers = setUp();
    await tiers.direct.set("a", "old");
    const read = tiers.adapter.stall("get");
    const early = tiers.cache[method]("a", () => "loaded");
    await pass(0);
    await write(tiers.cache);
    await expectBothTiers(tiers);
    read.land();
    expect(await early).toBe("old");
    await expectBothTiers(tiers);
  });

  test("a slow loader", async () => {
    const tiers = setUp();
    expect(await tiers.cache.fetch("a", () => write(tiers.cache).then(() => "old"))).toBe("old");
    await expectBothTiers(tiers);
  });

  test.each([
    ["set", (cache) => cache.set("a", "old")],
    ["write of a loaded value", (cache) => cache.fetch("a", () => "old")],
  ])("a slow %s", async (_, begin) => {
    const tiers = setUp();
    const slow = tiers.adapter.stall("set");
    const first = begin(tiers.cache);
    await pass(0);
    const second = write(tiers.cache);
    await pass(50);
    slow.land();
    await Promise.all([first, second]);
    await expectBothTiers(tiers);
  });

  test("a set that times out and lands later", async () => {
    const tiers = setUp();
    const slow = tiers.adapter.stall("set");
    const failure = tiers.cache.set("a", "old").catch((error) => error);
    await pass(100);
    expect(await failure).toEqual(withCode("ERR_TIMEOUT"));
    await write(tiers.cache);
    await pass(60_000);
    slow.land();
    await expectBothTiers(tiers);
  });
});

test("a write that is never answered does not hide the store for good", async () => {
  const { cache, adapter, direct } = setUp({ localTtl: 500 });
  adapter.stall("delete");
  await direct.set("a", "theirs");
  cache.delete("a").catch(() => {});
  await pass(499);
  expect(await cache.get("a")).toBeUndefined();
  await pass(1);
  expect(await cache.get("a")).toBe("theirs");
});

test("nothing is sent again after close", async () => {
  const { cache, adapter } = setUp();
  const slow = adapter.stall("set");
  Promise.allSettled([cache.set("a", 1), cache.set("a", 2)]);
  await Promise.all([cache.close(), pass(100)]);
  slow.land();
  await pass(0);
  expect(adapter.count("set")).toBe(2);
});

test("a burst of writes to one key takes two calls, and none is remembered afterwards", async () => {
  const { cache, adapter, direct } = setUp();
  const watched = [];
  const watch = (value) => watched.push(new WeakRef(value)) && value;
  await Promise.all(Array.from({ length: 100 }, (_, n) => cache.set("a", watch({ n }))));
  expect([adapter.count("set"), await direct.get("a")]).toEqual([2, { n: 99 }]);
  cache.clearLocal();
  await collectGarbage();
  expect(watched.filter((it) => it.deref())).toEqual([]);
});

test("loads that hang and are given up leave nothing behind", async () => {
  const { cache } = setUp({ loadTimeout: 10 });
  const failures = [];
  async function hangMany() {
    for (let n = 0; n < 500; n++) {
      const key = JSON.parse(JSON.stringify(`${failures.length} ${n}`.padEnd(10_000)));
      cache.fetch(key, () => new Promise(() => {})).catch((error) => failures.push(error.code));
    }
    await pass(10);
    await collectGarbage();
    return process.memoryUsage().heapUsed;
  }
  const before = await hangMany();
  // 5 MB if the keys stayed.
  expect((await hangMany()) - before).toBeLessThan(2e6);
  expect(failures).toEqual(Array(1000).fill("ERR_TIMEOUT"));
});

const step = fc.record({
  action: fc.constantFrom("set", "set", "delete", "get", "get", "fetch", "clear", "deleteLocal"),
  key: fc.constantFrom("a", "b"),
  gap: fc.nat(40),
});

/** Runs the steps against a source of truth, over a store that applies and answers calls after the given delays. */
async function play(steps, delays, timeout) {
  const { cache, adapter, direct } = setUp({ max: 1, timeout });
  let turn = 0;
  const delay = () => new Promise((resolve) => setTimeout(resolve, delays[turn++ % delays.length]));
  adapter.intercept = async (_, apply) => {
    await delay();
    const result = apply();
    await delay();
    return result;
  };
  // As in an application, the truth changes first, and the cache is told at once.
  const truth = { a: 0, b: 0 };
  const lastAction = {};
  const reads = [];
  for (const [index, { action, key, gap }] of steps.entries()) {
    const changed = { set: [key], delete: [key], clear: ["a", "b"] }[action];
    if (changed) {
      for (const it of changed) [truth[it], lastAction[it]] = [index + 1, action];
      cache[action](key, truth[key]).catch(() => {});
    } else if (action === "deleteLocal") {
      cache.deleteLocal(key);
    } else {
      const oldest = truth[key];
      const loader = (_key, _context, value = truth[key]) => delay().then(() => value);
      reads.push(cache[action](key, loader).then((value) => ({ value, oldest })));
    }
    await pass(gap);
  }
  await pass(4000);
  return { cache, adapter, direct, truth, lastAction, reads: await Promise.all(reads) };
}

const scenario = [fc.array(step, { maxLength: 12, size: "max" }), fc.array(fc.nat(80), { minLength: 1 })];

test("however calls are reordered, no read is older than the last write before it", async () => {
  await fc.assert(
    fc.asyncProperty(...scenario, async (steps, delays) => {
      const { reads, direct, truth, lastAction } = await play(steps, delays, 1000);
      for (const { value, oldest } of reads) expect(value ?? oldest).toBeGreaterThanOrEqual(oldest);
      for (const key of "ab") {
        expect(lastAction[key] === "set" ? [truth[key]] : [truth[key], undefined]).toContain(
          await direct.get(key),
        );
      }
    }),
    { numRuns: 300 },
  );
});

test("when writes time out and land late, both tiers still end with the last one", async () => {
  await fc.assert(
    fc.asyncProperty(...scenario, async (steps, delays) => {
      const withoutClear = steps.filter(({ action }) => action !== "clear");
      const { cache, adapter, direct, truth, lastAction, reads } = await play(withoutClear, delays, 30);
      for (const { value, oldest } of reads) expect(value ?? oldest).toBeGreaterThanOrEqual(oldest);
      adapter.intercept = (_, apply) => apply();
      for (const key of "ab") {
        const allowed = lastAction[key] === "set" ? [truth[key]] : [truth[key], undefined];
        expect(allowed).toContain(await direct.get(key));
        expect(allowed).toContain(await cache.get(key));
      }
    }),
    { numRuns: 300 },
  );
});
