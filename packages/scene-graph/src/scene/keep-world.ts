// The local transform with which a node stays where it is in the world under a new parent.
import type { Row } from "../tree/row.js";
import { type Affine, localBasis, localDirection, localPoint } from "./affine.js";
import { axesOf, MIN_INDEPENDENCE, orthonormal, rotationOf } from "./rotation.js";
import type { Transforms } from "./transforms.js";
import type { Quaternion, Vector3 } from "./types.js";
import {
  applied,
  type Basis,
  determinant,
  dot,
  isSameBasis,
  lengthOf,
  mapBasis,
  scaled,
  unit,
} from "./vector.js";

export interface Parts {
  rotation: Quaternion;
  scale: Vector3;
}

/** Unit axes whose product is less than this are at right angles, but for rounding. */
const MAX_SHEAR = 1e-12;
/** A part that changes by less than this share is kept as it was, so that it does not drift from move to move. */
const MAX_DRIFT = 1e-14;

/**
 * The local transform, as `Transforms.save` gives one, that a row needs in `space` to be at `world`, where its present
 * one puts it in `oldSpace`. Throws `ERR_SINGULAR` if `space` is flat.
 */
export function keptTransform(
  transforms: Transforms,
  row: Row,
  { world, oldSpace }: { world: Affine; oldSpace: Affine },
  space: Affine,
): number[] {
  const position = localPoint(space, world.origin);
  // The way through the world and back would only add rounding, which an uneven scale magnifies into shear.
  const isOnlyShifted = isSameBasis(oldSpace.basis, space.basis);
  const axes = isOnlyShifted ? transforms.local(row).basis : localBasis(space.basis, world.basis);
  const old = transforms.isParts(row) && { rotation: transforms.rotation(row), scale: transforms.scale(row) };
  const parts = old && (isOnlyShifted ? old : partsOf(axes, old, oldSpace.basis, space.basis));
  return parts ? [...position, ...parts.rotation, ...parts.scale] : [...position, ...axes.flat()];
}

/**
 * The rotation and scale that give the axes `local`, as near to the `old` ones as can be: each scale keeps its sign,
 * and an axis of scale 0 its direction in the world. Returns `undefined` if the axes are sheared.
 */
export function partsOf(local: Basis, old: Parts, oldSpace: Basis, newSpace: Basis): Parts | undefined {
  const scale = local.map((axis, index) => rescaled(old.scale[index]!, lengthOf(axis))) as Vector3;
  const given = mapBasis(local, (axis, index) => scaled(unit(axis), Math.sign(scale[index]!)));
  if (isSheared(given) || !scale.every(Number.isFinite)) return undefined;

  const oldAxes = axesOf(old.rotation);
  // Parts cannot hide a mirror in the rotation. The axis that has turned farthest takes it, as a negative scale.
  if (determinant(given) < -MIN_INDEPENDENCE) {
    const kept = given.map((axis, index) => dot(axis, oldAxes[index]!));
    const mirrored = kept.indexOf(Math.min(...kept));
    given[mirrored] = scaled(given[mirrored]!, -1);
    scale[mirrored] = -scale[mirrored]!;
  }
  // An axis of scale 0 has no direction of its own. It takes the one that it would have had at any other scale.
  const carry = (axis: Vector3): Vector3 =>
    unit(localDirection(mapBasis(newSpace, unit), unit(applied(oldSpace, axis))));
  const axes = scale.includes(0) ? orthonormal(given, mapBasis(oldAxes, carry), oldAxes) : given;
  return { rotation: nearest(rotationOf(axes), old.rotation), scale };
}

function rescaled(old: number, length: number): number {
  if (Math.abs(length - Math.abs(old)) <= MAX_DRIFT * length) return old;
  return old < 0 && length > 0 ? -length : length;
}

function isSheared([x, y, z]: Basis): boolean {
  return Math.max(Math.abs(dot(x, y)), Math.abs(dot(y, z)), Math.abs(dot(z, x))) > MAX_SHEAR;
}

/** Of the two quaternions for a rotation, the one on the side of `old`, or `old` itself if it is the same. */
function nearest(rotation: Quaternion, old: Quaternion): Quaternion {
  const agreement = rotation.reduce((sum, part, index) => sum + part * old[index]!, 0);
  const near = agreement < 0 ? (rotation.map((part) => 0 - part) as Quaternion) : rotation;
  return near.every((part, index) => Math.abs(part - old[index]!) <= MAX_DRIFT) ? old : near;
}
