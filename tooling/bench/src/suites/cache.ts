import type { Suite } from "../suite.js";
import { breakEven } from "./cache/break-even.js";
import { costAwareReports } from "./cache/cost-aware.js";
import { fetches } from "./cache/fetches.js";
import { hitRates } from "./cache/hit-rates.js";
import { memoizers } from "./cache/memoizers.js";
import { memory } from "./cache/memory.js";
import { sizeEstimates } from "./cache/size-estimates.js";
import { throughput } from "./cache/throughput.js";
import { hitBenchmarks } from "./tiered/hits.js";
import { processBenchmarks } from "./tiered/processes.js";

export default [
  hitRates,
  breakEven,
  ...costAwareReports,
  sizeEstimates,
  ...throughput,
  ...fetches,
  ...memoizers,
  ...memory,
  ...hitBenchmarks,
  ...processBenchmarks,
] satisfies Suite;
