import { toolingTests } from "../config/vitest.js";

export default toolingTests();
