import type { TimeBenchmark, Trial } from "../../suite.js";
import {
  BENTO,
  HOLDFAST,
  type LocalTier,
  NEEDS_REDIS,
  newRedis,
  type Opener,
  openers,
  SETUP,
} from "./contenders.js";

interface User {
  id: number;
  name: string;
  email: string;
  roles: string[];
}

interface Workload {
  name: string;
  method: string;
  /** The target, if there is one. */
  speedup?: number;
  tags?: string[];
  call: "get" | "fetch";
  local: LocalTier;
  keyCount: number;
  operations: number;
  callers: number;
}

function refuseToLoad(): never {
  throw new Error("Every key was set, so nothing should be loaded.");
}

async function hitTrial(
  open: Opener,
  { call, local, keyCount, operations, callers, tags }: Workload,
): Promise<Trial> {
  const redis = await newRedis();
  const cache = await open<User>(redis, local);
  const keys = Array.from({ length: keyCount }, (_, id) => `user:${id}`);
  const userOf = (id: number): User => ({
    id,
    name: `User ${id}`,
    email: `user${id}@example.com`,
    roles: ["reader"],
  });
  const options = tags && { tags };
  await Promise.all(keys.map((key, id) => cache.set(key, userOf(id), options)));

  let sum = 0;
  let next = 0;
  async function readMany(): Promise<void> {
    while (next < operations) {
      const key = keys[next++ % keyCount]!;
      const user = await (call === "get" ? cache.get(key) : cache.fetch(key, refuseToLoad, options));
      sum += user!.id;
    }
  }
  return {
    prepare() {
      next = 0;
    },
    run: () => Promise.all(Array.from({ length: callers }, readMany)),
    result: () => sum,
    finish: () => redis.remove(),
  };
}

function toBenchmark(workload: Workload): TimeBenchmark {
  const { speedup } = workload;
  const contenders = Object.entries(openers).map(([name, open]) => [name, () => hitTrial(open, workload)]);
  return {
    kind: "time",
    name: workload.name,
    method: `${workload.method} Values are small objects. ${SETUP} Its local tier has \`serialize: false\`, the fastest setting.`,
    needsTool: NEEDS_REDIS,
    operations: workload.operations,
    warmups: 3,
    samples: 4,
    contenders: Object.fromEntries(contenders),
    targets: speedup === undefined ? [] : [{ of: HOLDFAST, against: [BENTO], speedup }],
  };
}

const LOCAL = {
  speedup: 3,
  local: { max: 1000, serialize: false },
  keyCount: 1000,
  operations: 10_000,
  callers: 1,
};
// Under LRU, a loop over more keys than there is room for never finds a copy.
const REMOTE = { local: { max: 100, policy: "lru", serialize: false }, keyCount: 1000 } as const;
const REMOTE_METHOD =
  "A loop over 1,000 keys with room for 100 copies under LRU, so that every read goes to Redis";

const workloads: Workload[] = [
  {
    ...LOCAL,
    name: "Two tiers: local hits by fetch",
    method: "One caller reads 1,000 keys that all have a local copy, by `fetch` and by `getOrSet`.",
    call: "fetch",
  },
  {
    ...LOCAL,
    name: "Two tiers: local hits by get",
    method: "One caller reads 1,000 keys that all have a local copy, by `get`.",
    call: "get",
  },
  {
    ...REMOTE,
    name: "Two tiers: Redis hits by fetch, one caller",
    method: `${REMOTE_METHOD}, by \`fetch\` and by \`getOrSet\`.`,
    call: "fetch",
    operations: 1000,
    callers: 1,
  },
  {
    ...REMOTE,
    name: "Two tiers: Redis hits by get, one caller",
    method: `${REMOTE_METHOD}, by \`get\`.`,
    call: "get",
    operations: 1000,
    callers: 1,
  },
  {
    ...REMOTE,
    name: "Two tiers: Redis hits by fetch, 50 callers",
    method: `${REMOTE_METHOD}, by \`fetch\` and by \`getOrSet\`, with 50 reads under way at a time.`,
    call: "fetch",
    speedup: 1,
    operations: 3000,
    callers: 50,
  },
  {
    ...REMOTE,
    name: "Two tiers: Redis hits of tagged values by fetch, one caller",
    method: `${REMOTE_METHOD}, by \`fetch\` and by \`getOrSet\`. All values have one tag, which each call is given for its loader's result.`,
    call: "fetch",
    tags: ["users"],
    operations: 1000,
    callers: 1,
  },
  {
    ...REMOTE,
    name: "Two tiers: Redis hits of tagged values by get, one caller",
    method: `${REMOTE_METHOD}, by \`get\`. All values have one tag, which TieredCache checks in a second round trip.`,
    call: "get",
    tags: ["users"],
    operations: 1000,
    callers: 1,
  },
];

export const hitBenchmarks: TimeBenchmark[] = workloads.map(toBenchmark);
