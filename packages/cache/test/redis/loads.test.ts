import { describe, expect, onTestFinished, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { boom, clients, eventually, gate, NEVER, newProxy, newRedis, openCache, program } from "./support.js";

async function setUp(options = {}) {
  const { server, admin } = await newRedis();
  const open = async () => openCache(await clients.ioredis(server), options);
  return { server, admin, one: await open(), two: await open() };
}

/** Replies come in order, so after two of them a fetch that began earlier has read its key and been refused the lease. */
async function untilWaiting(cache) {
  await cache.get("other");
  await cache.get("other");
}

const countScripts = async (admin) =>
  Number(/cmdstat_eval:calls=(\d+)/.exec(await admin.info("commandstats"))?.[1] ?? 0);

/** So long that only `endTerm` ends a term. */
const TERM = NEVER / 4;

async function setUpWithTerms() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const caches = await setUp({ store: { leaseTtl: TERM } });
  const { admin } = caches;

  /** Moves Redis and the holders on to the end of the key's term, and waits for the lease and its tags to be renewed. */
  async function endTerm(key, tags = []) {
    const [lease, tagNames] = [`app:#v:${key}`, tags.map((tag) => `app:#t:${tag}`)];
    await admin.set(lease, (await admin.get(lease)).replace(/\d+$/, "1"), "PX", TERM);
    for (const name of tagNames) await admin.pexpire(name, TERM);
    vi.advanceTimersByTime(TERM);
    for (const name of [lease, ...tagNames]) {
      await eventually(async () => expect(await admin.pttl(name)).toBeGreaterThan(TERM));
    }
  }
  return { ...caches, endTerm };
}

describe.skipIf(!program)("a lease", () => {
  test("is taken over when its loader hangs, by another cache or by a later caller of the same", async () => {
    const { one, two, endTerm } = await setUpWithTerms();
    for (const [key, other] of [
      ["a", two],
      ["b", one],
    ]) {
      const hung = gate();
      const first = one.fetch(key, hung.loader);
      await hung.started;
      await endTerm(key);
      expect(await other.fetch(key, () => "taken over")).toBe("taken over");
      hung.resolve("late");
      expect([await first, await one.get(key), await two.get(key)]).toEqual([
        "late",
        "taken over",
        "taken over",
      ]);
    }
  });

  test("lets a load that outlasts several terms be stored, with its tags, in spite of a takeover", async () => {
    const { one, two, endTerm } = await setUpWithTerms();
    const [slow, slower] = [gate(), gate()];
    const first = one.fetch("a", slow.loader, { tags: ["t"] });
    await slow.started;
    await endTerm("a", ["t"]);
    // The holder plans its next renewal once it has the answer to this one.
    await one.get("other");
    await endTerm("a", ["t"]);
    const second = two.fetch("a", slower.loader, { tags: ["t"] });
    await slower.started;
    slow.resolve("first");
    await first;
    slower.resolve("second");
    expect([await second, await two.get("a")]).toEqual(["second", "first"]);
  });

  test("keeps nobody waiting for more than two terms", async () => {
    const { admin, one } = await setUp({ store: { leaseTtl: 50 } });
    await admin.set("app:#v:a", `1:lease:token:holder:${Date.now() + NEVER}`);
    expect(await one.fetch("a", () => 1)).toBe(1);
  });

  test.each([
    ["its callers abort", {}, (_, controller) => controller.abort(boom)],
    ["its cache is closed", {}, (cache) => cache.close()],
    ["loadTimeout passes", { loadTimeout: 200 }, () => {}],
  ])("is given up when %s", async (_, options, end) => {
    const { server, two } = await setUp();
    const one = openCache(await clients.ioredis(server), options);
    await one.get("connected");
    const [hung, controller] = [gate(), new AbortController()];
    const first = one.fetch("a", hung.loader, controller).catch(() => {});
    await Promise.race([hung.started, first]);
    const waiter = two.fetch("a", () => "second");
    await end(one, controller);
    expect(await waiter).toBe("second");
    hung.resolve("late");
    await first;
    two.clearLocal();
    expect(await two.get("a")).toBe("second");
  });

  test("is given up if its claim lands after the timeout", async () => {
    const { server, admin, two } = await setUp();
    const one = openCache(await clients.ioredis(server), { timeout: 100 });
    server.pause();
    expect((await one.fetchAll(["a", "b"], () => [["a", "unshared"]])).get("a")).toBe("unshared");
    server.resume();
    await eventually(async () => expect(await countScripts(admin)).toBeGreaterThan(0));
    expect(await two.fetch("a", () => "second")).toBe("second");
  });

  test("and the tags of its load expire", async () => {
    const { admin, one } = await setUp();
    const hung = gate();
    one.fetch("a", hung.loader, { tags: ["t"] });
    await hung.started;
    expect((await admin.keys("*")).sort()).toEqual(["app:#t:t", "app:#v:a"]);
    for (const name of await admin.keys("*")) expect(await admin.pttl(name)).toBeGreaterThan(0);
    expect([await one.get("a"), await one.has("a"), await one.delete("a")]).toEqual([
      undefined,
      false,
      false,
    ]);
  });
});

