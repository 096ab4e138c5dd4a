import type { Client, Server, Subscriber } from "./client.js";

/** A `Redis` or a `Cluster` of ioredis 5 or 6. */
export interface Ioredis {
  readonly isCluster?: boolean;
  readonly options: { readonly keyPrefix?: unknown; readonly scaleReads?: unknown };
  readonly stream?: { unref?(): void };
  call(command: string, args: readonly string[]): Promise<unknown>;
  get(key: string): Promise<string | null>;
  mget(keys: string[]): Promise<(string | null)[]>;
  eval(args: readonly string[]): Promise<unknown>;
  nodes(role: "master"): Ioredis[];
  duplicate(overrides: object): Ioredis;
  connect(): Promise<unknown>;
  disconnect(): void;
  subscribe(channel: string): Promise<unknown>;
  ping(): Promise<unknown>;
  on(event: string, listener: (...details: never[]) => void): unknown;
}

const SUBSCRIBER_OPTIONS = {
  lazyConnect: true,
  retryStrategy: () => null,
  sentinelRetryStrategy: () => null,
  maintNotifications: "disabled",
  enableAutoPipelining: false,
  // Otherwise a timer holds the process for two seconds after a dead connection is closed.
  disconnectTimeout: 0,
};

/** Where a cluster sends reads to its replicas, it still sends a script to the master. */
const GET_BY_SCRIPT = "return redis.call('GET', KEYS[1])";

export function adaptIoredis(client: Ioredis): Client {
  const keyPrefix = String(client.options.keyPrefix ?? "");
  // ioredis adds its prefix itself.
  const unprefix = (key: string): string => key.slice(keyPrefix.length);
  const evaluate: Client["evaluate"] = (script, keys, args) =>
    client.eval([script, String(keys.length), ...keys.map(unprefix), ...args]);
  const readsReplicas = (client.options.scaleReads ?? "master") !== "master";
  return {
    keyPrefix,
    isCluster: client.isCluster === true,
    get: (key) =>
      readsReplicas
        ? (evaluate(GET_BY_SCRIPT, [key], []) as Promise<string | null>)
        : client.get(unprefix(key)),
    getMany: client.isCluster ? undefined : (keys) => client.mget(keys.map(unprefix)),
    evaluate,
    async servers() {
      if (!client.isCluster) return [toServer(client)];
      // A cluster knows its nodes once it can answer.
      if (client.nodes("master").length === 0) await client.ping();
      return client.nodes("master").map(toServer);
    },
  };
}

function toServer(node: Ioredis): Server {
  return {
    send: (command, args) => node.call(command, args),
    newSubscriber: async () => toSubscriber(node.duplicate(SUBSCRIBER_OPTIONS)),
  };
}

function toSubscriber(connection: Ioredis): Subscriber {
  return {
    async listen(channel, onMessage, onLost) {
      connection.on("error", onLost);
      connection.on("close", () => onLost(new Error("The connection was closed.")));
      connection.on("connect", () => connection.stream?.unref?.());
      connection.on("message", (_channel: string, text: string) => onMessage(text));
      await connection.connect();
      await connection.subscribe(channel);
    },
    ping: () => connection.ping(),
    close: () => connection.disconnect(),
  };
}
