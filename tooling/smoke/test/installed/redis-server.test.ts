// Scenarios on one Redis that need another process, a failover or a large database.
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { redisStore } from "@holdfast/cache/redis";
import { TieredCache } from "@holdfast/cache/tiered";
import KeyvRedis from "@keyv/redis";
import { Redis } from "ioredis";
import { Keyv } from "keyv";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { findTool } from "../../../config/environment.js";
import { startRedis } from "../../../config/redis-server.js";
import { clientModule, REDIS_CLIENTS } from "../../src/redis-clients.js";
import { run, temporaryFolder, writeFiles } from "../../src/shell.js";

const program = findTool("redis-server");
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
const ignore = () => {};

async function newRedis(args = [], launcher = program) {
  const server = await startRedis(launcher, args);
  const admin = new Redis(server.url, { enableReadyCheck: false }).on("error", ignore);
  onTestFinished(() => {
    admin.disconnect();
    return server.remove();
  });
  return { server, admin };
}

describe.skipIf(!program)("on a real Redis", () => {
  test.each(REDIS_CLIENTS.filter(({ library }) => library === "redis"))(
    "node-redis $version with a pingInterval of its own lets the process end",
    async (client) => {
      const { server } = await newRedis();
      const script = `
        const { redisStore } = require("@holdfast/cache/redis");
        const { TieredCache } = require("@holdfast/cache/tiered");
        const client = require(${JSON.stringify(clientModule(client))}).createClient({ url: "${server.url}", pingInterval: 60_000 });
        setTimeout(() => process.exit(1), 20_000).unref();
        client.connect().then(async () => {
          const cache = new TieredCache({ store: redisStore(client), timeout: 60_000 });
          await cache.set("a", 1);
          console.log(cache.localSize);
          await client.disconnect();
        });`;
      expect(run(import.meta.dirname, process.execPath, ["--input-type=commonjs", "-e", script])).toBe("1\n");
    },
  );

  test("a Keyv clear beside a million other keys erases no later write", async () => {
    const { server, admin } = await newRedis(["--enable-debug-command", "local"]);
    await admin.debug("POPULATE", 1_000_000, "other");
    const store = new Keyv(new KeyvRedis(server.url), { namespace: "app" });
    onTestFinished(() => store.disconnect());
    const cache = new TieredCache({ store, timeout: 200, onError: ignore });
    await eventually(() => cache.set("old", 1));

    const keyvClear = vi.spyOn(store, "clear");
    await cache.clear().catch(ignore);
    const keys = Array.from({ length: 200 }, (_, n) => `new ${n}`);
    await Promise.all(keys.map((key) => cache.set(key, 1)));
    await keyvClear.mock.results[0].value;
    await eventually(async () =>
      expect(await store.get(["old", ...keys])).toEqual([undefined, ...keys.map(() => 1)]),
    );
    expect(await admin.dbsize()).toBe(1_000_200);
  });

  test("ioredis with failoverDetector leaves the old master while that still takes itself for the master", async () => {
    const master = await newRedis(["--repl-diskless-sync-delay", "0"]);
    const replica = await newRedis(["--replicaof", master.server.host, `${master.server.port}`]);
    await eventually(async () =>
      expect(await replica.admin.info("replication")).toContain("master_link_status:up"),
    );
    const folder = writeFiles(temporaryFolder(), {
      "sentinel.conf": `sentinel monitor main ${master.server.host} ${master.server.port} 1\n`,
      // The file must be the first argument, and a Sentinel does not log that it is ready.
      sentinel: `#!/bin/sh\necho "Ready to accept connections"\nexec "${program}" "$(dirname "$0")/sentinel.conf" --sentinel "$@"\n`,
    });
    chmodSync(join(folder, "sentinel"), 0o755);
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    const sentinel = await newRedis([], join(folder, "sentinel"));

    const { host, port } = sentinel.server;
    const client = new Redis({ sentinels: [{ host, port }], name: "main", failoverDetector: true }).on(
      "error",
      ignore,
    );
    const open = (redis) => new TieredCache({ store: redisStore(redis), localTtl: 600_000, onError: ignore });
    const cache = open(client);
    onTestFinished(() => cache.close().then(() => client.disconnect()));
    await eventually(() => cache.set("a", "old"));

    // The old master is normally made a replica some 10 seconds later, which would hide the fault.
    await master.admin.acl("SETUSER", "default", "-slaveof", "-replicaof", "-client|kill");
    await eventually(() => sentinel.admin.call("SENTINEL", "FAILOVER", "main"));
    await eventually(async () => expect((await replica.admin.role())[0]).toBe("master"));
    const writer = open(replica.admin);
    onTestFinished(() => writer.close());
    for (const value of ["new", "newer"]) {
      await eventually(() => writer.set("a", value));
      await eventually(async () => expect([await cache.get("a"), cache.localSize]).toEqual([value, 1]));
    }
    expect((await master.admin.role())[0]).toBe("master");
  });
});
