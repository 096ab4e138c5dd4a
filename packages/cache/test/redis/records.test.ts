import { readFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../../tooling/config/testing.js";
import { clients, eventually, NEVER, newRedis, openCache, program, warm } from "./support.js";

async function setUp(options = {}) {
  const { server, admin } = await newRedis();
  const client = await clients["node-redis"](server);
  return { admin, client, one: openCache(client, options), two: openCache(client, options) };
}

describe.skipIf(!program)("format version 1", () => {
  const fixture = JSON.parse(readFileSync(new URL("./fixtures/records-v1.json", import.meta.url), "utf8"));

  test("opens whole", async () => {
    const { admin, one } = await setUp();
    await admin.mset(fixture.redis);
    const values = await Promise.all(fixture.keys.map((key) => one.get(key)));
    expect(values).toEqual([{ name: "Ada" }, "two\nlines", undefined, null, undefined, undefined]);
    expect([await one.has("undefined"), await one.has("tag deleted"), one.errors]).toEqual([true, false, []]);
    await one.deleteTag("user:#7");
    expect(await one.get("tagged")).toBeUndefined();
  });

  test("its messages are understood, and one that is not drops every copy", async () => {
    const { admin, one } = await setUp();
    await admin.mset(fixture.redis);
    for (const [message, copiesLeft] of [...fixture.messages, ["not json", 0], ['["x","rename","a"]', 0]]) {
      await Promise.all(fixture.keys.map((key) => one.get(key)));
      await admin.publish(fixture.channel, message);
      await eventually(() => expect(one.localSize).toBe(copiesLeft));
    }
  });

  test("is what is written", async () => {
    const { admin, one } = await setUp();
    await one.set("a", { n: 1 }, { tags: ["t"] });
    const version = await admin.get("app:#t:t");
    expect((await admin.get("app:#v:a")).replace(/^1:value:\w+:\d{13}:/, "")).toBe(
      `[["t","${version}"]]\n{"n":1}`,
    );
  });
});

describe.skipIf(!program)("a damaged record", () => {
  test.each([
    ["not json", (admin, name) => admin.set(name, "not json")],
    ["foreign JSON", (admin, name) => admin.set(name, '{"name":"legacy"}')],
    ["a later version", (admin, name) => admin.set(name, "2:value:a::[]\n1")],
    ["a cut value", (admin, name) => admin.set(name, Buffer.from('1:value:a::[]\n{"\xff', "latin1"))],
    ["bad tags", (admin, name) => admin.set(name, "1:value:a::[1]\n1")],
    ["another type", (admin, name) => admin.hset(name, "field", 1)],
  ])("holding %s is reported, loaded and overwritten", async (_, damage) => {
    const { admin, one, two } = await setUp();
    await damage(admin, "app:#v:a");
    await one.set("b", 2);
    one.clearLocal();
    expect(await one.get("a")).toBeUndefined();
    expect([...(await one.fetchAll(["a", "b"], () => [["a", 1]])).values()]).toEqual([1, 2]);
    expect([await two.get("a"), one.errors]).toEqual([1, Array(2).fill(withCode("ERR_STORE", '"a"'))]);
  });
});

describe.skipIf(!program)("values", () => {
  test("go through the serializer that is given", async () => {
    const serializer = {
      stringify: (value) => serialize(value).toString("base64"),
      parse: (text) => deserialize(Buffer.from(text, "base64")),
    };
    const { one, two } = await setUp({ store: { serializer } });
    await one.set("a", new Map([[1n, new Date(0)]]));
    expect(await two.get("a")).toEqual(new Map([[1n, new Date(0)]]));
  });

  test("that cannot be serialized, and bad tags, are refused and change nothing", async () => {
    const { one, two } = await setUp();
    await one.set("a", 1);
    const calls = [
      one.set("a", 1n),
      one.set("a", () => {}),
      one.set("a", 2, { tags: "t" }),
      one.set("a", 2, { tags: [1] }),
      one.set("a", 2, { tag: ["t"] }),
      one.fetch("a", () => 2, { tags: "t" }),
      one.fetch("b", () => 2, { tags: () => "t" }),
      one.deleteTag(["t"]),
    ];
    for (const { reason } of await Promise.allSettled(calls)) expect(reason.code).toMatch(/^ERR_INVALID_/);
    expect([one.localSize, await one.get("a"), await two.get("a")]).toEqual([1, 1, 1]);
  });

  test("and their copies and tags are gone when their time is up", async () => {
    const { admin, one, two } = await setUp({ ttl: 200.5, store: { leaseTtl: 100 } });
    await one.set("a", 1, { tags: ["t"] });
    await one.fetch("b", () => 2, { tags: ["t", "u"] });
    await two.fetchAll(["a", "b"], () => []);
    await eventually(async () => expect(await admin.dbsize()).toBe(0));
    await eventually(() => expect([one.localSize, two.localSize]).toEqual([0, 0]));
  });

  test("that Redis still has are served, but not copied, by a machine whose clock is past their expiry", async () => {
    const { admin, one } = await setUp();
    await admin.set("app:#v:a", "1:value:a:1000:[]\n1");
    expect([await one.get("a"), await one.fetch("a", () => 2), one.localSize]).toEqual([1, 1, 0]);
  });

  test("live for ever without a ttl, unless they have tags", async () => {
    const { admin, one } = await setUp();
    await one.set("a", 1);
    await one.set("b", 1, { ttl: Number.MAX_VALUE });
    await one.set("c", 1, { tags: ["t"] });
    const days = async (name) => Math.round((await admin.pttl(name)) / 86_400_000);
    expect([await admin.pttl("app:#v:a"), await admin.pttl("app:#v:b")]).toEqual([-1, -1]);
    expect([await days("app:#v:c"), await days("app:#t:t")]).toEqual([30, 30]);
  });

  test("that a full Redis refuses reject, while reads, loads and deletes go on", async () => {
    const { admin, one } = await setUp();
    await one.set("a", 1);
    await admin.config("SET", "maxmemory", "1");
    for (let n = 0; n < 30; n++) await expect(one.set("c", 2)).rejects.toThrow("OOM");
    expect([await one.get("a"), await one.fetch("b", () => 2), await one.delete("a")]).toEqual([1, 2, true]);
    expect(one.errors).toEqual([withCode("ERR_STORE", "OOM")]);
  });
});

describe.skipIf(!program)("tags", () => {
  test("a deletion takes only the values that have the tag at that moment", async () => {
    const { one, two } = await setUp();
    const tags = ["t"];
    await one.set("kept tag", 1, { tags });
    await one.set("lost tag", 1, { tags });
    await one.set("lost tag", 2, { tags: ["u"] });
    tags.length = 0;
    await warm(two, "lost tag", 2);
    await one.deleteTag("t");
    await one.set("later", 3, { tags: ["t"] });
    expect(one.localSize).toBe(2);
    const values = await Promise.all(["kept tag", "lost tag", "later"].map((key) => two.get(key)));
    expect([values, await one.delete("kept tag")]).toEqual([[undefined, 2, 3], false]);
  });

  test("a fetch that is given the value's tags reads it with one command", async () => {
    const { admin, one, two } = await setUp();
    await one.set("a", 1, { tags: ["t", "u"] });
    await admin.config("RESETSTAT");
    expect(await two.fetch("a", () => 2, { tags: ["u", "t"] })).toBe(1);
    expect((await admin.info("commandstats")).match(/(?<=cmdstat_)(m?get|eval):calls=\d+/g)).toEqual([
      "mget:calls=1",
    ]);
  });

  test("a tag lasts as long as its longest value, and losing it brings no value back", async () => {
    const { admin, one, two } = await setUp();
    await one.set("long", 1, { tags: ["t"], ttl: NEVER });
    await one.set("short", 1, { tags: ["t"], ttl: 10 });
    expect(await admin.pttl("app:#t:t")).toBeGreaterThan(NEVER / 2);
    await admin.del("app:#t:t");
    await one.set("new", 1, { tags: ["t"] });
    expect(await two.get("long")).toBeUndefined();
  });

  test("a key whose tag was deleted is loaded once", async () => {
    const { one, two } = await setUp();
    await one.set("a", 1, { tags: ["t"] });
    await one.deleteTag("t");
    const loader = vi.fn(() => 2);
    expect(await Promise.all([one, two].map((cache) => cache.fetch("a", loader, { tags: ["t"] })))).toEqual([
      2, 2,
    ]);
    expect(loader).toHaveBeenCalledOnce();
  });

  test("the tags of evicted copies take no memory", async () => {
    const { one } = await setUp({ max: 10, policy: "lru" });
    const fill = async (start) => {
      const keys = Array.from({ length: 500 }, (_, n) => `${start + n}`);
      const tags = (key) => [key.padEnd(10_000, "x")];
      await one.fetchAll(keys, (missing) => missing.map((key) => [key, 1]), { tags });
      await collectGarbage();
      return process.memoryUsage().heapUsed;
    };
    const before = await fill(0);
    for (const start of [500, 1000, 1500]) await fill(start);
    // 20 MB if the tags stayed.
    expect((await fill(2000)) - before).toBeLessThan(10e6);
  });
});

describe.skipIf(!program)("clear", () => {
  const prefixes = [
    "",
    "app",
    "app:",
    "app:users:",
    "app#v:",
    "a*",
    "a?p",
    "[a]pp",
    "app\\",
    "{app}",
    "é\ud800",
  ];

  test("touches only its own prefix, whatever characters that has", async () => {
    const { admin, client } = await setUp();
    const foreign = ["app:session", "apple", "other"];
    for (const name of foreign) await admin.set(name, "theirs");
    const caches = prefixes.map((prefix) => openCache(client, { store: { prefix } }));
    for (const cache of caches) await cache.set("#v:a", 1, { tags: ["t"] });
    for (const [index, cache] of caches.entries()) {
      await cache.clear();
      expect(await admin.dbsize()).toBe(foreign.length + 2 * (caches.length - index - 1));
      cache.clearLocal();
      expect(await cache.get("#v:a")).toBeUndefined();
    }
    expect((await admin.keys("*")).sort()).toEqual(foreign);
  });

  test("goes in steps", async () => {
    const { admin, one } = await setUp();
    await admin.eval("for n = 1, 5000 do redis.call('SET', 'app:#v:' .. n, '1:value:a::[]') end", 0);
    await one.clear();
    const calls = await admin.info("commandstats");
    expect(Number(/cmdstat_scan:calls=(\d+)/.exec(calls)[1])).toBeGreaterThan(3);
    expect([await admin.dbsize(), /cmdstat_(keys|flush)/.test(calls)]).toEqual([0, false]);
  });
});
