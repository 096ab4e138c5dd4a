export { InstanceBuffer } from "./instance-buffer.js";
export type { InstanceChanges, InstanceMove, InstanceOptions, InstanceRange } from "./instance-types.js";
export {
  type EulerOrder,
  type LookAtOptions,
  lookAt,
  setAxisAngle,
  setEuler,
  setWorldRotation,
} from "./orient.js";
export { localToWorld, worldToLocal } from "./points.js";
export { type MoveOptions, SceneGraph, type SceneSnapshot } from "./scene-graph.js";
export type { Matrix4, NumberArray, Quaternion, Vector3 } from "./types.js";
export { copyWorldMatrices } from "./upload.js";
export { rotateAbout, transformInWorld } from "./world-edits.js";
