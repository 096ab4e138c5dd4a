// What happens to a cluster in service: masters come and go, and slots move. Too slow for the package's own tests.
import { createRequire } from "node:module";
import { redisStore } from "@holdfast/cache/redis";
import { TieredCache } from "@holdfast/cache/tiered";
import { Redis } from "ioredis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { findTool } from "../../../config/environment.js";
import { startCluster } from "../../../config/redis-cluster.js";
import { withCode } from "../../../config/testing.js";
import { clientModule, REDIS_CLIENTS } from "../../src/redis-clients.js";

const program = findTool("redis-server");
const require = createRequire(import.meta.url);
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
const ignore = () => {};
const KEYS = Array.from({ length: 60 }, (_, n) => `${n}`);

describe.skipIf(!program).each(REDIS_CLIENTS)("on a cluster, with $library $version", (client) => {
  let cluster;
  let spare;
  beforeAll(async () => {
    cluster = await startCluster(program, 3, ({ url }) => new Redis(url).on("error", ignore));
    spare = await cluster.addNode();
  });
  afterAll(() => cluster.remove());

  async function connect(options = {}) {
    const { host, port, url } = cluster.nodes[0].server;
    const library = require(clientModule(client));
    const connection =
      client.library === "ioredis"
        ? new library.Cluster([{ host, port }], { slotsRefreshTimeout: 60_000, ...options })
        : library.createCluster({ rootNodes: [{ url }] });
    connection.on("error", ignore);
    onTestFinished(async () => void (await (connection.destroy ?? connection.disconnect).call(connection)));
    await (client.library === "ioredis" ? connection.ping() : connection.connect());
    return connection;
  }

  function openCache(connection, store, options = {}) {
    const errors = [];
    const onError = (error) => errors.push(error);
    const cache = new TieredCache({
      store: redisStore(connection, store),
      localTtl: 600_000,
      timeout: 60_000,
      onError,
      ...options,
    });
    onTestFinished(() => cache.close());
    return Object.assign(cache, { errors });
  }

  const fill = (cache) => Promise.all(KEYS.map((key) => cache.set(key, "old")));
  const namesLeft = async (prefix) =>
    (await Promise.all(cluster.nodes.map(({ admin }) => admin.keys(`${prefix}*`)))).flat();

  /** Moves the keys of the slot of one name on `from`, and gives the function that completes the migration. */
  async function startMigration(name, from, to) {
    const slot = await from.admin.cluster("KEYSLOT", name);
    await to.admin.cluster("SETSLOT", slot, "IMPORTING", from.id);
    await from.admin.cluster("SETSLOT", slot, "MIGRATING", to.id);
    const names = await from.admin.cluster("GETKEYSINSLOT", slot, 1000);
    if (names.length > 0)
      await from.admin.migrate(to.server.host, to.server.port, "", 0, 60_000, "KEYS", ...names);
    return async () => {
      for (const { admin } of new Set([to, from, ...cluster.nodes]))
        await admin.cluster("SETSLOT", slot, "NODE", to.id);
      // A node that has not heard of the new epoch would lose the next migration to it.
      const epochOf = async ({ admin }) => /cluster_current_epoch:\d+/.exec(await admin.cluster("INFO"))[0];
      await eventually(async () =>
        expect(new Set(await Promise.all(cluster.nodes.map(epochOf))).size).toBe(1),
      );
    };
  }

  test.runIf(client.library === "ioredis")(
    "concurrent calls work with enableAutoPipelining, and keep their order",
    async () => {
      const cache = openCache(await connect({ enableAutoPipelining: true }), { prefix: "piped:" });
      await fill(cache);
      cache.clearLocal();
      const results = await Promise.all(KEYS.flatMap((key) => [cache.get(key), cache.delete(key)]));
      expect([results, await namesLeft("piped:"), cache.errors]).toEqual([
        KEYS.flatMap(() => ["old", true]),
        [],
        [],
      ]);
    },
  );

  test("commands for a master that has stopped stay bounded, and what it missed is removed afterwards", async () => {
    const connection = await connect();
    const cache = openCache(connection, { prefix: "dead:" }, { timeout: 300 });
    await eventually(() => fill(cache));
    const { server, admin } = cluster.nodes[1];
    const lostKey = (await admin.keys("dead:*"))[0].split(":").at(-1);
    await admin.config("RESETSTAT");
    server.pause();
    onTestFinished(() => server.resume());
    // A third of these go to that master. The others' answers keep the breaker closed.
    const reads = [];
    for (let round = 0; round < 600; round++) {
      for (let n = 0; n < 15; n++) reads.push(cache.get(`${round} ${n}`));
      await new Promise((resolve) => setTimeout(resolve, 4));
    }
    await Promise.all(reads);
    await expect(cache.set(lostKey, "new")).rejects.toThrow(/not answering/);
    server.resume();
    await eventually(async () => expect(await admin.exists(`dead:#v:${lostKey}`)).toBe(0));
    expect(Number(/cmdstat_get:calls=(\d+)/.exec(await admin.info("commandstats"))[1])).toBeLessThan(1500);
  });

  test("clear rejects while a slot migrates, and reaches a master that was added since the client connected", async () => {
    const [early, late] = [
      openCache(await connect(), { prefix: "moved:" }),
      openCache(await connect(), { prefix: "moved:" }),
    ];
    const elsewhere = openCache(await connect(), { prefix: "{elsewhere}:" });
    await fill(early);
    const [owner] = cluster.nodes;
    const [name] = await owner.admin.keys("moved:*");
    const finish = await startMigration(name, owner, spare);
    await expect(early.clear()).rejects.toThrow(withCode("ERR_STORE", "is migrating"));
    await elsewhere.clear();
    await finish();
    expect(await namesLeft("moved:")).toEqual([name]);
    await late.clear();
    expect(await namesLeft("moved:")).toEqual([]);
    await (await startMigration(name, spare, owner))();
  });

  test("a listener on a node that is removed from the cluster is noticed, and moves", async () => {
    const [owner] = cluster.nodes;
    const name = "b";
    await (await startMigration(name, owner, spare))();
    const connection = await connect();
    const listensOnSpare = async () => (await spare.admin.pubsub("NUMSUB", "left:#news"))[1] === 1;
    let cache;
    do {
      await cache?.close();
      cache = openCache(connection, { prefix: "left:", pingInterval: 100 });
      await cache.set("a", "old");
    } while (!(await listensOnSpare()));
    await (await startMigration(name, spare, owner))();

    // What `redis-cli --cluster del-node` does.
    for (const { admin, id } of cluster.nodes) if (id !== spare.id) await admin.cluster("FORGET", spare.id);
    await spare.admin.cluster("RESET", "SOFT");
    const writer = openCache(await connect(), { prefix: "left:" });
    for (const value of ["new", "newer"]) {
      await writer.set("a", value);
      await eventually(async () => expect([await cache.get("a"), cache.localSize]).toEqual([value, 1]));
    }
    expect([cache.errors[0], await listensOnSpare()]).toEqual([
      withCode("ERR_STORE", "listens to Redis is down"),
      false,
    ]);
  });
});
