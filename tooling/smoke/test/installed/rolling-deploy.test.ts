// During a deploy, caches of an earlier release and of today's build share a prefix and a channel.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { batched } from "@holdfast/cache";
import { redisStore } from "@holdfast/cache/redis";
import { TieredCache } from "@holdfast/cache/tiered";
import { Redis } from "ioredis";
import { Keyv } from "keyv";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { findTool } from "../../../config/environment.js";
import { listPackages } from "../../../config/packages.js";
import { startRedis } from "../../../config/redis-server.js";
import { bundleWithReleased } from "../../src/released/programs.js";
import { checkOut, isInHistory, RELEASES } from "../../src/released/releases.js";
import { cacheFolder, writeFiles } from "../../src/shell.js";

const program = findTool("redis-server");
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });
/** Longer than any test, so that only a message can explain what a test sees. */
const NEVER = 600_000;
const STALE_AFTER = 50;
const RELEASES_WITH_REDIS = RELEASES.slice(RELEASES.indexOf("b4372c5"));

const CHANGES = [
  ["set", (cache) => cache.set("a", "changed"), "changed"],
  ["delete", (cache) => cache.delete("a"), undefined],
  ["deleteTag", (cache) => cache.deleteTag("t"), undefined],
  ["clear", (cache) => cache.clear(), undefined],
];

/** A loader that the test ends. */
function slowLoader() {
  const handle = {};
  handle.started = new Promise((started) => {
    handle.load = () =>
      new Promise((resolve, reject) => started(void Object.assign(handle, { resolve, reject })));
  });
  return handle;
}

