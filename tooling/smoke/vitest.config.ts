import { toolingTests } from "../config/vitest.js";

export default toolingTests({ include: ["test/*.test.ts"] });
