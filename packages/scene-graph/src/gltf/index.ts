export { type Gltf, type GltfNode, type GltfScene, readGltf } from "./read-gltf.js";
