// Deep comparisons cannot see private fields, so without help they find any two collections equal.
//
// Jest and vitest compare only the string-named properties of an iterable, so the owner needs one. Below it the
// contents sit behind a symbol, which comparisons follow and JSON and `structuredClone` do not.
const CONTENTS = Symbol.for("holdfast.contents");

class Contents {
  static readonly #accessor: PropertyDescriptor = {
    enumerable: true,
    get(this: Contents): unknown {
      return this.#read();
    },
  };
  readonly #read: () => unknown;

  constructor(read: () => unknown) {
    this.#read = read;
    Object.defineProperty(this, CONTENTS, Contents.#accessor);
  }

  /** Keeps the property out of its owner's JSON. */
  toJSON(): undefined {
    return undefined;
  }
}

/**
 * Makes `assert.deepStrictEqual` and `toEqual` compare `owner` by what `read` returns. Call it in the constructor.
 * `read` runs only during a comparison. It must change nothing, and leave out what depends on a seed or a clock.
 */
export function compareBy(owner: object, read: () => unknown): void {
  Object.defineProperty(owner, "[[Contents]]", { enumerable: true, value: new Contents(read) });
}
