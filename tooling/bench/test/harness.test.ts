import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { repositoryRoot } from "../../config/packages.js";
import { compare } from "../src/compare.js";
import { compile } from "../src/compile.js";
import { belowFloors, floorsFor, readFloors } from "../src/floors.js";
import { measure, median } from "../src/measure.js";
import { outcomesOf } from "../src/outcomes.js";
import { fillBlock, generatedFiles, readMeasured } from "../src/publish.js";
import { suites } from "../src/run-suite.js";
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
  const { verdicts } = compare({ kind: "time", name: "work", targets }, figures);
  expect(verdicts.map(({ work, peer, result, met }) => [work, peer, result, met])).toEqual([
    ["work: ours, beside slow and fast", "fast", "2.5x as fast", false],
    ["work: ours, beside slow", "slow", "10x as fast", true],
    ["work: slow", "fast", "4x the time", false],
    ["work: ours", "", "10 bytes an entry", true],
  ]);
});

test("a floor leaves room for noise, catches a regression, and does not follow the figures", () => {
  const outcomes = (speed, bytes) => [
    { work: "speed", peer: "peer", result: `${speed}x as fast`, figure: speed, better: "higher", met: false },
    { work: "size", peer: "", result: `${bytes} bytes an entry`, figure: bytes, better: "lower" },
  ];
  const floors = floorsFor(outcomes(2, 85));
  expect(belowFloors(outcomes(1.5, 90), floors)).toEqual([]);
  expect(belowFloors(outcomes(0.9, 110), floors)).toEqual([
    "speed: 0.9x as fast as peer (floor: 1)",
    "size: 110 bytes an entry (floor: 100)",
  ]);
  expect(floorsFor(outcomes(0.9, 110), floors)).toEqual(floors);
});

test("a generated block is replaced, and the rest of its page stays", () => {
  const page = (text) => `a\n<!-- generated: x -->\n\n${text}\n\n<!-- end -->\nb\n<!-- end -->`;
  expect(fillBlock(page("old"), "x", "$1 new")).toBe(page("$1 new"));
  expect(() => fillBlock(page("old"), "y", "")).toThrow("no block");
});

test("the docs and READMEs show the recorded figures, and each figure has a floor", async () => {
  const all = await readMeasured();
  const advice = "Run `npm run bench -- --publish`";
  expect(Object.keys(readFloors()).sort()).toEqual(suites);
  for (const { suite, results, floors } of all) {
    const outcomes = outcomesOf(suite, results);
    expect(readFloors()[suite.name], advice).toEqual(floors);
    expect(Object.keys(floors), "Each row needs a name of its own").toEqual(outcomes.map(({ work }) => work));
    expect(belowFloors(outcomes, floors)).toEqual([]);
  }
  for (const [path, text] of generatedFiles(all)) {
    expect(readFileSync(join(repositoryRoot, path), "utf8"), `${path}. ${advice}`).toBe(text);
  }
});
