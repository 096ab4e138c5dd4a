import { ignore } from "../../tiered/errors.js";
import type { Client, Server, Subscriber } from "./client.js";

/** What `createClient` of node-redis 4, 5 or 6 gives. */
export interface NodeRedis {
  readonly options?: {
    readonly socket?: object;
    readonly keyPrefix?: unknown;
    readonly legacyMode?: boolean;
  };
  sendCommand(args: readonly string[], options: object): Promise<unknown>;
  duplicate(overrides: object): NodeRedis;
  connect(): Promise<unknown>;
  /** From version 5 on. */
  destroy?(): void;
  disconnect(): Promise<unknown>;
  subscribe(channel: string, listener: (text: string) => void): Promise<unknown>;
  ping(): Promise<unknown>;
  unref(): void;
  on(event: string, listener: (cause: unknown) => void): unknown;
}

/** What `createCluster` gives. */
export interface NodeRedisCluster {
  /** A cluster has no public way to read its options. */
  readonly _keyPrefix?: unknown;
  readonly masters: readonly unknown[];
  readonly slots: readonly ({ readonly master: { readonly address: string } } | undefined)[];
  nodeClient(node: unknown): NodeRedis | Promise<NodeRedis>;
  sendCommand(
    firstKey: string,
    isReadonly: boolean,
    args: readonly string[],
    options: object,
  ): Promise<unknown>;
}

/** Replies are to be strings, whatever the user has mapped them to. */
const PLAIN_REPLIES = { typeMapping: {} };

const SUBSCRIBER_OPTIONS = {
  clientSideCache: undefined,
  maintNotifications: "disabled",
  // The client's own timer for pings would keep the process alive.
  pingInterval: undefined,
};

export function adaptNodeRedis(client: NodeRedis): Client {
  return {
    keyPrefix: String(client.options?.keyPrefix ?? ""),
    isCluster: false,
    get: (key) => client.sendCommand(["GET", key], PLAIN_REPLIES) as Promise<string | null>,
    getMany: (keys) => client.sendCommand(["MGET", ...keys], PLAIN_REPLIES) as Promise<(string | null)[]>,
    evaluate: (script, keys, args) => client.sendCommand(toEval(script, keys, args), PLAIN_REPLIES),
    servers: async () => [toServer(() => client)],
  };
}

export function adaptNodeRedisCluster(cluster: NodeRedisCluster): Client {
  return {
    keyPrefix: String(cluster._keyPrefix ?? ""),
    isCluster: true,
    get: (key) => cluster.sendCommand(key, false, ["GET", key], PLAIN_REPLIES) as Promise<string | null>,
    evaluate: (script, keys, args) =>
      cluster.sendCommand(keys[0]!, false, toEval(script, keys, args), PLAIN_REPLIES),
    masterOfSlot: (slot) => cluster.slots[slot]?.master.address,
    servers: async () => cluster.masters.map((master) => toServer(() => cluster.nodeClient(master))),
  };
}

function toEval(script: string, keys: readonly string[], args: readonly string[]): string[] {
  return ["EVAL", script, String(keys.length), ...keys, ...args];
}

function toServer(getClient: () => NodeRedis | Promise<NodeRedis>): Server {
  return {
    send: async (command, args) => (await getClient()).sendCommand([command, ...args], PLAIN_REPLIES),
    async newSubscriber() {
      const client = await getClient();
      const socket = { ...client.options?.socket, reconnectStrategy: false };
      return toSubscriber(client.duplicate({ ...SUBSCRIBER_OPTIONS, socket }));
    },
  };
}

function toSubscriber(connection: NodeRedis): Subscriber {
  let hasSocket = false;
  let isClosed = false;

  // It throws if the connection has closed by itself.
  const destroy = async (): Promise<unknown> =>
    connection.destroy ? connection.destroy() : connection.disconnect();

  return {
    async listen(channel, onMessage, onLost) {
      connection.on("error", onLost);
      connection.on("connect", () => {
        hasSocket = true;
        // Version 4 has yet to queue its handshake, and would leave that as an unhandled rejection.
        if (isClosed) Promise.resolve().then(destroy).catch(ignore);
      });
      connection.unref();
      await connection.connect();
      await connection.subscribe(channel, (text) => onMessage(text));
    },
    ping: () => connection.ping(),
    close() {
      isClosed = true;
      // Before version 6, a socket that is still connecting would survive this.
      if (hasSocket) destroy().catch(ignore);
    },
  };
}
