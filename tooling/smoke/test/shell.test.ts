import { expect, test } from "vitest";
import { run } from "../src/shell.js";

test("npm starts, and arguments arrive as they were given", () => {
  const argument = 'a "b" & $c %d%';
  expect(run(".", "npm", ["--version"])).toMatch(/^\d+\.\d+/);
  expect(run(".", "node", ["--print", "process.argv[1]", argument]).trimEnd()).toBe(argument);
});

test("a failure throws with what the program printed", () => {
  expect(() => run(".", "node", ["--eval", "console.error(6 * 7); process.exit(1)"])).toThrow("42");
});
