import type { Suite } from "../suite.js";
import { fetches } from "./cache/fetches.js";
import { hitRates } from "./cache/hit-rates.js";
import { memoizers } from "./cache/memoizers.js";
import { memory } from "./cache/memory.js";
import { throughput } from "./cache/throughput.js";

export default [hitRates, ...throughput, ...fetches, ...memoizers, ...memory] satisfies Suite;
