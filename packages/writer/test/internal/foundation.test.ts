import assert from "node:assert";
import { runInNewContext } from "node:vm";
import { afterEach, expect, test, vi } from "vitest";
import {
  compareBy,
  describeValue,
  isDate,
  MAX_DELAY,
  Subscribers,
  startBackgroundTimer,
  throwIfAborted,
} from "../../src/internal/index.js";

afterEach(() => vi.useRealTimers());

class Bag {
  #hidden;
  constructor(hidden) {
    this.#hidden = hidden;
    compareBy(this, () => this.#hidden);
  }
  *[Symbol.iterator]() {}
}

test("compareBy shows private contents to comparisons, and not to JSON or structuredClone", () => {
  assert.deepStrictEqual(new Bag([1]), new Bag([1]));
  assert.notDeepStrictEqual(new Bag([1]), new Bag([2]));
  expect(new Bag([1])).toEqual(new Bag([1]));
  expect(new Bag([1])).not.toEqual(new Bag([2]));
  expect(JSON.stringify(new Bag([1]))).toBe("{}");
  expect(() => structuredClone(new Bag(() => {}))).not.toThrow();
});

test("dates and errors of another realm are recognised", () => {
  expect(isDate(runInNewContext("new Date(0)"))).toBe(true);
  expect(isDate({ getTime: () => 0 })).toBe(false);
  expect(describeValue(runInNewContext("new Date(0)"))).toBe("1970-01-01T00:00:00.000Z");
  expect(describeValue(runInNewContext("new RangeError('far')"))).toBe("RangeError: far");
});

test("a signal needs neither throwIfAborted nor a reason", () => {
  throwIfAborted({ aborted: false });
  expect(() => throwIfAborted({ aborted: true, reason: new Error("why") })).toThrow("why");
  expect(() => throwIfAborted({ aborted: true })).toThrow(expect.objectContaining({ name: "AbortError" }));
});

test("subscribers hear messages in one order, whatever they do meanwhile", () => {
  const heard = [];
  const subscribers = new Subscribers((error) => heard.push(error.message));
  subscribers.subscribe((message) => {
    if (message > 1) return;
    subscribers.publish(2);
    leave();
    subscribers.subscribe((later) => heard.push(`joined ${later}`));
    throw new Error("failed");
  });
  const leave = subscribers.subscribe(() => heard.push("left"));
  subscribers.subscribe((message) => heard.push(message));
  subscribers.publish(1);
  expect(heard).toEqual(["failed", 1, 2, "joined 2"]);
});

test("a background timer waits out a delay that setTimeout cannot take, and can be cancelled", () => {
  vi.useFakeTimers();
  const [kept, cancelled] = [vi.fn(), vi.fn()];
  startBackgroundTimer(kept, MAX_DELAY + 10);
  const cancel = startBackgroundTimer(cancelled, MAX_DELAY + 10);
  vi.advanceTimersByTime(MAX_DELAY + 9);
  expect(kept).not.toHaveBeenCalled();
  cancel();
  vi.advanceTimersByTime(1);
  expect(kept).toHaveBeenCalledOnce();
  expect(cancelled).not.toHaveBeenCalled();
});

test("a value with a toString of its own is described by it, even if that leads back to the value", () => {
  expect(describeValue({ at: new URL("file:///a"), like: /b/g })).toBe("{at: file:///a, like: /b/g}");
  class Holder {
    held = { holder: this };
    toString() {
      return `Holder(${describeValue(this.held)})`;
    }
  }
  expect(describeValue(new Holder())).toBe("Holder({holder: {held: [Object]}})");
});
