import { type NodeId, SceneGraph } from "../index.js";
import { decode } from "./decode.js";
import { invalidField, unsupportedVersion } from "./errors.js";
import {
  type Fields,
  isAbsent,
  readIndex,
  readLooseIndex,
  readName,
  readObject,
  readObjects,
} from "./fields.js";
import { NO_PARENT, readHierarchy, readRoots } from "./hierarchy.js";
import { applyTransform } from "./transform.js";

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

/**
 * Reads the node hierarchy of a glTF 2.0 file, in linear time. It loads no buffers or textures.
 *
 * Throws `ERR_INVALID_GLTF`, naming the node or byte, for a broken container, hierarchy or transform, and
 * `ERR_UNSUPPORTED_GLTF` for another version of the format.
 *
 * @param source The bytes of a .gltf or .glb file, or the text or parsed JSON of a .gltf file.
 */
export function readGltf(source: ArrayBufferView | ArrayBufferLike | string | object): Gltf {
  const json = decode(source) as Fields;
  requireVersion(json);
  const fileNodes = readObjects(json.nodes, "nodes");
  const hierarchy = readHierarchy(fileNodes);

  const graph = new SceneGraph<GltfNode>();
  const nodes = new Array<NodeId>(fileNodes.length).fill(0 as NodeId);
  for (const index of hierarchy.order) {
    const node = fileNodes[index]!;
    const parent = hierarchy.parents[index]!;
    const id = graph.add(readNode(node, index), parent === NO_PARENT ? undefined : nodes[parent]);
    applyTransform(graph, id, node, `nodes[${index}]`);
    nodes[index] = id;
  }

  const scenes = readObjects(json.scenes, "scenes").map((scene, index) => ({
    name: readName(scene.name, `scenes[${index}].name`),
    index,
    roots: readRoots(scene.nodes, `scenes[${index}].nodes`, fileNodes, hierarchy).map((root) => nodes[root]!),
    extras: scene.extras,
  }));
  const defaultScene = isAbsent(json.scene)
    ? undefined
    : scenes[readIndex(json.scene, "scene", "scenes", scenes.length)];
  return { graph, nodes, scenes, defaultScene };
}

function requireVersion({ asset, nodes }: Fields): void {
  const { version, minVersion } = readObject(asset ?? {}, "asset");
  // glTF 1.0 did not have to state its version, but only it keeps nodes by name.
  if (isAbsent(version) && typeof nodes === "object" && nodes !== null && !Array.isArray(nodes)) {
    throw unsupportedVersion("1.0");
  }
  // Later minor versions are backward compatible, unless `minVersion` says otherwise.
  const stated = readVersion(version, "asset.version");
  if (!stated.startsWith("2.")) throw unsupportedVersion(stated);
  const least = isAbsent(minVersion) ? "2.0" : readVersion(minVersion, "asset.minVersion");
  if (Number(least) > 2) throw unsupportedVersion(least);
}

/** As "major.minor", also where an exporter wrote a number, or left out or added a part. */
function readVersion(value: unknown, path: string): string {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  const [, major, minor = "0"] = /^(\d{1,9})(?:\.(\d{1,9}))?(?:\.\d+)?$/.exec(text) ?? [];
  if (major === undefined) throw invalidField(path, 'a version such as "2.0"', value);
  return `${major}.${minor}`;
}

function readNode(node: Fields, index: number): GltfNode {
  const path = `nodes[${index}]`;
  return {
    name: readName(node.name, `${path}.name`),
    index,
    mesh: readLooseIndex(node.mesh, `${path}.mesh`),
    camera: readLooseIndex(node.camera, `${path}.camera`),
    skin: readLooseIndex(node.skin, `${path}.skin`),
    extras: node.extras,
    extensions: isAbsent(node.extensions) ? undefined : readObject(node.extensions, `${path}.extensions`),
  };
}
