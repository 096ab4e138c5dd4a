import { getEventListeners } from "node:events";
import { inspect } from "node:util";
import { render } from "@holdfast/writer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../../tooling/config/testing.js";
import { TreeEvents } from "../../src/index.js";
import { change, changes, modelOf, parse, pick } from "./model.js";

function setUp() {
  const parsed = parse("r(a(x) b)");
  const events = new TreeEvents(parsed.tree);
  const log = [];
  const listen = (name, action = () => {}, options = {}) =>
    events.on(parsed[name], "e", (event) => action(event, log.push(`${name}${event.detail ?? ""}`)), options);
  return { ...parsed, events, log, listen };
}

test("an event keeps its path, less deleted nodes, whatever its listeners do", () => {
  fc.assert(
    fc.property(changes, pick, fc.array(change), (history, index, edits) => {
      const model = modelOf(history);
      const target = model.pick(index);
      fc.pre(target !== undefined);
      const events = new TreeEvents(model.tree);
      const up = [target, ...model.ancestors(target)];
      const due = [...up.map((node) => [node, "capture"]).reverse(), ...up.map((node) => [node, "bubble"])];
      const listening = [...model.values.keys()];
      const listener = (event) => {
        while (!model.values.has(due[0][0])) due.shift();
        expect([event.currentTarget, event.phase, event.target]).toEqual([...due.shift(), target]);
        if (edits.length > 0) model.apply(edits.pop());
      };
      for (const node of listening) {
        for (const capture of [true, false]) events.on(node, "e", listener, { capture });
        events.on(node, "other", () => expect.unreachable());
      }
      events.emit(target, "e");
      expect(due.filter(([node]) => model.values.has(node))).toEqual([]);
      expect(events.size).toBe(3 * listening.filter((node) => model.values.has(node)).length);
    }),
  );
});

test.each([
  [true, ["a", "a"]],
  [false, ["x", "a", "a"]],
])("stop lets the node's other listeners finish (capture: %s)", (capture, expected) => {
  const { events, x, log, listen } = setUp();
  listen("a", (event) => event.stop(), { capture });
  listen("a", undefined, { capture });
  listen("x");
  listen("r");
  events.emit(x, "e");
  expect(log).toEqual(expected);
});

test("events emitted by listeners run afterwards, in order, unless their target is gone", () => {
  const { tree, events, r, a, b, x, log, listen } = setUp();
  listen("r", ({ detail }) => detail === 2 && events.emit(r, "e", 5));
  listen("x", () => {
    events.emit(a, "e", 2);
    events.emit(b, "e", 3);
    events.emit(r, "e", 4);
    tree.delete(b);
  });
  events.emit(x, "e", 1);
  expect(log).toEqual(["x1", "r1", "r2", "r4", "r5"]);
});

test("a long chain of events does not grow the stack", () => {
  const { events, r, log, listen } = setUp();
  listen("r", (_, count) => count < 50_000 && events.emit(r, "e"));
  events.emit(r, "e");
  expect(log.length).toBe(50_000);
});

test("a listener removed during an event is not called, and one added to the same node waits", () => {
  const { events, x, log, listen } = setUp();
  listen("x", () => [unsubscribe(), unsubscribe(), listen("x"), listen("r")], { once: true });
  const unsubscribe = listen("x");
  events.emit(x, "e", 1);
  events.emit(x, "e", 2);
  expect([log, events.size]).toEqual([["x1", "r1", "x2", "r2"], 2]);
});

test("listeners that throw keep no others from running, and are all reported", () => {
  const { events, r, x, log, listen } = setUp();
  listen("x", () => {
    events.emit(r, "e", 2);
    throw new Error("first");
  });
  listen("r");
  expect(() => events.emit(x, "e", 1)).toThrow("first");
  expect(log).toEqual(["x1", "r1", "r2"]);
  listen("a", () => JSON.parse("{"));
  const errors = [new Error("first"), expect.any(SyntaxError)];
  expect(() => events.emit(x, "e")).toThrow(expect.objectContaining({ code: "ERR_MULTIPLE", errors }));
});

test("a signal unsubscribes, and is let go of when the listener ends otherwise", () => {
  const { tree, events, a, b, log, listen } = setUp();
  const controller = new AbortController();
  const { signal } = controller;
  listen("x", undefined, { signal });
  listen("b", undefined, { signal });
  tree.delete(a);
  expect(getEventListeners(signal, "abort").length).toBe(1);
  controller.abort();
  listen("b", undefined, { signal });
  events.emit(b, "e");
  expect([log, events.size]).toEqual([[], 0]);
});

test("a deleted node's listeners are garbage, on every channel, even if their unsubscribers are kept", async () => {
  const { tree, events, a, x } = setUp();
  const subscribe = (channel) => {
    const listener = () => {};
    return [new WeakRef(listener), channel.on(x, "e", listener)];
  };
  const kept = [subscribe(events), subscribe(new TreeEvents(tree))];
  tree.delete(a);
  await collectGarbage();
  expect(kept.map(([ref]) => ref.deref())).toEqual([undefined, undefined]);
});

test("prints its listeners, and drops them at the end of `using`", () => {
  const { events, r, listen } = setUp();
  {
    using _ = events;
    listen("r");
    expect(render(events)).toBe(`TreeEvents(1)\n  ${r} => ["e"]\n`);
    expect(inspect(events)).toBe(`TreeEvents(1) { ${r} => [ 'e' ] }`);
  }
  expect(events.size).toBe(0);
});

test("refuses bad arguments", () => {
  const { tree, events, r, b } = setUp();
  tree.delete(b);
  expect(() => events.on(b, "e", () => {})).toThrow(withCode("ERR_STALE_HANDLE"));
  expect(() => events.emit(b, "e")).toThrow(withCode("ERR_STALE_HANDLE"));
  expect(() => events.on(r, "e", () => {}, { signal: {} })).toThrow(withCode("ERR_INVALID_OPTION"));
  const calls = [
    () => events.on(r, "e"),
    () => events.on(r, "e", () => {}, true),
    () => events.emit(r),
    () => new TreeEvents(),
  ];
  for (const call of calls) expect(call).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  expect(events.size).toBe(0);
});
