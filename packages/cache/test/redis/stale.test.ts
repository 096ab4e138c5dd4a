import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { batched } from "../../src/index.js";
import { manualLoader, range } from "../setup.js";
import { testStaleServing, untilIdle } from "../tiered/stale-contract.js";
import { boom, clients, eventually, gate, newRedis, openCache, program } from "./support.js";

const outcome = (promise) => promise.catch((error) => error);

async function newService() {
  const { server, admin } = await newRedis();
  const client = await clients.ioredis(server);
  return { admin, open: (options = {}) => openCache(client, options) };
}

/** Replies come in order, so after these every question that the caches have sent so far has been followed up. */
async function roundTrips(caches) {
  for (const _ of range(4)) await Promise.all(caches.map((cache) => cache.has("other")));
}

describe.skipIf(!program)("over Redis", () => {
  testStaleServing(async () => (await newService()).open);
});

describe.skipIf(!program)("a stale key", () => {
  async function setUp(options = {}) {
    const service = await newService();
    const clock = { now: 0 };
    const open = () => service.open({ refreshAfter: 10, ttl: 600_000, now: () => clock.now, ...options });
    const caches = range(4).map(open);
    await caches[0].set("a", "old", { tags: ["t"] });
    clock.now = 10;
    const fetchEverywhere = async (loader) => {
      const values = await Promise.all(caches.map((cache) => outcome(cache.fetch("a", loader))));
      await roundTrips(caches);
      return values;
    };
    return { ...service, open, clock, caches, fetchEverywhere };
  }

  test("is reloaded by one process while all serve it, and keeps its tags and its expiry meanwhile", async () => {
    const { admin, open, caches, fetchEverywhere } = await setUp();
    const slow = gate();
    for (const _ of range(3)) expect(await fetchEverywhere(slow.loader)).toEqual(Array(4).fill("old"));
    expect([await open().fetch("a", slow.loader), await admin.pttl("app:#v:a")]).toEqual([
      "old",
      expect.toSatisfy((ttl) => ttl > 0),
    ]);
    slow.resolve("new");
    await eventually(async () => expect(await fetchEverywhere(slow.loader)).toEqual(Array(4).fill("new")));
    expect(slow.calls).toHaveLength(1);
    await caches[1].deleteTag("t");
    expect(await open().has("a")).toBe(false);
  });

  test.each([
    ["set", (cache) => cache.set("a", "theirs"), "theirs"],
    ["refresh", (cache) => cache.refresh("a", () => "theirs"), "theirs"],
    ["delete", (cache) => cache.delete("a"), undefined],
    ["deleteTag", (cache) => cache.deleteTag("t"), undefined],
    ["clear", (cache) => cache.clear(), undefined],
    ["a removal that sends no message", (_, admin) => admin.del("app:#v:a"), undefined],
  ])("whose reload is under way yields to %s in another process", async (_, change, expected) => {
    const { admin, open, caches } = await setUp();
    const slow = gate();
    await caches[1].fetch("a", slow.loader);
    await slow.started;
    await change(caches[2], admin);
    slow.resolve("late");
    await roundTrips(caches);
    expect(await open().get("a")).toBe(expected);
    expect(await caches[1].get("a")).not.toBe("late");
  });

  test("is refreshed in one process although another's earlier reload ends first", async () => {
    const { open, caches } = await setUp();
    const [earlier, later] = [gate(), gate()];
    await caches[1].fetch("a", earlier.loader);
    await earlier.started;
    const refreshing = caches[2].refresh("a", later.loader);
    await later.started;
    earlier.resolve("earlier");
    await roundTrips(caches);
    later.resolve("later");
    expect([await refreshing, await open().get("a")]).toEqual(["later", "later"]);
  });

  test.each([{}, { staleWhileRevalidate: 0, staleOnError: true }])(
    "with %o, has one failed reload in each retryAfter for all processes",
    async (options) => {
      const { clock, fetchEverywhere } = await setUp({ ...options, retryAfter: 100 });
      const fail = vi.fn(() => Promise.reject(boom));
      for (const [time, loads] of [
        [10, 1],
        [109, 1],
        [110, 2],
      ]) {
        clock.now = time;
        expect(await fetchEverywhere(fail)).toEqual(Array(4).fill("old"));
        await eventually(() => expect(fail).toHaveBeenCalledTimes(loads));
      }
    },
  );

  test("that is paused elsewhere is still loaded for a caller who may not have it", async () => {
    const { caches } = await setUp({ staleWhileRevalidate: 0, retryAfter: 100 });
    expect(await outcome(caches[0].fetch("a", () => Promise.reject(boom)))).toBe(boom);
    expect(await caches[1].fetch("a", () => "new")).toBe("new");
    await eventually(async () => expect(await caches[0].fetch("a", String)).toBe("new"));
  });

  test("opens from each form of record", async () => {
    const fixture = JSON.parse(
      readFileSync(new URL("./fixtures/records-v1-stamped.json", import.meta.url), "utf8"),
    );
    const { admin, open } = await newService();
    await admin.mset(fixture.redis);
    const cache = open({ refreshAfter: 10, now: () => fixture.now });
    const keys = Object.keys(fixture.redis).map((name) => name.slice("app:#v:".length));
    const loader = vi.fn((wanted) => wanted.map((key) => [key, "new"]));
    expect([...(await cache.fetchAll(keys, loader)).values()]).toEqual([1, 2, 3, "new", 5, 6, 7]);
    expect([loader.mock.calls[0][0], cache.errors]).toEqual([["stale", "ended", "released"], []]);
    expect(await admin.get("app:#v:stale")).toMatch(/^1:value:[0-9a-z]+S1700000000010::\[\]\n"new"$/);
  });
});

describe.skipIf(!program)("twelve processes whose loads store nothing", () => {
  test.each([
    ["leave a key out", {}, ({ key, resolve }) => resolve(key.includes("1") ? [["1", 1]] : [])],
    ["fail", {}, ({ reject }) => reject(boom)],
    ["have a ttl of 0", { ttl: 0 }, ({ key, resolve }) => resolve(key.map((each) => [each, 1]))],
  ])("because they %s are all answered after three loads' time", async (_, options, end) => {
    const { open } = await newService();
    const caches = range(12).map(() => open());
    await roundTrips(caches);
    const { load, calls } = manualLoader();
    let unanswered = 0;
    const fetchEverywhere = () => {
      for (const cache of caches) {
        unanswered++;
        outcome(cache.fetchAll(["1", "gone"], load, options)).then(() => unanswered--);
      }
    };
    fetchEverywhere();
    // The loads that run side by side end together, which is one load's time.
    for (const running of [1, 1, 10]) {
      await eventually(() => expect(calls).toHaveLength(running));
      await roundTrips(caches);
      for (const call of calls.splice(0)) end(call);
    }
    await eventually(() => expect(unanswered).toBe(0));
  });
});

test.skipIf(!program)("another process's write ends an absence that batched remembers", async () => {
  const { open } = await newService();
  const [here, there] = [open(), open()];
  const loader = vi.fn(() => []);
  const load = batched(here, loader, { missingTtl: 600_000 });
  expect([await load("a"), await load("a"), loader.mock.calls.length]).toEqual([undefined, undefined, 1]);
  await untilIdle(here);
  await there.set("a", "created");
  await eventually(async () => expect(await load("a")).toBe("created"));
});
