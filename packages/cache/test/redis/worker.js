// One process of a service, against the built package: `worker.js <library> <port> <folder> <store options> <cache options>`.
// The source of truth is a file for each key in <folder>, which grows by a byte with each change.
import { appendFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { redisStore } from "@holdfast/cache/redis";
import { TieredCache } from "@holdfast/cache/tiered";

const [library, port, folder, storeOptions, cacheOptions] = process.argv.slice(2);
const address = { host: "127.0.0.1", port: Number(port) };
const ignore = () => {};

async function connect() {
  if (library === "ioredis") return new (await import("ioredis")).Redis(address).on("error", ignore);
  return (await import("redis")).createClient({ socket: address }).on("error", ignore).connect();
}

const client = await connect();
const store = redisStore(client, JSON.parse(storeOptions));
const cache = new TieredCache({
  store,
  localTtl: 600_000,
  timeout: 60_000,
  onError: ignore,
  ...JSON.parse(cacheOptions),
});

const truthOf = (key) => statSync(join(folder, key), { throwIfNoEntry: false })?.size ?? 0;
const change = (key) => appendFileSync(join(folder, key), "x");
const tags = (key) => [key[0]];

const upstreamDown = new Error("The upstream is down.");

async function load(keys, delay, fails) {
  const pairs = keys.map((key) => [key, truthOf(key)]);
  await sleep(delay);
  if (fails) throw upstreamDown;
  return pairs;
}

const blockEventLoop = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);

/** For each key, the version after this process's last change that has resolved. It must never see an older one. */
const floors = new Map();

/** Gives the values that are older than their floors were when the call began. */
async function tooOld(call) {
  const before = new Map(floors);
  const pairs = await call().catch((error) => (error === upstreamDown ? [] : Promise.reject(error)));
  return [...pairs].filter(([key, value]) => value < before.get(key));
}

const commands = {
  ready: () => cache.has("ready"),
  get: (key) => cache.get(key),
  set: (key, value) => cache.set(key, value),
  fetch: (key, value) => cache.fetch(key, () => value),
  hang(key) {
    return new Promise((started) => {
      cache.fetch(key, () => new Promise(() => started()));
    });
  },
  async stampede(key, callers) {
    let loads = 0;
    const loader = () => sleep(50, `${process.pid} ${++loads}`);
    return {
      values: await Promise.all(Array.from({ length: callers }, () => cache.fetch(key, loader))),
      loads,
    };
  },
  async play(steps) {
    const reads = [];
    for (const { action, key, keys, delay, fails, pause, block } of steps) {
      const loadOne = async () => (await load([key], delay, fails))[0][1];
      if (action === "fetch" || action === "refresh") {
        reads.push(tooOld(async () => [[key, await cache[action](key, loadOne, { tags })]]));
      } else if (action === "fetchAll") {
        reads.push(tooOld(() => cache.fetchAll(keys, (all) => load(all, delay, fails), { tags })));
      } else if (action === "get") {
        reads.push(tooOld(async () => [[key, await cache.get(key)]]));
      } else {
        change(key);
        if (action === "set") await cache.set(key, truthOf(key), { tags: tags(key) });
        else if (action === "delete") await cache.delete(key);
        else if (action === "deleteTag") await cache.deleteTag(tags(key)[0]);
        else await cache.clear();
        floors.set(key, truthOf(key));
      }
      if (block > 0) blockEventLoop(block);
      if (pause > 0) await sleep(pause);
    }
    return (await Promise.all(reads)).flat();
  },
  /** The keys whose value, if they have one, is not the truth. It loads nothing, so no reload can hide a wrong one. */
  async wrongValues(keys) {
    const values = await Promise.all(keys.map((key) => cache.get(key)));
    return keys.filter((key, index) => values[index] !== undefined && values[index] !== truthOf(key));
  },
  /** The keys on which the cache and the truth differ. */
  async disagreements(keys) {
    const cached = await cache.fetchAll(keys, (all) => load(all, 0), { tags });
    return keys.filter((key) => cached.get(key) !== truthOf(key));
  },
};

process.on("message", async ({ id, name, args }) => {
  try {
    process.send({ id, result: await commands[name](...args) });
  } catch (error) {
    process.send({ id, error: String(error?.stack) });
  }
});

// The cache is left open on purpose: nothing of it may keep the process alive.
process.on("disconnect", () => (library === "ioredis" ? client.disconnect() : client.destroy()));
