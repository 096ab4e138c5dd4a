import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { startTimeout } from "../../src/tiered/timeout.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test.each([1, 3, 50, 999, 1000])("a timeout of %i ms takes exactly that long", (delay) => {
  const onTimeout = vi.fn();
  startTimeout(onTimeout, delay);
  vi.advanceTimersByTime(delay - 1);
  expect(onTimeout).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect([onTimeout.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
});

test.each([0, 300, 600, 900])(
  "a pause that starts after %i ms is followed by a turn in which to cancel",
  (start) => {
    const onTimeout = vi.fn();
    const cancel = startTimeout(onTimeout, 1000);
    vi.advanceTimersByTime(start);
    vi.setSystemTime(Date.now() + 5000);
    vi.advanceTimersToNextTimer();
    cancel();
    expect([onTimeout.mock.calls.length, vi.getTimerCount()]).toEqual([0, 0]);
  },
);

test("it ends although every timer is late", () => {
  const onTimeout = vi.fn();
  startTimeout(onTimeout, 1000);
  for (let turn = 0; turn < 5; turn++) {
    vi.setSystemTime(Date.now() + 5000);
    vi.advanceTimersToNextTimer();
  }
  expect(onTimeout).toHaveBeenCalledOnce();
});
