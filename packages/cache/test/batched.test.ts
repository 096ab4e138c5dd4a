import { getEventListeners } from "node:events";
import { setImmediate as settle } from "node:timers/promises";
import fc from "fast-check";
import { Keyv } from "keyv";
import { describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { batched, Cache, memoize } from "../src/index.js";
import { TieredCache } from "../src/tiered/index.js";
import { manualLoader, range } from "./setup.js";

const boom = new Error("boom");
const outcome = (promise) => promise.catch((error) => error);
/** Answers in another order than it was asked in, and has no key that starts with "x". */
const upperCase = async (keys) =>
  keys
    .filter((key) => key[0] !== "x")
    .map((key) => [key, key.toUpperCase()])
    .reverse();

describe.each([
  ["Cache", (options) => new Cache(options)],
  ["TieredCache", (options) => new TieredCache({ store: new Keyv(), ...options })],
])("on a %s", (_, makeCache) => {
  function setUp(options = {}, cacheOptions = {}, bulk = upperCase) {
    const clock = { now: 0 };
    const errors = [];
    const cache = makeCache({
      now: () => clock.now,
      onError: (error) => errors.push(error),
      ...cacheOptions,
    });
    const loader = vi.fn(bulk);
    const asked = () => loader.mock.calls.map(([keys]) => keys.join(""));
    return { cache, clock, errors, asked, load: batched(cache, loader, options) };
  }

  test("the calls of one turn, at any depth of await, are one load of what is missing", async () => {
    const { cache, load, asked } = setUp();
    await cache.set("h", "held");
    const late = async () => {
      for (const _ of range(20)) await null;
      return load("c");
    };
    const results = await Promise.all([late(), ...[..."ahxab"].map(load)]);
    expect(results).toEqual(["C", "A", "held", undefined, "A", "B"]);
    expect([await load("a"), await load("x"), await cache.get("b")]).toEqual(["A", undefined, "B"]);
    expect(asked()).toEqual(["axbc", "x"]);
  });

  test("maxBatch splits them, and a failure reaches only its own part and is not kept", async () => {
    const { load, asked } = setUp({ maxBatch: 2 }, {}, (keys) =>
      keys.includes("b") ? Promise.reject(boom) : upperCase(keys),
    );
    expect(await Promise.all([..."abcde"].map((key) => outcome(load(key))))).toEqual([boom, boom, ..."CDE"]);
    expect([await load("a"), asked()]).toEqual(["A", ["ab", "cd", "e", "a"]]);
  });

  test("missingTtl remembers an absent key, unseen by the cache's other readers, until it is written", async () => {
    const { cache, clock, load, asked } = setUp({ missingTtl: 60_000 });
    for (const time of [0, 1, 59_999, 60_000]) {
      clock.now = time;
      expect(await load("x")).toBeUndefined();
    }
    expect([asked().length, await cache.has("x")]).toEqual([2, false]);
    for (const forget of [() => cache.delete("x"), () => cache.clear()]) {
      await forget();
      await load("x");
    }
    expect([asked().length, await cache.fetch("x", () => "own"), await load("x")]).toEqual([4, "own", "own"]);
  });

  test("an absence is not remembered if the key was changed during the load", async () => {
    const { cache, load, asked } = setUp({ missingTtl: 60_000 }, {}, async () => {
      await cache.delete("x");
      return [];
    });
    await load("x");
    await load("x");
    expect(asked()).toEqual(["x", "x"]);
  });

  test("one caller's abort spares the others, and the last one's aborts the loader", async () => {
    const { load: bulk, calls } = manualLoader();
    const { load } = setUp({}, {}, bulk);
    const [first, second] = [new AbortController(), new AbortController()];
    const waiting = [load("a", first), load("a"), load("b", first), load("c")].map(outcome);
    await vi.waitFor(() => expect(calls).toHaveLength(1));
    first.abort(boom);
    calls[0].resolve(upperCase(calls[0].key));
    expect(await Promise.all(waiting)).toEqual([boom, "A", boom, "C"]);

    const abandoned = range(50).map((n) => outcome(load(`${n}`, second)));
    expect(getEventListeners(second.signal, "abort")).toHaveLength(1);
    await vi.waitFor(() => expect(calls).toHaveLength(2));
    second.abort(boom);
    expect([await abandoned[0], calls.map(({ signal }) => signal.aborted)]).toEqual([boom, [false, true]]);
  });

  test("an abort before the batch leaves does not hold up the next caller", async () => {
    const { load, asked } = setUp();
    const controller = new AbortController();
    const aborted = outcome(load("a", controller));
    controller.abort(boom);
    expect([await load("b"), await aborted, asked()]).toEqual(["B", boom, ["b"]]);
  });

  test("stale keys are served and reloaded together, with the lifetimes that were given", async () => {
    const { cache, clock, load, asked } = setUp({ ttl: 100 }, { refreshAfter: 10 });
    await Promise.all([cache.set("a", "old"), cache.set("x", "old")]);
    clock.now = 10;
    expect(await Promise.all([..."axb"].map(load))).toEqual(["old", "old", "B"]);
    await settle();
    expect([await cache.get("a"), await cache.has("x"), asked()]).toEqual(["A", false, ["axb"]]);
    clock.now = 110;
    expect(await cache.has("a")).toBe(false);
  });

  test("bad input is refused", async () => {
    const { cache, load } = setUp();
    for (const wrong of [new Map(), memoize(String), undefined]) {
      expect(() => batched(wrong, upperCase)).toThrow(withCode("ERR_INVALID_ARGUMENT", "cache"));
    }
    expect(() => batched(cache)).toThrow(withCode("ERR_INVALID_ARGUMENT", "loader"));
    for (const options of [
      { maxBatch: 0 },
      { missingTTL: 5 },
      { ttl: -1 },
      { signal: AbortSignal.abort() },
    ]) {
      expect(() => batched(cache, upperCase, options)).toThrow(withCode("ERR_INVALID_OPTION"));
    }
    await expect(load("a", { signal: 1 })).rejects.toThrow(withCode("ERR_INVALID_OPTION", "signal"));
    await expect(batched(cache, () => [{ id: "a" }])("a")).rejects.toThrow(
      withCode("ERR_INVALID_ARGUMENT", "pair"),
    );
  });

  test("with writes in between, no caller gets a value from before a write that came before it", async () => {
    const step = fc.tuple(
      fc.constantFrom("load", "load", "set", "remove", "tick", "turn"),
      fc.constantFrom(..."abc"),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 30, size: "max" }), async (steps) => {
        // A negative version is one at which the key did not exist.
        const truth = { a: 1, b: -1, c: -1 };
        const history = { a: [1], b: [undefined], c: [undefined] };
        const { cache, load } = setUp({ missingTtl: 1000, maxBatch: 2 }, { max: 2 }, async (keys) => {
          const pairs = keys.filter((key) => truth[key] > 0).map((key) => [key, truth[key]]);
          await settle();
          return pairs;
        });
        const checks = [];
        for (const [index, [action, key]] of steps.entries()) {
          const since = history[key].length - 1;
          if (action === "load")
            checks.push(load(key).then((got) => expect(history[key].slice(since)).toContain(got)));
          else if (action === "tick" || action === "turn") await (action === "turn" ? settle() : null);
          else {
            truth[key] = action === "set" ? index + 2 : -1;
            history[key].push(action === "set" ? truth[key] : undefined);
            checks.push(action === "set" ? cache.set(key, truth[key]) : cache.delete(key));
          }
        }
        await Promise.all(checks);
      }),
    );
  });
});

test("over Keyv, another process's write ends a remembered absence within localTtl", async () => {
  let now = 0;
  const options = { store: new Keyv(), localTtl: 100, now: () => now };
  const [here, there] = [new TieredCache(options), new TieredCache(options)];
  const load = batched(here, upperCase, { missingTtl: 60_000 });
  await load("x");
  await there.set("x", "created");
  expect(await load("x")).toBeUndefined();
  now = 100;
  expect(await load("x")).toBe("created");
  await expect(load(7)).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT", "key"));
  await here.close();
  await expect(load("x")).rejects.toThrow(withCode("ERR_CLOSED"));
});
