import { BOOLEAN, invalidArgument, NON_NEGATIVE, type OptionRules, oneOf } from "@holdfast/writer/internal";
import { readPoint, readVector } from "../scene/arguments.js";
import { STANDARD_AXES } from "../scene/rotation.js";
import type { Vector3 } from "../scene/types.js";
import { unit } from "../scene/vector.js";
import { BOX_LAYOUT } from "./box.js";
import type { Line } from "./turned-box.js";
import type {
  FrustumOptions,
  InBoxOptions,
  NearestOptions,
  OverlapOptions,
  PointOptions,
  RaycastOptions,
} from "./types.js";

const { BOX, MAX } = BOX_LAYOUT;
const NO_DIRECTION: Vector3 = [0, 0, 0];

export const POINT_RULES: OptionRules<PointOptions> = { includeHidden: BOOLEAN, tolerance: NON_NEGATIVE };
export const OVERLAP_RULES: OptionRules<OverlapOptions> = { includeHidden: BOOLEAN, exact: BOOLEAN };
export const IN_BOX_RULES: OptionRules<InBoxOptions> = {
  includeHidden: BOOLEAN,
  exact: BOOLEAN,
  contained: BOOLEAN,
};
export const DISTANCE_RULES: OptionRules<RaycastOptions & NearestOptions> = {
  includeHidden: BOOLEAN,
  maxDistance: NON_NEGATIVE,
};
export const FRUSTUM_RULES: OptionRules<FrustumOptions> = {
  includeHidden: BOOLEAN,
  depthRange: oneOf("webgl", "webgpu"),
};

/** Checks a box, and copies it into `out`. A node's box must be finite, and a region to search need not be. */
export function readBox(box: ArrayLike<number>, out: Float64Array, kind: "finite" | "region"): Float64Array {
  if (box?.length !== BOX)
    throw invalidArgument("box", "an array of 6 numbers, the minimum corner first", box);
  for (let index = 0; index < BOX; index++) {
    const value = box[index]!;
    if (!Number.isFinite(value) && !(kind === "region" && (value === Infinity || value === -Infinity))) {
      throw invalidArgument(`box[${index}]`, kind === "finite" ? "a finite number" : "a number", value);
    }
    out[index] = value;
  }
  for (let axis = 0; axis < 3; axis++) {
    if (out[axis]! > out[MAX + axis]!) {
      throw invalidArgument(`box[${MAX + axis}]`, `at least box[${axis}], ${out[axis]}`, out[MAX + axis]);
    }
  }
  return out;
}

export function readRay(origin: ArrayLike<number>, direction: ArrayLike<number>): Line {
  const ray = {
    origin: readVector("origin", origin),
    direction: unit(readVector("direction", direction)),
    start: 0,
  };
  if (ray.direction.every((part) => part === 0))
    throw invalidArgument("direction", "longer than zero", direction);
  return ray;
}

/** A point of three numbers is a line with no direction. One of two is the whole line along z. */
export function readPointAsLine(point: ArrayLike<number>): Line {
  const origin = readPoint("point", point);
  return point.length === 3
    ? { origin, direction: NO_DIRECTION, start: 0 }
    : { origin, direction: STANDARD_AXES[2], start: -Infinity };
}

export function readProjection(matrix: ArrayLike<number>): number[] {
  if (matrix?.length !== 16) throw invalidArgument("viewProjection", "an array of 16 numbers", matrix);
  return Array.from(matrix, (value, index) => {
    if (!Number.isFinite(value)) throw invalidArgument(`viewProjection[${index}]`, "a finite number", value);
    return value;
  });
}
