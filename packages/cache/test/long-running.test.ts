// Counters are started near the edge of 32 bits, where a cache gets to after billions of calls.
import { expect, test, vi } from "vitest";
import { costAware } from "../src/policy/cost-aware.js";
import { hitRate, range } from "./setup.js";

const first = vi.hoisted(() => ({ tick: 0, serial: 0 }));

vi.mock("../src/policy/shadow.js", async (original) => {
  const { Shadow } = await original();
  return {
    Shadow: class extends Shadow {
      constructor(storage, budget) {
        super(storage, budget, first.tick);
      }
    },
  };
});

vi.mock("../src/policy/ghosts.js", async (original) => {
  const ghosts = await original();
  return {
    ...ghosts,
    GhostList: class extends ghosts.GhostList {
      constructor(length) {
        super(length, first.serial);
        first.serial = 0;
      }
    },
  };
});

/** The cache is full of other keys when a loop of six times its capacity begins. */
const LOOP = range(60_000).map((turn) => (turn < 600 ? -1 - turn : turn % 1200));

test.each([2 ** 31 - 1000, 2 ** 32 - 1000, 2 ** 45])(
  "a long loop is learnt as well after %d uses",
  (tick) => {
    first.tick = 0;
    const fresh = hitRate({ max: 200 }, LOOP);
    first.tick = tick;
    expect(fresh).toBeGreaterThan(8);
    expect(hitRate({ max: 200 }, LOOP)).toBeGreaterThan(fresh - 2);
  },
);

test.each([
  ["the default policy", "adaptive"],
  ["costAware", costAware()],
])("%s does as well when the serial numbers of its ghosts run out", (_, policy) => {
  const keys = range(30_000).map((turn) => Math.floor(2000 ** ((turn * 0.618_034) % 1)));
  first.tick = 0;
  const fresh = hitRate({ max: 200, policy }, keys);
  first.serial = 2 ** 31 - 1000;
  expect(hitRate({ max: 200, policy }, keys)).toBeCloseTo(fresh, 0);
});
