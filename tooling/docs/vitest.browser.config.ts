import { toolingTests } from "../config/vitest.js";

export default toolingTests({ exclude: ["test/faults.test.ts"] });
