import { expect, test } from "vitest";
import { typeErrors } from "./type-errors.js";

test("a real Keyv satisfies the structural type", () => {
  expect(typeErrors("test/tiered/keyv-types.ts")).toBe("");
});
