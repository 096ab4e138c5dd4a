import { beforeAll, expect, test } from "vitest";
import { compare } from "../src/compare.js";
import { compile } from "../src/compile.js";
import { measure, median } from "../src/measure.js";
import { replaceRows } from "../src/publish.js";
import suite from "./sample-suite.js";

const [disagreeing, isolated, weighed] = suite;
let runner;
beforeAll(async () => {
  runner = {
    workerUrl: await compile("./worker.ts"),
    suiteUrl: await compile("../test/sample-suite.ts"),
    rounds: 1,
  };
});

test("contenders whose results differ get no figures", () => {
  expect(() => measure(disagreeing, runner)).toThrow('disagree in "disagreeing": {"a":1,"b":2}');
});

test("each contender has a process of its own", () => {
  expect([...measure(isolated, runner).keys()]).toEqual(["a", "b"]);
});

test("memory counts typed arrays, by the entry", () => {
  expect(measure(weighed, runner).get("doubles")).toBeCloseTo(8, 0);
});

test("the median of odd and even counts", () => {
  expect([median([10, 1, 2]), median([10, 1, 2, 3])]).toEqual([2, 2.5]);
});

test("a target is judged against the best peer", () => {
  const figures = new Map(Object.entries({ ours: 10, slow: 100, fast: 25 }));
  const targets = [
    { of: "ours", against: ["slow", "fast"], speedup: 3 },
    { of: "ours", against: ["slow"], speedup: 3 },
    { of: "slow", against: ["fast"], within: 2 },
    { of: "ours", bytes: 10 },
  ];
  expect(compare({ kind: "time", name: "work", targets }, figures).misses).toEqual([
    "work: ours is 2.5x as fast as fast (target: at least 3x)",
    "work: slow takes 4x the time of fast (target: at most 2x)",
  ]);
});

test("publishing replaces one package's rows in place, and leaves the rest", () => {
  const rowsWith = (result, met = true) => [{ work: "work", peer: "peer", result, target: "2x", met }];
  const empty = "intro\n\n| package | work |\n| --- | --- |\n\nafter\n";
  const page = replaceRows(replaceRows(empty, "a", rowsWith("old")), "b", rowsWith("kept", false));
  expect(page).toContain("| [b](benchmarks/b.md) | work | peer | kept | 2x, **missed** |\n\nafter");
  expect(replaceRows(page, "a", rowsWith("new"))).toBe(page.replace("old", "new"));
});
