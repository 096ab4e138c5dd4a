/**
 * Reads the node hierarchy of glTF 2.0 and GLB files.
 * @module
 */
export { type Gltf, type GltfNode, type GltfScene, readGltf } from "./read-gltf.js";