describe.skipIf(!program)("a waiter", () => {
  test.each([
    ["a set", (cache) => cache.set("a", "set"), "set"],
    ["a delete", (cache) => cache.delete("a"), "own"],
    ["a clear", (cache) => cache.clear(), "own"],
  ])("stops waiting at %s", async (_, change, expected) => {
    const { one, two } = await setUp();
    const hung = gate();
    one.fetch("a", hung.loader);
    await hung.started;
    const waiter = two.fetch("a", () => "own");
    await untilWaiting(two);
    await change(one);
    expect(await waiter).toBe(expected);
  });

  test("that aborts or is closed leaves the holder alone", async () => {
    const { admin, one, two } = await setUp();
    const [slow, controller] = [gate(), new AbortController()];
    const holder = one.fetch("a", slow.loader);
    await slow.started;
    const aborted = two.fetch("a", () => "own", controller).catch((error) => error);
    await untilWaiting(two);
    controller.abort(boom);
    const closed = two.fetch("a", () => "own");
    await untilWaiting(two);
    await two.close();
    slow.resolve("held");
    expect([await aborted, await closed, await holder]).toEqual([boom, "own", "held"]);
    expect(await admin.get("app:#v:a")).toContain('"held"');
  });

  test("that cannot listen still gets the holder's value", async () => {
    const { server, one } = await setUp();
    const proxy = Object.assign(await newProxy(server), { refusesSubscribers: true });
    const deaf = openCache(await clients.ioredis(proxy));
    const slow = gate();
    one.fetch("a", slow.loader);
    await slow.started;
    const waiter = deaf.fetch("a", () => "own");
    await untilWaiting(deaf);
    slow.resolve("held");
    expect(await waiter).toBe("held");
  });

  test("is joined by later callers, whatever news arrives", async () => {
    const { one, two } = await setUp();
    const slow = gate();
    one.fetch("a", slow.loader);
    await slow.started;
    const waiters = [];
    for (let round = 0; round < 10; round++) {
      waiters.push(two.fetch("a", () => "own"));
      await untilWaiting(two);
      await two.deleteTag("unrelated");
    }
    slow.resolve("held");
    expect(await Promise.all(waiters)).toEqual(Array(10).fill("held"));
    // A deletion that meets one of its polls makes one more.
    expect(two.stats().loads).toBeLessThan(5);
  });
});

