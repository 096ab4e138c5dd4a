import { readFileSync } from "node:fs";
import KeyvRedis, { createKeyv } from "@keyv/redis";
import { Keyv } from "keyv";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { TieredCache } from "../../src/tiered/index.js";
import { Adapter, boom, setUp } from "./support.js";

/** For clients that are made and never connect. */
const NO_SERVER = { socket: { path: "/nonexistent/redis.sock" } };

test("the records of the first release open whole, and are written the same", async () => {
  const fixture = JSON.parse(readFileSync(new URL("./fixtures/keyv-records.json", import.meta.url), "utf8"));
  vi.useFakeTimers({ now: fixture.writtenAt });
  onTestFinished(() => vi.useRealTimers());
  const expected = [
    ["object", { name: "Ada", tags: ["x"] }],
    ["text", ":starts with a colon", 60_000],
    ["undefined", undefined],
    ["undefined with ttl", undefined, 60_000],
    ["null", null],
    ["", 0],
    ["bytes", Buffer.from("hi")],
    ["loaded", [1, 2], 1000],
  ];
  const reader = setUp();
  const writer = setUp();
  for (const [name, record] of Object.entries(fixture.records)) reader.adapter.data.set(name, record);
  for (const [key, value, ttl] of expected) {
    expect(await reader.cache.fetch(key, () => "not called")).toEqual(value);
    await writer.cache.set(key, value, { ttl });
  }
  expect([Object.fromEntries(writer.adapter.data), reader.errors]).toEqual([fixture.records, []]);
});

describe.each(["not json", '{"name":"legacy"}', "7", "[]", '"text"'])("the record %s", (record) => {
  test("is reported, loaded and overwritten", async () => {
    const { cache, adapter, direct, errors } = setUp();
    adapter.data.set("keyv:a", record);
    expect([await cache.fetch("a", () => 1), await direct.get("a")]).toEqual([1, 1]);
    expect(errors).toEqual([withCode("ERR_STORE", '"a"')]);
  });

  test("spoils no other key of a batch, and is no outage", async () => {
    const { cache, adapter, direct } = setUp();
    adapter.getMany = async (names) => names.map((name) => adapter.data.get(name));
    adapter.data.set("keyv:a", record);
    for (let n = 0; n < 30; n++) expect(await cache.has("a")).toBe(false);
    await direct.set("b", 2);
    const found = await cache.fetchAll(["a", "b"], (keys) => keys.map((key) => [key, 1]));
    expect([[...found.values()], await direct.get("a"), cache.stats().storeFailures]).toEqual([[1, 2], 1, 0]);
  });
});

test.each([
  ["a Map", () => new Map()],
  ["an adapter with has", () => Object.assign(new Adapter(), { has: async () => true })],
])("a record that a custom deserializer refuses is overwritten in %s", async (_, makeAdapter) => {
  const deserialize = (text) => (text === "old format" ? Promise.reject(boom) : JSON.parse(text));
  const adapter = makeAdapter();
  const store = new Keyv(adapter, { deserialize });
  await adapter.set("keyv:a", "old format");
  const onError = vi.fn();
  expect([await new TieredCache({ store, onError }).fetch("a", () => 1), await store.get("a")]).toEqual([
    1, 1,
  ]);
  expect(onError.mock.calls).toMatchObject([[{ code: "ERR_STORE", cause: boom }]]);
});

test.each([
  ["a parse error", new SyntaxError("not json"), (cache) => cache.get("bad")],
  ["an error of one read", boom, (cache) => cache.get("bad")],
  ["an error of one write", boom, (cache) => cache.set("bad", Symbol()).catch(() => {})],
])("%s, emitted beside 50 sets of other keys, fails none of them", async (_, error, cause) => {
  const { cache, adapter, errors } = setUp({ timeout: 60_000 });
  adapter.intercept = async (name, apply) => {
    await null;
    return name === "get" ? void adapter.emit("error", error) : new Promise(setImmediate).then(apply);
  };
  const sets = Array.from({ length: 50 }, (_, n) => cache.set(`key ${n}`, n));
  await Promise.all([...sets, cause(cache)]);
  expect([adapter.data.size, errors.length]).toEqual([50, 1]);
});

