/**
 * A client of node-redis (`createClient` or `createCluster`) or of ioredis (`Redis` or `Cluster`). Only what all
 * their versions have in common is named here. `redisStore` checks the rest.
 */
export interface RedisClientLike {
  /** Makes a client with the same settings. */
  duplicate(...settings: never[]): unknown;
  /** Sends one command. */
  sendCommand(...command: never[]): unknown;
}

/** Turns values into text and back. `JSON`, superjson and devalue all have this shape. */
export interface RedisSerializer {
  /** Is never given `undefined`, which is stored without it. */
  stringify(value: unknown): string;
  /** If it throws, the record counts as damaged: that is reported, and the key is missing. */
  parse(text: string): unknown;
}

/** The settings of {@link redisStore}. Processes that share values must agree on `prefix` and `serializer`. */
export interface RedisStoreOptions {
  /** What the name of every key in Redis starts with, after the client's own `keyPrefix`. Default `"holdfast:"`. */
  prefix?: string | undefined;
  /** How values are stored. Default: `JSON`. */
  serializer?: RedisSerializer | undefined;
  /** Milliseconds for which others wait for a load before one of them takes over. Default 5,000. */
  leaseTtl?: number | undefined;
  /** Milliseconds between pings of the listening connection. It counts as lost after four of silence. Default 500. */
  pingInterval?: number | undefined;
  /** Milliseconds for which to trust a copy that is made while the listening connection is down. Default 0. */
  offlineTtl?: number | undefined;
}

export type RedisSettings = {
  readonly [Name in keyof RedisStoreOptions]-?: NonNullable<RedisStoreOptions[Name]>;
};
