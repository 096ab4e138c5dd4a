import type { Suite } from "../suite.js";
import { hitBenchmarks } from "./tiered/hits.js";
import { processBenchmarks } from "./tiered/processes.js";

export default [...hitBenchmarks, ...processBenchmarks] satisfies Suite;
