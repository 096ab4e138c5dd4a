// Keeps a GPU's instance buffers current: only what changed is uploaded, and each colour follows its body.
import { InstanceBuffer, type NodeId, SceneGraph, setAxisAngle } from "@holdfast/scene-graph";

const scene = new SceneGraph<{ colour: string }>();
const instances = new InstanceBuffer(scene);

// These stand for the buffers on the GPU.
let gpuMatrices = new Float32Array(0);
const gpuColours: string[] = [];

function addBody(colour: string, x: number, parent?: NodeId): NodeId {
  const body = scene.add({ colour }, parent);
  scene.setPosition(body, x, 0, 0);
  instances.add(body);
  return body;
}

function frame(): void {
  const { ranges, moved, resized } = instances.sync();
  if (resized) gpuMatrices = new Float32Array(instances.matrices.length);
  let uploaded = 0;
  for (const { start, count } of ranges) {
    gpuMatrices.set(instances.matrices.subarray(16 * start, 16 * (start + count)), 16 * start);
    uploaded += count;
  }
  for (const { node, to } of moved) gpuColours[to] = scene.get(node)!.colour;

  const drawn = gpuColours
    .slice(0, instances.count)
    .map((colour, index) => `${colour} at ${gpuMatrices[16 * index + 12]}`);
  console.log(`uploaded ${uploaded}: ${drawn.join(", ")}`);
}

const comet = addBody("white", 50);
const planet = addBody("blue", 10);
const moon = addBody("grey", 2, planet);
frame();

setAxisAngle(scene, planet, 0, 1, 0, Math.PI);
frame();

scene.delete(comet);
addBody("red", 15);
frame();

scene.setVisible(moon, false);
frame();
