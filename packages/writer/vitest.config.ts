import { packageTests } from "../../tooling/config/vitest.js";

export default packageTests();
