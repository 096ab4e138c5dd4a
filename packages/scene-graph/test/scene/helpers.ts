import fc from "fast-check";
import { Matrix4, Quaternion, Vector3 } from "three";
import { expect } from "vitest";

/** Equal to within a billionth of the largest expected number. */
export function expectClose(actual, expected, tolerance = 1e-9) {
  const limit = tolerance * Math.max(1, ...Array.from(expected, Math.abs));
  const near = Array.from(actual, (value, i) =>
    Math.abs(value - expected[i]) <= limit ? expected[i] : value,
  );
  expect(near).toEqual(Array.from(expected));
}

export function expectSameRotation(actual, expected) {
  const sign = Math.sign(actual.reduce((sum, part, index) => sum + part * expected[index], 0));
  expectClose(
    actual.map((part) => part * sign),
    expected,
  );
}

export function compose(position, rotation, scale) {
  return new Matrix4().compose(new Vector3(...position), new Quaternion(...rotation), new Vector3(...scale));
}

const number = fc.integer({ min: -40, max: 40 }).map((value) => value / 8);
export const vector = fc.tuple(number, number, number);
export const rotation = fc
  .tuple(number, number, number, number)
  .map((q) => new Quaternion(...q).normalize().toArray());
export const scaleOf = (...factors) => fc.tuple(...Array(3).fill(fc.constantFrom(...factors)));
export const scale = scaleOf(1, 2, 0.5, -1, 1.5);
