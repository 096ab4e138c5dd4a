// A seeded generator of workloads, and a player that gives each policy the calls that a program would make.
import { Cache } from "../src/cache.js";

/** Mulberry32. */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Each takes a span in keys, and gives the function from a turn to its key. */
const PATTERNS = {
  uniform: (span, random) => () => Math.floor(random() * span),
  skewed: (span, random) => () => Math.floor((span * 20) ** random()),
  loop: (span) => (turn) => turn % span,
  scan: () => (turn) => turn,
  sweep: (span) => (turn) => Math.abs((turn % (2 * span)) - span),
  recent: (span, random) => (turn) => Math.floor(turn / 3 + (span / 2) * Math.log(1 - random())),
  sliding: (span, random) => (turn) => Math.floor(turn / 10 + random() * span),
  twice: (span) => (turn) => (turn >> 1) - (turn % 2) * (span >> 1),
  // A block is used two or three times over, and then never again: each promotion comes too late.
  blocksTwice: (span) => (turn) => Math.floor(turn / (2 * span)) * span + (turn % span),
  blocksThrice: (span) => (turn) => Math.floor(turn / (3 * span)) * span + (turn % span),
  // A key returns just after LRU has dropped it, and once more just before LRU would drop it again.
  bait: (span) => (turn) => Math.floor(turn / 3) - [0, span, Math.floor(span * 1.25)][turn % 3],
};

/** How a program asks for a key, and what it does about a miss. */
const SYNC_HABITS = ["fill", "fill", "late", "sometimes", "has", "peek", "session", "update"];

/** These ask for `keys`, and give `load` each key that the cache calls its loader for. */
const LOADING_HABITS = {
  fetch: (cache, [key], load) => cache.fetch(key, load),
  fetchAll: (cache, keys, load) => cache.fetchAll(keys, (missing) => missing.map((key) => [key, load(key)])),
  parallel: (cache, keys, load) => Promise.all(keys.map((key) => cache.fetch(key, load))),
};

const HABITS = [...SYNC_HABITS, "fetch", ...Object.keys(LOADING_HABITS)];

/** A description of a workload that is plain data, so that a failure can print it. */
export function describeWorkload(seed, capacities) {
  const random = seededRandom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const max = pick(capacities);
  const stream = () => ({
    pattern: pick(Object.keys(PATTERNS)),
    span: Math.ceil(max * pick([0.1, 0.3, 0.6, 0.9, 0.99, 1, 1.05, 1.2, 1.5, 2, 4])),
    habit: pick(HABITS),
    delay: pick([1, 3, 20, 200]),
    batch: Math.ceil(max * pick([0.05, 0.2, 0.4, 0.6, 1, 1.5])),
    space: pick([0, 0, 1, 2, 3]),
  });
  const phase = () => Array.from({ length: pick([1, 1, 2, 3]) }, stream);
  return {
    seed,
    max,
    phases: Array.from({ length: pick([1, 1, 2, 3, 5]) }, phase),
    repeats: pick([1, 1, 1, 4, 20]),
    keys: pick(["integer", "integer", "string", "object"]),
    weights: pick(["none", "none", "none", "even", "skewed"]),
    expiry: pick(["none", "none", "none", "ttl", "idle", "mixed", "refreshAfter", "refreshAfter"]),
    lifetime: max * pick([1, 3, 10, 30]),
    deleteShare: pick([0, 0, 0, 0.02, 0.2]),
    clearEvery: max * pick([0, 0, 0, 0, 4, 20]),
  };
}

const hash = (id) => (Math.imul(id, 0x9e3779b1) >>> 16) / 2 ** 16;

const WEIGHTS = {
  even: (id) => 1 + Math.floor(hash(id) * 9),
  skewed: (id) => (hash(id) < 0.03 ? 100 : 2),
};

/** What the program pays for 100 reads: the keys that it has to load, and its other reads that find nothing. */
export async function play(workload, policy, turns) {
  const { max, phases, repeats, weights, expiry, lifetime, deleteShare, clearEvery } = workload;
  const random = seededRandom(workload.seed + 1);
  let turn = 0;
  const cache = new Cache({
    policy,
    now: () => turn,
    ...(weights === "none" ? { max } : { maxWeight: max * 5, weigh: WEIGHTS[weights] }),
    ...(["ttl", "idle", "refreshAfter"].includes(expiry) && { [expiry]: lifetime }),
  });
  const objects = new Map();
  const toKey = {
    integer: (id) => id,
    string: (id) => `key:${id}`,
    object: (id) => objects.get(id) ?? objects.set(id, { id }).get(id),
  }[workload.keys];
  const toId = (key) => key.id ?? (typeof key === "string" ? Number(key.slice("key:".length)) : key);
  const write = (id) =>
    cache.set(toKey(id), id, expiry === "mixed" ? { ttl: lifetime * [0.1, 1, Infinity][id % 3] } : undefined);

  const streams = phases.map((phase) =>
    phase.map((stream) => ({ ...stream, next: PATTERNS[stream.pattern](stream.span, random), turns: 0 })),
  );
  const pending = new Map();
  let [reads, loads] = [0, 0];
  const load = (key) => {
    loads++;
    return toId(key);
  };
  for (let step = 0; turn < turns; turn++, step++) {
    const phase = streams[Math.floor((turn * repeats * streams.length) / turns) % streams.length];
    const stream = phase[Math.floor(random() * phase.length)];
    const base = (stream.space + 1) * 1e7;
    let id = base + stream.next(stream.turns++);
    // Drawn whatever happens, so that both policies see the same requests.
    const [chance, fate] = [random(), random()];

    for (const due of pending.get(step) ?? []) write(due);
    pending.delete(step);
    if (clearEvery && step % clearEvery === clearEvery - 1) cache.clear();
    if (fate < deleteShare) {
      cache.delete(toKey(id));
      continue;
    }
    if (stream.habit in LOADING_HABITS) {
      const keys = [toKey(id)];
      const count = stream.habit === "fetch" ? 1 : stream.batch;
      while (keys.length < count) keys.push(toKey(base + stream.next(stream.turns++)));
      turn += count - 1;
      reads += count;
      await LOADING_HABITS[stream.habit](cache, keys, load);
      continue;
    }
    if (stream.habit === "update" && chance < 0.3) {
      write(id);
      continue;
    }
    if (stream.habit === "session") {
      write(base + 5e6 + stream.turns);
      id = base + 5e6 + stream.turns - Math.floor(chance * stream.span);
    }

    const key = toKey(id);
    const isHit =
      stream.habit === "has" ? cache.has(key) : cache[stream.habit === "peek" ? "peek" : "get"](key);
    reads++;
    if (isHit) continue;
    loads++;
    if (stream.habit === "late") {
      pending.set(step + stream.delay, [...(pending.get(step + stream.delay) ?? []), id]);
    } else if (["fill", "has"].includes(stream.habit) || (stream.habit === "sometimes" && chance < 0.3))
      write(id);
  }
  cache.clear();
  return (100 * loads) / reads;
}
