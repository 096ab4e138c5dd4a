import { describe, expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { Arena } from "../src/index.js";
import { fixture, SLOTS, throughJson } from "./support.js";

test("opens a version 1 snapshot, and writes the same", () => {
  const arena = Arena.fromJSON(fixture("arena-v1.json"));
  expect([...arena.values()]).toEqual(["first", undefined, { next: 16777216 }]);
  expect(throughJson(arena)).toEqual(fixture("arena-v1.json"));
  expect([arena.insert("a"), arena.insert("b")]).toEqual([33554433, 16777221]);
});

test("keeps undefined and null apart", () => {
  const arena = new Arena();
  for (const value of [undefined, null, 0]) arena.insert(value);
  expect([...Arena.fromJSON(throughJson(arena))]).toStrictEqual([...arena]);
});

test("future handles are the same, also after a clear", () => {
  const arena = new Arena();
  const handles = Array.from({ length: 8 }, (_, value) => arena.insert(value));
  for (const index of [5, 1, 6]) arena.delete(handles[index]);
  const copy = Arena.fromJSON(throughJson(arena));
  const future = (one) => [one.insert(0), one.insert(0), one.clear(), ...handles.map(() => one.insert(0))];
  expect(future(copy)).toEqual(future(arena));
});

test("revives values and takes a disposer", () => {
  const arena = new Arena();
  const handle = arena.insert(new Date(5));
  const disposed = [];
  const options = { revive: (text) => new Date(text), dispose: (date) => disposed.push(date) };
  Arena.fromJSON(throughJson(arena), options).delete(handle);
  expect(disposed).toEqual([new Date(5)]);
  expect(() => Arena.fromJSON(arena.toJSON(), { revive: 1 })).toThrow(withCode("ERR_INVALID_OPTION"));
});

test.each([
  ["version", (json) => (json.version = 2)],
  ["entries must be an array", (json) => (json.entries = {})],
  ["free must be an array", (json) => delete json.free],
  ["slotCount", (json) => json.entries.pop()],
  ["slotCount", (json) => (json.slotCount = 1e15)],
  ["entries[0]", (json) => (json.entries[0] = null)],
  ["entries[0]", (json) => (json.entries[0][0] = 0)],
  ["entries[0]", (json) => (json.entries[0][0] += 0.5)],
  ["entries[0]", (json) => (json.entries[0][0] = 2 ** 53)],
  ["entries[0]", (json) => (json.entries[0][0] = SLOTS + 5)],
  ["entries[1]", (json) => (json.entries[1][0] = 2 * SLOTS)],
  ["free[0]", (json) => (json.free[0] = 2 * SLOTS)],
  ["free[0]", (json) => (json.free[0] = "33554433")],
  ["retired[0]", (json) => (json.retired[0] = 1)],
  ["retired[0]", (json) => (json.retired[0] = 3.5)],
  ["retired[0]", (json) => (json.retired[0] = -1)],
])("damage is named: %s", (field, damage) => {
  const json = fixture("arena-v1.json");
  damage(json);
  expect(() => Arena.fromJSON(json)).toThrow(withCode("ERR_INVALID_SNAPSHOT", field));
});

test.each([[null], [undefined], [[]], ['{"version":1}']])("%j is no snapshot", (json) => {
  expect(() => Arena.fromJSON(json)).toThrow(withCode("ERR_INVALID_SNAPSHOT", "an object"));
});

test("opens a snapshot with runs, and writes the same", () => {
  const arena = Arena.fromJSON(fixture("arena-v1-runs.json"));
  expect(throughJson(arena)).toEqual(fixture("arena-v1-runs.json"));
  const handles = Array.from({ length: 3001 }, () => arena.insert(0));
  const expected = [2 * SLOTS + 2000, 2 * SLOTS + 1, 3 * SLOTS + 2001, SLOTS + 3001];
  expect([0, 1999, 2000, 3000].map((index) => handles[index])).toEqual(expected);
});

test.each([
  ["runs must", (json) => (json.runs = null)],
  ["runs must", (json) => json.runs.pop()],
  ["runs[0]", (json) => (json.runs[0] = 0)],
  ["runs[0]", (json) => (json.runs[0] = 0.5)],
  ["runs[1]", (json) => (json.runs[1] = 1e15)],
  ["slotCount", (json) => delete json.runs],
  ["free[", (json) => (json.free[0] = "33556432")],
  ["free[", (json) => (json.runs[1] = -1000)],
])("damage to runs is named: %s", (field, damage) => {
  const json = fixture("arena-v1-runs.json");
  damage(json);
  expect(() => Arena.fromJSON(json)).toThrow(withCode("ERR_INVALID_SNAPSHOT", field));
});

test("after churn and a clear, the snapshot is small, old handles stay dead and future ones agree", () => {
  const arena = new Arena();
  const handles = Array.from({ length: 50_000 }, () => arena.insert(0));
  const issued = new Set(handles);
  for (let turn = 0; turn < 60_000; turn++) {
    // One slot is far busier than the others.
    const index = turn < 5000 ? 7 : (turn * turn) % 49_999;
    arena.delete(handles[index]);
    handles[index] = arena.insert(0);
    issued.add(handles[index]);
  }
  const earlier = Arena.fromJSON(throughJson(arena));
  arena.clear();
  earlier.clear();
  expect(JSON.stringify(arena).length).toBeLessThan(500);
  const refill = (one) => handles.map(() => one.insert(1));
  const [copied, original] = [Arena.fromJSON(throughJson(arena)), arena].map(refill);
  expect([copied.join(), refill(earlier).join()]).toEqual([original.join(), original.join()]);
  expect(original.filter((handle) => issued.has(handle))).toEqual([]);
  expect(Math.floor(original[8] / SLOTS)).toBeLessThan(10);
});

describe("a few bytes that claim every slot", () => {
  const valid = {
    version: 1,
    slotCount: SLOTS,
    entries: [[SLOTS]],
    free: [SLOTS + 1],
    runs: [SLOTS - 1],
    retired: [],
  };

  /** The bytes that the process gained while `work` ran. Nothing frees a typed array that soon. */
  function memoryTakenBy(work) {
    const total = ({ heapUsed, arrayBuffers }) => heapUsed + arrayBuffers;
    const before = total(process.memoryUsage());
    work();
    return total(process.memoryUsage()) - before;
  }

  test.each([
    ["ERR_INVALID_SNAPSHOT", "slotCount", { ...valid, slotCount: 3 }, {}],
    ["ERR_LIMIT", "maxSlots is 1000", valid, { maxSlots: 1000 }],
  ])("are refused with %s before memory is taken", (code, text, snapshot, options) => {
    const refuse = () => expect(() => Arena.fromJSON(snapshot, options)).toThrow(withCode(code, text));
    expect(memoryTakenBy(refuse)).toBeLessThan(4e6);
  });
});

test("maxSlots admits exactly that many slots", () => {
  const open = (maxSlots) => Arena.fromJSON(fixture("arena-v1.json"), { maxSlots });
  expect([open(5).slotCount, open(Infinity).slotCount]).toEqual([5, 5]);
  expect(() => open(4)).toThrow(withCode("ERR_LIMIT"));
  expect(() => open(-1)).toThrow(withCode("ERR_INVALID_OPTION", "maxSlots"));
});
