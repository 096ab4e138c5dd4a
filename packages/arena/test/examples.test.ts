import { expect, test } from "vitest";
import { runExample } from "../../../tooling/config/testing.js";

test("class-loader links cycles, and an unloaded class stays unloaded", () => {
  expect(runExample("class-loader").trimEnd().split("\n")).toEqual([
    "Order uses Customer, Coupon",
    "Customer uses Order, Customer",
    "Coupon uses nothing",
    "unloaded Coupon",
    "Order uses Customer, (unloaded)",
    "Customer uses Order, Customer",
    "Invoice uses Order",
    "unloaded Order",
    "unloaded Customer",
    "unloaded Invoice",
  ]);
});

test("dictionary encodes, searches and decodes", () => {
  expect(runExample("dictionary")).toBe(
    "encoded: 0 0 1 0 2 1 0\nGET: 4 rows\nPATCH: 0 rows\ndecoded: GET GET POST GET DELETE POST GET\n",
  );
});
