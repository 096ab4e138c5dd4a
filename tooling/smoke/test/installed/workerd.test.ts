// Cloudflare's runtime, where the requests of one isolate share a cache but not their timers and I/O.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { installedProject } from "../../src/on-demand.js";
import { temporaryFolder, writeFiles } from "../../src/shell.js";

const WORKERD_VERSION = "1.20261211.1";

/** The worker listens on loopback, and may connect to nothing. */
const configFor = (date: string): string => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "${date}")),
      (name = "internet", network = (allow = [])),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`;

// The first date has no WeakRef.
describe.each(["2025-04-01", "2026-12-01"])("in workerd, with the compatibility date %s", (date) => {
  let origin: string;

  beforeAll(async () => {
    const program = createRequire(join(installedProject({ workerd: WORKERD_VERSION }), "index.js"))(
      "workerd",
    ).default;
    const directory = writeFiles(temporaryFolder(), { "config.capnp": configFor(date) });
    const worker = fileURLToPath(new URL("../frameworks/worker.js", import.meta.url));
    buildSync({ entryPoints: [worker], bundle: true, format: "esm", outfile: join(directory, "worker.js") });
    const child = spawn(program, ["serve", "config.capnp", "--control-fd=3"], {
      cwd: directory,
      // It warns of each load that a test abandons.
      stdio: ["ignore", "ignore", "ignore", "pipe"],
    });
    const exited = once(child, "exit");
    const [message] = await Promise.race([once(child.stdio[3]!, "data"), exited]);
    if (typeof message === "number") throw new Error(`workerd could not start the worker in ${directory}.`);
    origin = `http://127.0.0.1:${JSON.parse(message).port}`;
    return async () => {
      child.kill();
      await exited;
      rmSync(directory, { recursive: true, force: true });
    };
  });

  async function request(path: string): Promise<string> {
    const response = await fetch(`${origin}/${path}`, { signal: AbortSignal.timeout(30_000) });
    return response.ok ? response.text() : `${response.status} ${await response.text()}`;
  }

  test.each(["fetch", "signal", "loadTimeout", "fetchAll", "batched", "memoize", "tiered", "slowStore"])(
    "two requests share one load: %s",
    async (kind) => {
      expect(await Promise.all([request(`share/${kind}`), request(`share/${kind}`)])).toEqual(["1", "1"]);
    },
  );

  test.each(["fetch", "signal", "loadTimeout", "fetchAll", "batched", "memoize", "tiered"])(
    "a load that ended with its request is started anew: %s",
    async (kind) => {
      expect([await request(`abandon/${kind}`), await request(`rejoin/${kind}`)]).toEqual(["left", "2"]);
    },
  );

  test("a read of the store that ended with its request is made anew", async () => {
    expect([await request("abandon/slowStore"), await request("rejoin/slowStore")]).toEqual(["left", "1"]);
  });

  test("three requests write one key", async () => {
    expect(await Promise.all([1, 2, 3].map((value) => request(`write/${value}`)))).toEqual([
      "true",
      "true",
      "true",
    ]);
  });

  test("writes that ended with their request neither hide the store nor block their key", async () => {
    await request("abandonWrites");
    await vi.waitFor(async () => expect(await request("readAbandoned")).toBe("undefined"), {
      timeout: 30_000,
    });
    expect([await request("rewriteAbandoned"), await request("readAbandoned")]).toEqual(["undefined", "new"]);
  });

  test("a ttl works, and has run out for a value that was set while the clock stood at zero", async () => {
    expect(await request("ttl")).toBe('["lasting"]');
  });

  test("a background reload needs waitUntil, and one that was cut off does not block the next", async () => {
    expect(await request("reload/plain")).toBe("1");
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(await request("reload/plain")).toBe("1");
    const isReloaded = async () => expect(Number(await request("reload/waitUntil"))).toBeGreaterThan(2);
    await vi.waitFor(isReloaded, { timeout: 30_000, interval: 150 });
  });

  test("two requests take turns on a LockMap", async () => {
    expect((await Promise.all([request("lock"), request("lock")])).sort()).toEqual(["1", "2"]);
  });
});
