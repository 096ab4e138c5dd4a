/** x, y and z. */
export type Vector3 = [x: number, y: number, z: number];

/** A rotation, in the order that three.js, gl-matrix and glTF use. */
export type Quaternion = [x: number, y: number, z: number, w: number];

/** A 4×4 matrix, column by column, so that the translation is at 12, 13 and 14. */
// biome-ignore format: one column a line
export type Matrix4 = [
  number, number, number, number,
  number, number, number, number,
  number, number, number, number,
  number, number, number, number,
];

/** Somewhere to write numbers: an array, a typed array, three.js's `elements` or a gl-matrix value. */
export interface NumberArray {
  /** How many numbers fit. A plain array grows as needed. */
  readonly length: number;
  [index: number]: number;
}
