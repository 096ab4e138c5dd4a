import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

test("the built types accept right uses and refuse wrong ones", () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const args = "--noEmit --strict --skipLibCheck --module nodenext --target es2022 test/usage-types.ts";
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...args.split(" ")], { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
