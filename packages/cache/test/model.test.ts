import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Cache } from "../src/cache.js";
import { costAware } from "../src/policy/cost-aware.js";
import { observed, POLICIES, range } from "./setup.js";
import { seededRandom } from "./workloads.js";

const ODD_KEYS = [-0, Number.NaN, "", "1", "__proto__", undefined, null, 1.5, 1n, -1, 2 ** 31, -(2 ** 31)];
const KEYS = [...range(8), ...ODD_KEYS, {}, [], () => {}, Symbol("key"), "long".repeat(20)];

const OBJECTS = range(20_011).map(() => ({}));

const key = fc.nat(KEYS.length - 1).map((index) => KEYS[index]);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const time = fc.oneof(fc.integer({ min: 1, max: 30 }), fc.constant(Infinity));
const entryTime = maybe(fc.oneof(time, fc.nat(2)));
const step = fc.oneof(
  { weight: 10, arbitrary: fc.tuple(fc.constant("set"), key, fc.nat(12), entryTime, entryTime) },
  { weight: 8, arbitrary: fc.tuple(fc.constantFrom("get", "get", "peek", "delete"), key) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("wait"), fc.nat(10)) },
  {
    weight: 1,
    arbitrary: fc.tuple(fc.constantFrom("resize", "resize", "clear"), fc.integer({ min: 1, max: 12 })),
  },
);
const steps = fc.array(step, { maxLength: 200, size: "max" });
const settings = fc.record({
  max: fc.integer({ min: 1, max: 12 }),
  maxWeight: maybe(fc.integer({ min: 1, max: 40 })),
  ttl: maybe(time),
  idle: maybe(time),
});

const COST_AWARE = costAware({ cost: (value) => (value?.id ?? 1) % 5 });

