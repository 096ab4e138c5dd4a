// The layout of transforms, and the arithmetic that runs once for each node.
//
// 1. A transform is a position (3 doubles) and a basis (9). A basis in matrix form is its three axes. In parts form
//    it is a quaternion and a scale, then a NaN, which no matrix holds.
// 2. Local bases take either form, so what was set reads back exactly. World bases are always matrices.
// 3. A row's transforms lie at its place, a storage index. That is the row's own number, until `arrange` gives it another.
// 4. Row 0 stays at place 0 and is the identity, so roots need no special case.
import { grown } from "@holdfast/writer/internal";
import type { Links } from "../tree/links.js";
import type { Row } from "../tree/row.js";
import type { Affine } from "./affine.js";
import { axesOf, rotationOf, scaleOf } from "./rotation.js";
import type { NumberArray, Quaternion, Vector3 } from "./types.js";
import { type Basis, isSafeSquare, mapBasis, plus, unitQuaternion } from "./vector.js";

/** Where in the arrays the transforms of a row lie. */
type StorageIndex = number & { readonly "~storageIndex": true };

const VECTOR = 3;
const BASIS = 9;
// Offsets in a basis in parts form, which starts with its quaternion.
const SCALE = 4;
const FORM = 7;
const IDENTITY_PARTS: readonly number[] = [0, 0, 0, 1, 1, 1, 1, Number.NaN];
/** Changes no row or place, but lets the compiler prove that index arithmetic cannot overflow. */
const ROW_MASK = 0x1ff_ffff;
/** A quaternion whose squared length is this near to 1 is stored as it is. */
const UNIT_TOLERANCE = 2e-14;

/** A step is two integers: a place, negated if only its position is out of date, and the place of the parent. */
const STEP = 2;
/** Steps are taken this many at a time, in a loop that does nothing else. All scenes share the batch. */
const BATCH = 256;
const batch = new Int32Array(BATCH * STEP);

export function isSavedTransform(saved: unknown): saved is number[] {
  if (!Array.isArray(saved) || saved.findIndex((value) => !Number.isFinite(value)) >= 0) return false;
  const isParts = saved.length === VECTOR + FORM && Boolean(saved[3] || saved[4] || saved[5] || saved[6]);
  return isParts || saved.length === VECTOR + BASIS;
}

/** The local and world transform of each row. It does not know which world transforms are current. */
export class Transforms {
  #positions: Float64Array = new Float64Array(VECTOR);
  #bases: Float64Array = new Float64Array(BASIS);
  #worldPositions: Float64Array = new Float64Array(VECTOR);
  #worldBases: Float64Array = new Float64Array([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  /** The place of each row, and the row at each place. Absent while those are the same. */
  #places: Int32Array | undefined;
  #storedRows: Int32Array | undefined;
  /** How many steps wait in the batch. */
  #scheduled = 0;

  /** How many rows there is room for. */
  get capacity(): number {
    return this.#positions.length / VECTOR;
  }

  /** Every row, in the order in which they are stored, or `undefined` if that is their own order. */
  get storedRows(): Int32Array | undefined {
    return this.#storedRows;
  }

