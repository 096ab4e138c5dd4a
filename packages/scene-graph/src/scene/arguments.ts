import { invalidArgument } from "@holdfast/writer/internal";
import type { NumberArray, Vector3 } from "./types.js";

/** How far the last row of a matrix may be from 0, 0, 0, 1. An inverse in single precision is rarely exact. */
const AFFINE_TOLERANCE = 1e-5;

export function requireFinite(name: string, x: number, y: number, z: number): void {
  if (!(Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z))) {
    throw invalidArgument(name, "three finite numbers", [x, y, z]);
  }
}

export function requireRotation(x: number, y: number, z: number, w: number): void {
  const finite = Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z) && Number.isFinite(w);
  if (!finite || (w === 0 && x === 0 && y === 0 && z === 0)) {
    throw invalidArgument("rotation", "four finite numbers, not all zero", [x, y, z, w]);
  }
}

export function requireMatrix(matrix: ArrayLike<number>): void {
  if (matrix?.length !== 16) throw invalidArgument("matrix", "an array of 16 numbers", matrix);
  for (let index = 0; index < 16; index++) {
    const value = matrix[index]!;
    if (!Number.isFinite(value)) throw invalidArgument(`matrix[${index}]`, "a finite number", value);
    const expected = index === 15 ? 1 : 0;
    if (index % 4 === 3 && Math.abs(value - expected) > AFFINE_TOLERANCE) {
      throw invalidArgument(`matrix[${index}]`, `${expected} in an affine, column-major matrix`, value);
    }
  }
}

export function readVector(name: string, vector: ArrayLike<number>): Vector3 {
  if (vector?.length !== 3) throw invalidArgument(name, "an array of 3 numbers", vector);
  const copy: Vector3 = [vector[0]!, vector[1]!, vector[2]!];
  requireFinite(name, copy[0], copy[1], copy[2]);
  return copy;
}

/** Reads three numbers, or two with z = 0. */
export function readPoint(name: string, point: ArrayLike<number>): Vector3 {
  if (point?.length === 3) return readVector(name, point);
  if (point?.length !== 2 || !Number.isFinite(point[0]) || !Number.isFinite(point[1])) {
    throw invalidArgument(name, "an array of 2 or 3 finite numbers", point);
  }
  return [point[0]!, point[1]!, 0];
}

/** A typed array drops what is written past its end, so its length has to be checked. */
export function requireRoom(out: NumberArray, offset: number, count: number): void {
  if (!Number.isInteger(offset) || offset < 0) throw invalidArgument("offset", "a whole number", offset);
  if (!Array.isArray(out) && !(typeof out === "object" && out?.length >= offset + count)) {
    throw invalidArgument("out", `an array with room for ${offset + count} numbers`, out?.length ?? out);
  }
}

/** `numbers`, copied into `out` if there is one. */
export function deliver<Out extends NumberArray>(numbers: number[], out: Out | undefined): Out {
  if (out === undefined) return numbers as NumberArray as Out;
  requireRoom(out, 0, numbers.length);
  for (let index = 0; index < numbers.length; index++) out[index] = numbers[index]!;
  return out;
}
