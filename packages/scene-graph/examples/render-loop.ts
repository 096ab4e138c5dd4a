// Keeps a GPU instance buffer current by writing only the matrices that changed in each frame.
import { type NodeId, SceneGraph, setAxisAngle } from "@holdfast/scene-graph";

const scene = new SceneGraph<{ instance: number }>();
const addBody = (parent?: NodeId): NodeId => scene.add({ instance: scene.size }, parent);
const sun = addBody();
const planet = addBody(sun);
const moon = addBody(planet);
scene.setPosition(planet, 10, 0, 0).setPosition(moon, 2, 0, 0);

const instances = new Float32Array(16 * scene.size);

function frame(): void {
  const count = scene.update();
  for (const node of scene.changed()) scene.worldMatrix(node, instances, 16 * scene.get(node)!.instance);
  console.log(`uploaded ${count}; the moon is at x = ${instances[16 * 2 + 12]}`);
}

frame();
setAxisAngle(scene, planet, 0, 1, 0, Math.PI);
frame();
frame();
