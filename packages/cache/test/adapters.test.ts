import fc from "fast-check";
import { Keyv } from "keyv";
import { afterEach, describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { apolloCache, keyvStore } from "../src/adapters/index.js";
import { Cache } from "../src/index.js";
import { TieredCache } from "../src/tiered/index.js";
import { clients, eventually, newRedis, openCache, program } from "./redis/support.js";

afterEach(() => vi.useRealTimers());

const inMemory = {
  Cache: (options = {}) => new Cache({ now: Date.now, ...options }),
  "TieredCache over Keyv": (options = {}) => new TieredCache({ store: new Keyv(), ...options }),
};

const NAMESPACES = ["a", "a:b", "a%3Ab", undefined];
const key = fc.constantFrom("c", "b:c", "", "__proto__");
const step = fc.tuple(
  fc.nat(NAMESPACES.length - 1),
  fc.constantFrom("set", "set", "get", "has", "delete", "clear"),
  key,
);

/** Each namespace acts as a Map of its own, and the cache's other keys stay. */
async function checkNamespaces(cache, numRuns) {
  const stores = NAMESPACES.map((namespace) => Object.assign(keyvStore(cache), { namespace }));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 30, size: "max" }), async (steps) => {
    await cache.set("c", "the application's");
    await Promise.all(stores.map((store) => store.clear()));
    const models = stores.map(() => new Map());
    for (const [index, [which, method, key]] of steps.entries()) {
      const value = index % 2 ? `text ${index}` : { index };
      const expected = models[which][method](key, value);
      const actual = await (method === "set" ? stores[which].set(key, value) : stores[which][method](key));
      expect(actual).toEqual(method === "set" ? true : expected);
    }
    expect(await cache.get("c")).toBe("the application's");
  });
  await fc.assert(property, { numRuns });
}

describe.each(Object.entries(inMemory))("over a %s", (_, newCache) => {
  test("namespaces reach only their own keys", () => checkNamespaces(newCache(), 60));

  test("calls that are not waited for take effect in order", async () => {
    const store = keyvStore(newCache());
    const calls = [
      store.set("a", "1"),
      store.get("a"),
      store.delete("a"),
      store.get("a"),
      store.set("a", "2"),
    ];
    expect(await Promise.all(calls)).toEqual([true, "1", true, undefined, true]);
    expect(await store.get("a")).toBe("2");
  });

  test("Keyv's lifetime is the cache's, which has the default", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const keyv = new Keyv({ store: keyvStore(newCache({ ttl: 1000 })) });
    await keyv.setMany([
      { key: "short", value: 1, ttl: 500 },
      { key: "usual", value: 1 },
      { key: "long", value: 1, ttl: 5000 },
    ]);
    await keyv.set("past", 1, -5);
    const held = [];
    for (const wait of [499, 1, 500, 4000]) {
      vi.setSystemTime(Date.now() + wait);
      held.push((await keyv.hasMany(["past", "short", "usual", "long"])).filter(Boolean).length);
    }
    expect(held).toEqual([3, 2, 1, 0]);
  });

  test("Apollo's lifetime is in seconds, and null leaves it to the cache", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const apollo = apolloCache(newCache({ ttl: 1000 }));
    const lifetimes = {
      given: { ttl: 300 },
      null: { ttl: null },
      none: undefined,
      zero: { ttl: 0 },
      past: { ttl: -1 },
    };
    for (const [key, options] of Object.entries(lifetimes)) await apollo.set(key, key, options);
    const held = [];
    for (const wait of [999, 299_000, 1]) {
      vi.setSystemTime(Date.now() + wait);
      held.push((await Promise.all(Object.keys(lifetimes).map(apollo.get))).filter(Boolean));
    }
    expect(held).toEqual([["given", "null", "none"], ["given"], []]);
  });

  test("a bad lifetime is refused, and the value stays", async () => {
    const cache = newCache();
    const apollo = apolloCache(cache);
    await apollo.set("a", "old");
    for (const ttl of ["5", Number.NaN]) {
      await expect(apollo.set("a", "new", { ttl })).rejects.toThrow(withCode("ERR_INVALID_OPTION", "ttl"));
      await expect(keyvStore(cache).set("a", "new", ttl)).rejects.toThrow(
        withCode("ERR_INVALID_OPTION", "ttl"),
      );
    }
    expect([await apollo.get("a"), await apollo.delete("a"), await apollo.delete("a")]).toEqual([
      "old",
      true,
      false,
    ]);
  });
});

test("over Keyv, a namespace whose version is lost has no values, old or new", async () => {
  const data = new Map();
  const cache = new TieredCache({ store: new Keyv(data, { namespace: "app" }) });
  const keyv = new Keyv({ store: keyvStore(cache), namespace: "users" });
  await keyv.set("cleared", 1);
  await keyv.clear();
  await keyv.set("later", 2);
  expect(data.delete("app:keyv:users")).toBe(true);
  cache.clearLocal();
  expect(await keyv.get(["cleared", "later"])).toEqual([undefined, undefined]);
});

test.each([keyvStore, apolloCache])("%o refuses what is no cache", (adapt) => {
  for (const other of [undefined, new Map(), new Keyv(), Cache, { [Symbol.toStringTag]: "Cache" }]) {
    expect(() => adapt(other)).toThrow(withCode("ERR_INVALID_ARGUMENT", "a Cache or a TieredCache"));
  }
});

test.skipIf(!program)(
  "on Redis, namespaces reach only their own keys, and a clear reaches other processes",
  async () => {
    const { server } = await newRedis();
    const [one, two] = [openCache(await clients.ioredis(server)), openCache(await clients.ioredis(server))];
    await checkNamespaces(one, 10);
    const [here, there] = [one, two].map(
      (cache) => new Keyv({ store: keyvStore(cache), namespace: "users" }),
    );
    await here.set("a", 1);
    expect(await there.get("a")).toBe(1);
    await here.clear();
    await eventually(async () => expect(await there.get("a")).toBeUndefined());
  },
);
