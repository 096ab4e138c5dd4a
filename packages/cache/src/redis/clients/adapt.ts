import { codedError } from "@holdfast/writer/internal";
import type { Client } from "./client.js";
import { adaptIoredis, type Ioredis } from "./ioredis.js";
import {
  adaptNodeRedis,
  adaptNodeRedisCluster,
  type NodeRedis,
  type NodeRedisCluster,
} from "./node-redis.js";

export function adaptClient(client: unknown): Client {
  const has = (method: string): boolean =>
    typeof (client as Record<string, unknown> | null)?.[method] === "function";

  if (!has("duplicate") || !has("sendCommand")) {
    throw notAClient(has("then") ? "a promise. Await it first" : describeKind(client));
  }
  if (has("call") && has("defineCommand")) return adaptIoredis(client as Ioredis);
  if (has("nodeClient")) return adaptNodeRedisCluster(client as NodeRedisCluster);
  // It moves its subscriptions to another server unseen, so messages could be missed.
  if (has("getSentinelNode")) throw notAClient("one from createSentinel. For Sentinel, use ioredis");
  if ((client as NodeRedis).options?.legacyMode) throw notAClient("one in legacyMode");
  return adaptNodeRedis(client as NodeRedis);
}

function notAClient(actual: string): Error {
  const message = `client must be a client or a cluster of node-redis or ioredis, but got ${actual}.`;
  return codedError("ERR_INVALID_ARGUMENT", message, TypeError);
}

/** Leaves the value itself out, since a URL or a client's options may hold a password. */
function describeKind(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  return typeof value === "object"
    ? `an instance of ${value.constructor?.name ?? "Object"}`
    : `a ${typeof value}`;
}
