import type { Box } from "../bounds/types.js";
import type { NodeId, SceneGraph } from "../index.js";

/** The value of a node that was read from a glTF file. What the file does not state is `undefined`. */
export interface GltfNode {
  /** The name as written. Names need not be unique. */
  name: string | undefined;
  /** The node's index in the file, by which skins and animations refer to it. */
  index: number;
  /** An index into the file's `meshes`. */
  mesh: number | undefined;
  /** An index into the file's `cameras`. */
  camera: number | undefined;
  /** An index into the file's `skins`. */
  skin: number | undefined;
  /** Application data, as written. */
  extras: unknown;
  /** Extension data by extension name, as written, such as the node's light. */
  extensions: Record<string, unknown> | undefined;
}

/** A set of roots that are shown together. */
export interface GltfScene {
  /** The name as written, if any. */
  name: string | undefined;
  /** The scene's index in the file. */
  index: number;
  /** The scene's root nodes, in order. A root may be in several scenes. */
  roots: NodeId[];
  /** Application data, as written. */
  extras: unknown;
}

/** The node hierarchy of a glTF file. */
export interface Gltf {
  /** Every node of the file, whether or not a scene lists it. The roots are in file order. */
  graph: SceneGraph<GltfNode>;
  /** `nodes[i]` is the file's node `i`. */
  nodes: NodeId[];
  /** `scenes[i]` is the file's scene `i`. */
  scenes: GltfScene[];
  /** The one of `scenes` that the file says to show, if it names one. */
  defaultScene: GltfScene | undefined;
}

/** All that {@link readGltf} returns: the hierarchy, and what else it read on the way. */
export interface GltfFile extends Gltf {
  /** The parsed JSON. If the source was an object, it is that object. */
  json: Record<string, unknown>;
  /** The binary chunk of a GLB, if it has one. It is a view of the source's bytes, not a copy. */
  binary: Uint8Array | undefined;
  /** The box of each node's mesh in the node's own space, as `SceneBounds.set` takes it. */
  boxes: Map<NodeId, Box>;
  /** One line for each fault that was put up with: the place, the cause, and what was done about it. */
  warnings: string[];
}

/** Options of {@link readGltf}. */
export interface GltfOptions {
  /** Throws `ERR_INVALID_GLTF` for any fault in the container, the hierarchy or a transform. Default: `false`. */
  strict?: boolean | undefined;
}
