/** What the typed arrays of every element type have in common. */
interface TypedArray extends ArrayBufferView {
  set(source: never): void;
}

/** A longer copy of `array`, padded with zeros. */
export function grown<A extends TypedArray>(array: A, length: number): A {
  const copy = new (array.constructor as new (length: number) => A)(length);
  copy.set(array as never);
  return copy;
}
