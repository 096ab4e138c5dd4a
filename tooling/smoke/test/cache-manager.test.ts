import { Cache } from "@holdfast/cache";
import { keyvStore } from "@holdfast/cache/adapters";
import { TieredCache } from "@holdfast/cache/tiered";
import { createCache } from "cache-manager";
import { Keyv } from "keyv";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => vi.useRealTimers());

const caches = {
  Cache: () => new Cache({ max: 100, now: () => Date.now() }),
  TieredCache: () => new TieredCache({ store: new Keyv(), max: 100 }),
};

describe.each(Object.entries(caches))("cache-manager over a %s", (_, newCache) => {
  test.each([
    ["through keyvStore", keyvStore],
    ["given to Keyv as it is", (cache) => cache],
  ])("%s calls a wrapped function once for each lifetime", async (_, adapt) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const errors = [];
    const keyv = new Keyv({ store: adapt(newCache()) }).on("error", (error) => errors.push(error));
    const manager = createCache({ stores: [keyv], ttl: 5000 });
    let calls = 0;
    const results = [];
    for (const wait of [0, 4999, 2]) {
      vi.setSystemTime(Date.now() + wait);
      results.push(await manager.wrap("a", async () => ++calls));
    }
    expect([results, errors]).toEqual([[1, 1, 2], []]);
  });

  test("batches work, and clear spares another manager's keys", async () => {
    const cache = newCache();
    const [users, orders] = ["users", "orders"].map((namespace) =>
      createCache({ stores: [new Keyv({ store: keyvStore(cache), namespace })] }),
    );
    await users.mset(["a", "b", "c"].map((key) => ({ key, value: `user ${key}` })));
    await orders.set("a", "order a");
    await users.mdel(["b"]);
    expect(await users.mget(["a", "b", "c"])).toEqual(["user a", undefined, "user c"]);
    await users.clear();
    expect([await users.get("a"), await orders.get("a")]).toEqual([undefined, "order a"]);
  });
});
