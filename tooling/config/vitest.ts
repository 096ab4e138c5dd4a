import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";

type TestOptions = NonNullable<ViteUserConfig["test"]>;

/** Node 20 cannot parse `using`, so it has to be compiled down. */
const oxc = { target: "es2022" };

const common: TestOptions = {
  include: ["test/**/*.test.ts"],
  setupFiles: [fileURLToPath(new URL("./seed.ts", import.meta.url))],
  execArgv: ["--expose-gc"],
  // Generous on purpose: a timeout catches a hang, and speed is judged in tooling/bench.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

/** A file that replaces modules or globals, or measures the heap, would disturb others or be disturbed. */
const NEEDS_OWN_PROCESS =
  /vi\.(mock|doMock|stubGlobal|resetModules)|@vitest-environment|jsdom|memoryUsage|process\.(on|once)\(/;

/** The test setup of the tooling. `test` overrides single options. */
export function toolingTests(test: TestOptions = {}): ViteUserConfig {
  return { oxc, test: { ...common, ...test } };
}

/**
 * The test setup of a published package, as three projects. Most files share a process, since starting one takes
 * longer than they do. Those named `*.slow.test.ts` are left to the smoke run.
 */
export function packageTests(): ViteUserConfig {
  const files = readdirSync("test", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".test.ts"))
    .map((file) => `test/${file.replaceAll("\\", "/")}`);
  const projectOf = (file: string): string => {
    if (file.endsWith(".slow.test.ts")) return "slow";
    return NEEDS_OWN_PROCESS.test(readFileSync(file, "utf8")) ? "isolated" : "shared";
  };
  const projects = ["shared", "isolated", "slow"].map((name) =>
    toolingTests({
      name,
      include: files.filter((file) => projectOf(file) === name),
      isolate: name !== "shared",
    }),
  );
  return { test: { projects } };
}