describe.skipIf(!program).each(RELEASES_WITH_REDIS.filter(isInHistory))("beside release %s", (commit) => {
  let released;
  let server;
  let prefixes = 0;

  beforeAll(async () => {
    const source = 'export * from "@holdfast/cache/redis"; export * from "@holdfast/cache/tiered";';
    const folder = writeFiles(cacheFolder("rolling-deploy", commit), { "entry.mjs": source });
    const packages = listPackages(checkOut(commit, "rolling-deploy"));
    await bundleWithReleased([join(folder, "entry.mjs")], packages, join(folder, "bundled"));
    released = await import(pathToFileURL(join(folder, "bundled", "entry.mjs")).href);
    expect(released.TieredCache).not.toBe(TieredCache);
    server = await startRedis(program);
    return server.remove;
  });

  /** Each cache has a connection of its own. Any error that reaches `onError` fails the test, but for `expected`. */
  function deploy({ pingInterval = NEVER, expected = undefined, ...options } = {}) {
    const prefix = `app${prefixes++}:`;
    const errors = [];
    const open = (build, own) => {
      const client = new Redis(server.url);
      const store = build.redisStore(client, { prefix, leaseTtl: NEVER, pingInterval });
      const onError = (error) => error === expected || errors.push(error);
      const cache = new build.TieredCache({
        store,
        ttl: NEVER,
        localTtl: NEVER,
        timeout: NEVER,
        onError,
        ...own,
      });
      onTestFinished(async () => {
        await cache.close();
        client.disconnect();
        expect(errors).toEqual([]);
      });
      return cache;
    };
    const stale = { refreshAfter: STALE_AFTER, staleOnError: true, retryAfter: NEVER, ...options };
    return { old: open(released), current: open({ redisStore, TieredCache }, stale), prefix };
  }

  const bothShow = (caches, value) =>
    eventually(async () =>
      expect([await caches.old.get("a"), await caches.current.get("a")]).toEqual([value, value]),
    );

  describe.each([
    ["old", "current"],
    ["current", "old"],
  ])("the %s cache loads, and the %s one", (first, second) => {
    test("waits for that load", async () => {
      const caches = deploy();
      const slow = slowLoader();
      const loaded = caches[first].fetch("a", slow.load);
      await slow.started;
      const waited = caches[second].fetch("a", () => "a second load");
      await sleep(20);
      slow.resolve("loaded");
      expect([await loaded, await waited]).toEqual(["loaded", "loaded"]);
    });

    test("takes over a load that fails", async () => {
      const caches = deploy({ retryAfter: 0 });
      const slow = slowLoader();
      const failed = caches[first].fetch("a", slow.load).catch(() => "failed");
      await slow.started;
      const waited = caches[second].fetch("a", () => "taken over");
      await sleep(20);
      slow.reject(new Error("boom"));
      expect([await failed, await waited]).toEqual(["failed", "taken over"]);
    });

    test.each(CHANGES)("drops its copy by a %s", async (_, change, expected) => {
      const caches = deploy();
      await caches[first].fetch("a", () => "loaded", { tags: ["t"] });
      await bothShow(caches, "loaded");
      await change(caches[second]);
      await bothShow(caches, expected);
    });

    test.each(CHANGES)("beats the load by a %s", async (_, change, expected) => {
      const caches = deploy();
      const slow = slowLoader();
      const loaded = caches[first].fetch("a", slow.load, { tags: ["t"] });
      await slow.started;
      await change(caches[second]);
      slow.resolve("late");
      await loaded;
      await bothShow(caches, expected);
    });
  });

  /** The current cache is reloading a stale "a" in the background. */
  async function startReload(options = {}) {
    const caches = deploy(options);
    await caches.current.fetch("a", () => "stale", { tags: ["t"] });
    await sleep(2 * STALE_AFTER);
    const slow = slowLoader();
    expect(await caches.current.fetch("a", slow.load, { tags: ["t"] })).toBe("stale");
    await slow.started;
    return { caches, slow };
  }

  test("the old cache serves a value that is being reloaded, and then the new one", async () => {
    const { caches, slow } = await startReload();
    expect(await caches.old.fetch("a", () => "a second load")).toBe("stale");
    slow.resolve("reloaded");
    await bothShow(caches, "reloaded");
  });

  test("the old cache keeps a value whose reload failed", async () => {
    const expected = new Error("boom");
    const { caches, slow } = await startReload({ expected });
    slow.reject(expected);
    await caches.current.close();
    expect(await caches.old.fetch("a", () => "a second load")).toBe("stale");
  });

  test.each(CHANGES)("the old cache's %s beats a reload", async (_, change, expected) => {
    const { caches, slow } = await startReload();
    await change(caches.old);
    slow.resolve("late");
    await sleep(50);
    await bothShow(caches, expected);
  });

  test("a key that is remembered as absent is no value to the old cache, whose write ends that", async () => {
    const { old, current } = deploy();
    const read = batched(current, () => [], { missingTtl: NEVER });
    expect([await read("a"), await old.has("a"), await old.fetch("a", () => "loaded")]).toEqual([
      undefined,
      false,
      "loaded",
    ]);
    await eventually(async () => expect(await read("a")).toBe("loaded"));
  });

  test("heartbeats, absent keys and failed loads leave the old cache's copies alone", async () => {
    const { old, current, prefix } = deploy({ pingInterval: 100 });
    const spy = new Redis(server.url);
    onTestFinished(() => spy.disconnect());
    const messages = [];
    await spy.on("message", (_, text) => messages.push(text)).subscribe(`${prefix}#news`);
    await old.set("kept", 1);
    await current.fetchAll(["gone"], () => []);
    await current.fetch("failing", () => Promise.reject(new Error("boom"))).catch(() => {});
    await current.fetch("uncached", () => 1, { ttl: 0 });
    await eventually(() =>
      expect(messages.filter((text) => text.includes("#heartbeat")).length).toBeGreaterThan(1),
    );
    expect(old.localSize).toBe(1);
  });

  test("over one Keyv, each reads the other's values, and a stale one does not outlive its delete", async () => {
    const store = new Keyv({ namespace: "app" });
    const old = new released.TieredCache({ store, localTtl: 1 });
    const current = new TieredCache({
      store,
      localTtl: 1,
      ttl: NEVER,
      refreshAfter: STALE_AFTER,
      staleOnError: true,
    });
    await Promise.all([current.fetch("a", () => ({ n: 1 })), old.set("b", { n: 2 })]);
    expect([await old.get("a"), await current.get("b")]).toEqual([{ n: 1 }, { n: 2 }]);
    await old.delete("a");
    await sleep(2 * STALE_AFTER);
    await expect(current.fetch("a", () => Promise.reject(new Error("boom")))).rejects.toThrow("boom");
  });
});
