import { invalidArgument } from "@holdfast/writer/internal";
import { SceneGraph } from "./scene-graph.js";
import type { WorldCache } from "./world-cache.js";
import { WORLD } from "./world-key.js";

export function requireScene(scene: unknown): void {
  if (!(scene instanceof SceneGraph)) throw invalidArgument("scene", "a SceneGraph", scene);
}

/** The transforms of a scene. Throws for anything but a scene. */
export function worldOf(scene: SceneGraph): WorldCache {
  requireScene(scene);
  return scene[WORLD];
}
