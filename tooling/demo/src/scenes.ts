import { readFileSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { type NodeId, SceneGraph } from "@holdfast/scene-graph";
import { readGltf } from "@holdfast/scene-graph/gltf";
import type { TreeOptions } from "@holdfast/writer";

/** A scene, as the drawing functions take it. */
export interface Picture extends TreeOptions<NodeId> {
  roots: NodeId[];
  /** The faults of the file that the scene came from. */
  warnings: string[];
}

/** Four decimals hide the noise of rotations, and `Number` drops trailing zeros and the sign of zero. */
function formatCoordinate(value: number): string {
  return String(Number(value.toFixed(4)));
}

function pictureOf<T>(scene: SceneGraph<T>, nameOf: (value: T) => string, warnings: string[] = []): Picture {
  scene.update();
  return {
    roots: [...scene.roots()],
    children: (node) => scene.children(node),
    label(node) {
      const position = scene.worldPosition(node).map(formatCoordinate).join(", ");
      return `${nameOf(scene.get(node)!)} (${position})${scene.visible(node) ? "" : " [hidden]"}`;
    },
    warnings,
  };
}

export function gltfPicture(path: string, strict: boolean): Picture {
  try {
    const { graph, warnings } = readGltf(readFileSync(path), { strict });
    return pictureOf(graph, ({ name, index }) => name?.trim() || `node ${index}`, warnings);
  } catch (cause) {
    const { code, errno, message } = cause as NodeJS.ErrnoException;
    const reason =
      code === "EISDIR" ? "it is a folder, not a file" : getSystemErrorMap().get(errno ?? 0)?.[1];
    throw new Error(reason ? `Cannot read ${path}: ${reason}.` : `${path}: ${message}`, { cause });
  }
}

/** A crane whose jib is turned a quarter round the vertical, taking everything on it along. */
export function samplePicture(): Picture {
  const scene = new SceneGraph<string>();
  function add(name: string, parent: NodeId | undefined, x: number, y: number, z: number): NodeId {
    const node = scene.add(name, parent);
    scene.setPosition(node, x, y, z);
    return node;
  }

  const quay = add("quay", undefined, 0, 0, 0);
  const crane = add("crane", quay, 10, 0, 0);
  const jib = add("jib", crane, 0, 20, 0);
  add("counterweight", jib, -4, 0, 0);
  const hook = add("hook", jib, 12, -8, 0);
  add("container", hook, 0, -1.5, 0);
  add("cab", crane, 1, 18, 0);
  add("ship", quay, 10, -2, -12);
  scene.setRotation(jib, 0, Math.SQRT1_2, 0, Math.SQRT1_2);
  return pictureOf(scene, (name) => name);
}
