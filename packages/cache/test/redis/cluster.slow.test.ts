import { Cluster, Redis } from "ioredis";
import { createCluster } from "redis";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startCluster } from "../../../../tooling/config/redis-cluster.js";
import { hashSlot } from "../../src/redis/cluster/slots.js";
import { testContract } from "./contract.js";
import { eventually, openCache, program, untilListening, warm } from "./support.js";

describe.skipIf(!program)("on a cluster of three nodes", () => {
  let nodes;

  beforeAll(async () => {
    const cluster = await startCluster(program, 3, ({ url }) => new Redis(url));
    nodes = cluster.nodes;
    return cluster.remove;
  });

  test("hashSlot agrees with Redis", async () => {
    const names = ["", "a", "é😀", "{a}b", "b{a}", "{}a", "{a", "a}{b}", "{{a}}", "{}{a}", "app:#v:12345"];
    expect(names.map(hashSlot)).toEqual(
      await Promise.all(names.map((name) => nodes[0].admin.cluster("KEYSLOT", name))),
    );
  });

  const clusters = {
    async "node-redis"(options = {}) {
      const cluster = createCluster({ rootNodes: [{ url: nodes[0].server.url }], ...options });
      onTestFinished(() => cluster.destroy());
      return cluster.connect();
    },
    // As is usual with ioredis, it is not waited for.
    async ioredis(options = {}) {
      const { host, port } = nodes[0].server;
      const cluster = new Cluster([{ host, port }], { slotsRefreshTimeout: 60_000, ...options });
      onTestFinished(() => cluster.disconnect());
      return cluster;
    },
  };

  describe.each([
    ["node-redis", { keyPrefix: "own:" }],
    ["ioredis", { keyPrefix: "own:", enableAutoPipelining: true }],
    ["ioredis", { scaleReads: "all" }],
  ])("%s %j", (library, options) => testContract(() => clusters[library](options)));

  describe.each(Object.keys(clusters))("%s", (library) => {
    const nodesUsed = async (pattern) =>
      (await Promise.all(nodes.map(({ admin }) => admin.keys(pattern)))).filter((keys) => keys.length).length;

    test.each([
      ["spread:", 3],
      ["{together}:", 1],
    ])("the prefix %s uses %i nodes, and clear reaches them", async (prefix, expected) => {
      const cache = openCache(await clusters[library](), { store: { prefix } });
      const keys = Array.from({ length: 30 }, (_, n) => `${n}`);
      await cache.fetchAll(keys, (missing) => missing.map((key) => [key, key]), { tags: ["t"] });
      expect(await nodesUsed(`${prefix}*`)).toBe(expected);
      await cache.clear();
      expect([await nodesUsed(`${prefix}*`), cache.errors]).toEqual([0, []]);
    });

    test("a write that is answered after its timeout and a later write removes the key", async () => {
      const store = { prefix: `late ${library}:` };
      const cache = openCache(await clusters[library](), { store, timeout: 100 });
      await untilListening(cache);
      for (const { server } of nodes) server.pause();
      await cache.set("a", "first").catch(() => {});
      const second = cache.set("a", "second").catch(() => {});
      for (const { server } of nodes) server.resume();
      await second;
      await untilListening(cache);
      await eventually(async () => expect(await nodesUsed(`${store.prefix}#v:a`)).toBe(0));
    });

    test("a cut listening connection is noticed, and opened again", async () => {
      const store = { prefix: `cut ${library}:` };
      const [one, two] = [
        openCache(await clusters[library](), { store }),
        openCache(await clusters[library](), { store }),
      ];
      await one.set("a", "old");
      await warm(two, "a", "old");
      for (const { admin } of nodes) await admin.client("KILL", "TYPE", "pubsub");
      await eventually(() => expect(two.localSize).toBe(0));
      await untilListening(two);
      await warm(two, "a", "old");
      await one.set("a", "new");
      await eventually(async () => expect(await two.get("a")).toBe("new"));
    });
  });
});