describe.each([...POLICIES.map((name) => [name, name]), ["costAware", COST_AWARE]])("%s", (_, policy) => {
  test("agrees with a plain Map in order of use", () => {
    fc.assert(
      fc.property(settings, steps, (options, script) => {
        const { cache, clock, left } = observed({ ...options, policy, weigh: (value) => value.weight });
        const maxWeight = options.maxWeight ?? Infinity;
        let { max } = options;
        const model = new Map();
        const due = [];
        const deadline = (entry) => Math.min(entry.end, entry.usedAt + entry.idle);
        const weight = () => [...model.values()].reduce((sum, entry) => sum + entry.value.weight, 0);
        const drop = (gone, reason) => {
          if (model.has(gone)) due.push([model.get(gone).value.id, reason]);
          return model.delete(gone);
        };
        const trim = (...spared) => {
          // Any policy but LRU may pick any victim, but only while the entries do not fit.
          const chosen = left.filter(([, , reason]) => reason === "evicted").map(([gone]) => gone);
          while (model.size > max || weight() > maxWeight) {
            const victim = policy === "lru" ? model.keys().next().value : chosen.shift();
            expect(spared.includes(victim)).toBe(false);
            expect(drop(victim, "evicted")).toBe(true);
          }
        };

        for (const [id, [action, argument, heft, ttl, idle]] of script.entries()) {
          const entry = model.get(argument);
          if (action === "set") {
            const value = { id, weight: heft };
            cache.set(argument, value, { ttl, idle });
            drop(argument, "replaced");
            const end = clock.now + (ttl ?? options.ttl ?? Infinity);
            model.set(argument, { value, end, idle: idle ?? options.idle ?? Infinity, usedAt: clock.now });
            if (ttl === 0 || idle === 0) drop(argument, "expired");
            else if (heft > maxWeight) drop(argument, "evicted");
            else trim(argument);
          } else if (action === "get" || action === "peek") {
            expect(cache[action](argument)).toBe(entry?.value);
            if (entry && action === "get") {
              model.delete(argument);
              model.set(argument, { ...entry, usedAt: clock.now });
            }
          } else if (action === "delete") {
            expect(cache.delete(argument)).toBe(drop(argument, "deleted"));
          } else if (action === "wait") {
            clock.now += argument;
            for (const [each, held] of model) if (deadline(held) <= clock.now) drop(each, "expired");
          } else if (action === "resize") {
            max = argument;
            cache.resize(max);
            trim();
          } else {
            cache.clear();
            for (const each of model.keys()) drop(each, "cleared");
          }

          const keys = [...cache.keys()];
          const order = [...model.keys()].reverse();
          const sameKeys = keys.every((each, at) => Object.is(each, order[at]));
          const sameTimes = order.every(
            (each) => cache.expiresIn(each) === deadline(model.get(each)) - clock.now,
          );
          const departed = left.splice(0).map(([, value, reason]) => [value.id, reason]);
          expect(`${[sameKeys, sameTimes, keys.length, cache.size, cache.weight]} ${departed.sort()}`).toBe(
            `${[true, true, model.size, model.size, weight()]} ${due.splice(0).sort()}`,
          );
        }
      }),
      { numRuns: 200 },
    );
  });

  test("each value leaves once when onEvict throws and calls back in", () => {
    fc.assert(
      fc.property(settings, steps, steps, (options, script, nested) => {
        const inside = new Set();
        const failure = new Error("onEvict failed");
        const clock = { now: 0 };
        const pending = [...nested];
        const counts = { thrown: 0, seen: 0, strays: 0 };
        const run = ([action, argument, weight, ttl, idle]) => {
          if (action === "wait") clock.now += argument;
          else if (action !== "set") cache[action](argument);
          else cache.set(argument, [...inside.add({ weight })].at(-1), { ttl, idle });
        };
        const cache = new Cache({
          ...options,
          policy,
          now: () => clock.now,
          weigh: (value) => value.weight,
          onError: () => counts.seen++,
          onEvict(value) {
            if (!inside.delete(value)) counts.strays++;
            if (pending.length) run(pending.pop());
            if (value.weight % 3) return;
            counts.thrown++;
            throw failure;
          },
        });
        for (const each of script) {
          try {
            run(each);
          } catch (error) {
            expect(error).toBe(failure);
            counts.seen++;
          }
        }
        pending.length = 0;
        expect(cache.size).toBeLessThanOrEqual(cache.max);
        expect(cache.weight).toBeLessThanOrEqual(cache.maxWeight);
        expect([...cache.values()].filter((value) => inside.has(value))).toHaveLength(inside.size);
        expect([cache.size, counts.strays, counts.seen]).toEqual([inside.size, 0, counts.thrown]);
      }),
    );
  });

  test("an iterator visits once each key that stays, whatever changes meanwhile", () => {
    fc.assert(
      fc.property(fc.array(fc.array(step, { maxLength: 3 })), (changes) => {
        const { cache, clock, left } = observed({ policy, max: 12 });
        for (const each of [...KEYS, ...KEYS.slice(5, 12)]) cache.set(each, "first");
        const before = [...cache.keys()];
        left.length = 0;
        const seen = [];
        for (const [each, value] of cache) {
          expect([cache.has(each), cache.peek(each)]).toEqual([true, value]);
          for (const [action, argument, , ttl] of changes[seen.length] ?? []) {
            if (action === "wait") clock.now += argument;
            else cache[action](argument, "second", { ttl });
          }
          seen.push(each);
        }
        const gone = new Set(left.filter(([, , reason]) => reason !== "replaced").map(([each]) => each));
        expect(seen).toEqual(before.filter((each) => seen.includes(each) || !gone.has(each)));
      }),
    );
  });

  test("strings stay found when there are too many for the Map in which they start", () => {
    const cache = new Cache({ policy, max: 1e6 });
    for (const n of range(40_000)) cache.getOrInsertComputed(`${n}`.padStart(n % 50), () => n);
    expect(range(40_000).filter((n) => cache.get(`${n}`.padStart(n % 50)) !== n)).toEqual([]);
  });

  test.each([
    ["consecutive", (n) => n],
    ["negative", (n) => -n - 1],
    ["multiples of 65,536", (n) => n << 16],
    ["beyond 32 bits", (n) => n * 2 ** 32 + 1],
    ["short and long strings", (n) => `${n}`.padStart(n % 80, "é")],
    ["long and ASCII", (n) => `${n}`.padStart(38 + (n % 9), "/")],
    ["mostly objects", (n) => (n % 500 === 499 ? n : OBJECTS[n])],
    ["mixed", (n) => [n, `${n - 1}`, n + 0.5, BigInt(n)][n % 4]],
  ])("thousands of keys that are %s stay apart through growth, churn and shrinking", (_, toKey) => {
    const model = new Map();
    const cache = new Cache({ policy, max: 3000, onEvict: (_, gone) => model.delete(gone) });
    let wrong = 0;
    for (let turn = 0; turn < 40_000; turn++) {
      const n = (turn * turn + (turn >> 2)) % 20_011;
      if (cache.get(toKey(n)) !== model.get(toKey(n))) wrong++;
      cache.set(toKey(n), n);
      model.set(toKey(n), n);
    }
    expect([wrong, cache.size]).toEqual([0, 3000]);
    for (const each of [...model.keys()].slice(20)) cache.delete(each);
    expect(new Map(cache)).toEqual(model);
  });
});

test("weights whose sums round badly leave the adaptive policy consistent", () => {
  const weights = [0, 0, 0.1, 0.3, 1e-9, 1, 2.7, 1e17];
  for (const seed of range(20)) {
    const random = seededRandom(seed);
    const pick = (length) => Math.floor(random() * length);
    const model = new Map();
    const cache = new Cache({
      max: 40,
      maxWeight: 8,
      weigh: (value) => value,
      onEvict: (_, gone, reason) => reason === "replaced" || model.delete(gone),
    });
    for (let turn = 0; turn < 5000; turn++) {
      const key = turn % 3 ? turn % 47 : pick(100);
      if (pick(100) === 0) cache.resize({ maxWeight: [3, 8, 8, 1.5e17][pick(4)] });
      if (pick(20) === 0) cache.delete(key);
      else if (cache.get(key) === undefined) cache.set(key, model.set(key, weights[pick(8)]).get(key));
    }
    expect(new Map(cache)).toEqual(model);
  }
});
