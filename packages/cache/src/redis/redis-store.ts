import {
  checkStrictOptions,
  FUNCTION,
  NON_NEGATIVE,
  type OptionRules,
  POSITIVE,
  type Rule,
  STRING,
} from "@holdfast/writer/internal";
import { OPEN_STORE, type OpenableStore } from "../tiered/store.js";
import type { RedisStore } from "../tiered/types.js";
import { adaptClient } from "./clients/adapt.js";
import { OpenStore } from "./open-store.js";
import type { RedisClientLike, RedisSerializer, RedisSettings, RedisStoreOptions } from "./types.js";

const DAY = 86_400_000;

const UP_TO_A_DAY: Rule = {
  expected: `a positive number, at most ${DAY}`,
  accepts: (value) => POSITIVE.accepts(value) && (value as number) <= DAY,
};

const SERIALIZER: Rule = {
  expected: "an object with stringify and parse, as JSON is",
  accepts: (value) => {
    const serializer = value as Partial<RedisSerializer> | null;
    return FUNCTION.accepts(serializer?.stringify) && FUNCTION.accepts(serializer?.parse);
  },
};

const OPTIONS: OptionRules<RedisStoreOptions> = {
  prefix: STRING,
  serializer: SERIALIZER,
  leaseTtl: UP_TO_A_DAY,
  pingInterval: UP_TO_A_DAY,
  offlineTtl: NON_NEGATIVE,
};

/**
 * Makes the `store` of a `TieredCache` from a connected node-redis or ioredis client. A change in one process then
 * drops the others' copies, a missing key is loaded once for all of them, and no load overwrites a later change.
 *
 * Each cache that is given the store opens a connection of its own for listening, and closes it in `close()`. The
 * client itself is only sent commands: it is never subscribed, reconfigured or closed.
 *
 * Throws `ERR_INVALID_ARGUMENT` for what is no such client, and `ERR_INVALID_OPTION` for a bad or unknown option.
 */
export function redisStore(client: RedisClientLike, options?: RedisStoreOptions): RedisStore {
  const adapted = adaptClient(client);
  checkStrictOptions(options, OPTIONS);
  const settings: RedisSettings = {
    prefix: options?.prefix ?? "holdfast:",
    serializer: options?.serializer ?? JSON,
    leaseTtl: Math.ceil(options?.leaseTtl ?? 5000),
    pingInterval: options?.pingInterval ?? 500,
    offlineTtl: options?.offlineTtl ?? 0,
  };
  const store: RedisStore & OpenableStore = {
    [Symbol.toStringTag]: "RedisStore",
    [OPEN_STORE]: (host) => new OpenStore(adapted, settings, host),
  };
  return store;
}
