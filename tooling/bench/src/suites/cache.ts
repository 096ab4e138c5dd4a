import type { Suite } from "../suite.js";
import { fetches } from "./cache/fetches.js";
import { hitRates } from "./cache/hit-rates.js";
import { memoizers } from "./cache/memoizers.js";
import { memory } from "./cache/memory.js";
import { throughput } from "./cache/throughput.js";
import { hitBenchmarks } from "./tiered/hits.js";
import { processBenchmarks } from "./tiered/processes.js";

export default [
  hitRates,
  ...throughput,
  ...fetches,
  ...memoizers,
  ...memory,
  ...hitBenchmarks,
  ...processBenchmarks,
] satisfies Suite;
