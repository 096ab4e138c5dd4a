import { expect, test } from "vitest";
import { runExample } from "../../../../tooling/config/testing.js";

test("render-loop: only what changed is uploaded, and every body keeps its colour", () => {
  expect(runExample("render-loop")).toBe(`uploaded 3: white at 50, blue at 10, grey at 12
uploaded 2: white at 50, blue at 10, grey at 8
uploaded 1: red at 15, blue at 10, grey at 8
uploaded 0: red at 15, blue at 10
`);
});
