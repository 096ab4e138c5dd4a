import { invalidArgument } from "@holdfast/writer/internal";
import { SceneGraph } from "./scene-graph.js";

export function requireScene(scene: unknown): void {
  if (!(scene instanceof SceneGraph)) throw invalidArgument("scene", "a SceneGraph", scene);
}
