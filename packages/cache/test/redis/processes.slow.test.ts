import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { eventually, NEVER, newRedis, program } from "./support.js";

/** Starts processes that share a Redis and a source of truth. Every other one uses node-redis. */
async function startService(count, storeOptions = { leaseTtl: NEVER }, cacheOptions = () => ({})) {
  const { server, admin } = await newRedis();
  const folder = mkdtempSync(join(tmpdir(), "holdfast-truth-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const workers = Array.from({ length: count }, (_, index) =>
    startWorker([
      index % 2 ? "node-redis" : "ioredis",
      server.port,
      folder,
      JSON.stringify(storeOptions),
      JSON.stringify(cacheOptions(index)),
    ]),
  );
  await Promise.all(workers.map((worker) => worker.call("ready")));
  return { server, admin, workers };
}

function startWorker(args) {
  const child = fork(new URL("./worker.js", import.meta.url), args, { execArgv: [] });
  const exited = once(child, "exit");
  const kill = () => child.kill("SIGKILL") && exited;
  onTestFinished(kill);
  const pending = [];
  child.on("message", ({ id, result, error }) =>
    error ? pending[id].reject(error) : pending[id].resolve(result),
  );
  const call = (name, ...args) =>
    new Promise((resolve, reject) => {
      child.send({ id: pending.push({ resolve, reject }) - 1, name, args });
      exited.then(() => reject(new Error(`The worker ended during ${name}.`)));
    });
  return { child, exited, kill, call };
}

describe.skipIf(!program)("real processes", () => {
  test("four, with 200 callers each, load a cold key once, and hear of its change", async () => {
    const { workers } = await startService(4);
    const results = await Promise.all(workers.map((worker) => worker.call("stampede", "cold", 200)));
    expect(results.map(({ loads }) => loads).sort()).toEqual([0, 0, 0, 1]);
    expect(new Set(results.flatMap(({ values }) => values)).size).toBe(1);
    await workers[0].call("set", "cold", "new");
    for (const worker of workers)
      await eventually(async () => expect(await worker.call("get", "cold")).toBe("new"));
  });

  test("when the holder of a lease is frozen or killed, another takes over", async () => {
    const { workers } = await startService(2, { leaseTtl: 300 });
    const [holder, other] = workers;
    await holder.call("hang", "a");
    holder.child.kill("SIGSTOP");
    expect(await other.call("fetch", "a", "after a freeze")).toBe("after a freeze");
    holder.child.kill("SIGCONT");
    await holder.call("hang", "b");
    const waiting = other.call("fetch", "b", "after a kill");
    await holder.kill();
    expect(await waiting).toBe("after a kill");
  });

  test.each(["up", "down"])(
    "a cache that is never closed keeps no process alive while Redis is %s",
    async (state) => {
      const { server, workers } = await startService(2);
      for (const [index, worker] of workers.entries()) await worker.call("hang", `key ${index}`);
      if (state === "down") await server.kill();
      for (const { child } of workers) child.disconnect();
      for (const { exited } of workers) expect(await exited).toEqual([0, null]);
    },
  );

  // Two of them wait for a reload and fall back if it fails, and two never wait.
  const staleOptions = (index) => ({
    refreshAfter: 5,
    retryAfter: 3,
    ...(index < 2 && { staleWhileRevalidate: 0, staleOnError: true }),
  });

  test.each([
    ["never go stale", () => ({})],
    ["go stale at once", staleOptions],
  ])(
    "four whose values %s agree with the truth, in spite of failures, pauses and cut connections",
    async (_, options) => {
      const { admin, workers } = await startService(4, { leaseTtl: NEVER }, options);
      // The letter is the key's tag. The digit is the one process that changes it, so that its sets are in order.
      const keys = ["a", "b", "c"].flatMap((letter) => workers.map((_, index) => `${letter}${index}`));
      const timing = { delay: fc.nat(8), pause: fc.nat(2), block: fc.constantFrom(...Array(14).fill(0), 15) };
      const stepOf = (index) =>
        fc.oneof(
          {
            weight: 12,
            arbitrary: fc.record({
              action: fc.constantFrom("fetch", "fetch", "fetch", "fetchAll", "refresh", "get"),
              key: fc.constantFrom(...keys),
              keys: fc.shuffledSubarray(keys),
              fails: fc.constantFrom(false, false, true),
              ...timing,
            }),
          },
          {
            weight: 6,
            arbitrary: fc.record({
              action: fc.constantFrom(
                "set",
                "set",
                "set",
                "delete",
                "delete",
                "delete",
                "deleteTag",
                "deleteTag",
                "clear",
              ),
              key: fc.constantFrom(...keys.filter((key) => key.endsWith(index))),
              ...timing,
            }),
          },
        );
      // Short rounds, since only the last changes before a check can leave a value stale.
      const round = fc.tuple(
        ...workers.map((_, index) => fc.array(stepOf(index), { minLength: 4, maxLength: 12 })),
      );
      const cutAfter = fc.option(fc.nat(10), { freq: 2 });

      for (const [number, [scripts, cut]] of fc.sample(fc.tuple(round, cutAfter), 20).entries()) {
        const cutting =
          cut !== null && number % 4 === 0 && sleep(cut).then(() => admin.client("KILL", "TYPE", "pubsub"));
        const playing = Promise.all(workers.map((worker, index) => worker.call("play", scripts[index])));
        const [tooOld] = await Promise.all([playing, cutting]);
        expect({ number, tooOld: tooOld.flat() }).toEqual({ number, tooOld: [] });
        // Copies are trusted for longer than this waits, so a stale one fails the test.
        for (const check of ["wrongValues", "disagreements"]) {
          await eventually(async () => {
            const wrong = await Promise.all(workers.map((worker) => worker.call(check, keys)));
            expect({ number, wrong: wrong.flat() }).toEqual({ number, wrong: [] });
          });
        }
      }
    },
  );
});
