// Compiled by keyv-types.test.ts, never run.
import { type KeyvLike, TieredCache } from "@holdfast/cache/tiered";
import type { createKeyv } from "@keyv/redis";
import { Keyv } from "keyv";

declare const redis: ReturnType<typeof createKeyv>;
redis satisfies KeyvLike<string>;
new Keyv() satisfies KeyvLike;

const ages = new TieredCache<number>({ store: new Keyv<number>(), weigh: (age) => age });
ages.get("a") satisfies Promise<number | undefined>;
ages.fetch("a", async (key) => key.length, { ttl: (age) => age * 1000 }) satisfies Promise<number>;
ages satisfies TieredCache<unknown>;
// @ts-expect-error: values are checked
ages.set("a", "old");
// @ts-expect-error: a Map is not a Keyv
new TieredCache({ store: new Map() });
