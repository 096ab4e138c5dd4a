import { execFileSync } from "node:child_process";
import { setImmediate } from "node:timers/promises";
import { expect } from "vitest";

export { dataPath, findTool } from "./environment.js";

/** Runs `examples/<name>.ts` of the package under test against its build, and returns its stdout. */
export function runExample(name: string, args: string[] = []): string {
  return execFileSync(process.execPath, ["--import", "tsx", `examples/${name}.ts`, ...args], {
    encoding: "utf8",
  });
}

/** Clears every WeakRef whose target is unreachable. */
export async function collectGarbage(): Promise<void> {
  // A WeakRef keeps its target until the job that made or read it ends.
  await setImmediate();
  globalThis.gc!();
  await setImmediate();
  globalThis.gc!();
}

/** For `toThrow`: matches an error by its code and, if given, a part of its message. */
export function withCode(code: string, message: string | RegExp = ""): Error {
  const text =
    typeof message === "string" ? expect.stringContaining(message) : expect.stringMatching(message);
  return expect.objectContaining({ code, message: text });
}
