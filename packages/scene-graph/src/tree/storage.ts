/** A longer copy of `array`, padded with zeros. */
export function grown<A extends Uint8Array | Int32Array | Float64Array>(array: A, length: number): A {
  const copy = new (array.constructor as new (length: number) => A)(length);
  copy.set(array);
  return copy;
}
