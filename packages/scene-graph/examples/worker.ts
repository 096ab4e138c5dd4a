// A copy of a scene in a worker thread, which answers with ids that the main thread can use as they are.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { type NodeId, PatchRecorder, SceneGraph, TreeHistory } from "@holdfast/scene-graph";

const scene = new SceneGraph<string>();
const ship = scene.add("ship");
const probe = scene.add("probe", ship);
scene.setPosition(probe, 1, 0, 0);

const history = new TreeHistory(scene);
const recorder = new PatchRecorder(scene);
const worker = new Worker(new URL("./worker/farthest.js", import.meta.url), { workerData: scene.toJSON() });

async function askAfter(step: string): Promise<void> {
  worker.postMessage(recorder.take());
  const [node, distance] = (await once(worker, "message"))[0] as [NodeId, number];
  console.log(`${step}: ${scene.get(node)} is farthest, at ${distance}`);
}

for (let x = 1; x <= 1000; x++) scene.setPosition(ship, x, 0, 0);
await askAfter("drag");
scene.delete(probe);
await askAfter("delete");
history.undo();
await askAfter("undo");
await worker.terminate();
