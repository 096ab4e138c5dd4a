import { BOOLEAN, checkOptions, type OptionRules } from "@holdfast/writer/internal";
import { decode } from "./decode.js";
import { mismatch } from "./errors.js";
import { Faults } from "./faults.js";
import { indexInto, isAbsent, isIndex, readName, readObjects, unquoted } from "./fields.js";
import { GraphBuilder } from "./graph-builder.js";
import { readHierarchy } from "./hierarchy.js";
import type { Gltf, GltfFile, GltfOptions, GltfScene } from "./types.js";
import { requireVersion } from "./version.js";

const OPTION_RULES: OptionRules<GltfOptions> = { strict: BOOLEAN };

/**
 * Reads the node hierarchy of a glTF 2.0 file, in linear time. It loads no buffers or textures.
 *
 * A file with a fault that three.js puts up with loads as it does there, with a line in `warnings`.
 *
 * @param source The bytes of a .gltf or .glb file, or the text or parsed JSON of a .gltf file.
 * @throws `ERR_INVALID_GLTF` for any other broken container, hierarchy or transform, naming the node or byte.
 * `ERR_UNSUPPORTED_GLTF` for another version of the format. Also `ERR_INVALID_ARGUMENT` and `ERR_INVALID_OPTION`.
 */
export function readGltf(
  source: ArrayBufferView | ArrayBufferLike | string | object,
  options?: GltfOptions,
): GltfFile;
/** The form that serves as a callback, as in `sources.map(readGltf)`. */
export function readGltf(source: ArrayBufferView | ArrayBufferLike | string | object): Gltf;
export function readGltf(source: unknown, optionsOrKey?: GltfOptions | number | string): GltfFile {
  // As a callback, it gets an index or a key here.
  const isKey = typeof optionsOrKey === "number" || typeof optionsOrKey === "string";
  const options = isKey ? undefined : optionsOrKey;
  checkOptions(options, OPTION_RULES);
  const faults = new Faults(options?.strict ?? false);

  const { json, binary } = decode(source, faults);
  requireVersion(json, faults);
  const fileNodes = readObjects(json.nodes, "nodes", faults);
  const fileScenes = readObjects(json.scenes, "scenes", faults);
  const hierarchy = readHierarchy(fileNodes, fileScenes, faults);

  const builder = new GraphBuilder(json, fileNodes, hierarchy, faults, binary);
  const scenes = fileScenes.map((scene, index) => ({
    name: readName(scene.name, `scenes[${index}].name`),
    index,
    roots: hierarchy.listed[index]!.map((node) => builder.rootFor(node)),
    extras: scene.extras,
  }));
  const defaultScene = readDefaultScene(json.scene, scenes, faults);
  const { graph, nodes, boxes } = builder;
  return { graph, nodes, scenes, defaultScene, json, binary, boxes, warnings: faults.warnings };
}

function readDefaultScene(value: unknown, scenes: GltfScene[], faults: Faults): GltfScene | undefined {
  if (isAbsent(value)) return undefined;
  const index = unquoted(value);
  const scene = isIndex(index) ? scenes[index] : undefined;
  if (scene === undefined || index !== value) {
    const outcome = scene ? `It is read as ${index}` : "There is no default scene";
    faults.tolerate(mismatch("scene", indexInto("scenes", scenes.length), value), outcome);
  }
  return scene;
}
