import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { SharedMap, trackLeaks } from "../src/index.js";

const IDLE_MS = { a: 0, b: 10, c: Infinity };
const WEIGHTS = { a: 1, b: 2, c: 3 };

const step = fc.record({
  action: fc.constantFrom(
    "acquire",
    "acquire",
    "use",
    "tryAcquire",
    "abortable",
    "findDead",
    "invalidate",
    "tick",
  ),
  key: fc.constantFrom("a", "b", "c"),
});
const outcome = fc.record({ async: fc.boolean(), fails: fc.constantFrom(false, false, false, true) });
const scenario = fc.record({
  steps: fc.array(step, { minLength: 3, maxLength: 14 }),
  outcomes: fc.array(outcome, { minLength: 1 }),
  idleMs: fc.constantFrom(0, 10, Infinity, (key) => IDLE_MS[key]),
  max: fc.constantFrom(1, 2, Infinity),
  maxWaiting: fc.constantFrom(0, 2, Infinity, Infinity),
  maxIdle: fc.constantFrom(0, 2, 3, Infinity),
  close: fc.constantFrom("last", "early", "abortable"),
});

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => vi.useRealTimers());

async function play(scheduler, { steps, outcomes, idleMs, max, maxWaiting, maxIdle, close }) {
  using _ = trackLeaks();
  const pause = () => scheduler.schedule(Promise.resolve());
  // The map catches what its callbacks throw, so they note faults instead of asserting.
  const faults = [];
  const values = [];
  const errors = { thrown: 0, reported: 0 };
  const invalidations = { a: 0, b: 0, c: 0 };
  let calls = 0;

  function perform(finish) {
    const { async, fails } = outcomes[calls++ % outcomes.length];
    return async ? pause().then(() => finish(fails)) : finish(fails);
  }

  const map = new SharedMap({
    idleMs,
    max,
    maxWaiting,
    maxIdle,
    weigh: (value) => WEIGHTS[value.key],
    create(key) {
      if (values.filter((it) => it.state !== "ended").length >= max) faults.push("over the cap");
      const others = values.filter((it) => it.key === key && it.state !== "ended");
      if (others.some((it) => it.state === "closing")) faults.push("opened while closing");
      if (others.length > invalidations[key]) faults.push("two at once");
      const value = { key, state: "opening", users: 0, era: invalidations[key] };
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

  async function work(value, { action, key }, era) {
    // A caller that queued for room may get a value made after later invalidations, but never an older one.
    expect(value).toMatchObject({ key, state: "open" });
    expect(value.era).toBeGreaterThanOrEqual(era);
    value.users++;
    await pause();
    expect(value.state).toBe("open");
    if (action === "findDead") {
      const wasCurrent = currentValue(key) === value;
      expect(invalidate(key, value)).toBe(wasCurrent);
    }
    value.users--;
  }

  function currentValue(key) {
    let found;
    map.forEach((value, other) => {
      if (other === key) found = value;
    });
    return found;
  }

  function invalidate(key, ...value) {
    const wasPresent = map.invalidate(key, ...value);
    if (wasPresent) invalidations[key]++;
    return wasPresent;
  }

  async function borrow(step) {
    const { action, key } = step;
    const era = invalidations[key];
    const controller = new AbortController();
    if (action === "abortable") pause().then(() => controller.abort("aborted"));
    if (action === "use") return map.use(key, (value) => work(value, step, era));
    await using holder = action === "tryAcquire" ? map.tryAcquire(key) : await map.acquire(key, controller);
    if (holder) await work(holder.value, step, era);
  }

  function checkLimits() {
    let idleWeight = 0;
    for (const [, key] of `${map}`.matchAll(/"(.)" => \(holders: 0\)/g)) idleWeight += WEIGHTS[key];
    expect(idleWeight).toBeLessThanOrEqual(maxIdle);
    expect(map.size).toBeLessThanOrEqual(max);
    expect(map.waiting).toBeLessThanOrEqual(maxWaiting);
    expect([...map.keys()]).toHaveLength(map.size);
  }

  const runs = steps.map(async (step) => {
    await pause();
    if (step.action === "tick") vi.advanceTimersByTime(6);
    else if (step.action === "invalidate") invalidate(step.key);
    else {
      await borrow(step).catch((error) => {
        if (error.code === "ERR_LIMIT" && maxWaiting < Infinity) return;
        if (!["create failed", "aborted", "ERR_CLOSED"].includes(error.code ?? error)) throw error;
      });
    }
    checkLimits();
  });
  const unended = () => values.filter((it) => it.state !== "ended");
  const closing = (close === "last" ? Promise.all(runs) : pause()).then(async () => {
    if (close === "abortable") {
      const controller = new AbortController();
      pause().then(() => controller.abort());
      const named = await map.close(controller).then(
        () => [],
        (error) => error.keys,
      );
      expect(named).toEqual(expect.arrayContaining(unended().map((it) => it.key)));
    }
    await map.close();
    expect(unended()).toEqual([]);
  });
  await scheduler.waitFor(Promise.all([closing, ...runs]));
  expect({ faults, size: map.size, timers: vi.getTimerCount() }).toEqual({ faults: [], size: 0, timers: 0 });
  expect([errors.reported, map.waiting]).toEqual([errors.thrown, 0]);
}

test("in every interleaving, the limits hold, no caller is stranded, and each value is disposed once and never while held", async () => {
  await fc.assert(fc.asyncProperty(fc.scheduler(), scenario, play), { numRuns: 1500 });
});
