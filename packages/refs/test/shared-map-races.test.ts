import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { SharedMap, trackLeaks } from "../src/index.js";

const step = fc.record({
  action: fc.constantFrom("use", "use", "use", "abortableUse", "invalidate", "tick"),
  key: fc.constantFrom("a", "b"),
});
const outcome = fc.record({ async: fc.boolean(), fails: fc.constantFrom(false, false, false, true) });
const scenario = fc.record({
  steps: fc.array(step, { minLength: 3, maxLength: 14 }),
  outcomes: fc.array(outcome, { minLength: 1 }),
  idleMs: fc.constantFrom(0, 10, Infinity),
  closeEarly: fc.boolean(),
});

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => vi.useRealTimers());

async function play(scheduler, { steps, outcomes, idleMs, closeEarly }) {
  using _ = trackLeaks();
  const pause = () => scheduler.schedule(Promise.resolve());
  // The map catches what its callbacks throw, so they note faults instead of asserting.
  const faults = [];
  const values = [];
  const errors = { thrown: 0, reported: 0 };
  const invalidations = { a: 0, b: 0 };
  let calls = 0;

  function perform(finish) {
    const { async, fails } = outcomes[calls++ % outcomes.length];
    return async ? pause().then(() => finish(fails)) : finish(fails);
  }

  const map = new SharedMap({
    idleMs,
    create(key) {
      const others = values.filter((it) => it.key === key && it.state !== "ended");
      if (others.some((it) => it.state === "closing")) faults.push("opened while closing");
      if (others.length > invalidations[key]) faults.push("two at once");
      const value = { key, state: "opening", users: 0 };
      values.push(value);
      return perform((fails) => {
        value.state = fails ? "ended" : "open";
        if (fails) throw "create failed";
        return value;
      });
    },
    dispose(value) {
      if (value.state !== "open" || value.users) faults.push(`disposed ${JSON.stringify(value)}`);
      value.state = "closing";
      return perform((fails) => {
        value.state = "ended";
        if (fails) throw ++errors.thrown;
      });
    },
    onError: (error) => error === "create failed" || errors.reported++,
  });

  async function use(key, signal) {
    const era = invalidations[key];
    const holder = await map.acquire(key, { signal }).catch((error) => {
      expect(["create failed", "aborted", "ERR_CLOSED"]).toContain(error.code ?? error);
    });
    if (!holder) return;
    const { value } = holder;
    value.era ??= era;
    expect(value).toMatchObject({ key, era, state: "open" });
    value.users++;
    await pause();
    expect(value.state).toBe("open");
    value.users--;
    await holder.release();
  }

  const runs = steps.map(async ({ action, key }) => {
    await pause();
    if (action === "tick") return vi.advanceTimersByTime(6);
    if (action === "invalidate") {
      invalidations[key]++;
      return map.invalidate(key);
    }
    const controller = new AbortController();
    if (action === "abortableUse") pause().then(() => controller.abort("aborted"));
    await use(key, controller.signal);
  });
  const closing = (closeEarly ? pause() : Promise.all(runs)).then(async () => {
    await map.close();
    expect(values.filter((it) => it.state !== "ended")).toEqual([]);
  });
  await scheduler.waitFor(Promise.all([closing, ...runs]));
  expect({ faults, size: map.size, timers: vi.getTimerCount() }).toEqual({ faults: [], size: 0, timers: 0 });
  expect(errors.reported).toBe(errors.thrown);
}

test("in every interleaving, each value is disposed exactly once and never while held", async () => {
  await fc.assert(fc.asyncProperty(fc.scheduler(), scenario, play), { numRuns: 1500 });
});
