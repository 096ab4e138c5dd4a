// A Keyv's clear walks the whole database in one call, which cannot be stopped.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { setUp } from "./support.js";

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => vi.useRealTimers());

test("it may outlast the timeout while the store answers, and later writes wait for it", async () => {
  const { cache, adapter, direct, errors } = setUp({ timeout: 100 });
  await direct.set("old", 1);
  const slow = adapter.stall("clear");
  const done = Promise.all([cache.clear(), cache.set("new", 2)]);
  await pass(2000);
  slow.land();
  await done;
  expect([await direct.get(["old", "new"]), errors]).toEqual([[undefined, 2], []]);
});

test("it rejects after one timeout if the store hangs", async () => {
  const { cache, adapter } = setUp({ timeout: 100 });
  adapter.intercept = () => new Promise(() => {});
  const cleared = expect(cache.clear()).rejects.toThrow(withCode("ERR_TIMEOUT", "within 100 ms"));
  await Promise.all([cleared, pass(100)]);
});

test("if it ends after it has rejected, the writes that it erased are sent again", async () => {
  const { cache, adapter, direct } = setUp({ timeout: 100 });
  await direct.set("old", 1);
  const slow = adapter.stall("clear");
  const cleared = expect(cache.clear()).rejects.toThrow(withCode("ERR_TIMEOUT", "within 3000 ms"));
  await Promise.all([cleared, pass(3000)]);
  for (const value of [1, 2]) await cache.set("set", value);
  await cache.fetch("loaded", () => 3);
  await cache.set("deleted", 4);
  await cache.delete("deleted");
  slow.land();
  await pass(1);
  expect(await direct.get(["old", "set", "loaded", "deleted"])).toEqual([undefined, 2, 3, undefined]);
});
