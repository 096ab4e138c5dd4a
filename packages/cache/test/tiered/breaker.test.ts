import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../../tooling/config/testing.js";
import { boom, setUp } from "./support.js";

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const work = (_name, apply) => apply();

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => vi.useRealTimers());

/** Queues every call, as a client does while its server is away. Returns the function that answers them. */
function freeze(adapter) {
  const queue = [];
  adapter.intercept = (_name, apply) => new Promise((resolve) => queue.push(() => resolve(apply())));
  return () => {
    adapter.intercept = work;
    for (const answer of queue) answer();
  };
}

async function setUpOpen() {
  const tiers = setUp({ timeout: 1000 });
  const thaw = freeze(tiers.adapter);
  for (const key of "xyz") await Promise.all([tiers.cache.get(key), pass(1000)]);
  return { ...tiers, thaw };
}

test("after three timeouts no call waits or is sent, and onError hears of that once", async () => {
  const { cache, adapter, errors } = await setUpOpen();
  for (let n = 0; n < 100; n++) expect(await cache.fetch(`key ${n}`, () => n)).toBe(n);
  for (const write of [() => cache.set("a", 1), () => cache.delete("a"), () => cache.clear()]) {
    await expect(write()).rejects.toThrow(withCode("ERR_TIMEOUT", "is down"));
  }
  expect([adapter.calls.length, errors.length, cache.stats().storeFailures]).toEqual([3, 4, 106]);
  expect(errors).toContainEqual(withCode("ERR_TIMEOUT", "is down"));
});

test("a store that fails at once is left alone too, and is found again by a probe", async () => {
  const { cache, adapter, direct } = setUp();
  await direct.set("a", 1);
  adapter.intercept = () => Promise.reject(boom);
  for (let n = 0; n < 100; n++) await cache.get("a");
  expect(adapter.calls.length).toBe(20);
  await expect(cache.set("b", 1)).rejects.toMatchObject({ code: "ERR_STORE", cause: boom });
  await pass(60_000);
  adapter.intercept = work;
  await pass(500);
  expect(await cache.get("a")).toBe(1);
});

test("it closes as soon as a frozen store wakes, and probes pile up ever more slowly until then", async () => {
  const { cache, adapter, direct, thaw } = await setUpOpen();
  await direct.set("a", 1);
  await pass(3_600_000);
  expect(adapter.calls.length).toBeLessThan(130);
  thaw();
  await pass(1);
  expect(await cache.get("a")).toBe(1);
});

test("it closes although the calls of the outage are never answered", async () => {
  const { cache, adapter } = await setUpOpen();
  await pass(5000);
  adapter.intercept = work;
  await pass(2500);
  await expect(cache.set("a", 1)).resolves.toBeUndefined();
});

test("it stays open for a store that answers every call too late", async () => {
  const { cache, adapter } = setUp({ timeout: 1000 });
  adapter.intercept = (_name, apply) => new Promise((resolve) => setTimeout(resolve, 3000)).then(apply);
  for (let n = 0; n < 200; n++) {
    cache.get(`key ${n}`);
    await pass(100);
  }
  await expect(cache.set("a", 1)).rejects.toThrow("is down");
  expect(adapter.calls.length).toBeLessThan(80);
});

test("failures between successes, and values that cannot be stored, do not open it", async () => {
  const { cache, adapter } = setUp();
  adapter.intercept = (_name, apply) => (adapter.calls.length % 3 ? Promise.reject(boom) : apply());
  for (let n = 0; n < 60; n++) await Promise.all([cache.get("a"), pass(1000)]);
  adapter.intercept = work;
  for (let n = 0; n < 30; n++) await expect(cache.set("a", 1n)).rejects.toThrow(TypeError);
  await cache.set("a", 1);
  expect(adapter.calls.length).toBe(61);
});

test("of a burst, a frozen store is sent a few hundred calls, and a live one all", async () => {
  for (const [isFrozen, expected] of [
    [true, 256],
    [false, 5000],
  ]) {
    const { cache, adapter } = setUp();
    if (isFrozen) freeze(adapter);
    const burst = Promise.all(Array.from({ length: 5000 }, (_, n) => cache.get(`key ${n}`)));
    await pass(100);
    await burst;
    expect(adapter.calls.length).toBe(expected);
  }
});

test("what was refused is removed from the store afterwards, ahead of any read", async () => {
  const { cache, direct, thaw } = await setUpOpen();
  for (const key of ["set", "deleted", "untouched"]) await direct.set(key, "old");
  await Promise.allSettled([cache.set("set", "new"), cache.delete("deleted")]);
  thaw();
  await pass(1);
  expect(await direct.get(["set", "deleted", "untouched"])).toEqual([undefined, undefined, "old"]);
});

test("a clear that was refused is made up for", async () => {
  const { cache, adapter, direct, thaw } = await setUpOpen();
  await direct.set("a", "old");
  await cache.clear().catch(() => {});
  thaw();
  await pass(1);
  expect(adapter.data.size).toBe(0);
});

test("memory stays bounded: refused values are let go, and 10,000 keys are remembered", async () => {
  const { cache, adapter, thaw } = await setUpOpen();
  const watched = new WeakRef({});
  await cache.set("a", watched.deref()).catch(() => {});
  for (let n = 0; n < 12_000; n++) await cache.delete(`key ${n}`).catch(() => {});
  await collectGarbage();
  expect(watched.deref()).toBeUndefined();
  thaw();
  await pass(1);
  expect(adapter.count("delete")).toBe(10_000);
});

test("close ends the probes", async () => {
  const { cache, adapter, thaw } = await setUpOpen();
  await cache.delete("a").catch(() => {});
  await cache.close();
  thaw();
  await pass(60_000);
  expect(adapter.calls.length).toBe(3);
});

test("the probes' timer keeps no process alive", async () => {
  vi.useRealTimers();
  const { cache, adapter } = setUp();
  const countTimers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
  const before = countTimers();
  adapter.intercept = () => Promise.reject(boom);
  for (let n = 0; n < 21; n++) await cache.get("a");
  expect([adapter.calls.length, countTimers()]).toEqual([20, before]);
  await cache.close();
});

test("catching up spares a newer write that is waiting its turn when the store comes back", async () => {
  const { cache, adapter, direct } = setUp({ timeout: 10_000 });
  const slowSet = adapter.stall("set");
  const lost = cache.set("a", "lost").catch((error) => error);
  await pass(1);
  adapter.intercept = () => Promise.reject(boom);
  const slowClear = adapter.stall("clear");
  const reads = Array.from({ length: 20 }, (_, n) => cache.get(`key ${n}`));
  // Writes wait for a clear. This one rejects, since Keyv emits the error of the set while it runs.
  const cleared = cache.clear().catch(() => {});
  await Promise.all(reads);
  slowSet.fail(boom);
  expect(await lost).toBe(boom);
  const newer = cache.set("a", "newer");
  adapter.intercept = work;
  await pass(500);
  slowClear.land();
  await Promise.all([cleared, newer, pass(2000)]);
  expect(await direct.get("a")).toBe("newer");
});

test("a refusal that arrives after a later write has succeeded removes nothing", async () => {
  const { cache, adapter, direct } = setUp();
  const first = adapter.stall("set");
  await Promise.all([cache.set("a", "first").catch(() => {}), pass(100)]);
  await cache.set("a", "second");
  const repair = adapter.stall("set");
  first.fail(new Error("OOM command not allowed"));
  await pass(2000);
  expect([repair.land !== undefined, adapter.count("delete"), await direct.get("a")]).toEqual([
    true,
    0,
    "second",
  ]);
});
