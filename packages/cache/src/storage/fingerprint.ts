/**
 * 32 bits by which the policy recognises a key without keeping it. Two keys may share one, but rarely do. Nothing
 * about it is seeded, so the same requests always give the same evictions.
 */
export type Fingerprint = number & { readonly __brand: "Fingerprint" };

export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function ofString(text: string): number {
  const { length } = text;
  let hash = mix(1, length);
  for (let index = 1; index < length; index += 2) {
    hash = mix(hash, text.charCodeAt(index - 1) | (text.charCodeAt(index) << 16));
  }
  return length % 2 === 1 ? mix(hash, text.charCodeAt(length - 1)) : hash;
}

/** Fingerprints the keys that `Hasher` does not. */
export class Fingerprinter {
  /** Objects are numbered as they are first seen. */
  readonly #numbers = new WeakMap<object, number>();
  #count = 0;

  of(key: unknown): Fingerprint {
    const isObject = typeof key === "object" ? key !== null : typeof key === "function";
    if (!isObject) return ~ofString(String(key)) as Fingerprint;
    let number = this.#numbers.get(key as object);
    if (number === undefined) {
      number = ++this.#count;
      this.#numbers.set(key as object, number);
    }
    return mix(0, number) as Fingerprint;
  }
}
