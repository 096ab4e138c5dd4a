import type { Suite } from "../suite.js";
import { holderBenchmarks } from "./refs/holders.js";
import { keyedLockBenchmarks } from "./refs/keyed-locks.js";
import { lockBenchmarks } from "./refs/locks.js";
import { poolBenchmarks } from "./refs/pools.js";

export default [
  ...holderBenchmarks,
  ...poolBenchmarks,
  ...lockBenchmarks,
  ...keyedLockBenchmarks,
] satisfies Suite;
