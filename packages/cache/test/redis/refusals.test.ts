import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { clients, eventually, newRedis, openCache, program, warm } from "./support.js";

describe.skipIf(!program).each(Object.keys(clients))("with %s", (library) => {
  /** Both caches have a copy of "a". */
  async function setUp(options = {}) {
    const { server, admin } = await newRedis();
    const cache = openCache(await clients[library](server), options);
    const other = openCache(await clients[library](server));
    await cache.set("a", "old", { tags: ["t"] });
    await warm(other, "a", "old");
    return { server, admin, cache, other };
  }

  test("a user with no right to the channel changes nothing", async () => {
    const { server, admin } = await setUp();
    await admin.acl("SETUSER", "mute", "on", ">word", "~*", "resetchannels", "+@all");
    const mute = openCache(await clients[library](server, { username: "mute", password: "word" }));
    const stored = () => admin.mget("app:#v:a", "app:#t:t", "app:#v:b");
    const before = await stored();
    for (const change of [
      () => mute.set("a", "new"),
      () => mute.delete("a"),
      () => mute.deleteTag("t"),
      () => mute.clear(),
    ]) {
      await expect(change()).rejects.toThrow(/publish|NOPERM/);
    }
    expect([await mute.get("a"), await mute.fetch("b", () => 1)]).toEqual(["old", 1]);
    await mute.close();
    expect(await stored()).toEqual(before);
  });

  test("a set that a full Redis refuses removes the old value before it rejects", async () => {
    const { admin, cache, other } = await setUp();
    await admin.config("SET", "maxmemory", "1");
    await expect(cache.set("a", "new")).rejects.toThrow("OOM");
    expect([await admin.exists("app:#v:a"), await cache.get("a")]).toEqual([0, undefined]);
    await eventually(async () => expect(await other.get("a")).toBeUndefined());
  });

  test("what a read-only Redis refuses is removed once it can be, unless it was written since", async () => {
    const { server, admin, cache, other } = await setUp();
    await Promise.all(["set", "deleted", "rewritten"].map((key) => other.set(key, "old")));
    const unrelated = await newRedis(["--repl-diskless-sync-delay", "600"]);
    await admin.replicaof(server.host, unrelated.server.port);
    const refused = [
      cache.set("set", 1),
      cache.set("rewritten", 1),
      cache.delete("deleted"),
      cache.deleteTag("t"),
    ];
    await Promise.all(refused.map((change) => expect(change).rejects.toThrow("READONLY")));
    expect([await cache.get("set"), await other.get("set")]).toEqual([undefined, "old"]);

    await admin.replicaof("NO", "ONE");
    await cache.set("rewritten", 2);
    const read = () => Promise.all(["set", "deleted", "a", "rewritten"].map((key) => other.get(key)));
    await eventually(async () => expect(await read()).toEqual([undefined, undefined, undefined, 2]));
  });

  test("a Redis that refuses pings because it cannot save keeps the copies alive", async () => {
    const { admin, cache } = await setUp({ store: { pingInterval: 50 } });
    const [, folder] = await admin.config("GET", "dir");
    mkdirSync(join(folder, "dump.rdb"));
    await admin.config("SET", "save", "3600 1");
    await admin.bgsave();
    const refusals = async () =>
      Number(/errorstat_MISCONF:count=(\d+)/.exec(await admin.info("errorstats"))?.[1]);
    await eventually(async () => expect(await refusals()).toBeGreaterThan(4));
    expect([cache.localSize, cache.errors]).toEqual([1, []]);
  });

  test("a listening connection that answers pings but gets no message is replaced", async () => {
    const [{ server }, { server: elsewhere }] = await Promise.all([newRedis(), newRedis()]);
    const [client, strayClient] = await Promise.all([clients[library](server), clients[library](elsewhere)]);
    const duplicate = client.duplicate;
    client.duplicate = (options) => {
      client.duplicate = duplicate;
      return strayClient.duplicate({ ...options, socket: { ...options.socket, port: elsewhere.port } });
    };
    const cache = openCache(client, { store: { pingInterval: 50 } });
    await cache.set("a", "old");
    await openCache(await clients[library](server)).set("a", "new");
    await warm(cache, "a", "new");
    expect(cache.errors).toEqual([withCode("ERR_STORE", "did not get the message")]);
  });
});
