import { expect, test } from "vitest";
import { typeErrors } from "./tiered/type-errors.js";

test("memoize preserves generics, overloads, optional parameters and this", () => {
  expect(typeErrors("test/memoize-types.ts")).toBe("");
});
