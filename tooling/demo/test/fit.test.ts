import { displayWidth } from "@holdfast/writer";
import { expect, test } from "vitest";
import { fitTree, wrap } from "../src/fit.js";

const LINES = [
  "root (0, 0, 0)",
  "├── a rather long name (left) (1, 2, 3)",
  "│   └── 狐の長い尻尾の先の毛 (4, 5, 6) [hidden]",
  "└── tail (7, 8, 9)",
];

test("a tree that fits stays as it is", () => {
  expect(fitTree(LINES, 47)).toEqual(LINES);
});

test("the indentation gives way first, and then the names", () => {
  expect(fitTree(LINES, 34)).toEqual([
    "root (0, 0, 0)",
    "├ a rather long name (l… (1, 2, 3)",
    "│ └ 狐の長い尻… (4, 5, 6) [hidden]",
    "└ tail (7, 8, 9)",
  ]);
});

test("a depth that leaves no room for the node is written as a number", () => {
  expect(fitTree([`${"    ".repeat(29)}└── tip (1, 2, 3)`], 40)).toEqual(["[depth 30] tip (1, 2, 3)"]);
});

test("no line is too wide, whatever the width", () => {
  for (let columns = 1; columns < 50; columns++) {
    expect(Math.max(...fitTree(LINES, columns).map(displayWidth))).toBeLessThanOrEqual(columns);
  }
});

test("text is wrapped at spaces, and keeps its indentation", () => {
  expect(wrap("one two three\n\n  four five unbreakable\n", 8)).toBe(
    "one two\nthree\n\n  four\n  five\n  unbreakable\n",
  );
});
