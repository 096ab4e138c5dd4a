import { toolingTests } from "../config/vitest.js";

export default toolingTests({ include: ["test/faults.test.ts"] });
