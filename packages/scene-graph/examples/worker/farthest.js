// The worker of ../worker.ts. It is JavaScript because Node 20 does not pass a TypeScript loader on to workers.
import { parentPort, workerData } from "node:worker_threads";
import { applyPatch, SceneGraph } from "@holdfast/scene-graph";

const copy = SceneGraph.fromJSON(workerData);

parentPort.on("message", (patch) => {
  if (patch) applyPatch(copy, patch);
  const distances = Array.from(copy.keys(), (node) => [node, Math.hypot(...copy.worldPosition(node))]);
  parentPort.postMessage(distances.reduce((best, other) => (other[1] > best[1] ? other : best)));
});
