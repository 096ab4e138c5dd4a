/**
 * Reads the node hierarchy of glTF 2.0 and GLB files.
 * @module
 */
export { readGltf } from "./read-gltf.js";
export type { Gltf, GltfFile, GltfNode, GltfOptions, GltfScene } from "./types.js";
