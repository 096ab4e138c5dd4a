import { readFileSync } from "node:fs";
import { createClientPool, createSentinel, RESP_TYPES } from "redis";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startRedis } from "../../../../tooling/config/redis-server.js";
import { withCode } from "../../../../tooling/config/testing.js";
import { redisStore } from "../../src/redis/index.js";
import { testContract } from "./contract.js";
import { clients, eventually, newRedis, openCache, program, warm } from "./support.js";

describe.skipIf(!program)("on one server", () => {
  let server;
  beforeAll(async () => {
    server = await startRedis(program);
  });
  afterAll(() => server.remove());

  const asBuffers = { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } };
  describe.each([
    ["node-redis", { RESP: 3 }],
    ["node-redis", { RESP: 2, keyPrefix: "own:", database: 3, commandOptions: asBuffers }],
    ["ioredis", { protocol: 3 }],
    ["ioredis", { protocol: 2, keyPrefix: "own:", db: 3, stringNumbers: true, enableAutoPipelining: true }],
  ])("%s %j", (library, options) => testContract(() => clients[library](server, options)));

  test("a client's keyPrefix is the start of the prefix, in either library", async () => {
    const one = openCache(await clients.ioredis(server, { keyPrefix: "x*:" }));
    const two = openCache(await clients["node-redis"](server, { keyPrefix: "x*" }), {
      store: { prefix: ":app:" },
    });
    await one.set("a", 1);
    await warm(two, "a", 1);
    const admin = await clients.ioredis(server);
    expect(await admin.keys("x\\*:*")).toEqual(["x*:app:#v:a"]);
    await one.clear();
    await eventually(() => expect(two.localSize).toBe(0));
    expect(await admin.keys("x\\*:*")).toEqual([]);
  });

  test("what is no usable client is refused, without its password", async () => {
    const { host, port } = server;
    const url = `redis://user:secret@${host}:${port}`;
    const refused = [
      [undefined, "undefined"],
      [url, "a string"],
      [{ url }, "Object"],
      [Promise.resolve(), "Await it"],
      [createClientPool({ url }), "an instance of"],
      [createSentinel({ name: "main", sentinelRootNodes: [{ host, port }] }), "use ioredis"],
    ];
    for (const [client, advice] of refused) {
      expect(() => redisStore(client)).toThrow(withCode("ERR_INVALID_ARGUMENT", /^(?!.*secret)/));
      expect(() => redisStore(client)).toThrow(advice);
    }
  });

  test("bad options are refused", async () => {
    const client = await clients.ioredis(server);
    const times = [{ leaseTtl: 0 }, { leaseTtl: Infinity }, { pingInterval: "1" }, { offlineTtl: -1 }];
    for (const bad of [...times, { prefix: 1 }, { prefx: "a" }, { ttl: 1 }, { serializer: { parse() {} } }]) {
      expect(() => redisStore(client, bad)).toThrow(withCode("ERR_INVALID_OPTION", Object.keys(bad)[0]));
    }
    expect(() => redisStore(client, "app:")).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  });
});

describe.skipIf(!program).each(Object.keys(clients))("%s", (library) => {
  const countClients = async (admin) => (await admin.client("LIST")).trim().split("\n").length;

  test("a cache opens one connection, closes it, and leaves the user's alone", async () => {
    const { server, admin } = await newRedis();
    const client = await clients[library](server);
    const listeners = () => client.eventNames().map((name) => [name, client.listenerCount(name)]);
    const before = listeners();
    const cache = openCache(client);
    await cache.set("a", 1);
    expect([await countClients(admin), cache.localSize, listeners()]).toEqual([3, 1, before]);
    await cache.close();
    await eventually(async () => expect(await countClients(admin)).toBe(2));
    expect([await client.ping(), cache.errors]).toEqual(["PONG", []]);
  });

  test("the commands and names that the guide lists are all that a Redis user needs", async () => {
    const { server, admin } = await newRedis();
    const guide = readFileSync(new URL("../../docs/redis.md", import.meta.url), "utf8");
    const commands = /and the commands ([^.]*)\./
      .exec(guide)[1]
      .match(/[A-Z]+/g)
      .map((name) => `+${name}`);
    await admin.acl("SETUSER", "app", "on", ">word", "~app:*", "&app:*", ...commands);
    // ioredis asks for INFO unless told not to.
    const client = await clients[library](server, {
      username: "app",
      password: "word",
      enableReadyCheck: false,
    });
    const cache = openCache(client);
    await cache.set("a", 1, { tags: ["t"], ttl: 1000 });
    await cache.fetchAll(["b", "c"], () => [["b", 2]], { tags: ["t"] });
    await Promise.all([cache.delete("a"), cache.deleteTag("t")]);
    await cache.clear();
    const refused = (await admin.acl("LOG")).filter((entry) => entry.includes("lua"));
    expect([cache.errors, refused, await admin.dbsize()]).toEqual([[], [], 0]);
  });

  test("a bad option, or a close at any moment of connecting, leaves no connection", async () => {
    const { server, admin } = await newRedis();
    const client = await clients[library](server);
    expect(() => openCache(client, { max: -1 })).toThrow(withCode("ERR_INVALID_OPTION"));
    for (let turns = 0; turns < 8; turns++) {
      const cache = openCache(client);
      for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
      await cache.close();
      expect(cache.errors).toEqual([]);
    }
    await client.ping();
    await eventually(async () => expect(await countClients(admin)).toBe(2));
  });
});
