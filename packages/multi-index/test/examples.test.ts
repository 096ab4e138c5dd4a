import { expect, test } from "vitest";
import { runExample } from "../../../tooling/config/testing.js";

test("history", () => {
  expect(runExample("history").split("\n")).toEqual([
    "url     visits",
    "──────  ──────",
    "/about  1",
    "/home   3",
    "/docs   1",
    "Most visited: /home",
    "Remembers /news: false",
    "",
  ]);
});

test("place-boxes", () => {
  expect(runExample("place-boxes").split("\n")).toEqual([
    "No room for F; E is taken back",
    "AAAAABBBBDDD",
    "AAAAABBBBDDD",
    "AAAAACCCCCC.",
    ".....CCCCCC.",
    "............",
    "",
  ]);
});
