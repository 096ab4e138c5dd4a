import KeyvRedis, { createKeyv } from "@keyv/redis";
import { Keyv } from "keyv";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { startRedis } from "../../../../tooling/config/redis-server.js";
import { findTool, withCode } from "../../../../tooling/config/testing.js";
import { TieredCache } from "../../src/tiered/index.js";

const program = findTool("redis-server");
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

describe.skipIf(!program)("over a real Redis", () => {
  let redis;
  let connections;

  /** A cache with a connection of its own, as a process has. Tests that expect a timeout pass a short one. */
  function connect(options = {}, store = new Keyv(new KeyvRedis(redis.url))) {
    const errors = [];
    const onError = (error) => errors.push(error);
    const cache = new TieredCache({ store, timeout: 60_000, localTtl: 600_000, onError, ...options });
    connections.push({ cache, store });
    return { cache, store, errors };
  }

  beforeEach(async () => {
    connections = [];
    redis = await startRedis(program);
  });

  afterEach(async () => {
    for (const { cache, store } of connections) {
      await cache.close();
      await store.store.disconnect(true);
    }
    await redis.remove();
  });

  test.each([
    ["new Keyv", () => undefined],
    ["createKeyv", () => createKeyv(redis.url, { namespace: "app" })],
  ])("two processes made with %s share loads, writes and removals", async (_, makeStore) => {
    const [one, two] = [connect({}, makeStore()), connect({}, makeStore())];
    expect(await one.cache.fetch("a", () => ({ n: 1 }))).toEqual({ n: 1 });
    expect(await two.cache.fetch("a", () => "not called")).toEqual({ n: 1 });
    await Promise.all([
      one.cache.set("a", 2),
      one.cache.set("a", 3),
      one.cache.set("b", 4, { ttl: 600_000.5 }),
    ]);
    expect(await two.cache.get("a")).toEqual({ n: 1 });
    two.cache.deleteLocal("a");
    expect([await two.cache.get("a"), await two.cache.delete("b"), await one.store.has("b")]).toEqual([
      3,
      true,
      false,
    ]);
    await one.cache.clear();
    expect([await two.store.has("a"), one.errors, two.errors]).toEqual([false, [], []]);
  });

  test("local copies are gone by the time Redis drops the key", async () => {
    const [one, two] = [connect(), connect()];
    await Promise.all([one.cache.get("warm"), two.cache.get("warm")]);
    await one.cache.set("a", 1, { ttl: 300 });
    await two.cache.get("a");
    await eventually(async () => expect(await one.store.has("a")).toBe(false));
    expect([await one.cache.get("a"), await two.cache.get("a")]).toEqual([undefined, undefined]);
  });

  test("a write that Redis refuses rejects, though Keyv resolves it as a success, and leaves no old value", async () => {
    const { cache, store } = connect();
    await cache.set("a", 1);
    await store.store.client.configSet("maxmemory", "1");
    expect(await store.set("a", 2)).toBe(true);
    await expect(cache.set("a", 2)).rejects.toThrow("OOM");
    expect([await cache.get("a"), await store.has("a")]).toEqual([undefined, false]);
  });

  test("while Redis is paused reads fall back, and afterwards the last write stands", async () => {
    const { cache, store, errors } = connect({ timeout: 100 });
    await store.set("a", "stored");
    redis.pause();
    expect([await cache.fetch("a", () => "loaded"), errors]).toEqual(["loaded", [withCode("ERR_TIMEOUT")]]);
    for (const value of ["first", "last"])
      await expect(cache.set("b", value)).rejects.toThrow(withCode("ERR_TIMEOUT"));
    redis.resume();
    await eventually(async () => expect(await store.get(["a", "b"])).toEqual(["stored", "last"]));
    await eventually(async () => expect(await cache.get("b")).toBe("last"));
  });

  test("reads survive Redis being killed, and both tiers work again after its restart", async () => {
    const { cache, store, errors } = connect({ timeout: 100 });
    await store.set("kept", 1);
    await eventually(async () => expect(await cache.get("kept")).toBe(1));
    await redis.kill();
    expect([await cache.get("kept"), await cache.get("a"), await cache.fetch("a", () => 2)]).toEqual([
      1,
      undefined,
      2,
    ]);
    expect(errors).not.toEqual([]);
    await expect(cache.delete("kept")).rejects.toThrow();
    await redis.start();
    await eventually(() => cache.set("b", 3));
    expect([await connect().cache.get("b"), await store.has("a")]).toEqual([3, false]);
  });

  test("a process that starts while Redis is down loads, and its queued writes end in order", async () => {
    await redis.kill();
    const { cache, store } = connect({ timeout: 100 });
    const sets = vi.spyOn(store, "set");
    // The adapter holds its first call until it has connected, and so lets the second overtake it.
    for (const value of ["first", "last"]) await expect(cache.set("b", value)).rejects.toThrow();
    expect(await cache.fetch("a", () => 1)).toBe(1);
    await redis.start();
    await Promise.all(sets.mock.results.map(({ value }) => value));
    await eventually(async () => expect(await store.get("b")).toBe("last"));
  });
});
