import { expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { Cache } from "../src/cache.js";
import { POLICIES, range } from "./setup.js";

vi.mock("../src/policy/policy.js", async (original) => ({ ...(await original()), MAX_KEYS: 100 }));

test.each(POLICIES)("%s: an entry past the limit is refused, unless max makes room for it", (policy) => {
  const cache = new Cache({ policy });
  for (const key of range(100)) cache.set(key, key);
  expect(() => cache.set("extra", 0)).toThrow(withCode("ERR_LIMIT", "at most 100 entries"));
  expect([cache.size, cache.has("extra"), cache.set(0, "new").get(0)]).toEqual([100, false, "new"]);
  cache.resize(100);
  for (const key of range(500)) cache.set(`${key}`, key);
  expect(cache.size).toBe(100);
});
