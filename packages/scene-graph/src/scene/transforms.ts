// The layout of transforms, and the arithmetic that runs once for each node.
//
// A transform is a position (3 doubles) and a basis (9). A basis in matrix form is its three axes. In parts form
// it is a quaternion and a scale, then a NaN, which no matrix holds. Local bases take either form, so what was
// set reads back exactly; world bases are always matrices. Row 0 is the identity, so roots need no special case.
import type { Links } from "../tree/links.js";
import type { Row } from "../tree/row.js";
import { grown } from "../tree/storage.js";
import type { Affine } from "./affine.js";
import { axesOf, rotationOf, scaleOf } from "./rotation.js";
import type { NumberArray, Quaternion, Vector3 } from "./types.js";
import { type Basis, mapBasis, norm, plus } from "./vector.js";

const VECTOR = 3;
const BASIS = 9;
const ROTATION = 0;
const SCALE = 4;
const FORM = 7;
const IDENTITY_PARTS: readonly number[] = [0, 0, 0, 1, 1, 1, 1, Number.NaN];
/** Changes no row, but lets the compiler prove that index arithmetic cannot overflow. */
const ROW_MASK = 0x1ff_ffff;
/** A quaternion whose length is this near to 1 is stored as it is. */
const UNIT_TOLERANCE = 1e-14;

/** The local and world transform of each row. It does not know which world transforms are current. */
export class Transforms {
  #positions: Float64Array = new Float64Array(VECTOR);
  #bases: Float64Array = new Float64Array(BASIS);
  #worldPositions: Float64Array = new Float64Array(VECTOR);
  #worldBases: Float64Array = new Float64Array([1, 0, 0, 0, 1, 0, 0, 0, 1]);

  reserve(rows: number): void {
    this.#positions = grown(this.#positions, rows * VECTOR);
    this.#bases = grown(this.#bases, rows * BASIS);
  }

  /** Gives a row the identity as its local transform. */
  reset(row: number): void {
    this.setPosition(row, 0, 0, 0);
    for (let index = 0; index <= FORM; index++) this.#bases[row * BASIS + index] = IDENTITY_PARTS[index]!;
  }

