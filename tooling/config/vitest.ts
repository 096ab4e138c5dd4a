import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";

/** The test setup of every workspace. `test` overrides single options. */
export function packageTests(test: ViteUserConfig["test"] = {}): ViteUserConfig {
  return {
    // Node 20 cannot parse `using`, so it has to be compiled down.
    oxc: { target: "es2022" },
    test: {
      include: ["test/**/*.test.ts"],
      setupFiles: [fileURLToPath(new URL("./seed.ts", import.meta.url))],
      execArgv: ["--expose-gc"],
      // Generous on purpose: a timeout catches a hang, and speed is judged in tooling/bench.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      ...test,
    },
  };
}
