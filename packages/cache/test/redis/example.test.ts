import { expect, test } from "vitest";
import { runExample } from "../../../../tooling/config/testing.js";
import { program } from "./support.js";

test.skipIf(!program)("the HTTP service in two processes shares loads and changes", () => {
  expect(runExample("two-processes").trimEnd().split("\n")).toEqual([
    "40 requests to two processes: Ada, queries: 1",
    "renamed through the first: saved",
    "read through the second: Grace, queries: 2",
  ]);
});