  setPosition(row: number, x: number, y: number, z: number): void {
    setVector(this.#positions, row * VECTOR, x, y, z);
  }

  /** Takes any finite quaternion but zero. */
  setRotation(row: number, x: number, y: number, z: number, w: number): void {
    if (!this.isParts(row)) this.#decompose(row);
    let length = norm(x, y, z, w);
    if (Math.abs(length - 1) < UNIT_TOLERANCE) length = 1;
    setVector(this.#bases, row * BASIS + ROTATION, x / length, y / length, z / length);
    this.#bases[row * BASIS + ROTATION + 3] = w / length;
  }

  setScale(row: number, x: number, y: number, z: number): void {
    if (!this.isParts(row)) this.#decompose(row);
    setVector(this.#bases, row * BASIS + SCALE, x, y, z);
  }

  /** Takes the top three rows of a column-major 4×4 matrix. */
  setMatrix(row: number, matrix: ArrayLike<number>): void {
    for (let from = 0, to = row * BASIS; from < 12; from += 4, to += VECTOR) {
      setVector(this.#bases, to, matrix[from]!, matrix[from + 1]!, matrix[from + 2]!);
    }
    this.setPosition(row, matrix[12]!, matrix[13]!, matrix[14]!);
  }

  position(row: number): Vector3 {
    return vectorAt(this.#positions, row * VECTOR);
  }

  rotation(row: number): Quaternion {
    const bases = this.#bases;
    const at = row * BASIS + ROTATION;
    if (!this.isParts(row)) return rotationOf(basisAt(bases, row));
    return [bases[at]!, bases[at + 1]!, bases[at + 2]!, bases[at + 3]!];
  }

  scale(row: number): Vector3 {
    return this.isParts(row)
      ? vectorAt(this.#bases, row * BASIS + SCALE)
      : scaleOf(basisAt(this.#bases, row));
  }

  local(row: number): Affine {
    const origin = this.position(row);
    if (!this.isParts(row)) return { basis: basisAt(this.#bases, row), origin };
    const scale = this.scale(row);
    // Adding to zero turns -0 into 0.
    return {
      basis: mapBasis(axesOf(this.rotation(row)), (axis, index) => plus([0, 0, 0], axis, scale[index]!)),
      origin,
    };
  }

  /** Must precede `computeWorld`. Growing only now spares the copying while a scene is being built. */
  reserveWorld(): void {
    if (this.#worldBases.length === this.#bases.length) return;
    this.#worldPositions = grown(this.#worldPositions, this.#positions.length);
    this.#worldBases = grown(this.#worldBases, this.#bases.length);
  }

  /** Computes world transforms in the order given. For a negated row, only the position is out of date. */
  computeWorld(links: Links, rows: ArrayLike<number>, count: number): void {
    const positions = this.#positions;
    const bases = this.#bases;
    const worldPositions = this.#worldPositions;
    const worldBases = this.#worldBases;
    for (let index = 0; index < count; index++) {
      const entry = rows[index]!;
      const row = Math.abs(entry) & ROW_MASK;
      const parent = links.parent(row as Row) & ROW_MASK;

      // The parent's axes are a, b and c, and the row's own are d, e and f.
      const above = parent * BASIS;
      const ax = worldBases[above]!;
      const ay = worldBases[above + 1]!;
      const az = worldBases[above + 2]!;
      const bx = worldBases[above + 3]!;
      const by = worldBases[above + 4]!;
      const bz = worldBases[above + 5]!;
      const cx = worldBases[above + 6]!;
      const cy = worldBases[above + 7]!;
      const cz = worldBases[above + 8]!;

      const px = positions[row * VECTOR]!;
      const py = positions[row * VECTOR + 1]!;
      const pz = positions[row * VECTOR + 2]!;
      worldPositions[row * VECTOR] = ax * px + bx * py + cx * pz + worldPositions[parent * VECTOR]!;
      worldPositions[row * VECTOR + 1] = ay * px + by * py + cy * pz + worldPositions[parent * VECTOR + 1]!;
      worldPositions[row * VECTOR + 2] = az * px + bz * py + cz * pz + worldPositions[parent * VECTOR + 2]!;
      if (entry < 0) continue;

      const at = row * BASIS;
      let dx = bases[at]!;
      let dy = bases[at + 1]!;
      let dz = bases[at + 2]!;
      let ex = bases[at + 3]!;
      let ey = bases[at + 4]!;
      let ez = bases[at + 5]!;
      let fx = bases[at + 6]!;
      let fy = bases[at + 7]!;
      let fz = bases[at + 8]!;
      if (Number.isNaN(bases[at + FORM])) {
        const x = bases[at + ROTATION]!;
        const y = bases[at + ROTATION + 1]!;
        const z = bases[at + ROTATION + 2]!;
        const w = bases[at + ROTATION + 3]!;
        const scaleX = bases[at + SCALE]!;
        const scaleY = bases[at + SCALE + 1]!;
        const scaleZ = bases[at + SCALE + 2]!;
        dx = (1 - 2 * (y * y + z * z)) * scaleX;
        dy = 2 * (x * y + w * z) * scaleX;
        dz = 2 * (x * z - w * y) * scaleX;
        ex = 2 * (x * y - w * z) * scaleY;
        ey = (1 - 2 * (x * x + z * z)) * scaleY;
        ez = 2 * (y * z + w * x) * scaleY;
        fx = 2 * (x * z + w * y) * scaleZ;
        fy = 2 * (y * z - w * x) * scaleZ;
        fz = (1 - 2 * (x * x + y * y)) * scaleZ;
      }
      worldBases[at] = ax * dx + bx * dy + cx * dz;
      worldBases[at + 1] = ay * dx + by * dy + cy * dz;
      worldBases[at + 2] = az * dx + bz * dy + cz * dz;
      worldBases[at + 3] = ax * ex + bx * ey + cx * ez;
      worldBases[at + 4] = ay * ex + by * ey + cy * ez;
      worldBases[at + 5] = az * ex + bz * ey + cz * ez;
      worldBases[at + 6] = ax * fx + bx * fy + cx * fz;
      worldBases[at + 7] = ay * fx + by * fy + cy * fz;
      worldBases[at + 8] = az * fx + bz * fy + cz * fz;
    }
  }

  world(row: number): Affine {
    return { basis: basisAt(this.#worldBases, row), origin: this.worldPosition(row) };
  }

  worldPosition(row: number): Vector3 {
    return vectorAt(this.#worldPositions, row * VECTOR);
  }

  copyWorldMatrix(row: number, out: NumberArray, offset: number): void {
    for (let column = 0, to = offset; column < 4; column++, to += 4) {
      const source = column < 3 ? this.#worldBases : this.#worldPositions;
      const from = column < 3 ? row * BASIS + column * VECTOR : row * VECTOR;
      out[to] = source[from]!;
      out[to + 1] = source[from + 1]!;
      out[to + 2] = source[from + 2]!;
      out[to + 3] = column < 3 ? 0 : 1;
    }
  }

  /** The local transform for a snapshot: the position, then a quaternion and a scale, or three axes. */
  save(row: number): number[] {
    const basis = this.isParts(row) ? [this.rotation(row), this.scale(row)] : basisAt(this.#bases, row);
    return this.position(row).concat(...basis);
  }

  /** Loads what `save` gave into a row that was just reset. Returns false, and does nothing, for anything else. */
  load(row: number, saved: unknown): boolean {
    if (!Array.isArray(saved) || saved.findIndex((value) => !Number.isFinite(value)) >= 0) return false;
    if (saved.length === VECTOR + BASIS) this.#bases.set(saved.slice(VECTOR), row * BASIS);
    else if (saved.length === VECTOR + FORM && (saved[3] || saved[4] || saved[5] || saved[6])) {
      this.setRotation(row, saved[3], saved[4], saved[5], saved[6]);
      this.setScale(row, saved[7], saved[8], saved[9]);
    } else return false;
    this.setPosition(row, saved[0], saved[1], saved[2]);
    return true;
  }

  /** Sets any row to what `save` gave, bit for bit and in the same form. */
  restore(row: number, saved: readonly number[]): void {
    this.setPosition(row, saved[0]!, saved[1]!, saved[2]!);
    this.#bases.set(saved.slice(VECTOR), row * BASIS);
    if (saved.length === VECTOR + FORM) this.#bases[row * BASIS + FORM] = Number.NaN;
  }

  isParts(row: number): boolean {
    return Number.isNaN(this.#bases[row * BASIS + FORM]);
  }

  /** Turns a matrix into parts, which drops its shear. */
  #decompose(row: number): void {
    this.#bases.set([...this.rotation(row), ...this.scale(row), Number.NaN], row * BASIS);
  }
}

function setVector(numbers: Float64Array, at: number, x: number, y: number, z: number): void {
  numbers[at] = x;
  numbers[at + 1] = y;
  numbers[at + 2] = z;
}

function vectorAt(numbers: Float64Array, at: number): Vector3 {
  return [numbers[at]!, numbers[at + 1]!, numbers[at + 2]!];
}

function basisAt(bases: Float64Array, row: number): Basis {
  const at = row * BASIS;
  return [vectorAt(bases, at), vectorAt(bases, at + 3), vectorAt(bases, at + 6)];
}