describe.skipIf(!program)("within one cache", () => {
  test.each([
    ["delete", (cache) => cache.delete("a")],
    ["deleteTag", (cache) => cache.deleteTag("t")],
    ["clear", (cache) => cache.clear()],
  ])("calls take effect in order without being awaited: set, set, %s, fetch", async (_, remove) => {
    const { one, two } = await setUp();
    const calls = [
      one.set("a", "first", { tags: ["t"] }),
      one.set("a", "second", { tags: ["t"] }),
      remove(one),
    ];
    expect(await one.fetch("a", () => "loaded")).toBe("loaded");
    await Promise.all(calls);
    expect([undefined, "loaded"]).toContain(await two.get("a"));
  });

  test("a delete does not overtake the get before it", async () => {
    const { one, two } = await setUp();
    await two.set("a", 1);
    expect(await Promise.all([one.get("a"), one.delete("a"), one.get("a")])).toEqual([1, true, undefined]);
  });

  test("a caller who comes after a deleteTag does not get a load from before it", async () => {
    const { one } = await setUp();
    const slow = gate();
    const before = one.fetch("a", slow.loader, { tags: ["t"] });
    await slow.started;
    await one.deleteTag("t");
    const after = one.fetch("a", () => "new", { tags: ["t"] });
    slow.resolve("old");
    expect([await before, await after, await one.get("a")]).toEqual(["old", "new", "new"]);
  });

  test("news of a change from before the claim does not cost the load", async () => {
    const { admin, one, two } = await setUp();
    const slow = gate();
    await one.set("marker", 1);
    const fetched = one.fetch("a", slow.loader);
    await slow.started;
    for (const key of ["a", "marker"])
      await admin.publish("app:#news", JSON.stringify(["other", "key", key]));
    await eventually(() => expect(one.localSize).toBe(0));
    slow.resolve("loaded");
    await fetched;
    expect([one.localSize, await two.get("a")]).toEqual([1, "loaded"]);
  });

  test("a value with a ttl of 0, or that cannot be serialized, is returned and frees the lease", async () => {
    const { admin, one } = await setUp();
    expect([await one.fetch("a", () => 1, { ttl: 0 }), await one.fetch("b", () => 2n)]).toEqual([1, 2n]);
    await eventually(async () => expect(await admin.keys("*")).toEqual([]));
    expect(one.errors).toEqual([withCode("ERR_INVALID_ARGUMENT", '"b" must be serializable')]);
  });
});

describe.skipIf(!program)("fetchAll", () => {
  const echo = (missing) => missing.map((key) => [key, key]);

  test("takes one script to read a batch, and one to store what it loads", async () => {
    const { admin, one, two } = await setUp();
    const keys = Array.from({ length: 300 }, (_, n) => `${n}`);
    await one.fetchAll(keys, echo);
    expect(await countScripts(admin)).toBe(2);
    expect((await two.fetchAll(keys, () => [])).size).toBe(300);
    expect(await countScripts(admin)).toBe(3);
    expect([one.stats(), two.stats()]).toMatchObject([
      { storeHits: 0, storeMisses: 300, storeFailures: 0 },
      { storeHits: 300, storeMisses: 0, storeFailures: 0 },
    ]);
  });

  test("splits a large batch, so that no script runs long", async () => {
    const { admin, one } = await setUp();
    const keys = Array.from({ length: 1200 }, (_, n) => `${n}`);
    expect([...(await one.fetchAll(keys, echo)).values()]).toEqual(keys);
    expect([await countScripts(admin), await admin.dbsize()]).toEqual([6, 1200]);
  });

  test("loads its own keys while it waits for another's, and then those that the other left out", async () => {
    const { one, two } = await setUp();
    const slow = gate();
    const first = one.fetchAll(["a", "b"], slow.loader);
    await slow.started;
    const loader = vi.fn(echo);
    const second = two.fetchAll(["a", "b", "c"], loader);
    await eventually(async () => expect(await one.get("c")).toBe("c"));
    slow.resolve([["a", "theirs"]]);
    expect([[...(await first).keys()], [...(await second).values()]]).toEqual([["a"], ["theirs", "b", "c"]]);
    expect(loader.mock.calls.map(([missing]) => missing)).toEqual([["c"], ["b"]]);
  });
});
