// Other ways to set a rotation. They are functions so that a bundle holds only those it uses.
import { ANY, checkOptions, invalidArgument, oneOf } from "@holdfast/writer/internal";
import type { NodeId } from "../tree/node-id.js";
import { affineOf, localBasis, localDirection } from "./affine.js";
import { readVector, requireFinite, requireRotation } from "./arguments.js";
import { requireScene, worldOf } from "./require-scene.js";
import { axesOf, MIN_INDEPENDENCE, rotationOf, STANDARD_AXES } from "./rotation.js";
import type { SceneGraph } from "./scene-graph.js";
import type { Quaternion } from "./types.js";
import { type Basis, cross, lengthOf, plus, scaled, unit, unitQuaternion } from "./vector.js";

/** The order of Euler angles, as in three.js: `"XYZ"` is the matrix product Rx · Ry · Rz. */
export type EulerOrder = "XYZ" | "XZY" | "YXZ" | "YZX" | "ZXY" | "ZYX";

/** Options of {@link lookAt}. */
export interface LookAtOptions {
  /** The world direction that the node's y axis leans to. Default `[0, 1, 0]`. */
  up?: ArrayLike<number> | undefined;
  /** The axis to point at the target. Default `"-z"`, as for cameras and lights; glTF models face `"+z"`. */
  forward?: "-z" | "+z" | undefined;
}

const EULER_ORDERS: readonly EulerOrder[] = ["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"];
/** Only a target this close is worth testing for whether it is the node's own position. */
const CLOSE = 1e-5;
/** The share of its largest term by which a world position may be off. */
const POSITION_ROUNDING = 32 * Number.EPSILON;
/** How many levels are searched for that term. A limit keeps `lookAt` cheap at any depth. */
const BLURRING_ANCESTORS = 8;

/**
 * Sets a node's local rotation from Euler angles in radians.
 * @throws `ERR_STALE_HANDLE` for a deleted node, and `ERR_INVALID_ARGUMENT`.
 */
export function setEuler(
  scene: SceneGraph,
  node: NodeId,
  x: number,
  y: number,
  z: number,
  order: EulerOrder = "XYZ",
): void {
  requireScene(scene);
  requireFinite("angles", x, y, z);
  if (!EULER_ORDERS.includes(order))
    throw invalidArgument("order", `one of ${EULER_ORDERS.join(", ")}`, order);
  const q: Quaternion = [0, 0, 0, 1];
  for (let step = 0; step < 3; step++) {
    // Multiplies on the right by a turn about axis i, where j and k are the two axes after it.
    const i = order.charCodeAt(step) - "X".charCodeAt(0);
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    const half = (i === 0 ? x : i === 1 ? y : z) / 2;
    const sin = Math.sin(half);
    const cos = Math.cos(half);
    const qi = q[i]!;
    const qj = q[j]!;
    q[i] = qi * cos + q[3] * sin;
    q[j] = qj * cos + q[k]! * sin;
    q[k] = q[k]! * cos - qj * sin;
    q[3] = q[3] * cos - qi * sin;
  }
  scene.setRotation(node, q[0], q[1], q[2], q[3]);
}

/**
 * Sets a node's local rotation to a turn about the axis `x, y, z`, which may have any length but zero.
 * @throws `ERR_STALE_HANDLE` for a deleted node, and `ERR_INVALID_ARGUMENT`.
 */
export function setAxisAngle(
  scene: SceneGraph,
  node: NodeId,
  x: number,
  y: number,
  z: number,
  radians: number,
): void {
  requireScene(scene);
  requireFinite("axis", x, y, z);
  if (!(x || y || z)) throw invalidArgument("axis", "longer than zero", [x, y, z]);
  if (!Number.isFinite(radians)) throw invalidArgument("radians", "a finite number", radians);
  scene.setRotation(node, ...scaled(unit([x, y, z]), Math.sin(radians / 2)), Math.cos(radians / 2));
}

/**
 * Sets a node's local rotation so that `worldRotation` gives this quaternion, even under uneven or mirrored
 * ancestors, as long as the node's own scale is positive.
 * @throws `ERR_SINGULAR` under a zero scale, `ERR_STALE_HANDLE` for a deleted node, and `ERR_INVALID_ARGUMENT`.
 */
export function setWorldRotation(
  scene: SceneGraph,
  node: NodeId,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  requireScene(scene);
  requireRotation(x, y, z, w);
  const axes = axesOf(unitQuaternion([x, y, z, w]));
  scene.setRotation(node, ...rotationOf(localBasis(parentBasis(scene, node), axes)));
}

/**
 * Turns a node to face the world point `x, y, z`, exactly even under uneven scale. If the node is at that point,
 * but for rounding, nothing changes.
 * @throws `ERR_SINGULAR` under a zero scale, `ERR_STALE_HANDLE` for a deleted node, `ERR_INVALID_ARGUMENT` and
 * `ERR_INVALID_OPTION`.
 */
export function lookAt(
  scene: SceneGraph,
  node: NodeId,
  x: number,
  y: number,
  z: number,
  options: LookAtOptions = {},
): void {
  requireScene(scene);
  requireFinite("target", x, y, z);
  checkOptions(options, { up: ANY, forward: oneOf("-z", "+z") });
  const { up = [0, 1, 0], forward = "-z" } = options;
  const basis = parentBasis(scene, node);
  const localUp = localDirection(basis, readVector("up", up));
  const offset = plus([x, y, z], scene.worldPosition(node), -1);
  const distance = lengthOf(offset);
  const isClose = distance <= CLOSE * Math.max(1, lengthOf([x, y, z]));
  if (isClose && distance <= blurOfPosition(scene, node)) return;
  const sight = localDirection(basis, unit(offset));

  // A negative scale turns an axis round after the rotation has placed it.
  const [, scaleY, scaleZ] = scene.scale(node);
  const zAxis = scaled(unit(sight), (forward === "+z") === scaleZ >= 0 ? 1 : -1);
  let xAxis = cross(scaled(unit(localUp), scaleY >= 0 ? 1 : -1), zAxis);
  // When looking along `up`, any sideways axis will do.
  if (lengthOf(xAxis) < MIN_INDEPENDENCE) xAxis = STANDARD_AXES[Math.abs(zAxis[0]) < 0.5 ? 0 : 1];
  const yAxis = cross(zAxis, xAxis);
  scene.setRotation(node, ...rotationOf([cross(yAxis, zAxis), yAxis, zAxis]));
}

/** How far rounding may have moved a node's world position, which is a sum of terms that may cancel. */
function blurOfPosition(scene: SceneGraph, node: NodeId): number {
  const cache = worldOf(scene);
  const { forest } = cache;
  let row = forest.rowOf(node);
  const transforms = cache.current(row);
  const { basis } = transforms.world(forest.links.parent(row));
  let largest = Math.max(
    ...transforms.position(row).map((part, axis) => Math.abs(part) * lengthOf(basis[axis]!)),
  );
  for (let steps = 0; row !== 0 && steps < BLURRING_ANCESTORS; steps++, row = forest.links.parent(row)) {
    largest = Math.max(largest, lengthOf(transforms.worldPosition(row)));
  }
  return largest * POSITION_ROUNDING;
}

function parentBasis(scene: SceneGraph, node: NodeId): Basis {
  const parent = scene.parent(node);
  return parent === undefined ? STANDARD_AXES : affineOf(scene.worldMatrix(parent)).basis;
}
