import { describe, expect, test } from "vitest";
import { collectGarbage } from "../../../tooling/config/testing.js";
import { Cache } from "../src/cache.js";
import { observed, POLICIES, range } from "./setup.js";

async function reachableBytes() {
  // Array buffers are freed on another thread, some time after the collection that finds them dead.
  await collectGarbage();
  await collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

describe.each(POLICIES)("%s", (policy) => {
  test("three entries under max 1e8 take a few kilobytes", async () => {
    const before = await reachableBytes();
    const caches = range(1000).map(() => new Cache({ policy, max: 1e8 }).set(1, 1).set("a", 2).set(2e9, 3));
    expect(((await reachableBytes()) - before) / caches.length).toBeLessThan(5000);
  });

  test.each([
    ["eviction", (cache) => cache.set("x", 1).set("y", 2)],
    ["delete", (cache, _, key) => cache.delete(key)],
    ["clear", (cache) => cache.clear()],
    ["expiry", (cache, clock) => [clock.now++, cache.size]],
  ])("after %s, an object key and its value can be collected", async (_, remove) => {
    const { cache, clock } = observed({ policy, max: 1, ttl: 1, onEvict() {} });
    const references = await (async () => {
      const [key, value] = [{}, {}];
      await cache.fetch(key, () => value);
      cache.keys().next();
      remove(cache, clock, key);
      return [new WeakRef(key), new WeakRef(value)];
    })();
    await collectGarbage();
    expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
    expect(cache.max).toBe(1);
  });

  test.each([
    ["delete", (cache) => cache.forEach((_, key) => void (key % 20_000 && cache.delete(key)))],
    ["resize", (cache) => cache.resize(10)],
    ["expiry", (cache, clock) => [clock.now++, cache.size]],
  ])("memory is given back after %s", async (_, shrink) => {
    const { cache, clock } = observed({ policy, max: 100_000, ttl: 1, onEvict: undefined });
    const before = await reachableBytes();
    for (let key = 0; key < 200_000; key++) cache.set(key, key);
    shrink(cache, clock);
    expect((await reachableBytes()) - before).toBeLessThan(1e6);
    expect(cache.size).toBeLessThanOrEqual(10);
  });

  test("an endless run of new keys takes bounded memory", async () => {
    const cache = new Cache({ policy, max: 100, ttl: 1e9 });
    const before = await reachableBytes();
    for (let turn = 0; turn < 300_000; turn++) cache.set([turn, `${turn}`, {}][turn % 3], turn);
    expect((await reachableBytes()) - before).toBeLessThan(3e6);
    expect(cache.size).toBe(100);
  });
});

test("a cache that is dropped is collected although its timer is set", async () => {
  const reference = new WeakRef(new Cache({ ttl: 1e9 }).set("a", 1));
  await collectGarbage();
  expect(reference.deref()).toBeUndefined();
});

test("ghosts hold no keys", async () => {
  const cache = new Cache({ maxWeight: 2e6, weigh: (_, key) => key.length });
  const before = await reachableBytes();
  for (let turn = 0; turn < 4000; turn++) {
    cache.getOrInsertComputed(Buffer.alloc(15_000, `${turn},`).toString("latin1"), () => true);
    for (const hot of range(40)) cache.getOrInsertComputed(`hot ${(turn * 40 + hot) % 2000}`, () => true);
  }
  expect((await reachableBytes()) - before).toBeLessThan(4e6);
  expect(cache.has("hot 0")).toBe(true);
});

test("aborted waits on a load that hangs are freed", async () => {
  const cache = new Cache();
  const hung = new Promise(() => {});
  cache.fetch("a", () => hung);
  const before = await reachableBytes();
  for (let wait = 0; wait < 20_000; wait++) {
    const controller = new AbortController();
    const waiting = cache.fetch("a", () => hung, controller).catch(() => {});
    controller.abort(null);
    await waiting;
  }
  expect((await reachableBytes()) - before).toBeLessThan(3e6);
  expect(cache.stats().loads).toBe(1);
});

test("an iterator that is kept but not advanced holds no more than the cache's size", async () => {
  const cache = new Cache({ max: 4 }).set(1, 1).set(2, 2).set(3, 3);
  const keys = cache.keys();
  keys.next();
  const before = await reachableBytes();
  for (let turn = 0; turn < 300_000; turn++) cache.get(1 + (turn % 3));
  expect((await reachableBytes()) - before).toBeLessThan(1e6);
  expect([...keys]).toEqual([2, 1]);
});
