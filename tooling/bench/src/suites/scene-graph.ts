import type { Suite } from "../suite.js";
import { historyBenchmarks } from "./scene-graph/history.js";
import { patchBenchmarks } from "./scene-graph/patches.js";
import { transformBenchmarks } from "./scene-graph/transforms.js";
import { treeBenchmarks } from "./scene-graph/trees.js";
import { zipperBenchmarks } from "./scene-graph/zipper.js";

export default [
  ...transformBenchmarks,
  ...treeBenchmarks,
  ...historyBenchmarks,
  ...patchBenchmarks,
  ...zipperBenchmarks,
] satisfies Suite;
