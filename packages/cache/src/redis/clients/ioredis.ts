import type { Client, Server, Subscriber } from "./client.js";

/** A `Redis` or a `Cluster` of ioredis 5 or 6. */
export interface Ioredis {
  readonly isCluster?: boolean;
  readonly options: {
    readonly keyPrefix?: unknown;
    readonly scaleReads?: unknown;
    readonly enableAutoPipelining?: unknown;
  };
  /** Of a cluster: the addresses of each slot's nodes, the master first. */
  readonly slots?: readonly (readonly string[] | undefined)[];
  readonly stream?: { unref?(): void };
  call(command: string, args: readonly string[]): Promise<unknown>;
  get(key: string): Promise<string | null>;
  mget(keys: string[]): Promise<(string | null)[]>;
  eval(args: readonly string[]): Promise<unknown>;
  createBuiltinCommand(name: string): { string: unknown };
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
  const commands = client.isCluster && client.options.enableAutoPipelining ? unpipelined(client) : client;
  const evaluate: Client["evaluate"] = (script, keys, args) =>
    commands.eval([script, String(keys.length), ...keys.map(unprefix), ...args]);
  const readsReplicas = (client.options.scaleReads ?? "master") !== "master";
  return {
    keyPrefix,
    isCluster: client.isCluster === true,
    get: (key) =>
      readsReplicas
        ? (evaluate(GET_BY_SCRIPT, [key], []) as Promise<string | null>)
        : commands.get(unprefix(key)),
    getMany: client.isCluster ? undefined : (keys) => client.mget(keys.map(unprefix)),
    evaluate,
    masterOfSlot: client.isCluster ? (slot) => client.slots?.[slot]?.[0] : undefined,
    async servers() {
      if (!client.isCluster) return [toServer(client)];
      // A cluster knows its nodes once it can answer.
      if (client.nodes("master").length === 0) await client.ping();
      return client.nodes("master").map(toServer);
    },
  };
}

/**
 * The commands, sent past a cluster's automatic pipelines. ioredis 5.10 picks a script's pipeline by its text, not its
 * key, and then fails the pipeline for spanning nodes. GET goes the same way, or a later script would overtake it.
 */
function unpipelined(client: Ioredis): Pick<Ioredis, "get" | "eval"> {
  const get = client.createBuiltinCommand("get").string as Ioredis["get"];
  const evaluate = client.createBuiltinCommand("eval").string as Ioredis["eval"];
  return { get: get.bind(client), eval: evaluate.bind(client) };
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
