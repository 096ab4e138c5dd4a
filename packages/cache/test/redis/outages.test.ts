import { describe, expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import {
  clients,
  eventually,
  gate,
  NEVER,
  newProxy,
  newRedis,
  openCache,
  program,
  untilListening,
  warm,
} from "./support.js";

describe.skipIf(!program).each(Object.keys(clients))("with %s", (library) => {
  /** `far` reaches Redis through a proxy, and has a copy of "a". */
  async function setUp(options = {}) {
    const { server, admin } = await newRedis();
    const proxy = await newProxy(server);
    const near = openCache(await clients[library](server));
    await near.set("a", "old");
    const far = openCache(await clients[library](proxy), options);
    await warm(far, "a", "old");
    return { server, admin, proxy, near, far };
  }

  test("while the listening connection is cut no copy is kept, and afterwards messages arrive again", async () => {
    const { proxy, near, far } = await setUp();
    proxy.refusesSubscribers = true;
    proxy.cutSubscribers();
    await eventually(() => expect(far.localSize).toBe(0));
    for (const value of [1, 2]) {
      await far.set("a", "own");
      await near.set("a", value);
      expect([await far.get("a"), await far.fetch("a", () => "loaded"), far.localSize]).toEqual([
        value,
        value,
        0,
      ]);
    }
    proxy.refusesSubscribers = false;
    await warm(far, "a", 2);
    await near.delete("a");
    await eventually(() => expect(far.localSize).toBe(0));
    expect(far.errors).toEqual([withCode("ERR_STORE", "listens to Redis is down")]);
  });

  test("a listening connection that goes silent is found by its pings", async () => {
    const { proxy, near, far } = await setUp({ store: { pingInterval: 50 } });
    proxy.silenceSubscribers();
    await near.set("a", "new");
    await eventually(async () => expect(await far.get("a")).toBe("new"));
    expect(far.errors).toContainEqual(withCode("ERR_STORE", "ping"));
    await untilListening(far);
  });

  test("offlineTtl keeps copies meanwhile, but not past the reconnection", async () => {
    const { proxy, near, far } = await setUp({ store: { offlineTtl: NEVER } });
    proxy.refusesSubscribers = true;
    proxy.cutSubscribers();
    await eventually(() => expect(far.localSize).toBe(0));
    await far.get("a");
    await near.set("a", "new");
    expect(await far.get("a")).toBe("old");
    proxy.refusesSubscribers = false;
    await eventually(async () => expect(await far.get("a")).toBe("new"));
  });

  test("a load does not overwrite a write whose message it missed", async () => {
    const { proxy, near, far } = await setUp();
    const slow = gate();
    const fetched = far.fetch("b", slow.loader);
    await slow.started;
    proxy.silenceSubscribers();
    await near.set("b", "new");
    slow.resolve("old");
    expect([await fetched, await far.get("b")]).toEqual(["old", "new"]);
  });

  test.each([
    ["get", "set", (cache) => cache.set("b", "new"), "new"],
    ["fetch", "set", (cache) => cache.set("b", "new"), "new"],
    ["get", "delete", (cache) => cache.delete("b"), undefined],
    ["fetch", "clear", (cache) => cache.clear(), undefined],
  ])(
    "a %s whose reply is overtaken by the message of a %s is neither kept nor joined",
    async (method, _, change, expected) => {
      const { proxy, near, far } = await setUp();
      await near.set("b", "old");
      const release = proxy.holdReplies();
      const early = far[method]("b", () => undefined);
      await eventually(() => expect(release.count()).toBe(1));
      await change(near);
      await near.delete("a");
      await eventually(() => expect(far.localSize).toBe(0));
      const late = far[method]("b", () => undefined, { ttl: 0 });
      release();
      expect([await early, await late, await far.get("b")]).toEqual(["old", expected, expected]);
    },
  );

  test.each([
    ["set", (cache) => cache.set("a", "first")],
    ["delete", (cache) => cache.delete("a")],
    ["tagged set", (cache) => cache.set("a", "first", { tags: ["t"] })],
  ])("a %s that is answered late does not bring back what another has deleted since", async (_, change) => {
    const { admin, proxy, near, far } = await setUp({ timeout: 100 });
    const release = proxy.holdReplies();
    await expect(change(far)).rejects.toThrow(withCode("ERR_TIMEOUT"));
    const second = far.set("a", "second").catch(() => {});
    await eventually(async () => expect(await near.get("a")).toBe("second"));
    await near.delete("a");
    release();
    await second;
    await untilListening(far);
    expect([await admin.get("app:#v:a"), await far.get("a")]).toEqual([null, undefined]);
  });

  test("while Redis is frozen calls stop waiting, and afterwards what was refused is removed", async () => {
    const { server, near, far } = await setUp({ timeout: 200 });
    await near.set("b", "old", { tags: ["t"] });
    await near.set("untouched", 1);
    server.pause();
    await Promise.all(Array.from({ length: 25 }, (_, n) => far.get(`miss ${n}`)));
    // Each would take 200 ms if it waited, and so the test would time out.
    for (let n = 0; n < 1000; n++) expect(await far.fetch(`cold ${n}`, () => n)).toBe(n);
    await expect(far.set("a", "refused")).rejects.toThrow(withCode("ERR_TIMEOUT", "is down"));
    await expect(far.deleteTag("t")).rejects.toThrow(withCode("ERR_TIMEOUT", "is down"));
    expect(far.stats().storeFailures).toBeGreaterThanOrEqual(1027);
    server.resume();
    await eventually(async () => {
      expect([await near.get("a"), await near.get("b"), await far.get("untouched")]).toEqual([
        undefined,
        undefined,
        1,
      ]);
    });
  });

  test("after Redis is killed and restarted, no earlier copy is trusted and both tiers work", async () => {
    const { server, near, far } = await setUp({ timeout: 200 });
    await server.kill();
    await eventually(() => expect([near.localSize, far.localSize]).toEqual([0, 0]));
    expect([await far.get("a"), await far.fetch("a", () => "loaded"), far.localSize]).toEqual([
      undefined,
      "loaded",
      0,
    ]);
    await server.start();
    await untilListening(far);
    await eventually(() => near.set("a", "new"));
    await warm(far, "a", "new");
    await near.set("a", "newer");
    await eventually(async () => expect(await far.get("a")).toBe("newer"));
  });

  test("a cache that is made while Redis is down loads, and recovers", async () => {
    const { server } = await newRedis();
    const client = await clients[library](server);
    await server.kill();
    const cache = openCache(client, { timeout: 200 });
    expect([await cache.fetch("a", () => 1), cache.localSize]).toEqual([1, 0]);
    await server.start();
    await untilListening(cache);
  });
});
