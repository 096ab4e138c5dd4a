import type { Suite } from "../suite.js";
import { hitRates } from "./cache/hit-rates.js";
import { memory } from "./cache/memory.js";
import { throughput } from "./cache/throughput.js";

export default [hitRates, ...throughput, ...memory] satisfies Suite;