describe.each([
  ["throws", () => Promise.reject(boom)],
  ["emits an error and resolves", (adapter) => void adapter.emit("error", boom)],
])("with emitErrors: false and an adapter that %s", (_, fail) => {
  test("failed writes reject, and the Keyv stays silent", async () => {
    const { cache, adapter, store } = setUp({}, { emitErrors: false });
    const heard = vi.fn();
    store.on("error", heard);
    await cache.set("a", 1);
    adapter.intercept = () => fail(adapter);
    for (const write of [() => cache.set("a", 2), () => cache.delete("a"), () => cache.clear()]) {
      await expect(write()).rejects.toThrow(/boom|refused/);
    }
    adapter.intercept = (_name, apply) => apply();
    expect([await cache.delete("a"), await cache.delete("a"), heard.mock.calls]).toEqual([true, false, []]);
    await cache.close();
    expect(adapter.listenerCount("error")).toBe(1);
  });
});

test("the default ttl is found where Keyv 4 has it", async () => {
  const keyv = new Keyv({ ttl: 60_000 });
  const set = vi.fn((...args) => keyv.set(...args));
  const store = {
    opts: keyv.opts,
    get: (key, options) => keyv.get(key, options),
    set,
    delete() {},
    clear() {},
  };
  const cache = new TieredCache({ store });
  await cache.set("a", 1);
  await cache.set("b", 1, { ttl: Infinity });
  expect(set.mock.calls.map(([, , ttl]) => Math.ceil(ttl / 60_000))).toEqual([1, 0]);
});

test("a bare adapter is refused by name, and a store of the user's own is not", async () => {
  for (const store of [new KeyvRedis(NO_SERVER), new Adapter()]) {
    expect(() => new TieredCache({ store })).toThrow(
      withCode("ERR_INVALID_OPTION", `bare adapter ${store.constructor.name}`),
    );
  }
  const store = { opts: {}, get: async () => ({ value: 1 }), set() {}, delete() {}, clear() {} };
  expect(await new TieredCache({ store }).get("a")).toBe(1);
});

describe("clear refuses", () => {
  class KeyvMemcache extends Adapter {}

  test.each([
    ["no namespace", () => createKeyv(NO_SERVER)],
    ["as a pattern", () => new Keyv(new KeyvRedis(NO_SERVER), { namespace: "app*" })],
    ["flushed whole", () => new Keyv(new KeyvMemcache(), { namespace: "app" })],
  ])("where it would reach others' keys: %s", async (reason, makeStore) => {
    const store = makeStore();
    const clear = vi.spyOn(store, "clear").mockResolvedValue();
    await expect(new TieredCache({ store }).clear()).rejects.toThrow(withCode("ERR_UNSUPPORTED", reason));
    expect(clear).not.toHaveBeenCalled();
  });

  test("a Map while it holds another namespace, and changes nothing", async () => {
    const map = new Map();
    const cache = new TieredCache({ store: new Keyv(map, { namespace: "mine" }) });
    const theirs = new Keyv(map, { namespace: "theirs" });
    await Promise.all([cache.set("a", 1), theirs.set("a", 2)]);
    await expect(cache.clear()).rejects.toThrow(withCode("ERR_UNSUPPORTED", "theirs:a"));
    expect([cache.localSize, map.size]).toEqual([1, 2]);
    await theirs.delete("a");
    await cache.clear();
    expect(map.size).toBe(0);
  });
});

test("tags are ignored, and deleteTag says that it cannot work", async () => {
  const { cache } = setUp();
  await cache.set("a", 1, { tags: { unrelated: true } });
  await expect(cache.deleteTag("t")).rejects.toThrow(withCode("ERR_UNSUPPORTED", "redisStore"));
  expect(await cache.fetch("b", () => 2, { tags: 7 })).toBe(2);
});

test.each([
  [{}, ["user:7", "user:user:7", "user:user:user:7"]],
  [{ useKeyPrefix: false }, ["7", "user:7", "user:user:7"]],
])("with %j, a key that starts with the namespace is a key of its own", async (options, names) => {
  const { cache, adapter } = setUp({}, { namespace: "user", ...options });
  const keys = ["7", "user:7", "user:user:7"];
  for (const key of keys) expect(await cache.fetch(key, () => `of ${key}`)).toBe(`of ${key}`);
  expect([...adapter.data.keys()]).toEqual(names);
  await cache.delete("user:7");
  cache.clearLocal();
  expect(await Promise.all(keys.map((key) => cache.get(key)))).toEqual(["of 7", undefined, "of user:user:7"]);
});
