// The layout of transforms, and the arithmetic that runs once for each node.
//
// A record is 12 doubles. In matrix form they are the three axes, then the position. In parts form they are a
// NaN, which no matrix holds, then a quaternion, a scale and the position. Local records take either form, so
// what was set reads back exactly; world records are always matrices. World row 0 is the identity, which
// spares roots a special case.
import { grown } from "../tree/storage.js";
import type { Affine } from "./affine.js";
import { rotationOf, scaleOf } from "./rotation.js";
import type { NumberArray, Quaternion, Vector3 } from "./types.js";

const FORM = 0;
const ROTATION = 2;
const SCALE = 6;
const POSITION = 9;
const STRIDE = 12;
const PARTS_LENGTH = STRIDE - ROTATION;

const IDENTITY_MATRIX: readonly number[] = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];
const IDENTITY_PARTS: readonly number[] = [Number.NaN, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0];
/** A quaternion whose squared length is this near to 1 is stored as it is. */
const UNIT_TOLERANCE = 1e-14;

/** The local and world transform of each row. It does not know which world transforms are current. */
export class Transforms {
  #local: Float64Array = new Float64Array(STRIDE);
  #world: Float64Array = new Float64Array(IDENTITY_MATRIX);

  /** Gives a row the identity as its local transform. */
  reset(row: number): void {
    const at = row * STRIDE;
    if (at >= this.#local.length) this.#local = grown(this.#local, capacityFor(row) * STRIDE);
    const local = this.#local;
    for (let index = 0; index < STRIDE; index++) local[at + index] = IDENTITY_PARTS[index]!;
  }

  /** Must precede `computeWorld`. Growing only now spares the copying while a scene is being built. */
  reserveWorld(): void {
    if (this.#world.length < this.#local.length) this.#world = grown(this.#world, this.#local.length);
  }

  setPosition(row: number, x: number, y: number, z: number): void {
    const local = this.#local;
    const at = row * STRIDE + POSITION;
    local[at] = x;
    local[at + 1] = y;
    local[at + 2] = z;
  }

  /** Takes any finite quaternion but zero. */
  setRotation(row: number, x: number, y: number, z: number, w: number): void {
    const local = this.#local;
    const at = row * STRIDE + ROTATION;
    if (!this.#isParts(row)) this.#decompose(row);
    const squared = x * x + y * y + z * z + w * w;
    let length = 1;
    if (Math.abs(squared - 1) > UNIT_TOLERANCE) {
      // `hypot` is slow, and needed only where the squares overflow or vanish.
      length = squared > 1e-200 && squared < 1e200 ? Math.sqrt(squared) : Math.hypot(x, y, z, w);
    }
    local[at] = x / length;
    local[at + 1] = y / length;
    local[at + 2] = z / length;
    local[at + 3] = w / length;
  }

  setScale(row: number, x: number, y: number, z: number): void {
    const local = this.#local;
    const at = row * STRIDE + SCALE;
    if (!this.#isParts(row)) this.#decompose(row);
    local[at] = x;
    local[at + 1] = y;
    local[at + 2] = z;
  }

  /** Takes the top three rows of a column-major 4×4 matrix. */
  setMatrix(row: number, matrix: ArrayLike<number>): void {
    const local = this.#local;
    for (let from = 0, to = row * STRIDE; from < 16; from += 4, to += 3) {
      local[to] = matrix[from]!;
      local[to + 1] = matrix[from + 1]!;
      local[to + 2] = matrix[from + 2]!;
    }
  }

  setAffine(row: number, { basis, origin }: Affine): void {
    this.#local.set([...basis[0], ...basis[1], ...basis[2], ...origin], row * STRIDE);
  }

  position(row: number): Vector3 {
    return vectorAt(this.#local, row * STRIDE + POSITION);
  }

  rotation(row: number): Quaternion {
    const local = this.#local;
    if (!this.#isParts(row)) return rotationOf(affineAt(local, row * STRIDE).basis);
    const at = row * STRIDE + ROTATION;
    return [local[at]!, local[at + 1]!, local[at + 2]!, local[at + 3]!];
  }

  scale(row: number): Vector3 {
    const at = row * STRIDE;
    return this.#isParts(row) ? vectorAt(this.#local, at + SCALE) : scaleOf(affineAt(this.#local, at).basis);
  }

  copyLocalMatrix(row: number, out: NumberArray, offset: number): void {
    // Local row 0 belongs to no node, and so is free as scratch space.
    multiply(this.#local, 0, this.#world, 0, this.#local, row * STRIDE);
    copyMatrix(this.#local, 0, out, offset);
  }

  computeWorld(row: number, parent: number): void {
    multiply(this.#world, row * STRIDE, this.#world, parent * STRIDE, this.#local, row * STRIDE);
  }

  world(row: number): Affine {
    return affineAt(this.#world, row * STRIDE);
  }

  worldPosition(row: number): Vector3 {
    return vectorAt(this.#world, row * STRIDE + POSITION);
  }

  copyWorldMatrix(row: number, out: NumberArray, offset: number): void {
    copyMatrix(this.#world, row * STRIDE, out, offset);
  }

  /** The local record for a snapshot: nothing for the identity, 10 numbers for parts, 12 for a matrix. */
  save(row: number): number[] {
    const numbers: number[] = [];
    let isIdentity = this.#isParts(row);
    for (let index = isIdentity ? ROTATION : 0; index < STRIDE; index++) {
      const value = this.#local[row * STRIDE + index]!;
      isIdentity &&= value === IDENTITY_PARTS[index];
      numbers.push(value);
    }
    return isIdentity ? [] : numbers;
  }

  /** Loads what `save` gave into a row that was just reset. Returns false, and does nothing, for anything else. */
  load(row: number, saved: unknown): boolean {
    if (!Array.isArray(saved) || saved.findIndex((value) => !Number.isFinite(value)) >= 0) return false;
    const { length } = saved;
    const isValid =
      length === PARTS_LENGTH
        ? Math.abs(Math.hypot(saved[0], saved[1], saved[2], saved[3]) - 1) < 1e-6
        : length === STRIDE || length === 0;
    if (isValid) this.#local.set(saved, (row + 1) * STRIDE - length);
    return isValid;
  }

  #isParts(row: number): boolean {
    return Number.isNaN(this.#local[row * STRIDE + FORM]);
  }

  /** Turns a matrix into parts, which drops its shear. */
  #decompose(row: number): void {
    this.#local.set([Number.NaN, 0, ...this.rotation(row), ...this.scale(row)], row * STRIDE);
  }
}

/** Records are large, so beyond a small scene the spare room is kept to an eighth. */
export function capacityFor(row: number): number {
  return row + Math.max(row >> 3, Math.min(row, 512), 4);
}

function vectorAt(records: Float64Array, at: number): Vector3 {
  return [records[at]!, records[at + 1]!, records[at + 2]!];
}

function affineAt(records: Float64Array, at: number): Affine {
  return {
    basis: [vectorAt(records, at), vectorAt(records, at + 3), vectorAt(records, at + 6)],
    origin: vectorAt(records, at + POSITION),
  };
}

function copyMatrix(records: Float64Array, from: number, out: NumberArray, offset: number): void {
  for (let column = 0, to = offset; column < 4; column++, from += 3, to += 4) {
    out[to] = records[from]!;
    out[to + 1] = records[from + 1]!;
    out[to + 2] = records[from + 2]!;
    out[to + 3] = column === 3 ? 1 : 0;
  }
}

/** Writes the product of the matrix at `a[i]` and the record of either form at `b[j]` to `out[to]`. */
function multiply(
  out: Float64Array,
  to: number,
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
): void {
  // Named by axis, then by component: `yz` is the z component of the y axis.
  let xx = b[j]!;
  let xy = b[j + 1]!;
  let xz = b[j + 2]!;
  let yx = b[j + 3]!;
  let yy = b[j + 4]!;
  let yz = b[j + 5]!;
  let zx = b[j + 6]!;
  let zy = b[j + 7]!;
  let zz = b[j + 8]!;
  if (Number.isNaN(xx)) {
    const x = b[j + ROTATION]!;
    const y = b[j + ROTATION + 1]!;
    const z = b[j + ROTATION + 2]!;
    const w = b[j + ROTATION + 3]!;
    const scaleX = b[j + SCALE]!;
    const scaleY = b[j + SCALE + 1]!;
    const scaleZ = b[j + SCALE + 2]!;
    const x2 = x + x;
    const y2 = y + y;
    const z2 = z + z;
    xx = (1 - (y * y2 + z * z2)) * scaleX;
    xy = (x * y2 + w * z2) * scaleX;
    xz = (x * z2 - w * y2) * scaleX;
    yx = (x * y2 - w * z2) * scaleY;
    yy = (1 - (x * x2 + z * z2)) * scaleY;
    yz = (y * z2 + w * x2) * scaleY;
    zx = (x * z2 + w * y2) * scaleZ;
    zy = (y * z2 - w * x2) * scaleZ;
    zz = (1 - (x * x2 + y * y2)) * scaleZ;
  }
  const px = b[j + POSITION]!;
  const py = b[j + POSITION + 1]!;
  const pz = b[j + POSITION + 2]!;
  for (let component = 0; component < 3; component++, i++, to++) {
    const ax = a[i]!;
    const ay = a[i + 3]!;
    const az = a[i + 6]!;
    out[to] = ax * xx + ay * xy + az * xz;
    out[to + 3] = ax * yx + ay * yy + az * yz;
    out[to + 6] = ax * zx + ay * zy + az * zz;
    out[to + POSITION] = ax * px + ay * py + az * pz + a[i + POSITION]!;
  }
}
