import { createRequire } from "node:module";
import { StringWriter } from "@holdfast/writer";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { LockMap, RefCell, RwLock, SharedMap, share, shareCyclic, trackLeaks } from "../src/index.js";

describe("trackLeaks", () => {
  const earlier = share("x");
  const lock = new RwLock("x");
  const pool = new SharedMap({ create: String });
  beforeAll(() => pool.acquire("x"));

  test.each([
    ["share", () => share("x")],
    ["shareCyclic", () => shareCyclic(() => "x")],
    ["clone", () => earlier.clone()],
    ["project", () => earlier.project(String)],
    ["upgrade", () => earlier.downgrade().upgrade()],
    ["borrow", () => new RefCell("x").borrow()],
    ["borrowMut", () => new RefCell("x", { debug: true }).borrowMut()],
    ["tryWrite", () => lock.tryWrite()],
    ["a read that waits", () => lock.withWrite(() => {}) && lock.read()],
    ["acquire", () => new SharedMap({ create: async () => "x" }).acquire(1)],
    ["tryAcquire", () => pool.tryAcquire("x")],
    ["a key's write", () => new LockMap().write("x")],
  ])("names the caller of %s until its holder is released", async (_, take) => {
    using leaks = trackLeaks();
    const forgetfulCaller = () => take();
    const holder = await forgetfulCaller();
    const out = new StringWriter();
    leaks.writeTo(out);
    expect(out.toString()).toMatch(
      /^Unreleased holders: 1\n.*"x", taken\n.*forgetfulCaller [^\n]*leaks\.test\.ts.*\n$/s,
    );
    holder.release();
    expect(leaks.size).toBe(0);
  });

  test("counts one guard for several keys, and one for a callback that is still running", async () => {
    using leaks = trackLeaks();
    const locks = new LockMap();
    using _ = await locks.writeAll(["a", "b"]);
    expect(`${leaks}`).toMatch(/^Unreleased holders: 1\n.*\["a", "b"\], taken\n.*leaks\.test\.ts/s);
    expect([await locks.withWrite("c", () => leaks.size), leaks.size]).toEqual([2, 1]);
    const first = locks.tryWrite("c");
    const queued = locks.withWrite("c", () => leaks.size);
    first.release();
    expect([await queued, leaks.size]).toEqual([2, 1]);
  });

  test("using fails the block that leaks, and stops tracking", () => {
    let tracker;
    expect(() => {
      using leaks = trackLeaks();
      tracker = leaks;
      share("lost");
    }).toThrow(withCode("ERR_LEAK", '"lost"'));
    share("later");
    expect(tracker.size).toBe(1);
  });

  test("trackers overlap, and a stopped one still sees releases", () => {
    const outer = trackLeaks();
    const a = share(1);
    const inner = trackLeaks();
    const b = a.clone();
    outer.stop();
    inner.stop();
    expect([outer.size, inner.size]).toEqual([2, 1]);
    b.release();
    expect([outer.size, inner.size]).toEqual([1, 0]);
  });

  test("sees holders from the CommonJS build", () => {
    using leaks = trackLeaks();
    using _ = createRequire(import.meta.url)("@holdfast/refs").share(1);
    expect(leaks.size).toBe(1);
  });

  test("takes no stack trace when off", () => {
    const errors = vi.spyOn(globalThis, "Error");
    share(1).clone();
    const whenOff = errors.mock.calls.length;
    const leaks = trackLeaks();
    share(1);
    leaks.stop();
    const whenOn = errors.mock.calls.length;
    errors.mockRestore();
    expect([whenOff, whenOn]).toEqual([0, 1]);
  });
});
