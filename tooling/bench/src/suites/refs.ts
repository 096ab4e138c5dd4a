import type { Suite } from "../suite.js";
import { holderBenchmarks } from "./refs/holders.js";
import { lockBenchmarks } from "./refs/locks.js";

export default [...holderBenchmarks, ...lockBenchmarks] satisfies Suite;
