import { toolingTests } from "../config/vitest.js";

export default toolingTests({
  include: ["test/installed/*.test.ts"],
  globalSetup: ["src/consumers.ts"],
  testTimeout: 900_000,
  hookTimeout: 900_000,
});
