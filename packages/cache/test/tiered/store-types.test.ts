import { expect, test } from "vitest";
import { typeErrors } from "./type-errors.js";

test("a real Keyv and real Redis clients satisfy the structural types", () => {
  expect(typeErrors("test/tiered/store-types.ts")).toBe("");
});
