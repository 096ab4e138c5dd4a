// One process of a service, against the built package: `worker.js <library> <port> <folder> <store options>`.
// The source of truth is a file for each key in <folder>, which grows by a byte with each change.
import { appendFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { redisStore } from "@holdfast/cache/redis";
import { TieredCache } from "@holdfast/cache/tiered";

const [library, port, folder, storeOptions] = process.argv.slice(2);
const address = { host: "127.0.0.1", port: Number(port) };
const ignore = () => {};

async function connect() {
  if (library === "ioredis") return new (await import("ioredis")).Redis(address).on("error", ignore);
  return (await import("redis")).createClient({ socket: address }).on("error", ignore).connect();
}

const client = await connect();
const store = redisStore(client, JSON.parse(storeOptions));
const cache = new TieredCache({ store, localTtl: 600_000, timeout: 60_000, onError: ignore });

const truthOf = (key) => statSync(join(folder, key), { throwIfNoEntry: false })?.size ?? 0;
const change = (key) => appendFileSync(join(folder, key), "x");
const tags = (key) => [key[0]];

async function load(keys, delay) {
  const pairs = keys.map((key) => [key, truthOf(key)]);
  await sleep(delay);
  return pairs;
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
    const fetches = [];
    for (const { action, key, keys, delay, pause } of steps) {
      if (action === "fetch")
        fetches.push(cache.fetch(key, async () => (await load([key], delay))[0][1], { tags }));
      else if (action === "fetchAll") fetches.push(cache.fetchAll(keys, (all) => load(all, delay), { tags }));
      else if (action === "get") fetches.push(cache.get(key));
      else {
        change(key);
        if (action === "set") await cache.set(key, truthOf(key), { tags: tags(key) });
        else if (action === "delete") await cache.delete(key);
        else if (action === "deleteTag") await cache.deleteTag(tags(key)[0]);
        else await cache.clear();
      }
      if (pause > 0) await sleep(pause);
    }
    await Promise.all(fetches);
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