  placeOf(row: Row): StorageIndex {
    return ((this.#places?.[row] ?? row) & ROW_MASK) as StorageIndex;
  }

  reserve(rows: number): void {
    this.#positions = grown(this.#positions, rows * VECTOR);
    this.#bases = grown(this.#bases, rows * BASIS);
    this.#places &&= continued(this.#places, rows);
    this.#storedRows &&= continued(this.#storedRows, rows);
  }

  /** Stores the rows in this order. It must list each row that there is room for, row 0 first. */
  arrange(rows: Int32Array): void {
    this.reserveWorld();
    const sources = rows.map((row) => this.placeOf(row as Row));
    const places = new Int32Array(rows.length);
    for (let place = 0; place < rows.length; place++) places[rows[place]!] = place;
    // All is allocated before anything is replaced, so a lack of memory leaves the old order whole.
    [this.#positions, this.#bases, this.#worldPositions, this.#worldBases] = [
      gathered(this.#positions, sources, VECTOR),
      gathered(this.#bases, sources, BASIS),
      gathered(this.#worldPositions, sources, VECTOR),
      gathered(this.#worldBases, sources, BASIS),
    ];
    this.#places = places;
    this.#storedRows = rows;
  }

  /** Gives a row the identity as its local transform. */
  reset(row: Row): void {
    const at = this.placeOf(row) * BASIS;
    this.setPosition(row, 0, 0, 0);
    for (let index = 0; index <= FORM; index++) this.#bases[at + index] = IDENTITY_PARTS[index]!;
  }

  setPosition(row: Row, x: number, y: number, z: number): void {
    setVector(this.#positions, this.placeOf(row) * VECTOR, x, y, z);
  }

  /** Takes any finite quaternion but zero. */
  setRotation(row: Row, x: number, y: number, z: number, w: number): void {
    if (!this.isParts(row)) this.#decompose(row);
    if (!this.trySetRotation(row, x, y, z, w))
      this.#bases.set(unitQuaternion([x, y, z, w]), this.placeOf(row) * BASIS);
  }

  /**
   * The common case of `setRotation`, for arguments that have not been checked. It returns false, and does nothing,
   * if the row is in matrix form, or the quaternion is not four numbers of a moderate size.
   */
  trySetRotation(row: Row, x: number, y: number, z: number, w: number): boolean {
    if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number" || typeof w !== "number")
      return false;
    const bases = this.#bases;
    const at = this.placeOf(row) * BASIS;
    const squared = x * x + y * y + z * z + w * w;
    if (!Number.isNaN(bases[at + FORM])) return false;
    if (!(Math.abs(squared - 1) < UNIT_TOLERANCE)) return trySetNormalized(bases, at, x, y, z, w);
    bases[at] = x;
    bases[at + 1] = y;
    bases[at + 2] = z;
    bases[at + 3] = w;
    return true;
  }

  setScale(row: Row, x: number, y: number, z: number): void {
    if (!this.isParts(row)) this.#decompose(row);
    setVector(this.#bases, this.placeOf(row) * BASIS + SCALE, x, y, z);
  }

  /** Takes the top three rows of a column-major 4×4 matrix. */
  setMatrix(row: Row, matrix: ArrayLike<number>): void {
    for (let from = 0, to = this.placeOf(row) * BASIS; from < 12; from += 4, to += VECTOR) {
      setVector(this.#bases, to, matrix[from]!, matrix[from + 1]!, matrix[from + 2]!);
    }
    this.setPosition(row, matrix[12]!, matrix[13]!, matrix[14]!);
  }

  position(row: Row): Vector3 {
    return vectorAt(this.#positions, this.placeOf(row) * VECTOR);
  }

  rotation(row: Row): Quaternion {
    const bases = this.#bases;
    const at = this.placeOf(row) * BASIS;
    if (!this.isParts(row)) return rotationOf(basisAt(bases, this.placeOf(row)));
    return [bases[at]!, bases[at + 1]!, bases[at + 2]!, bases[at + 3]!];
  }

  scale(row: Row): Vector3 {
    const place = this.placeOf(row);
    return this.isParts(row)
      ? vectorAt(this.#bases, place * BASIS + SCALE)
      : scaleOf(basisAt(this.#bases, place));
  }

  local(row: Row): Affine {
    const origin = this.position(row);
    if (!this.isParts(row)) return { basis: basisAt(this.#bases, this.placeOf(row)), origin };
    const scale = this.scale(row);
    // Adding to zero turns -0 into 0.
    return {
      basis: mapBasis(axesOf(this.rotation(row)), (axis, index) => plus([0, 0, 0], axis, scale[index]!)),
      origin,
    };
  }

  /** Must precede the computing of world transforms. Growing only now spares the copying while a scene is being built. */
  reserveWorld(): void {
    if (this.#worldBases.length === this.#bases.length) return;
    this.#worldPositions = grown(this.#worldPositions, this.#positions.length);
    this.#worldBases = grown(this.#worldBases, this.#bases.length);
  }

  /** Has a world transform computed, after those scheduled before it and at the latest by `flush`. */
  schedule(row: Row, parent: Row, onlyPosition: boolean): void {
    const place = this.placeOf(row);
    const count = this.#scheduled;
    batch[count * STEP] = onlyPosition ? -place : place;
    batch[count * STEP + 1] = this.placeOf(parent);
    this.#scheduled = count + 1;
    if (count + 1 === BATCH) this.flush();
  }

  flush(): void {
    this.follow(batch, this.#scheduled);
    this.#scheduled = 0;
  }

  /** The steps that compute `rows` in their order, good for as long as no row is reparented or rearranged. */
  plan(links: Links, rows: Int32Array, count: number): Int32Array {
    const steps = new Int32Array(count * STEP);
    for (let index = 0; index < count; index++) {
      steps[index * STEP] = this.placeOf(rows[index] as Row);
      steps[index * STEP + 1] = this.placeOf(links.parent(rows[index] as Row));
    }
    return steps;
  }

  /** Computes the world transforms of the first `count` steps. */
  follow(steps: Int32Array, count: number): void {
    const positions = this.#positions;
    const bases = this.#bases;
    const worldPositions = this.#worldPositions;
    const worldBases = this.#worldBases;
    for (let step = 0; step < count * STEP; step += STEP) {
      const signed = steps[step]!;
      const place = Math.abs(signed) & ROW_MASK;
      const parent = steps[step + 1]! & ROW_MASK;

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

      const px = positions[place * VECTOR]!;
      const py = positions[place * VECTOR + 1]!;
      const pz = positions[place * VECTOR + 2]!;
      worldPositions[place * VECTOR] = ax * px + bx * py + cx * pz + worldPositions[parent * VECTOR]!;
      worldPositions[place * VECTOR + 1] = ay * px + by * py + cy * pz + worldPositions[parent * VECTOR + 1]!;
      worldPositions[place * VECTOR + 2] = az * px + bz * py + cz * pz + worldPositions[parent * VECTOR + 2]!;
      if (signed < 0) continue;

      const at = place * BASIS;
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
        const x = bases[at]!;
        const y = bases[at + 1]!;
        const z = bases[at + 2]!;
        const w = bases[at + 3]!;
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

  world(row: Row): Affine {
    return { basis: basisAt(this.#worldBases, this.placeOf(row)), origin: this.worldPosition(row) };
  }

  worldPosition(row: Row): Vector3 {
    return vectorAt(this.#worldPositions, this.placeOf(row) * VECTOR);
  }

  /** Writes 16 numbers, column-major, into any kind of array. */
  copyWorldMatrix(row: Row, out: NumberArray, offset: number): void {
    const place = this.placeOf(row);
    for (let column = 0, to = offset; column < 4; column++, to += 4) {
      const source = column < 3 ? this.#worldBases : this.#worldPositions;
      const from = column < 3 ? place * BASIS + column * VECTOR : place * VECTOR;
      out[to] = source[from]!;
      out[to + 1] = source[from + 1]!;
      out[to + 2] = source[from + 2]!;
      out[to + 3] = column < 3 ? 0 : 1;
    }
  }

  /** Makes the matrices of `out` from `start` to `end` those of the same `rows`. It leaves their last line alone. */
  packWorldMatrices(rows: Int32Array, start: number, end: number, out: Float32Array): void {
    const bases = this.#worldBases;
    const positions = this.#worldPositions;
    const places = this.#places;
    for (let index = start; index < end; index++) {
      const place = (places === undefined ? rows[index]! : places[rows[index]!]!) & ROW_MASK;
      const from = place * BASIS;
      const to = (index & ROW_MASK) * 16;
      out[to] = bases[from]!;
      out[to + 1] = bases[from + 1]!;
      out[to + 2] = bases[from + 2]!;
      out[to + 4] = bases[from + 3]!;
      out[to + 5] = bases[from + 4]!;
      out[to + 6] = bases[from + 5]!;
      out[to + 8] = bases[from + 6]!;
      out[to + 9] = bases[from + 7]!;
      out[to + 10] = bases[from + 8]!;
      out[to + 12] = positions[place * VECTOR]!;
      out[to + 13] = positions[place * VECTOR + 1]!;
      out[to + 14] = positions[place * VECTOR + 2]!;
    }
  }

  /** Writes the three axes in the world, then the position. */
  readWorld(row: Row, out: Float64Array): void {
    const place = this.placeOf(row);
    const bases = this.#worldBases;
    const positions = this.#worldPositions;
    const from = place * BASIS;
    // Written out, since it runs for every box that has moved.
    out[0] = bases[from]!;
    out[1] = bases[from + 1]!;
    out[2] = bases[from + 2]!;
    out[3] = bases[from + 3]!;
    out[4] = bases[from + 4]!;
    out[5] = bases[from + 5]!;
    out[6] = bases[from + 6]!;
    out[7] = bases[from + 7]!;
    out[8] = bases[from + 8]!;
    out[9] = positions[place * VECTOR]!;
    out[10] = positions[place * VECTOR + 1]!;
    out[11] = positions[place * VECTOR + 2]!;
  }

  /** The local transform for a snapshot: the position, then a quaternion and a scale, or three axes. */
  save(row: Row): number[] {
    const saved: number[] = this.position(row);
    const at = this.placeOf(row) * BASIS;
    const end = at + (this.isParts(row) ? FORM : BASIS);
    for (let index = at; index < end; index++) saved.push(this.#bases[index]!);
    return saved;
  }

  /** Like `restore`, for numbers from outside that have passed `isSavedTransform`. It normalises the quaternion. */
  load(row: Row, saved: readonly number[]): void {
    this.restore(row, saved);
    if (this.isParts(row)) this.setRotation(row, saved[3]!, saved[4]!, saved[5]!, saved[6]!);
  }

  /** Sets any row to what `save` gave, bit for bit and in the same form. */
  restore(row: Row, saved: readonly number[]): void {
    const at = this.placeOf(row) * BASIS;
    this.setPosition(row, saved[0]!, saved[1]!, saved[2]!);
    for (let index = VECTOR; index < saved.length; index++) this.#bases[at + index - VECTOR] = saved[index]!;
    if (saved.length === VECTOR + FORM) this.#bases[at + FORM] = Number.NaN;
  }

  isParts(row: Row): boolean {
    return Number.isNaN(this.#bases[this.placeOf(row) * BASIS + FORM]);
  }

  /** Turns a matrix into parts, which drops its shear. */
  #decompose(row: Row): void {
    this.restore(row, [...this.position(row), ...this.rotation(row), ...this.scale(row)]);
  }
}

function setVector(numbers: Float64Array, at: number, x: number, y: number, z: number): void {
  numbers[at] = x;
  numbers[at + 1] = y;
  numbers[at + 2] = z;
}

function trySetNormalized(
  bases: Float64Array,
  at: number,
  x: number,
  y: number,
  z: number,
  w: number,
): boolean {
  const squared = x * x + y * y + z * z + w * w;
  if (!isSafeSquare(squared)) return false;
  const length = Math.sqrt(squared);
  setVector(bases, at, x / length, y / length, z / length);
  bases[at + 3] = w / length;
  return true;
}

function vectorAt(numbers: Float64Array, at: number): Vector3 {
  return [numbers[at]!, numbers[at + 1]!, numbers[at + 2]!];
}

function basisAt(bases: Float64Array, place: StorageIndex): Basis {
  const at = place * BASIS;
  return [vectorAt(bases, at), vectorAt(bases, at + 3), vectorAt(bases, at + 6)];
}

/** A longer copy of a permutation, in which each new index stands for itself. */
function continued(permutation: Int32Array, length: number): Int32Array {
  const longer = grown(permutation, length);
  for (let index = permutation.length; index < length; index++) longer[index] = index;
  return longer;
}

/** The runs of `width` numbers that lie at `sources`, one after the other. */
function gathered(numbers: Float64Array, sources: Int32Array, width: number): Float64Array {
  const copy = new Float64Array(numbers.length);
  for (let place = 0; place < sources.length; place++) {
    const from = sources[place]! * width;
    for (let index = 0; index < width; index++) copy[place * width + index] = numbers[from + index]!;
  }
  return copy;
}
