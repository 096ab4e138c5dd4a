// The model of a canvas editor. Its selection is a set of ids, which undo makes good again.
import { type NodeId, SceneGraph, TreeHistory } from "@holdfast/scene-graph";

const scene = new SceneGraph<string>();
const sun = scene.add("sun");
const moon = scene.add("moon");

// The history starts here, so the drawing as it was opened cannot be undone.
const history = new TreeHistory(scene, { limit: 100 });
const selection = new Set([moon]);

function drag(node: NodeId, xs: number[]): void {
  const gesture = Symbol("drag");
  for (const x of xs) history.merge(gesture, () => scene.setWorldPosition(node, x, 0, 0));
}

function group(nodes: NodeId[]): NodeId {
  return scene.transaction(() => {
    const parent = scene.add("group");
    for (const node of nodes) scene.move(node, parent, { keepWorld: true });
    return parent;
  });
}

function show(step: string): void {
  const shapes = Array.from(scene, ([node, name]) => `${name} at ${scene.worldPosition(node)[0]}`);
  const selected = [...selection].flatMap((node) => scene.get(node) ?? []);
  console.log(`${step}: ${shapes.join(", ") || "nothing"}; selected: ${selected.join(", ") || "nothing"}`);
}

drag(moon, [10, 20, 30]);
show("drag");
const both = group([sun, moon]);
show("group");
scene.delete(both);
show("delete");
while (history.undo()) show("undo");
history.redo();
show("redo");
