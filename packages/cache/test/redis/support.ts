import { once } from "node:events";
import { connect as connectSocket, createServer } from "node:net";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { expect, onTestFinished, vi } from "vitest";
import { startRedis } from "../../../../tooling/config/redis-server.js";
import { findTool } from "../../../../tooling/config/testing.js";
import { redisStore } from "../../src/redis/index.js";
import { TieredCache } from "../../src/tiered/index.js";

export const program = findTool("redis-server");
export const boom = new Error("boom");

/** Longer than any test, so that only a message or a lease's end can explain what a test sees. */
export const NEVER = 600_000;

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });

const ignore = () => {};

/** Each connects to `address`, and disconnects when the test ends. */
export const clients = {
  async "node-redis"({ url }, options = {}) {
    const client = createClient({ url, socket: { reconnectStrategy: 20 }, ...options }).on("error", ignore);
    onTestFinished(() => client.destroy());
    return client.connect();
  },
  async ioredis({ host, port }, options = {}) {
    const client = new Redis({ host, port, retryStrategy: () => 20, disconnectTimeout: 0, ...options });
    onTestFinished(() => client.disconnect());
    await client.on("error", ignore).ping();
    return client;
  },
};

/** A server for one test, with a client by which to look at it. */
export async function newRedis(extraArgs = []) {
  const server = await startRedis(program, extraArgs);
  onTestFinished(() => server.remove());
  return { server, admin: await clients.ioredis(server, { maxRetriesPerRequest: null }) };
}

/** A cache that is closed when the test ends. Tests that expect a time limit to pass give a short one. */
export function openCache(client, { store = {}, ...options } = {}) {
  const errors = [];
  const cache = new TieredCache({
    store: redisStore(client, { prefix: "app:", leaseTtl: NEVER, pingInterval: NEVER, ...store }),
    timeout: NEVER,
    localTtl: NEVER,
    onError: (error) => errors.push(error),
    ...options,
  });
  onTestFinished(() => cache.close());
  return Object.assign(cache, { errors });
}

/** Waits until the cache keeps copies, which it does only while it listens. */
export async function untilListening(cache) {
  await eventually(async () => {
    const before = cache.stats().hits;
    await cache.set("listening?", 1);
    await cache.get("listening?");
    expect(cache.stats().hits).toBe(before + 1);
    await cache.delete("listening?");
  });
}

/** Waits until the cache has a copy of the key. */
export async function warm(cache, key, value) {
  await eventually(async () => {
    const before = cache.stats().hits;
    expect([await cache.get(key), cache.stats().hits]).toEqual([value, before + 1]);
  });
}

/** A loader that the test ends. */
export function gate() {
  const handle = { calls: [] };
  const result = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  handle.started = new Promise((resolve) => {
    handle.loader = (key, { signal }) => {
      handle.calls.push(key);
      handle.signal = signal;
      resolve();
      return result;
    };
  });
  return handle;
}

/** Stands between clients and a server, to do to their subscriptions what a network can. */
export async function newProxy(server) {
  const links = new Set();
  const proxy = { host: server.host, refusesSubscribers: false };
  const listener = createServer((near) => {
    const far = connectSocket(server.port, server.host);
    const link = {
      isSubscriber: false,
      isSilent: false,
      /** Replies that are held back, if any are. */
      held: undefined,
      release() {
        near.write(Buffer.concat(link.held ?? []));
        link.held = undefined;
      },
      cut() {
        near.destroy();
        far.destroy();
        links.delete(link);
      },
    };
    links.add(link);
    for (const socket of [near, far]) socket.setNoDelay().on("error", link.cut).on("close", link.cut);
    near.on("data", (data) => {
      link.isSubscriber ||= /\bsubscribe\b/i.test(data.toString());
      if (link.isSubscriber && proxy.refusesSubscribers) link.cut();
      else if (!link.isSilent) far.write(data);
    });
    far.on("data", (data) => {
      if (link.held) link.held.push(data);
      else if (!link.isSilent) near.write(data);
    });
  });
  await once(listener.listen(0, server.host), "listening");
  onTestFinished(() => {
    for (const link of links) link.cut();
    listener.close();
  });
  const subscribers = () => [...links].filter((link) => link.isSubscriber);
  const { port } = listener.address();
  return Object.assign(proxy, {
    port,
    url: `redis://${server.host}:${port}`,
    cutSubscribers() {
      for (const link of subscribers()) link.cut();
    },
    /** Holds back the replies to commands, but no message, until the result is called. */
    holdReplies() {
      const commanders = [...links].filter((link) => !link.isSubscriber);
      for (const link of commanders) link.held = [];
      const release = () => commanders.map((link) => link.release());
      return Object.assign(release, { count: () => commanders.flatMap((link) => link.held).length });
    },
    silenceSubscribers() {
      for (const link of subscribers()) link.isSilent = true;
    },
  });
}
