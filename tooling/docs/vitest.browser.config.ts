import { packageTests } from "../config/vitest.js";

export default packageTests({ exclude: ["test/faults.test.ts"] });
