import { packageTests } from "../config/vitest.js";

export default packageTests({ include: ["test/faults.test.ts"] });
