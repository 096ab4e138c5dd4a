// What holds with every client, on one server and on a cluster.
import { expect, test, vi } from "vitest";
import { boom, eventually, gate, NEVER, openCache, warm } from "./support.js";

/** `connect` gives a new client of the servers under test. */
export function testContract(connect) {
  async function twoCaches(options = {}) {
    const store = { prefix: `${crypto.randomUUID()}:` };
    return [
      openCache(await connect(), { store, ...options }),
      openCache(await connect(), { store, ...options }),
    ];
  }

  const changes = [
    ["set", (cache) => cache.set("a", "new"), "new"],
    ["delete", (cache) => cache.delete("a"), undefined],
    ["deleteTag", (cache) => cache.deleteTag("t"), undefined],
    ["clear", (cache) => cache.clear(), undefined],
  ];

  test.each(changes)("%s drops another's copy", async (_, change, expected) => {
    const [one, two] = await twoCaches();
    await one.set("a", "old", { tags: ["s", "t"] });
    await warm(two, "a", "old");
    await change(one);
    expect(await one.get("a")).toBe(expected);
    await eventually(() => expect(two.localSize).toBe(0));
    expect([await two.get("a"), one.errors, two.errors]).toEqual([expected, [], []]);
  });

  test.each(changes)("%s during another's load stands, in Redis and locally", async (_, change, expected) => {
    const [one, two] = await twoCaches();
    const slow = gate();
    const fetched = two.fetch("a", slow.loader, { tags: ["t"] });
    await slow.started;
    await change(one);
    slow.resolve("old");
    expect([await fetched, await two.get("a"), await one.get("a")]).toEqual(["old", expected, expected]);
  });

  test.each(["get", "fetch"])(
    "a %s right after another's write makes a copy, which that write's message spares",
    async (method) => {
      const [one, two] = await twoCaches();
      for (let n = 1; n <= 10; n++) {
        await one.set(`${n}`, n);
        expect([await two[method](`${n}`, () => 0), two.localSize]).toEqual([n, n]);
      }
    },
  );

  test("a cold key is loaded once for all callers of all caches", async () => {
    const caches = await twoCaches();
    const loader = vi.fn(async () => ({ n: 1 }));
    const calls = caches.flatMap((cache) => Array.from({ length: 50 }, () => cache.fetch("a", loader)));
    expect(await Promise.all(calls)).toEqual(Array(100).fill({ n: 1 }));
    expect(loader).toHaveBeenCalledOnce();
  });

  test("when a load fails, a waiter loads without waiting the lease out", async () => {
    const [one, two] = await twoCaches();
    const failing = gate();
    const failure = one.fetch("a", failing.loader).catch((error) => error);
    await failing.started;
    const waiter = two.fetch("a", () => "second");
    await two.get("other");
    failing.reject(boom);
    expect([await failure, await waiter, await one.get("a")]).toEqual([boom, "second", "second"]);
  });

  test("fetchAll loads only what neither tier has, and a tag spans its keys", async () => {
    const [one, two] = await twoCaches({ ttl: NEVER });
    const keys = Array.from({ length: 40 }, (_, n) => `key ${n}`);
    const loader = vi.fn((missing) => missing.map((key) => [key, key.toUpperCase()]));
    const tags = (key) => [key.endsWith("7") ? "seven" : "other"];
    await one.fetchAll(keys.slice(0, 20), loader, { tags });
    const all = await two.fetchAll(keys, loader, { tags });
    expect([...all]).toEqual(keys.map((key) => [key, key.toUpperCase()]));
    await two.deleteTag("seven");
    two.clearLocal();
    await two.fetchAll(keys, loader, { tags });
    expect(loader.mock.calls.map(([missing]) => missing)).toEqual([
      keys.slice(0, 20),
      keys.slice(20),
      ["key 7", "key 17", "key 27", "key 37"],
    ]);
    await two.clear();
    expect([await two.fetchAll(keys, () => []), two.errors]).toEqual([new Map(), []]);
  });

  test("a fetch sees the deletion of a value's tag, whichever tags it is given", async () => {
    const [one, two] = await twoCaches();
    for (const tags of [[], ["s"], ["t"], ["s", "t"], ["other"]]) {
      const fetch = () => two.fetch(`key ${tags}`, () => "loaded", { tags });
      await one.set(`key ${tags}`, "set", { tags: ["s", "t"] });
      expect(await fetch()).toBe("set");
      await one.deleteTag("t");
      two.clearLocal();
      expect(await fetch()).toBe("loaded");
    }
  });

  test("reads that are made together each get their own value", async () => {
    const [one, two] = await twoCaches();
    const keys = Array.from({ length: 600 }, (_, n) => `${n}`);
    const expected = keys.map((key) => (key % 100 === 7 ? key : undefined));
    for (const key of expected.filter(Boolean)) await one.set(key, key, { tags: [key] });
    expect(await Promise.all(keys.map((key) => two.get(key)))).toEqual(expected);
  });

  test("keys and values are data", async () => {
    const [one, two] = await twoCaches({ ttl: NEVER });
    const keys = ["", "__proto__", "#", "%0023", "\ud800", "\ud801", "\ufffd", "😀", "{a}", "a\n*"];
    const values = [undefined, null, false, 0, "", "1:lease:a:b:1", "\ud800\n😀", [], { a: 1 }, "last"];
    await Promise.all(keys.map((key, index) => one.set(key, values[index], { tags: [key] })));
    expect([...(await two.fetchAll(keys, () => [])).values()]).toEqual(values);
    one.clearLocal();
    expect([await one.delete(""), await one.delete(""), await one.has("")]).toEqual([true, false, false]);
  });
}
